package dev.fletch.dsl.runtime;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Capacity;
import dev.fletch.engine.quiver.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A floating-point value as its nonzero terms, in any algebra. The product of each two paths is found exactly, and only
 * then rounded.
 */
final class PathFloats extends FloatingValue {
    // In entries of a table.
    private static final int PAIR_COST = 32;

    private final Products products;
    private final Path[] paths;
    private volatile @Nullable Map<Path, Integer> entries; // a race only repeats the work

    private PathFloats(FloatingAlgebra algebra, Products products, Path[] paths, double[] numbers) {
        super(algebra, numbers);
        this.products = products;
        this.paths = paths;
    }

    /** Takes over distinct normal paths and at least as many numbers, and drops the terms that are zero. */
    static PathFloats of(FloatingAlgebra algebra, Products products, Path[] paths, double[] numbers) {
        int stride = algebra.stride;
        Path[] kept = new Path[paths.length];
        int count = 0;
        for (int i = 0; i < paths.length; i++) {
            if (numbers[stride * i] != 0 || numbers[stride * i + stride - 1] != 0) {
                System.arraycopy(numbers, stride * i, numbers, stride * count, stride);
                kept[count++] = paths[i];
            }
        }
        return new PathFloats(algebra, products, Arrays.copyOf(kept, count), Arrays.copyOf(numbers, stride * count));
    }

    @Override
    Path path(int entry) {
        return paths[entry];
    }

    @Override
    int indexOf(Path normal) {
        Map<Path, Integer> known = entries;
        if (known == null) {
            known = new HashMap<>();
            for (Path path : paths) {
                known.put(path, known.size());
            }
            entries = known;
        }
        return known.getOrDefault(normal, -1);
    }

    @Override
    PathFloats with(double[] others) {
        return of(algebra, products, paths, others);
    }

    @Override
    FloatingValue plus(FloatingValue other, double factor) {
        Sum sum = new Sum();
        sum.add(this, 1, 0);
        sum.add(other, factor, 0);
        return sum.toValue();
    }

    @Override
    FloatingValue times(FloatingValue other) {
        FloatingValue dense = algebra.denseProduct(this, other, PAIR_COST);
        if (dense != null) {
            return dense;
        }
        Sum sum = new Sum();
        for (int i = 0; i < size(); i++) {
            Budget.current().spend(other.size());
            for (int j = 0; j < other.size(); j++) {
                if (paths[i].meets(other.path(j))) {
                    sum.add(
                            products.of(algebra, paths[i], other.path(j)),
                            re(i) * other.re(j) - im(i) * other.im(j),
                            algebra.stride == 1 ? 0 : re(i) * other.im(j) + im(i) * other.re(j));
                }
            }
        }
        return sum.toValue();
    }

    private final class Sum {
        private final Map<Path, Integer> places = new LinkedHashMap<>();
        private double[] sums = new double[16];

        void add(FloatingValue f, double re, double im) {
            for (int i = 0; i < f.size(); i++) {
                Integer known = places.putIfAbsent(f.path(i), places.size());
                int at = algebra.stride * (known == null ? places.size() - 1 : known);
                if (at == sums.length) {
                    sums = Arrays.copyOf(sums, Capacity.grown(at));
                }
                sums[at] += re * f.re(i);
                if (algebra.stride == 2) {
                    sums[at] -= im * f.im(i);
                    sums[at + 1] += re * f.im(i) + im * f.re(i);
                }
            }
        }

        FloatingValue toValue() {
            return of(algebra, products, places.keySet().toArray(new Path[0]), sums);
        }
    }

    /** The rounded products of pairs of normal paths, remembered until they fill a few megabytes. Thread-safe. */
    static final class Products {
        private static final int MOST_WORDS = 1 << 21;
        private static final int WORDS_PER_PATH = 24;

        private final Map<Pair, PathFloats> known = new ConcurrentHashMap<>();
        private final AtomicLong words = new AtomicLong();

        private record Pair(Path left, Path right) {}

        PathFloats of(FloatingAlgebra algebra, Path left, Path right) {
            Pair pair = new Pair(left, right);
            PathFloats product = known.get(pair);
            if (product == null) {
                Element exact = algebra.exact.element(left).times(algebra.exact.element(right));
                product = PathFloats.of(algebra, this, FloatingAlgebra.paths(exact), algebra.numbers(exact));
                long size = (2L + exact.size()) * (WORDS_PER_PATH + left.length() + right.length());
                if (words.addAndGet(size) > MOST_WORDS) {
                    known.clear();
                    words.set(size);
                }
                known.put(pair, product);
            }
            return product;
        }
    }
}
