package dev.fletch.engine.quotient.internal.table;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Residue;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Modular;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The coordinates of an element in one block. Immutable. Over GF(p) it is residues from 0 to p - 1. Over Q it is machine integers with a
 * common positive denominator, in lowest terms, if those fit. Otherwise it is scalars.
 */
public final class BlockVector implements Comparable<BlockVector> {
    /** The element without a block. */
    public static final BlockVector[] ZERO = {};

    private static final long[] NO_NUMBERS = {};
    private static final int MOST_BITS = 62;

    /** The block in the {@link PathNumbering}, or -1 for a vector that belongs to none. */
    public final int block;

    final Field field;
    final long[] numbers;
    final long denominator;
    private final Scalar @Nullable [] scalars;

    private BlockVector(Field field, int block, long[] numbers, long denominator, Scalar @Nullable [] scalars) {
        this.field = field;
        this.block = block;
        this.numbers = numbers;
        this.denominator = denominator;
        this.scalars = scalars;
    }

    static boolean hasMachineForm(Field field) {
        return field.one() instanceof Residue || field.equals(Fields.Q);
    }

    /** Takes over an array of numerators, or of residues with the denominator 1. */
    static BlockVector of(Field field, int block, long[] numbers, long denominator) {
        long common = denominator;
        for (int i = 0; common > 1 && i < numbers.length; i++) {
            common = Modular.gcd(Math.abs(numbers[i] % common), common);
        }
        for (int i = 0; common > 1 && i < numbers.length; i++) {
            numbers[i] /= common;
        }
        return new BlockVector(field, block, numbers, denominator / common, null);
    }

    /** Takes over an array of scalars, in which null means zero. */
    public static BlockVector of(Field field, int block, @Nullable Scalar[] given) {
        BlockVector machine = hasMachineForm(field) ? machineForm(field, block, given) : null;
        if (machine != null) {
            return machine;
        }
        Scalar zero = field.zero();
        Scalar[] scalars = new Scalar[given.length];
        for (int i = 0; i < scalars.length; i++) {
            Scalar scalar = given[i];
            scalars[i] = scalar == null ? zero : scalar;
        }
        return new BlockVector(field, block, NO_NUMBERS, 0, scalars);
    }

    private static @Nullable BlockVector machineForm(Field field, int block, @Nullable Scalar[] scalars) {
        long common = 1;
        for (int i = 0; i < scalars.length && common != 0; i++) {
            long own = scalars[i] instanceof Rational fraction ? machine(fraction.denominator()) : 1;
            if (own != 1 && own != common) {
                common = own == 0 ? 0 : product(common / Modular.gcd(common, own), own);
            }
        }
        if (common == 0) {
            return null;
        }
        long[] numbers = new long[scalars.length];
        for (int i = 0; i < numbers.length; i++) {
            if (scalars[i] instanceof Residue residue) {
                numbers[i] = residue.value();
            } else if (scalars[i] instanceof Rational fraction && !fraction.isZero()) {
                long own = machine(fraction.denominator());
                long numerator = machine(fraction.numerator());
                numbers[i] = Long.signum(numerator) * product(Math.abs(numerator), own == common ? 1 : common / own);
                if (numbers[i] == 0) {
                    return null;
                }
            }
        }
        return new BlockVector(field, block, numbers, common, null);
    }

    /** Returns a nonzero number as a machine integer, or 0 if it is too long. */
    private static long machine(BigInteger number) {
        return number.bitLength() > MOST_BITS ? 0 : number.longValue();
    }

    /** Returns distinct blocks as an element: in order, and without those that are zero. It changes the list. */
    public static BlockVector[] element(List<BlockVector> vectors) {
        int count = 0;
        for (BlockVector vector : vectors) {
            if (!vector.isZero()) {
                vectors.set(count++, vector);
            }
        }
        BlockVector[] nonzero = vectors.subList(0, count).toArray(ZERO);
        Arrays.sort(nonzero);
        return nonzero;
    }

