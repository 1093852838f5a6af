package dev.fletch.dsl.runtime;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Residue;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Modular;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A vector over a field. Immutable. Over GF(p) it is residues from 0 to p - 1. Over Q it is machine integers with a
 * common positive denominator, in lowest terms, if those fit. Otherwise it is scalars.
 */
final class Coefficients {
    private static final long[] NO_NUMBERS = {};
    private static final int MOST_BITS = 62;

    final Field field;
    final long[] numbers;
    final long denominator;
    private final Scalar @Nullable [] scalars;

    private Coefficients(Field field, long[] numbers, long denominator, Scalar @Nullable [] scalars) {
        this.field = field;
        this.numbers = numbers;
        this.denominator = denominator;
        this.scalars = scalars;
    }

    static boolean hasMachineForm(Field field) {
        return field.one() instanceof Residue || field.equals(Fields.Q);
    }

    static void requireIn(Field field, Scalar scalar) {
        if (!scalar.field().equals(field)) {
            throw new IllegalArgumentException(scalar + " lies in " + scalar.field() + ", not in " + field);
        }
    }

    /** Takes over an array of numerators, or of residues with the denominator 1. */
    static Coefficients of(Field field, long[] numbers, long denominator) {
        long common = denominator;
        for (int i = 0; common > 1 && i < numbers.length; i++) {
            common = Modular.gcd(Math.abs(numbers[i] % common), common);
        }
        for (int i = 0; common > 1 && i < numbers.length; i++) {
            numbers[i] /= common;
        }
        return new Coefficients(field, numbers, denominator / common, null);
    }

    /** Takes over an array of scalars, in which null means zero. */
    static Coefficients of(Field field, @Nullable Scalar[] given) {
        Coefficients machine = hasMachineForm(field) ? machineForm(field, given) : null;
        if (machine != null) {
            return machine;
        }
        Scalar zero = field.zero();
        Scalar[] scalars = new Scalar[given.length];
        for (int i = 0; i < scalars.length; i++) {
            Scalar scalar = given[i];
            scalars[i] = scalar == null ? zero : scalar;
        }
        return new Coefficients(field, NO_NUMBERS, 0, scalars);
    }

    private static @Nullable Coefficients machineForm(Field field, @Nullable Scalar[] scalars) {
        BigInteger common = BigInteger.ONE;
        for (Scalar scalar : scalars) {
            if (scalar instanceof Rational fraction && !fraction.denominator().equals(BigInteger.ONE)) {
                common = common.multiply(fraction.denominator().divide(common.gcd(fraction.denominator())));
                if (common.bitLength() > MOST_BITS) {
                    return null;
                }
            }
        }
        long[] numbers = new long[scalars.length];
        for (int i = 0; i < numbers.length; i++) {
            if (scalars[i] instanceof Residue residue) {
                numbers[i] = residue.value();
            } else if (scalars[i] instanceof Rational fraction && !fraction.isZero()) {
                BigInteger numerator = fraction.numerator().multiply(common.divide(fraction.denominator()));
                if (numerator.bitLength() > MOST_BITS) {
                    return null;
                }
                numbers[i] = numerator.longValue();
            }
        }
        return new Coefficients(field, numbers, common.longValue(), null);
    }

    static Scalar scalar(Field field, long numerator, long denominator) {
        return denominator == 1 ? field.of(numerator) : Rational.of(numerator, denominator);
    }

    /** Returns a number of bits whose power of two no entry exceeds in size. */
    static int bits(long[] numbers, int count) {
        long all = 0;
        for (int i = 0; i < count; i++) {
            all |= numbers[i] ^ (numbers[i] >> 63);
        }
        return Long.SIZE - Long.numberOfLeadingZeros(all);
    }

    /**
     * Sets {@code out} to a/da + b/db and returns its denominator, or returns 0 if machine integers do not suffice.
     * The vector {@code b} may be {@code out}, and may be longer than {@code a}.
     */
    static long add(int characteristic, long[] a, long da, long[] b, long db, long[] out) {
        if (characteristic > 0) {
            for (int i = 0; i < a.length; i++) {
                long sum = a[i] + b[i] - characteristic;
                out[i] = sum + ((sum >> 63) & characteristic);
            }
            return 1;
        }
        long common = da == db ? da : Modular.gcd(da, db);
        long forA = db / common;
        long forB = da / common;
        try {
            for (int i = 0; i < a.length; i++) {
                out[i] = Math.addExact(Math.multiplyExact(a[i], forA), Math.multiplyExact(b[i], forB));
            }
            return Math.multiplyExact(da, forA);
        } catch (ArithmeticException overflow) {
            return 0;
        }
    }

    boolean isMachine() {
        return scalars == null;
    }

    int size() {
        return scalars == null ? numbers.length : scalars.length;
    }

    Scalar get(int index) {
        return scalars == null ? scalar(field, numbers[index], denominator) : scalars[index];
    }

    boolean isZero(int index) {
        return scalars == null ? numbers[index] == 0 : scalars[index].isZero();
    }

    boolean isZero() {
        for (int i = 0; i < size(); i++) {
            if (!isZero(i)) {
                return false;
            }
        }
        return true;
    }

    Coefficients plus(Coefficients other) {
        if (isMachine() && other.isMachine()) {
            long[] sum = new long[size()];
            long common = add(field.characteristic(), numbers, denominator, other.numbers, other.denominator, sum);
            if (common != 0) {
                return of(field, sum, common);
            }
        }
        Scalar[] sum = new Scalar[size()];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = get(i).plus(other.get(i));
        }
        return of(field, sum);
    }

    Coefficients times(Scalar factor) {
        if (factor instanceof Residue residue) {
            long[] multiple = new long[size()];
            int p = field.characteristic();
            for (int i = 0; i < multiple.length; i++) {
                multiple[i] = numbers[i] == 0 ? 0 : numbers[i] * residue.value() % p;
            }
            return of(field, multiple, 1);
        }
        if (isMachine() && factor instanceof Rational fraction && canScale(fraction)) {
            long[] multiple = new long[size()];
            long numerator = fraction.numerator().longValue();
            for (int i = 0; i < multiple.length; i++) {
                multiple[i] = numbers[i] * numerator;
            }
            return of(field, multiple, denominator * fraction.denominator().longValue());
        }
        Scalar[] multiple = new Scalar[size()];
        for (int i = 0; i < multiple.length; i++) {
            multiple[i] = get(i).times(factor);
        }
        return of(field, multiple);
    }

    private boolean canScale(Rational factor) {
        int denominatorBits = Long.SIZE - Long.numberOfLeadingZeros(denominator);
        return bits(numbers, numbers.length) + factor.numerator().bitLength() <= MOST_BITS
                && denominatorBits + factor.denominator().bitLength() <= MOST_BITS;
    }

    // A number of 63 bits can be in either form.
    boolean sameAs(Coefficients other) {
        if (isMachine() && other.isMachine()) {
            return denominator == other.denominator && Arrays.equals(numbers, other.numbers);
        }
        for (int i = 0; i < size(); i++) {
            if (!get(i).equals(other.get(i))) {
                return false;
            }
        }
        return true;
    }
}
