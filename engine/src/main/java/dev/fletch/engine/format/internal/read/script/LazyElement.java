package dev.fletch.engine.format.internal.read.script;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An element of an algebra or a scalar, as the script built it. It is written out in Fletch's notation, and so
 * multiplied out, only if the algebra needs it. Each operation takes constant time.
 */
public final class LazyElement {
    private static final int LONGEST = 1 << 26;

    /** How tightly the outermost operator binds. */
    private enum Binding {
        SUM,
        SIGNED,
        PRODUCT,
        POWER,
        ATOM
    }

    // Strings and formulas, whose texts in a row are this one's.
    private final List<Object> pieces;
    private final Binding binding;
    private final int length;
    private final int position;
    private final @Nullable Object home;
    private final boolean scalar;

    private LazyElement(Binding binding, int position, @Nullable Object home, boolean scalar, Object... pieces) {
        this.pieces = List.of(pieces);
        this.binding = binding;
        this.position = position;
        this.home = home;
        this.scalar = scalar;
        long total = 0;
        for (Object piece : pieces) {
            total += piece instanceof LazyElement part
                    ? part.length
                    : piece.toString().length();
        }
        if (total > LONGEST) {
            throw Opaque.because(position, "Written out, this passes the limit of " + LONGEST + " characters")
                    .reached();
        }
        length = (int) total;
    }

    /** Returns a whole number, which lives anywhere. */
    public static LazyElement of(BigInteger number, int position) {
        LazyElement size =
                new LazyElement(Binding.ATOM, position, null, true, number.abs().toString());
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
        return new LazyElement(binding, newPosition, newHome, scalar, pieces.toArray());
    }

    /** Returns whether no generator occurs in this. */
    public boolean isScalar() {
        return scalar;
    }

    /** Returns whether this is written as exactly this name or number. */
    public boolean is(String text) {
        return pieces.size() == 1 && pieces.get(0).equals(text);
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
                : new LazyElement(Binding.POWER, at, home, scalar, within(Binding.ATOM), "^" + exponent);
    }

    /** Returns the negative. */
    public LazyElement negated(int at) {
        return isNegation()
                ? ((LazyElement) pieces.get(1)).moved(home, at)
                : new LazyElement(Binding.SIGNED, at, home, scalar, "-", within(Binding.PRODUCT));
    }

    /** Returns the same text as one that binds as a product, such as {@code 3/2}. */
    public LazyElement asProduct() {
        return new LazyElement(Binding.PRODUCT, position, home, scalar, pieces.toArray());
    }

    /** Returns this in brackets, unless it is one name or number. */
    public LazyElement bracketed() {
        return within(Binding.ATOM);
    }

    private boolean isNegation() {
        return pieces.size() == 2 && pieces.get(0).equals("-");
    }

    private LazyElement joined(Binding leftNeeds, String sign, LazyElement right, Binding rightNeeds, int at) {
        Binding result = leftNeeds == Binding.SUM ? leftNeeds : binding == Binding.SIGNED ? binding : Binding.PRODUCT;
        Object shared = home == null ? right.home : home;
        return new LazyElement(
                result, at, shared, scalar && right.scalar, within(leftNeeds), sign, right.within(rightNeeds));
    }

    private LazyElement within(Binding needed) {
        return binding.compareTo(needed) < 0
                ? new LazyElement(Binding.ATOM, position, home, scalar, "(", this, ")")
                : this;
    }

    /** Returns the text. A long sum is a deep tree, so this does not recurse. */
    @Override
    public String toString() {
        StringBuilder out = new StringBuilder(length);
        Deque<Object> rest = new ArrayDeque<>(List.of(this));
        while (!rest.isEmpty()) {
            Object next = rest.pop();
            if (next instanceof LazyElement formula) {
                for (int i = formula.pieces.size() - 1; i >= 0; i--) {
                    rest.push(formula.pieces.get(i));
                }
            } else {
                out.append(next);
            }
        }
        return out.toString();
    }
}
