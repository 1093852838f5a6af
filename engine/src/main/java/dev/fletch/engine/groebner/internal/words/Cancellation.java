package dev.fletch.engine.groebner.internal.words;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Shortens an equation by inverses. Overlaps with the rules for inverses would do the same, but an arrow at a time,
 * and only after every shorter overlap.
 */
final class Cancellation {
    private Cancellation() {}

    /**
     * Returns an equivalent equation with a lesser tip, or null if it finds none. It cancels invertible arrows at
     * both ends, and under deglex moves those that end a much longer tip to the other side.
     */
    static @Nullable WordEquation shorten(WordPresentation presentation, int[] tip, int[] tail, int maxDegree) {
        if (Math.max(tip.length, tail.length) >= maxDegree) {
            return null; // the overlaps that this stands for are past the limit
        }
        int most = Math.min(tip.length, tail.length);
        int front = 0;
        while (front < most && tip[front] == tail[front] && presentation.inverse(tip[front]) >= 0) {
            front++;
        }
        int tipEnd = tip.length;
        int tailEnd = tail.length;
        while (Math.min(tipEnd, tailEnd) > front
                && tip[tipEnd - 1] == tail[tailEnd - 1]
                && presentation.inverse(tip[tipEnd - 1]) >= 0) {
            tipEnd--;
            tailEnd--;
        }
        int moved = 0;
        while (presentation.deglex
                && tipEnd - tailEnd - 2 * moved > 2
                && presentation.inverse(tip[tipEnd - 1 - moved]) >= 0) {
            moved++;
        }
        if (front == 0 && tipEnd - moved == tip.length) {
            return null;
        }
        int[] right = Arrays.copyOfRange(tail, front, tailEnd + moved);
        for (int i = 0; i < moved; i++) {
            right[tailEnd - front + i] = presentation.inverse(tip[tipEnd - 1 - i]);
        }
        int source = front == 0 ? presentation.source(tip[0]) : presentation.alphabet.target(tip[front - 1]);
        return new WordEquation(source, Arrays.copyOfRange(tip, front, tipEnd - moved), right);
    }
}
