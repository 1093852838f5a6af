package dev.fletch.engine.representation.internal.summands;

import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.Echelon;
import dev.fletch.engine.internal.linear.RowMatrix;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.quiver.Arrow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Belitskii's reduction of the matrices of a module to a block diagonal form, which never writes down all of End.
 *
 * <p>The blocks of each matrix are taken from the bottom row up, and from left to right. Those that are done describe a
 * sum of small {@link Piece}s. The changes of basis that keep them are any mixing of the copies of a piece, and the
 * radical maps, which are triangular. So the next block is cleared by a radical map if one acts on it. Otherwise it is
 * brought to its rank form, or between copies of one piece to its Jordan form, and that joins pieces into larger ones.
 *
 * <p>While all eigenvalues lie in the field, each piece is indecomposable, and its matrices depend only on its class of
 * isomorphism. An irreducible polynomial of higher degree gives up some automorphisms. The pieces that it touches are
 * still summands, but may split further. For small summands the time is cubic in the dimension.
 */
final class MatrixReduction {
    private final Representation module;
    private final Accumulator sum;
    private final MovingBasis basis;
    private final List<Piece> pieces = new ArrayList<>();
    // By position in the basis.
    private final Piece[] pieceAt;
    private final int[] pointAt;

    /** A block of an arrow's matrix: from the strip of a point of one piece to that of a point of another. */
    private record Block(int arrow, Piece from, int row, Piece to, int column, RowMatrix matrix) {}

    private MatrixReduction(Representation module, Accumulator sum) {
        this.module = module;
        this.sum = sum;
        basis = new MovingBasis(module, sum);
        pieceAt = new Piece[module.dimension()];
        pointAt = new int[module.dimension()];
        int start = 0;
        while (start < module.dimension()) {
            int copies = module.dimension(module.vertexOf(start));
            place(new Piece(new int[] {start}, copies));
            start += copies;
        }
    }

    /** Returns summands that add up to the module. Those that are not canonical are not proved indecomposable. */
    static List<Isotypic> of(Representation module, Accumulator sum) {
        MatrixReduction reduction = new MatrixReduction(module, sum);
        for (Arrow arrow : module.quiver().arrows()) {
            reduction.reduce(arrow);
        }
        List<Isotypic> summands = new ArrayList<>();
        for (Piece piece : reduction.pieces) {
            summands.add(reduction.summand(piece));
        }
        return summands;
    }

    private void place(Piece piece) {
        pieces.add(piece);
        for (int point = 0; point < piece.points(); point++) {
            Arrays.fill(pieceAt, piece.starts[point], piece.starts[point] + piece.copies, piece);
            Arrays.fill(pointAt, piece.starts[point], piece.starts[point] + piece.copies, point);
        }
    }

