package dev.fletch.engine.groebner.internal.words;

import dev.fletch.engine.algebra.internal.Alphabet;
import dev.fletch.engine.internal.Capacity;
import java.util.Arrays;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Rules with no tip within another, and rewriting by them. Rules are numbered as they come, and a number is never
 * used again. For one thread.
 */
final class WordRules {
    private static final int BURST = 4096;

    /** Reads tips from the left. */
    final IndexAutomaton forward;

    /** Reads tips from the right. */
    final IndexAutomaton backward;

    private final WordPresentation presentation;
    private final WorkMeter meter;
    private final int[] letters;
    private final IntStack containing = new IntStack();

    // By number. A rule that has left has no tip, and one that sends its tip to zero has no tail.
    private int[][] tips = new int[16][];
    private int[][] tails = new int[16][];
    private int[] lengths = new int[16];
    private int count;
    private int size;

    // The word being rewritten: a normal prefix up to done, with its states, then a gap, then the rest from ahead.
    private int[] buffer = new int[256];
    private int[] states = new int[257];
    private int done;
    private int ahead;

    WordRules(WordPresentation presentation, WorkMeter meter) {
        this.presentation = presentation;
        this.meter = meter;
        Alphabet alphabet = presentation.alphabet;
        forward = new IndexAutomaton(alphabet);
        backward =
                new IndexAutomaton(alphabet.vertices() == 1 ? alphabet : new Alphabet(presentation.quiver.opposite()));
        letters = new int[presentation.arrows()];
        for (int arrow = 0; arrow < letters.length; arrow++) {
            letters[arrow] = alphabet.letter(arrow);
        }
    }

    /** Returns how many numbers have been given out. */
    int count() {
        return count;
    }

    /** Returns how many rules there are now. */
    int size() {
        return size;
    }

    boolean has(int rule) {
        return lengths[rule] > 0;
    }

    /** Returns the length of a tip, or 0 if the rule has left. */
    int length(int rule) {
        return lengths[rule];
    }

    int[] tip(int rule) {
        return tips[rule];
    }

    int @Nullable [] tail(int rule) {
        return tails[rule];
    }

    WordEquation equation(int rule) {
        return new WordEquation(presentation.source(tips[rule][0]), tips[rule], tails[rule]);
    }

    /** Adds a rule whose tip is normal and not empty. The rules whose tips hold it move to {@code displaced}. */
    int add(int[] tip, int @Nullable [] tail, Queue<WordEquation> displaced) {
        forward.prepare(count, presentation.source(tip[0]), tip);
        if (!presentation.homogeneous) {
            forward.listContaining(count, containing);
        }
        while (!containing.isEmpty()) {
            int old = containing.pop();
            displaced.add(equation(old));
            forward.remove(old);
            backward.remove(old);
            store(old, null, null);
            size--;
        }
        return attach(tip, tail);
    }

    /** Adds a rule whose tip is normal, is not empty and lies in no other. */
    int addReduced(int[] tip, int @Nullable [] tail) {
        forward.prepare(count, presentation.source(tip[0]), tip);
        return attach(tip, tail);
    }

    private int attach(int[] tip, int @Nullable [] tail) {
        if (count == lengths.length) {
            int capacity = Capacity.grown(count);
            tips = Arrays.copyOf(tips, capacity);
            tails = Arrays.copyOf(tails, capacity);
            lengths = Arrays.copyOf(lengths, capacity);
        }
        int rule = count;
        forward.attach(rule);
        int[] reversed = new int[tip.length];
        for (int i = 0; i < tip.length; i++) {
            reversed[i] = tip[tip.length - 1 - i];
        }
        backward.prepare(rule, presentation.alphabet.target(reversed[0]), reversed);
        backward.attach(rule);
        store(rule, tip, tail);
        count++;
        size++;
        return rule;
    }

    @SuppressWarnings("NullAway") // the arrays hold nulls, which their accessors account for
    private void store(int rule, int @Nullable [] tip, int @Nullable [] tail) {
        tips[rule] = tip;
        tails[rule] = tail;
        lengths[rule] = tip == null ? 0 : tip.length;
    }

    /** Counts the work of the changes so far. It may stop the run, so it is called when all is in order. */
    void chargeChanges() {
        meter.add(forward.takeWork() + backward.takeWork());
    }

    /** Brings a rule's tail to normal form. */
    void reduceTail(int rule) {
        int[] tail = tails[rule];
        int source = presentation.source(tips[rule][0]);
        if (tail != null && !isNormal(forward.start(source), tail, 0, tail.length)) {
            store(rule, tips[rule], reduce(source, tail));
        }
    }

    /** Returns whether no tip ends while a part of a word is read from a state. */
    boolean isNormal(int from, int[] word, int start, int end) {
        int[] next = forward.transitions();
        int state = from;
        for (int i = start; i < end && state >= 0; i++) {
            state = next[state + letters[word[i]]];
        }
        meter.add(1 + (end - start) / 2);
        return state >= 0;
    }

    /** Returns a new array with what a word rewrites to, or null for zero. */
    int @Nullable [] reduce(int source, int[] word) {
        return reduce(source, word, word.length, word, word.length);
    }

    /** Rewrites the first {@code end} arrows of one word followed by those of another from {@code start}. */
    int @Nullable [] reduce(int source, int[] first, int end, int[] second, int start) {
        done = 0;
        ahead = buffer.length;
        unread(second, start, second.length - start);
        unread(first, 0, end);
        states[0] = forward.start(source);
        while (ahead < buffer.length) {
            if (!rewriteSome()) {
                return null;
            }
        }
        return Arrays.copyOf(buffer, done);
    }

    private void unread(int[] word, int from, int length) {
        if (ahead - done < length) {
            int waiting = buffer.length - ahead;
            int[] larger = Arrays.copyOf(buffer, Capacity.grown((long) buffer.length + length));
            System.arraycopy(buffer, ahead, larger, larger.length - waiting, waiting);
            states = Arrays.copyOf(states, larger.length + 1);
            buffer = larger;
            ahead = larger.length - waiting;
        }
        ahead -= length;
        System.arraycopy(word, from, buffer, ahead, length);
    }

    /** Reads and replaces tips for a short while. Returns false if the word is zero. */
    private boolean rewriteSome() {
        int[] next = forward.transitions();
        int[] word = buffer;
        int[] trail = states;
        int from = ahead;
        int to = done;
        int state = trail[to];
        int read = 0;
        int[] longer = null; // a tail for which the gap is too narrow
        for (; from < word.length && read < BURST && longer == null; read++) {
            int arrow = word[from++];
            state = next[state + letters[arrow]];
            word[to++] = arrow;
            trail[to] = state;
            if (state < 0) {
                int[] tail = tails[~state];
                if (tail == null) {
                    meter.add(read + 1L);
                    return false;
                }
                to -= lengths[~state];
                state = trail[to];
                if (tail.length > from - to) {
                    longer = tail;
                } else {
                    // Most tails that are used are too short to pay for a call of arraycopy.
                    for (int i = tail.length; i > 0; ) {
                        word[--from] = tail[--i];
                    }
                }
            }
        }
        meter.add(read);
        ahead = from;
        done = to;
        if (longer != null) {
            unread(longer, 0, longer.length);
        }
        return true;
    }
}
