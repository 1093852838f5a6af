package dev.fletch.dsl.runtime;

import dev.fletch.engine.internal.Capacity;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quotient.internal.packed.MonomialIndex;
import dev.fletch.engine.quotient.internal.packed.PackedMonomials;
import dev.fletch.engine.quotient.internal.packed.PackedProduct;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A floating-point value as its nonzero terms, whose monomials are packed into machine words. */
final class PackedFloats extends FloatingValue {
    // In entries of a table.
    private static final int PAIR_COST = 4;

    private final Constants constants;
    private final PackedMonomials monomials;
    private final long[] keys;
    private volatile @Nullable MonomialIndex entries; // a race only repeats the work

    /** A packing, and its constants rounded. */
    static final class Constants {
        private final PackedMonomials monomials;
        private final double[] numbers;

        Constants(PackedMonomials monomials, double[] numbers) {
            this.monomials = monomials;
            this.numbers = numbers;
        }
    }

    private PackedFloats(FloatingAlgebra algebra, Constants constants, long[] keys, double[] numbers) {
        super(algebra, numbers);
        this.constants = constants;
        this.keys = keys;
        monomials = constants.monomials;
    }

    /** Takes over distinct normal paths and their numbers. */
    static FloatingValue of(FloatingAlgebra algebra, Constants constants, Path[] paths, double[] numbers) {
        long[] keys = new long[paths.length * constants.monomials.width];
        for (int i = 0; i < paths.length; i++) {
            constants.monomials.pack(paths[i], keys, i);
            for (int k = constants.monomials.isNegated(paths[i]) ? algebra.stride : 0; k > 0; k--) {
                numbers[algebra.stride * i + k - 1] *= -1;
            }
        }
        return new PackedFloats(algebra, constants, keys, numbers).nonzero(keys, numbers, paths.length);
    }

    /** Takes over the arrays, and keeps those of the first terms that are not zero. */
    private FloatingValue nonzero(long[] found, double[] sums, int size) {
        int stride = algebra.stride;
        int width = monomials.width;
        int count = 0;
        for (int i = 0; i < size; i++) {
            double re = sums[stride * i];
            double last = sums[stride * i + stride - 1];
            if (re != 0 || last != 0) {
                sums[stride * count] = re;
                sums[stride * count + stride - 1] = last;
                found[width * count] = found[width * i];
                for (int w = 1; w < width; w++) {
                    found[width * count + w] = found[width * i + w];
                }
                count++;
            }
        }
        return new PackedFloats(
                algebra, constants, Arrays.copyOf(found, width * count), Arrays.copyOf(sums, stride * count));
    }

    @Override
    Path path(int entry) {
        return monomials.unpack(keys, entry);
    }

    @Override
    double sign(Path normal) {
        return monomials.isNegated(normal) ? -1 : 1;
    }

    @Override
    int indexOf(Path normal) {
        MonomialIndex known = entries;
        if (known == null) {
            known = MonomialIndex.of(monomials.width, keys, 0);
            entries = known;
        }
        long[] key = new long[monomials.width];
        monomials.pack(normal, key, 0);
        return known.find(key, 0);
    }

    @Override
    FloatingValue with(double[] others) {
        return nonzero(keys.clone(), others, size());
    }

    @Override
    FloatingValue plus(FloatingValue other, double factor) {
        int stride = algebra.stride;
        MonomialIndex index = MonomialIndex.of(monomials.width, keys, other.size());
        double[] sums = Arrays.copyOf(numbers, numbers.length + other.numbers.length);
        for (int i = 0; i < other.size(); i++) {
            int at = index.add(((PackedFloats) other).keys, i);
            for (int k = 0; k < stride; k++) {
                sums[stride * at + k] += factor * other.numbers[stride * i + k];
            }
        }
        return nonzero(index.keys(), sums, index.size());
    }

    @Override
    FloatingValue times(FloatingValue other) {
        FloatingValue dense = algebra.denseProduct(this, other, PAIR_COST);
        return dense != null ? dense : new FloatingProduct(this, (PackedFloats) other).result(this);
    }

    private static final class FloatingProduct extends PackedProduct {
        private final double[] left;
        private final double[] right;
        private final double[] scalars;
        private final int stride;
        private double[] sums;

        FloatingProduct(PackedFloats f, PackedFloats g) {
            super(f.monomials, f.keys, g.keys);
            left = f.numbers;
            right = g.numbers;
            scalars = f.constants.numbers;
            stride = f.algebra.stride;
            sums = new double[stride * index.capacity()];
        }

        FloatingValue result(PackedFloats like) {
            run();
            return like.nonzero(index.keys(), sums, index.size());
        }

        @Override
        protected void add(int monomial, int i, int j, boolean negative, int count) {
            if (stride * monomial == sums.length) {
                sums = Arrays.copyOf(sums, Capacity.grown(sums.length));
            }
            if (stride == 1) {
                double term = left[i] * right[j];
                for (int k = 0; k < count; k++) {
                    term *= scalars[factors[k]];
                }
                sums[monomial] += negative ? -term : term;
                return;
            }
            double re = left[2 * i] * right[2 * j] - left[2 * i + 1] * right[2 * j + 1];
            double im = left[2 * i] * right[2 * j + 1] + left[2 * i + 1] * right[2 * j];
            for (int k = 0; k < count; k++) {
                double next = re * scalars[2 * factors[k]] - im * scalars[2 * factors[k] + 1];
                im = re * scalars[2 * factors[k] + 1] + im * scalars[2 * factors[k]];
                re = next;
            }
            sums[2 * monomial] += negative ? -re : re;
            sums[2 * monomial + 1] += negative ? -im : im;
        }
    }
}
