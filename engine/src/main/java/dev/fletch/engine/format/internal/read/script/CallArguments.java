package dev.fletch.engine.format.internal.read.script;

import dev.fletch.engine.internal.Excerpts;
import java.math.BigInteger;
import java.util.List;

/** The values that a function or an operator is given. A getter fails with an {@link Opaque} value that says why. */
public final class CallArguments {
    private final Token name;
    private final List<Object> values;

    /** Holds the values given to the function or the operator at a token. */
    public CallArguments(Token name, List<Object> values) {
        this.name = name;
        this.values = values;
    }

    /** Returns a value as one of a kind, or throws what makes the expression opaque. */
    public static <T> T as(Class<T> kind, Object value, Token place, String what) {
        if (kind.isInstance(value)) {
            return kind.cast(value);
        }
        throw (value instanceof Opaque opaque
                        ? opaque
                        : Opaque.because(place, "Expected " + what + " at " + place.shown()))
                .reached();
    }

    /** Returns a value as a whole number within bounds. */
    public static int integer(Object value, Token place, int least, int greatest) {
        BigInteger number = as(BigInteger.class, value, place, "a whole number");
        if (number.bitLength() >= Integer.SIZE || number.intValue() < least || number.intValue() > greatest) {
            String found = number.bitLength() < Long.SIZE ? number.toString() : "a far larger one";
            throw Opaque.because(
                            place,
                            "Expected a number from " + least + " up to the limit of " + greatest + " at "
                                    + place.shown() + ", but found " + found)
                    .reached();
        }
        return number.intValue();
    }

    /** Returns the name of the function, with its place. */
    public Token name() {
        return name;
    }

    /** Returns the place in the source. */
    public int position() {
        return name.position();
    }

    /** Returns the name and the number of values, as in {@code Length/1}. */
    public String signature() {
        return name.text() + "/" + values.size();
    }

    /** Returns all the values. */
    public List<Object> all() {
        return values;
    }

    /** Returns how many values there are. */
    public int size() {
        return values.size();
    }

    /** Returns a value, counted from 0. */
    public Object get(int index) {
        if (index >= values.size()) {
            throw fail("Expected more arguments for " + name.shown());
        }
        return values.get(index);
    }

    /** Returns a value of a kind. */
    public <T> T get(int index, Class<T> kind, String what) {
        return as(kind, get(index), name, what);
    }

    /** Returns a whole number within bounds. */
    public int integer(int index, int least, int greatest) {
        return integer(get(index), name, least, greatest);
    }

    /** Returns a whole number of any size. */
    public BigInteger number(int index) {
        return get(index, BigInteger.class, "a whole number");
    }

    /** Returns what makes the call opaque for a reason. */
    public Opaque.Reached fail(String reason) {
        return Opaque.because(name, reason).reached();
    }

    /** Returns the value of a call that is not followed. */
    public Opaque notUnderstood() {
        return Opaque.notUnderstood(
                name, name.isName() ? "This call of " + Excerpts.brief(name.text()) : "This use of " + name.shown());
    }
}
