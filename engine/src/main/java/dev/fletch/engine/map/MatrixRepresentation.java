package dev.fletch.engine.map;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.linear.RowMatrix;
import dev.fletch.engine.map.internal.ImageReader;
import dev.fletch.engine.map.internal.MatrixCodomain;
import dev.fletch.engine.map.internal.Substitution;
import java.util.List;
import java.util.Map;

/**
 * A map from an algebra to the square matrices of one size over its field. A matrix is the list of its rows. If the
 * quiver has several vertices, each needs a matrix too.
 */
public final class MatrixRepresentation extends CheckedMap<List<List<Scalar>>> {
    private final Substitution<RowMatrix> map;
    private final MatrixCodomain matrices;

    private MatrixRepresentation(Substitution<RowMatrix> map, MatrixCodomain matrices) {
        super(map, matrices::rows);
        this.map = map;
        this.matrices = matrices;
    }

    /** Returns the representation with these matrices that keeps products, checked within {@link Limits#standard}. */
    public static MatrixRepresentation of(Algebra source, String... images) {
        return of(source, List.of(images), false, Limits.standard());
    }

    /**
     * Returns the representation with images such as {@code i -> [[0, 1], [-1, 0]]}.
     *
     * @throws InputException for faulty text or a missing image, or with each relation that does not go to zero
     */
    public static MatrixRepresentation of(Algebra source, List<String> images, boolean reverses, Limits limits) {
        MatrixCodomain matrices = new MatrixCodomain(source.field());
        return new MatrixRepresentation(prove(new ImageReader<>(source, matrices), images, reverses, limits), matrices);
    }

    /**
     * Returns the representation with these matrices by name.
     *
     * @throws InputException for a faulty or a missing matrix, or with each relation that does not go to zero
     */
    public static MatrixRepresentation of(
            Algebra source,
            Map<String, ? extends List<? extends List<? extends Scalar>>> images,
            boolean reverses,
            Limits limits) {
        MatrixCodomain matrices = new MatrixCodomain(source.field());
        ImageReader<RowMatrix> reader = new ImageReader<>(source, matrices);
        images.forEach((name, rows) -> reader.put(name, matrices.matrix(rows)));
        return new MatrixRepresentation(prove(reader, List.of(), reverses, limits), matrices);
    }

    /** Returns the number of rows, and of columns, of each matrix. */
    public int size() {
        return matrices.size();
    }

    MatrixRepresentation after(Substitution<Element> first) {
        return new MatrixRepresentation(map.after(first), matrices);
    }
}
