package dev.fletch.engine.groebner.internal.f4;

import dev.fletch.engine.algebra.internal.Alphabet;
import dev.fletch.engine.groebner.internal.rules.Grading;
import dev.fletch.engine.groebner.internal.rules.PathNumbers;
import dev.fletch.engine.internal.Divisor;
import java.util.HashMap;
import java.util.Map;

/**
 * Cuts the numbers of words into ranges, each of which gets a page. The paths of a block have one grade, so those that
 * differ only in their last letters have one grade there too. A page has places for that grade alone, and so can cover
 * a longer range. Immutable.
 */
final class PageLayout {
    static final int PLACE_BITS = 5;
    static final int PLACES = 1 << PLACE_BITS;

    private static final int LONGEST_RANGE = 4096;

    final PathNumbers numbers;

    /** How many numbers a page covers. */
    final int range;

    /** By a number's remainder: where the remainders of its grade start in {@link #remainders}, plus its place. */
    final int[] places;

    final int[] remainders;

    private final Divisor divisor;

    PageLayout(PathNumbers numbers, Alphabet alphabet, Grading grading) {
        this.numbers = numbers;
        int[] best = new int[PLACES];
        for (int i = 0; i < best.length; i++) {
            best[i] = i;
        }
        // With several vertices, a letter does not tell its arrow.
        for (int letters = 1; alphabet.vertices() == 1 && numbers.count(letters) <= LONGEST_RANGE; letters++) {
            int[] graded = numbers.count(letters) <= PLACES ? best : byGrade(letters, alphabet, grading);
            if (graded.length == 0) {
                break;
            }
            best = graded;
        }
        places = best;
        range = best.length;
        divisor = new Divisor(range);
        int most = 0;
        for (int place : places) {
            most = Math.max(most, place);
        }
        remainders = new int[most + 1];
        for (int remainder = 0; remainder < range; remainder++) {
            remainders[places[remainder]] = remainder;
        }
    }

    /** Returns the places for ranges of so many letters, or none if a grade has too many words. */
    private int[] byGrade(int letters, Alphabet alphabet, Grading grading) {
        int[] found = new int[(int) numbers.count(letters)];
        Map<Long, Integer> last = new HashMap<>();
        int base = alphabet.maxOutDegree();
        int[] word = new int[letters];
        for (int number = 0; number < found.length; number++) {
            for (int i = 0, rest = number; i < letters; i++, rest /= base) {
                word[i] = alphabet.arrow(0, base - rest % base);
            }
            long grade = grading.grade(word);
            Integer before = last.get(grade);
            found[number] = before == null ? last.size() * PLACES : before + 1;
            if (before != null && found[number] % PLACES == 0) {
                return new int[0];
            }
            last.put(grade, found[number]);
        }
        return found;
    }

    /** Returns the range that a number lies in. */
    int rangeOf(int number) {
        return divisor.quotient(number);
    }
}
