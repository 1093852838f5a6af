package dev.fletch.engine.homology;

import dev.fletch.engine.InputException;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.SparseVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns the matrices that users see into sparse rows, and back. */
final class ScalarMatrices {
    private ScalarMatrices() {}

    static List<List<Scalar>> of(Field field, long[][] rows) {
        return Arrays.stream(rows)
                .map(row -> Arrays.stream(row).mapToObj(field::of).toList())
                .toList();
    }

    /** Returns the rows on the columns from {@code start} on, after checking their shape and field. */
    static List<SparseVector> sparse(
            List<List<Scalar>> rows, int height, int width, int start, String name, Accumulator sum) {
        if (rows.size() != height || rows.stream().anyMatch(row -> row.size() != width)) {
            throw new InputException("The matrix of " + name + " must have " + height + " rows of length " + width
                    + ", but its rows have the lengths "
                    + rows.stream().map(List::size).toList());
        }
        List<SparseVector> sparse = new ArrayList<>();
        for (List<Scalar> row : rows) {
            for (int c = 0; c < width; c++) {
                if (!row.get(c).field().equals(sum.field())) {
                    throw new InputException("The entry " + row.get(c) + " in the matrix of " + name + " lies in "
                            + row.get(c).field() + ", not in " + sum.field());
                }
                sum.add(start + c, row.get(c));
            }
            sparse.add(sum.take());
        }
        return sparse;
    }

    /** Returns rows that lie at one vertex of a module as a matrix. */
    static List<List<Scalar>> dense(List<SparseVector> rows, Representation module, int vertex, Field field) {
        List<List<Scalar>> dense = new ArrayList<>();
        for (SparseVector row : rows) {
            Scalar[] entries = new Scalar[module.dimension(vertex)];
            Arrays.fill(entries, field.zero());
            for (int k = 0; k < row.size(); k++) {
                entries[row.column(k) - module.start(vertex)] = row.scalar(k, field);
            }
            dense.add(List.of(entries));
        }
        return List.copyOf(dense);
    }
}
