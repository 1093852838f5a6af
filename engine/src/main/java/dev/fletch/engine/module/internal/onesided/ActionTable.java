package dev.fletch.engine.module.internal.onesided;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.module.Monomial;
import dev.fletch.engine.module.internal.vectors.ModuleVector;
import dev.fletch.engine.module.internal.vectors.MonomialSum;
import dev.fletch.engine.module.internal.vectors.RightAction;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The normal paths of a finite-dimensional algebra, and how the arrows act on them. Immutable.
 *
 * <p>The paths that end at one vertex form a block, and are numbered there in ascending order. In a free module of
 * rank n, path k of a block has the columns {@code k*n} to {@code k*n + n - 1}, the last position first. So columns
 * ascend as monomials do.
 */
public final class ActionTable {
    private final RightAction action;
    private final Field field;
    private final List<Path> paths = new ArrayList<>();
    private final List<List<Path>> blocks = new ArrayList<>();
    private final Map<Path, Integer> places = new HashMap<>();
    private final Sparse[][] actions; // by arrow, then by the place of a path that ends at its source

    public ActionTable(RightAction action, Budget budget) {
        this.action = action;
        field = action.algebra().field();
        Quiver quiver = action.quiver();
        for (Vertex vertex : quiver.vertices()) {
            blocks.add(new ArrayList<>());
            addIfNormal(quiver.path(vertex));
        }
        for (int i = 0; i < paths.size(); i++) {
            for (Arrow arrow : quiver.arrowsFrom(paths.get(i).target())) {
                budget.spend(1L + paths.get(i).length());
                addIfNormal(paths.get(i).times(quiver.path(arrow)));
            }
        }
        paths.sort(action.pathOrder());
        for (Path path : paths) {
            List<Path> block = blocks.get(path.target().index());
            places.put(path, block.size());
            block.add(path);
        }
        actions = new Sparse[quiver.arrows().size()][];
        Accumulator scratch = new Accumulator(field, paths.size(), budget);
        for (Arrow arrow : quiver.arrows()) {
            List<Path> block = blocks.get(arrow.source().index());
            actions[arrow.index()] = new Sparse[block.size()];
            for (int k = 0; k < block.size(); k++) {
                MonomialSum product = new MonomialSum(action);
                product.add(new Monomial(0, block.get(k).times(quiver.path(arrow))), action.one());
                actions[arrow.index()][k] = sparse(product.normalForm(budget), 1, scratch);
            }
        }
    }

    private void addIfNormal(Path path) {
        if (action.isNormal(path)) {
            paths.add(path);
        }
    }

    /** Returns the normal paths in ascending order. */
    List<Path> paths() {
        return paths;
    }

    /** Returns the number of columns in a block. */
    int width(Vertex target, int rank) {
        return blocks.get(target.index()).size() * rank;
    }

    int column(Monomial monomial, int rank) {
        return Objects.requireNonNull(places.get(monomial.path())) * rank + rank - 1 - monomial.position();
    }

    /** Returns the coordinates of a normal uniform vector in its block. */
    Sparse sparse(ModuleVector vector, int rank, Accumulator scratch) {
        for (int i = 0; i < vector.size(); i++) {
            scratch.add(column(vector.monomial(i), rank), vector.coefficient(i));
        }
        return scratch.drain(action.one(), 0);
    }

    ModuleVector vec(Vertex target, Sparse row, int rank) {
        List<Monomial> monomials = new ArrayList<>(row.size());
        List<Scalar> coefficients = new ArrayList<>(row.size());
        for (int i = row.size() - 1; i >= 0; i--) {
            int column = row.columns[i];
            monomials.add(new Monomial(
                    rank - 1 - column % rank, blocks.get(target.index()).get(column / rank)));
            coefficients.add(row.value(i, field));
        }
        return new ModuleVector(monomials, coefficients);
    }

    /** Adds {@code row * arrow} to {@code sum}. The row lies in the block of the arrow's source. */
    void addProduct(Sparse row, Arrow arrow, int rank, Accumulator sum) {
        Sparse[] action = actions[arrow.index()];
        for (int i = 0; i < row.size(); i++) {
            int column = row.columns[i];
            sum.add(row.value(i, field), action[column / rank], rank, column % rank);
        }
    }
}