    private void reduce(Arrow arrow) {
        // How many columns are done in each row. Strips only ever split, so it is constant on each.
        int[] done = new int[module.dimension(arrow.source().index())];
        int width = module.dimension(arrow.target().index());
        if (done.length == 0 || width == 0) {
            return;
        }
        int firstRow = module.start(arrow.source().index());
        int firstColumn = module.start(arrow.target().index());
        basis.watch(arrow);
        for (int last = done.length - 1; last >= 0; last--) {
            while (done[last] < width) {
                int position = firstColumn + done[last];
                Piece from = pieceAt[firstRow + last];
                Piece to = pieceAt[position];
                int row = pointAt[firstRow + last];
                RowMatrix matrix = basis.block(from.starts[row], from.copies, position, to.copies);
                Arrays.fill(done, last + 1 - from.copies, last + 1, done[last] + to.copies);
                reduce(new Block(arrow.index(), from, row, to, pointAt[position], matrix));
            }
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private void reduce(Block block) {
        if (clearByRadical(block) || block.matrix.isZero()) {
            return;
        }
        if (block.from != block.to) {
            toRankForm(block);
        } else if (block.from.copies == 1) {
            Scalar value = block.matrix.rows().get(0).scalar(0, sum.field());
            block.from.entries.add(new Piece.Entry(block.arrow, block.row, block.column, value));
        } else {
            toJordanForm(block);
        }
    }

    /** If a radical map changes the block, clears it, and keeps only the maps that do not change it. */
    private boolean clearByRadical(Block block) {
        List<SparseVector> maps = block.from.radical.get(block.to);
        if (maps == null || maps.isEmpty()) {
            return false;
        }
        SparseVector effect = effect(block);
        if (effect.isZero()) {
            return false;
        }
        for (int m = 0; m < maps.size(); m++) {
            sum.addDot(m, maps.get(m), effect);
        }
        SparseVector changes = sum.take();
        if (changes.isZero()) {
            return false;
        }
        int best = 0;
        for (int k = 1; k < changes.size(); k++) {
            if (maps.get(changes.column(k)).size()
                    < maps.get(changes.column(best)).size()) {
                best = k;
            }
        }
        Scalar scale = changes.scalar(best, sum.field()).inverse().unaryMinus();
        SparseVector clearing = sum.times(maps.get(changes.column(best)), scale);
        for (int k = 0; k < changes.size(); k++) {
            if (k != best) {
                sum.add(maps.get(changes.column(k)), 0);
                sum.add(clearing, 0, changes, k);
                maps.set(changes.column(k), sum.take());
            }
        }
        maps.remove(changes.column(best));
        if (!block.matrix.isZero()) {
            basis.shear(block.from, block.to, clearing, block.matrix);
        }
        return true;
    }

    /** Returns the linear form that gives, for a radical map φ, the block's entry of φa - aφ. */
    private SparseVector effect(Block block) {
        int width = block.to.points();
        sum.budget().spend(block.to.entries.size() + block.from.entries.size());
        for (Piece.Entry entry : block.to.entries) {
            if (entry.arrow() == block.arrow && entry.column() == block.column) {
                sum.add(block.row * width + entry.row(), entry.value());
            }
        }
        for (Piece.Entry entry : block.from.entries) {
            if (entry.arrow() == block.arrow && entry.row() == block.row) {
                sum.add(entry.column() * width + block.column, entry.value().unaryMinus());
            }
        }
        return sum.take();
    }

    // The kernel is a subspace that every endomorphism keeps, and so is the image: both go to the ends of their strips.
    private void toRankForm(Block block) {
        Echelon span = Echelon.byLastColumn();
        List<SparseVector> rows = new ArrayList<>();
        List<SparseVector> kernel = new ArrayList<>();
        List<SparseVector> image = new ArrayList<>();
        for (int r = 0; r < block.from.copies; r++) {
            SparseVector relation = span.addOrRelate(r, block.matrix.rows().get(r), sum);
            if (relation.isZero()) {
                rows.add(sum.unit(r));
                image.add(block.matrix.rows().get(r));
            } else {
                kernel.add(relation);
            }
        }
        List<SparseVector> columns = new ArrayList<>();
        for (int c = 0; c < block.to.copies; c++) {
            if (!span.isPivot(c)) {
                columns.add(sum.unit(c));
            }
        }
        int rank = image.size();
        int missed = columns.size();
        rows.addAll(kernel);
        columns.addAll(image);
        basis.combine(block.from, rows);
        basis.combine(block.to, columns);

        Regrouping joined = new Regrouping(new Piece[] {block.from, block.to}, new int[] {0, missed}, rank, sum);
        joined.connect(block.arrow, 0, block.row, 1, block.column, sum.field().one());
        List<Regrouping> groups = new ArrayList<>(List.of(joined));
        if (!kernel.isEmpty()) {
            Regrouping killed = new Regrouping(new Piece[] {block.from}, new int[] {rank}, kernel.size(), sum);
            joined.addMap(killed, List.of(sum.unit(0)));
            groups.add(killed);
        }
        if (missed > 0) {
            Regrouping apart = new Regrouping(new Piece[] {block.to}, new int[] {0}, missed, sum);
            apart.addMap(joined, List.of(sum.unit(1)));
            groups.add(apart);
        }
        replace(block, groups);
    }

    private void toJordanForm(Block block) {
        List<LinearOperator.Cyclic> summands = new LinearOperator(block.matrix, sum).cyclicSummands();
        List<SparseVector> combinations = new ArrayList<>();
        List<Regrouping> groups = new ArrayList<>();
        int first = 0;
        while (first < summands.size()) {
            int end = first;
            while (end < summands.size()
                    && summands.get(end).factor().equals(summands.get(first).factor())) {
                end++;
            }
            groups.addAll(primary(block, summands.subList(first, end), combinations));
            first = end;
        }
        basis.combine(block.from, combinations);
        replace(block, groups);
    }

    /** Makes the pieces of one irreducible polynomial, whose summands come longest first, and appends their basis. */
    private List<Regrouping> primary(
            Block block, List<LinearOperator.Cyclic> summands, List<SparseVector> combinations) {
        MonicPolynomial f = summands.get(0).factor();
        int degree = f.degree();
        int[][] offsets = new int[summands.size()][];
        for (int s = 0; s < offsets.length; s++) {
            offsets[s] = new int[summands.get(s).length() * degree];
        }
        // Maps are triangular if the vectors go by descending height, and within a height by ascending length.
        for (int height = summands.get(0).length(); height > 0; height--) {
            for (int s = summands.size() - 1; s >= 0; s--) {
                int level = summands.get(s).length() - height;
                for (int slot = level * degree; level >= 0 && slot < (level + 1) * degree; slot++) {
                    offsets[s][slot] = combinations.size();
                    for (List<SparseVector> copy : summands.get(s).copies()) {
                        combinations.add(copy.get(slot));
                    }
                }
            }
        }
        List<Regrouping> groups = new ArrayList<>();
        for (int s = 0; s < offsets.length; s++) {
            Piece[] slots = new Piece[offsets[s].length];
            Arrays.fill(slots, block.from);
            groups.add(
                    new Regrouping(slots, offsets[s], summands.get(s).copies().size(), sum));
        }
        for (int t = 0; t < offsets.length; t++) {
            Regrouping to = groups.get(t);
            to.piece.canonical &= degree == 1;
            List<SparseVector> x = LinearOperator.companion(f, summands.get(t).length(), sum);
            for (int r = 0; r < x.size(); r++) {
                SparseVector row = x.get(r);
                for (int k = 0; k < row.size(); k++) {
                    to.connect(block.arrow, r, block.row, row.column(k), block.column, row.scalar(k, sum.field()));
                }
            }
            for (int s = 0; s < offsets.length; s++) {
                int least = s == t ? degree : Math.max(0, x.size() - offsets[s].length);
                for (int image = least; image < x.size(); image++) {
                    groups.get(s).addMap(to, cyclicMap(image, offsets[s].length, x, degree));
                }
            }
        }
        return groups;
    }

    /** Returns the map between cyclic summands that sends the generator to a basis vector, where x has this matrix. */
    private List<SparseVector> cyclicMap(int image, int height, List<SparseVector> x, int degree) {
        List<SparseVector> rows = new ArrayList<>(List.of(sum.unit(image)));
        for (int r = 1; r < height; r++) {
            if (r < degree) {
                rows.add(sum.apply(rows.get(r - 1), x));
            } else {
                SparseVector above = rows.get(r - degree);
                rows.add(above.slice(0, above.entriesBefore(x.size() - degree), degree));
            }
        }
        return rows;
    }

    private void replace(Block block, List<Regrouping> groups) {
        pieces.remove(block.from);
        pieces.remove(block.to);
        for (Regrouping group : groups) {
            sum.budget().spend(pieces.size() + groups.size());
            for (Regrouping other : groups) {
                group.inherit(other);
            }
            for (Piece other : pieces) {
                group.inherit(other);
            }
        }
        for (Piece other : pieces) {
            other.radical.remove(block.from);
            other.radical.remove(block.to);
        }
        for (Regrouping group : groups) {
            place(group.piece);
        }
    }

    private Isotypic summand(Piece piece) {
        int[] dimensions = new int[module.quiver().vertices().size()];
        List<List<Piece.Entry>> byRow = new ArrayList<>();
        for (int start : piece.starts) {
            dimensions[module.vertexOf(start)]++;
            byRow.add(new ArrayList<>());
        }
        for (Piece.Entry entry : piece.entries) {
            byRow.get(entry.row()).add(entry);
        }
        Representation summand = new Representation(module.quiver(), dimensions, (point, arrow) -> {
            for (Piece.Entry entry : byRow.get(point)) {
                if (entry.arrow() == arrow.index()) {
                    sum.add(entry.column(), entry.value());
                }
            }
            return sum.take();
        });
        List<RowMatrix> radical = new ArrayList<>();
        for (SparseVector map : piece.radical.getOrDefault(piece, Collections.emptyList())) {
            radical.add(MapVectors.toMatrix(map, piece.points(), piece.points()));
        }
        List<RowMatrix> inclusions = new ArrayList<>();
        for (int copy = 0; copy < piece.copies; copy++) {
            List<SparseVector> rows = new ArrayList<>();
            for (int start : piece.starts) {
                rows.add(basis.vector(start + copy));
            }
            inclusions.add(new RowMatrix(rows, module.dimension()));
        }
        Indecomposable.Evidence evidence =
                piece.canonical ? Indecomposable.Evidence.CANONICAL : Indecomposable.Evidence.NONE;
        return new Isotypic(new Indecomposable(summand, evidence, radical, 1), inclusions);
    }
}
