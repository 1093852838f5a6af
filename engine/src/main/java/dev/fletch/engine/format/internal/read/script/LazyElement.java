package dev.fletch.engine.format.internal.read.script;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * An element of an algebra or a scalar, as the script built it. It is written out in Fletch's notation, and so
 * multiplied out, only if the algebra needs it. Each operation takes constant time.
 */
public final class LazyElement {
    private static final int LONGEST = 1 << 26;
    // Up to this length, a text takes less room than the tree of its parts.
    private static final int SHORT = 96;

    /** How tightly the outermost operator binds. */
    private enum Binding {
        SUM,
        SIGNED,
        PRODUCT,
        POWER,
        ATOM
    }

    // The texts of these three in a row are this one's.
    private final @Nullable LazyElement before;
    private final String middle;
    private final @Nullable LazyElement after;
    private final Binding binding;
    private final int length;
    private final int position;
    private final @Nullable Object home;
    private final boolean scalar;

    private LazyElement(Binding binding, int position, @Nullable Object home, boolean scalar, String text) {
        this(binding, position, home, scalar, null, text, null);
    }

    private LazyElement(
            Binding binding,
            int position,
            @Nullable Object home,
            boolean scalar,
            @Nullable LazyElement before,
            String middle,
            @Nullable LazyElement after) {
        this.before = before;
        this.middle = middle;
        this.after = after;
        this.binding = binding;
        this.position = position;
        this.home = home;
        this.scalar = scalar;
        long total = (long) middle.length() + (before == null ? 0 : before.length) + (after == null ? 0 : after.length);
        if (total > LONGEST) {
            throw Opaque.because(position, "Written out, this passes the limit of " + LONGEST + " characters")
                    .reached();
        }
        length = (int) total;
    }

    /** Returns a whole number, which lives anywhere. */
    public static LazyElement of(BigInteger number, int position) {
        BigInteger absolute = number.abs();
        String digits = absolute.bitLength() < Long.SIZE ? Long.toString(absolute.longValue()) : absolute.toString();
        LazyElement size = new LazyElement(Binding.ATOM, position, null, true, digits);
        return number.signum() < 0 ? size.negated(position) : size;
    }

    /** Returns a small whole number. */
    public static LazyElement of(long number, int position) {
        return of(BigInteger.valueOf(number), position);
    }

    /** Returns a generator of an algebra, or with {@code scalar} a parameter of its field. */
    public static LazyElement name(String name, @Nullable Object home, boolean scalar, int position) {
        return new LazyElement(Binding.ATOM, position, home, scalar, name);
    }

    /** Returns any text in Fletch's notation. */
    public static LazyElement text(String text, @Nullable Object home, boolean scalar, int position) {
        return new LazyElement(Binding.SUM, position, home, scalar, text);
    }

    /** Returns the ring or the algebra of the script that this lives in; null for a plain number. */
    public @Nullable Object home() {
        return home;
    }

    /** Returns the same text, in another algebra and at another place. */
    public LazyElement moved(@Nullable Object newHome, int newPosition) {
        return new LazyElement(binding, newPosition, newHome, scalar, before, middle, after);
    }

    /** Returns whether no generator occurs in this. */
    public boolean isScalar() {
        return scalar;
    }

    /** Returns whether this is written as exactly this name or number. */
    public boolean is(String text) {
        return before == null && after == null && middle.equals(text);
    }

    /** Returns where this was made. */
    public int position() {
        return position;
    }

    /** Returns the length of the text. */
    public int length() {
        return length;
    }

    /** Returns the sum, at a position. */
    public LazyElement plus(LazyElement other, int at) {
        return other.isNegation() ? minus(other.negated(at), at) : joined(Binding.SUM, " + ", other, Binding.SUM, at);
    }

    /** Returns the difference. */
    public LazyElement minus(LazyElement other, int at) {
        return joined(Binding.SUM, " - ", other, Binding.PRODUCT, at);
    }

    /** Returns the product. */
    public LazyElement times(LazyElement other, int at) {
        return joined(Binding.SIGNED, "*", other, Binding.PRODUCT, at);
    }

    /** Returns the quotient by a scalar. */
    public LazyElement over(LazyElement other, int at) {
        if (!other.scalar) {
            throw Opaque.because(at, "Expected a number or a parameter to divide by")
                    .reached();
        }
        return joined(Binding.SIGNED, "/", other, Binding.POWER, at);
    }

    /** Returns a power. Only a scalar has negative ones. */
    public LazyElement power(BigInteger exponent, int at) {
        if (exponent.signum() < 0 && !scalar) {
            throw Opaque.because(at, "Only numbers and parameters have negative powers here")
                    .reached();
        }
        return exponent.equals(BigInteger.ONE)
                ? this
                : new LazyElement(Binding.POWER, at, home, scalar, within(Binding.ATOM), "^" + exponent, null);
    }

    /** Returns the negative. */
    public LazyElement negated(int at) {
        return after != null && isNegation()
                ? after.moved(home, at)
                : new LazyElement(Binding.SIGNED, at, home, scalar, null, "-", within(Binding.PRODUCT));
    }

    /** Returns the same text as one that binds as a product, such as {@code 3/2}. */
    public LazyElement asProduct() {
        return new LazyElement(Binding.PRODUCT, position, home, scalar, before, middle, after);
    }

    /** Returns this in brackets, unless it is one name or number. */
    public LazyElement bracketed() {
        return within(Binding.ATOM);
    }

    private boolean isNegation() {
        return before == null && after != null && middle.equals("-");
    }

    private LazyElement joined(Binding leftNeeds, String sign, LazyElement right, Binding rightNeeds, int at) {
        Binding result = leftNeeds == Binding.SUM ? leftNeeds : binding == Binding.SIGNED ? binding : Binding.PRODUCT;
        Object shared = home == null ? right.home : home;
        boolean scalars = scalar && right.scalar;
        LazyElement first = within(leftNeeds);
        LazyElement second = right.within(rightNeeds);
        return first.length + second.length <= SHORT
                ? new LazyElement(result, at, shared, scalars, first.toString() + sign + second.toString())
                : new LazyElement(result, at, shared, scalars, first, sign, second);
    }

    private LazyElement within(Binding needed) {
        if (binding.compareTo(needed) >= 0) {
            return this;
        }
        LazyElement closed = new LazyElement(binding, position, home, scalar, this, ")", null);
        return new LazyElement(Binding.ATOM, position, home, scalar, null, "(", closed);
    }

    /** Returns the text. */
    @Override
    public String toString() {
        return before == null && after == null ? middle : written();
    }

    // A long sum is a deep tree, so this does not recurse.
    private String written() {
        StringBuilder out = new StringBuilder(length);
        Deque<LazyElement> waiting = new ArrayDeque<>();
        LazyElement next = this;
        while (next != null || !waiting.isEmpty()) {
            if (next != null) {
                waiting.push(next);
                next = next.before;
            } else {
                LazyElement formula = waiting.pop();
                out.append(formula.middle);
                next = formula.after;
            }
        }
        return out.toString();
    }
}
