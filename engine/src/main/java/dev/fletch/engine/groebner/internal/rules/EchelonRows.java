package dev.fletch.engine.groebner.internal.rules;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.PackedTerms;
import dev.fletch.engine.algebra.internal.PathColumns;
import dev.fletch.engine.algebra.internal.TrustedElements;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Workers;
import dev.fletch.engine.internal.linear.IntegerRow;
import dev.fletch.engine.internal.linear.ResidueVector;
import dev.fletch.engine.internal.linear.ScalarVector;
import dev.fletch.engine.quiver.Path;
import java.util.Arrays;
import java.util.List;

/** The reduced echelon form that a round found, in whichever arithmetic, on its way to becoming elements. */
public final class EchelonRows {
    // Cancelling such numbers takes so long that it must be done within the limits, and not when they are first read.
    private static final int LONG_BITS = 512;

    /** The columns of each row. */
    public final int[][] columns;

    // Two of these are empty.
    private final List<ResidueVector> residues;
    private final List<IntegerRow> integers;
    private final List<ScalarVector> scalars;

    private EchelonRows(List<ResidueVector> residues, List<IntegerRow> integers, List<ScalarVector> scalars) {
        this.residues = residues;
        this.integers = integers;
        this.scalars = scalars;
        columns = new int[residues.size() + integers.size() + scalars.size()][];
        for (int r = 0; r < columns.length; r++) {
            columns[r] = integers.isEmpty()
                    ? (scalars.isEmpty() ? residues : scalars).get(r).columns
                    : integers.get(r).columns;
        }
    }

    /** Wraps monic rows over GF(p). */
    public static EchelonRows ofResidues(List<ResidueVector> rows) {
        return new EchelonRows(rows, List.of(), List.of());
    }

    /** Wraps the least integral multiples of monic rows over Q. */
    public static EchelonRows ofIntegers(List<IntegerRow> rows) {
        return new EchelonRows(List.of(), rows, List.of());
    }

    /** Wraps monic rows over any field. */
    public static EchelonRows ofScalars(List<ScalarVector> rows) {
        return new EchelonRows(List.of(), List.of(), rows);
    }

    /** Returns the number of entries in all. */
    public long entries() {
        long entries = 0;
        for (int[] row : columns) {
            entries += row.length;
        }
        return entries;
    }

    /** Numbers the columns anew, leaving out those of the {@code count} that no row has. Returns their old numbers. */
    public int[] compact(int count) {
        int[] numbers = new int[count]; // one more than the new
        int[] old = new int[(int) Math.min(count, entries())];
        int used = 0;
        for (int r = 0; r < columns.length; r++) {
            int[] row = columns[r].clone();
            for (int k = 0; k < row.length; k++) {
                if (numbers[row[k]] == 0) {
                    old[used++] = row[k];
                    numbers[row[k]] = used;
                }
                row[k] = numbers[row[k]] - 1;
            }
            columns[r] = row;
        }
        return Arrays.copyOf(old, used);
    }

    /** Returns the elements, given the paths of the columns. */
    public List<Element> elements(PathColumns paths, CompletionSetting setting, int threads) {
        Element[] elements = new Element[columns.length];
        boolean anyLong = false;
        for (IntegerRow row : integers) {
            anyLong |= row.bits() > LONG_BITS;
        }
        Workers.forEach(anyLong ? threads : 1, elements.length, new Workers.Task() {
            @Override
            public void run(int worker, int r) {
                elements[r] = element(r, paths, setting);
            }
        });
        return List.of(elements);
    }

    private Element element(int r, PathColumns paths, CompletionSetting setting) {
        if (!residues.isEmpty()) {
            return TrustedElements.ofPacked(
                    setting.algebra, new PackedTerms(paths, columns[r], residues.get(r).values));
        }
        if (!integers.isEmpty()) {
            PackedTerms terms = new PackedTerms(paths, columns[r], integers.get(r));
            if (integers.get(r).bits() > LONG_BITS) {
                Scalar[] unused = terms.fractions(setting.budget);
            }
            return TrustedElements.ofPacked(setting.algebra, terms);
        }
        Path[] terms = new Path[columns[r].length];
        for (int k = 0; k < terms.length; k++) {
            terms[k] = paths.path(columns[r][k]);
        }
        return TrustedElements.ofSorted(setting.algebra, terms, scalars.get(r).values);
    }
}
