package dev.fletch.engine.map.internal;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.internal.ExpressionParser;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.format.internal.DeclarationItem;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.RowMatrix;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.quiver.Quiver;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The square matrices of one size, which is that of the first one that is read. */
public final class MatrixCodomain implements Codomain<RowMatrix> {
    private final Field field;
    private int size = -1;

    /** Starts with no size. */
    public MatrixCodomain(Field field) {
        this.field = field;
    }

    /** Returns the number of rows; throws {@link InputException} if no matrix was read. */
    public int size() {
        if (size < 0) {
            throw new InputException("Expected a matrix, such as a -> [[0, 1], [1, 0]], but there is none");
        }
        return size;
    }

    @Override
    public RowMatrix read(DeclarationItem text) {
        ExpressionParser parser = new ExpressionParser(PathAlgebra.of(field, Quiver.free()));
        List<List<Scalar>> rows = new ArrayList<>();
        for (DeclarationItem row : cells(text)) {
            List<Scalar> entries = new ArrayList<>();
            for (DeclarationItem cell : cells(row)) {
                Element number = cell.evaluate(parser, false);
                entries.add(number.isZero() ? field.zero() : number.tipCoefficient());
            }
            rows.add(entries);
        }
        try {
            return matrix(rows);
        } catch (InputException e) {
            throw text.place(e);
        }
    }

    private static List<DeclarationItem> cells(DeclarationItem text) {
        if (!text.isRow()) {
            throw text.error("Expected a matrix as a list of rows, such as [[0, 1], [1, 0]], but found "
                    + Excerpts.quote(text.text()));
        }
        return text.cells();
    }

    /** Returns the matrix with these rows; throws {@link InputException} if it has another shape or field. */
    public RowMatrix matrix(List<? extends List<? extends Scalar>> rows) {
        if (size >= 0 && rows.size() != size) {
            throw new InputException("Expected " + size + " rows, as in the first matrix, but found " + rows.size());
        }
        Accumulator sum = sum();
        List<SparseVector> vectors = new ArrayList<>();
        for (List<? extends Scalar> row : rows) {
            if (row.size() != rows.size()) {
                throw new InputException("Expected a square matrix, but row " + (vectors.size() + 1) + " of "
                        + rows.size() + " has length " + row.size());
            }
            for (int column = 0; column < row.size(); column++) {
                Scalar entry = row.get(column);
                if (!entry.field().equals(field)) {
                    throw new InputException(entry + " lies in " + entry.field() + ", not in " + field);
                }
                sum.add(column, entry);
            }
            vectors.add(sum.take());
        }
        size = rows.size();
        return new RowMatrix(vectors, size);
    }

    /** Returns the entries, by rows. */
    public List<List<Scalar>> rows(RowMatrix matrix) {
        return matrix.rows().stream()
                .map(row -> IntStream.range(0, size)
                        .mapToObj(column -> row.get(column, field))
                        .toList())
                .toList();
    }

    @Override
    public @Nullable RowMatrix vertex(String symbol) {
        return null;
    }

    @Override
    public RowMatrix one() {
        return RowMatrix.identity(size(), sum());
    }

    @Override
    public RowMatrix times(RowMatrix left, RowMatrix right) {
        return left.times(right, sum());
    }

    @Override
    public RowMatrix combination(List<Scalar> coefficients, List<RowMatrix> values) {
        Accumulator sum = sum();
        List<SparseVector> rows = new ArrayList<>();
        for (int row = 0; row < size(); row++) {
            for (int i = 0; i < values.size(); i++) {
                sum.add(values.get(i).rows().get(row), 0, coefficients.get(i));
            }
            rows.add(sum.take());
        }
        return new RowMatrix(rows, size);
    }

    @Override
    public RowMatrix inverse(RowMatrix value) {
        RowMatrix inverse = value.inverse(sum());
        if (inverse == null) {
            throw new ArithmeticException(Excerpts.brief(text(value)) + " is singular");
        }
        return inverse;
    }

    @Override
    public boolean isZero(RowMatrix value) {
        return value.isZero();
    }

    @Override
    public boolean isFinite() {
        return true;
    }

    @Override
    public String text(RowMatrix value) {
        return rows(value).toString();
    }

    @Override
    public Function<RowMatrix, SparseVector> coordinates(Accumulator sum) {
        return value -> {
            for (int row = 0; row < size; row++) {
                sum.add(value.rows().get(row), Accumulator.width((long) row * size));
            }
            return sum.take();
        };
    }

    private Accumulator sum() {
        return Accumulator.of(field, Budget.current());
    }
}
