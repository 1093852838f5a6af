package dev.fletch.engine.format.internal.read;

import java.math.BigInteger;

/**
 * An expression of a script, translated into Fletch's notation and not evaluated.
 *
 * @param text the translation
 * @param binding how tightly its outermost operator binds
 * @param position where it starts in the source
 */
record Formula(String text, int binding, int position) {
    static final int SUM = 0;
    static final int PRODUCT = 1;
    static final int POWER = 2;
    static final int ATOM = 3;

    static Formula of(BigInteger number, int position) {
        return new Formula(number.toString(), number.signum() < 0 ? SUM : ATOM, position);
    }

    /** Returns the text, in brackets if it binds less tightly than {@code needed}. */
    String within(int needed) {
        return binding < needed ? "(" + text + ")" : text;
    }
}
