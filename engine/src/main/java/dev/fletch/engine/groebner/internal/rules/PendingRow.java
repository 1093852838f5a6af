package dev.fletch.engine.groebner.internal.rules;

import org.jspecify.annotations.Nullable;

/** An element of the ideal that waits to be reduced: a whole rule, or the S-polynomial of an overlap. */
public final class PendingRow {
    /** The arrows of the rule's tip, or of the overlap. */
    public final int[] word;

    /** The rule whose tip starts the word. */
    public final Rule first;

    /** The rule whose tip ends the word, if this is an overlap. */
    public final @Nullable Rule second;

    /** Makes the row of a whole rule. */
    public PendingRow(Rule rule) {
        word = rule.tip;
        first = rule;
        second = null;
    }

    PendingRow(Rule first, Rule second, int length) {
        word = new int[length];
        System.arraycopy(first.tip, 0, word, 0, first.tip.length);
        System.arraycopy(second.tip, 0, word, length - second.tip.length, second.tip.length);
        this.first = first;
        this.second = second;
    }
}