    /** Returns the element that has no other block. */
    public BlockVector[] alone() {
        return isZero() ? ZERO : new BlockVector[] {this};
    }

    /** Returns the place of the first block of an element that is not before {@code block}. */
    public static int firstFrom(BlockVector[] f, int block) {
        int low = 0;
        int high = f.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (f[middle].block < block) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Compares the blocks, and not the coordinates. */
    @Override
    public int compareTo(BlockVector other) {
        return Integer.compare(block, other.block);
    }

    /** Returns the denominator of a {@link StraightLine} product, or 0 if machine integers might not suffice. */
    long productDenominator(BlockVector other, long ofConstants, int spareBits) {
        if (!isMachine() || !other.isMachine()) {
            return 0;
        }
        if (field.characteristic() > 0) {
            return 1;
        }
        return bits() + other.bits() > spareBits ? 0 : product(product(denominator, other.denominator), ofConstants);
    }

    /** Returns the product of two numbers that are not negative, or 0 if it might overflow. */
    static long product(long a, long b) {
        return Long.numberOfLeadingZeros(a) + Long.numberOfLeadingZeros(b) > Long.SIZE ? a * b : 0;
    }

    /** Returns a number of bits whose power of two no entry exceeds in size. */
    private int bits() {
        long all = 0;
        for (long number : numbers) {
            all |= number ^ (number >> 63);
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

    /** Returns the number of coordinates. */
    public int size() {
        return scalars == null ? numbers.length : scalars.length;
    }

    /** Returns a coordinate. */
    public Scalar get(int index) {
        if (scalars != null) {
            return scalars[index];
        }
        return denominator == 1 ? field.of(numbers[index]) : Rational.of(numbers[index], denominator);
    }

    /** Returns whether a coordinate is zero. */
    public boolean isZero(int index) {
        return scalars == null ? numbers[index] == 0 : scalars[index].isZero();
    }

    int terms() {
        int count = 0;
        for (int i = 0; i < size(); i++) {
            count += isZero(i) ? 0 : 1;
        }
        return count;
    }

    private boolean isZero() {
        for (int i = 0; i < size(); i++) {
            if (!isZero(i)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the sum with a vector of the same block. */
    public BlockVector plus(BlockVector other) {
        if (isMachine() && other.isMachine()) {
            long[] sum = new long[size()];
            long common = add(field.characteristic(), numbers, denominator, other.numbers, other.denominator, sum);
            if (common != 0) {
                return of(field, block, sum, common);
            }
        }
        Scalar[] sum = new Scalar[size()];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = get(i).plus(other.get(i));
        }
        return of(field, block, sum);
    }

    /** Returns a multiple. */
    public BlockVector times(Scalar factor) {
        if (factor instanceof Residue residue) {
            long[] multiple = new long[size()];
            int p = field.characteristic();
            for (int i = 0; i < multiple.length; i++) {
                multiple[i] = numbers[i] == 0 ? 0 : numbers[i] * residue.value() % p;
            }
            return of(field, block, multiple, 1);
        }
        if (isMachine() && factor instanceof Rational fraction && canScale(fraction)) {
            long[] multiple = new long[size()];
            long numerator = fraction.numerator().longValue();
            for (int i = 0; i < multiple.length; i++) {
                multiple[i] = numbers[i] * numerator;
            }
            return of(
                    field, block, multiple, denominator * fraction.denominator().longValue());
        }
        Scalar[] multiple = new Scalar[size()];
        for (int i = 0; i < multiple.length; i++) {
            multiple[i] = get(i).times(factor);
        }
        return of(field, block, multiple);
    }

    private boolean canScale(Rational factor) {
        int denominatorBits = Long.SIZE - Long.numberOfLeadingZeros(denominator);
        return bits() + factor.numerator().bitLength() <= MOST_BITS
                && denominatorBits + factor.denominator().bitLength() <= MOST_BITS;
    }

    /** Returns whether block and coordinates are equal. */
    public boolean sameAs(BlockVector other) {
        if (block != other.block) {
            return false;
        }
        // A number that barely fits can be in either form.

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
