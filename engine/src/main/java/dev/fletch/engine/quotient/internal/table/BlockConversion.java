package dev.fletch.engine.quotient.internal.table;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.TermSum;
import dev.fletch.engine.algebra.internal.TrustedElements;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns lists of terms into coordinates and back. Thread-safe. */
public final class BlockConversion {
    // The total length of the normal paths can be quadratic in the dimension.
    private static final long MOST_SPELT_ARROWS = 1 << 20;
    private static final int TERMS_PER_SPELT_PATH = 4;

    private final PathNumbering basis;
    private final Algebra algebra;
    private final boolean spellable;
    // Races only put off or repeat the spelling, which waits until it has been paid for.
    private long converted;
    private volatile @Nullable SortedPaths sorted;

    /** Takes the normal paths of an algebra, which gives the field and the order. */
    public BlockConversion(PathNumbering basis, Algebra algebra) {
        this.basis = basis;
        this.algebra = algebra;
        long arrows = 0;
        for (int path = 0; path < basis.dimension(); path++) {
            arrows += 1 + basis.length(path);
        }
        spellable = arrows <= MOST_SPELT_ARROWS;
    }

    /** Returns the nonzero blocks of {@code f}, or null if one of its paths is not normal. */
    public BlockVector @Nullable [] toBlocks(Element f) {
        SortedPaths known = sorted(f.size());
        // Each term under its path's number, which sorts the terms by block.
        long[] terms = new long[f.size()];
        for (int i = 0; i < terms.length; i++) {
            int path = known == null ? basis.indexOf(f.path(i)) : known.indexOf(f.path(i));
            if (path < 0) {
                return null;
            }
            terms[i] = (long) path << 32 | i;
        }
        Arrays.sort(terms);
        List<BlockVector> blocks = new ArrayList<>();
        for (int at = 0; at < terms.length; ) {
            int block = basis.blockOf((int) (terms[at] >> 32));
            Scalar[] scalars = new Scalar[basis.size(block)];
            for (; at < terms.length && terms[at] >> 32 < basis.start(block + 1); at++) {
                scalars[(int) (terms[at] >> 32) - basis.start(block)] = f.coefficient((int) terms[at]);
            }
            blocks.add(BlockVector.of(algebra.field(), block, scalars));
        }
        return blocks.toArray(BlockVector.ZERO);
    }

    /** Returns the element with these blocks. */
    public Element toElement(BlockVector[] f) {
        int size = 0;
        for (BlockVector vector : f) {
            size += vector.terms();
        }
        SortedPaths known = sorted(size);
        long[] terms = new long[size];
        Scalar[] scalars = new Scalar[size];
        int count = 0;
        for (BlockVector vector : f) {
            for (int i = 0; i < vector.size(); i++) {
                if (!vector.isZero(i)) {
                    int path = basis.start(vector.block) + i;
                    terms[count] = (long) (known == null ? path : known.places[path]) << 32 | count;
                    scalars[count++] = vector.get(i);
                }
            }
        }
        if (known == null) {
            TermSum sum = new TermSum();
            for (int i = size - 1; i >= 0; i--) {
                sum.add(basis.path((int) (terms[i] >> 32)), scalars[i]);
            }
            return sum.toElement(algebra);
        }
        Arrays.sort(terms);
        Path[] paths = new Path[size];
        Scalar[] coefficients = new Scalar[size];
        for (int i = 0; i < size; i++) {
            paths[i] = known.descending[(int) (terms[i] >> 32)];
            coefficients[i] = scalars[(int) terms[i]];
        }
        return TrustedElements.ofSorted(algebra, paths, coefficients);
    }

    private @Nullable SortedPaths sorted(int terms) {
        SortedPaths known = sorted;
        if (known == null && spellable) {
            converted += terms;
            if (converted > (long) TERMS_PER_SPELT_PATH * basis.dimension()) {
                known = new SortedPaths(basis, algebra.order());
                sorted = known;
            }
        }
        return known;
    }
}
