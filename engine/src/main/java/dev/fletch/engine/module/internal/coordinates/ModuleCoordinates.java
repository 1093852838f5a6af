package dev.fletch.engine.module.internal.coordinates;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.lifting.Prime;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.ScalarVector;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.module.Monomial;
import dev.fletch.engine.module.internal.vectors.ModuleVector;
import dev.fletch.engine.module.internal.vectors.MonomialSum;
import dev.fletch.engine.module.internal.vectors.RightAction;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.internal.ActionLayers;
import dev.fletch.engine.quotient.internal.PathLayer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Numbers the monomials of the free modules over an algebra of finite dimension, and lets the arrows act on those
 * numbers. Immutable.
 *
 * <p>The normal paths that end at one vertex form a block, and are numbered there in ascending order. In a free module
 * of rank n, path k of a block has the columns {@code k*n} to {@code k*n + n - 1}, the last position first. So columns
 * ascend as monomials do.
 */
public final class ModuleCoordinates {
    /**
     * A normal path.
     *
     * @param path the path
     * @param block the index of its target
     * @param place its number in that block
     * @param parent the index in {@link #paths} of the path without its last arrow, or -1 for a vertex
     */
    record NormalPath(Path path, int block, int place, int parent) {
        Arrow lastArrow() {
            return path.quiver().arrows().get(path.arrowIndex(path.length() - 1));
        }
    }

    private final Field field;
    private final RightAction action;
    private final List<NormalPath> paths;
    private final List<List<Path>> blocks;
    private final Map<Path, Integer> indices;
    private final SparseVector[][] products; // by arrow, then by the place of a path that ends at its source

    /** Renumbers the products of the normal paths, which the algebra lists by source, into blocks by target. */
    public ModuleCoordinates(RightAction action, Budget budget) {
        field = action.algebra().field();
        this.action = action;
        Quiver quiver = action.quiver();
        paths = new ArrayList<>();
        blocks = new ArrayList<>();
        indices = new HashMap<>();
        ActionLayers layers = action.layers();
        List<PathLayer.Entry> entries = new ArrayList<>();
        int[][] places = new int[quiver.vertices().size()][];
        for (int source = 0; source < places.length; source++) {
            PathLayer layer = layers.layer(source, 0, budget);
            IntStream.range(0, layer.size()).mapToObj(layer::get).forEach(entries::add);
            places[source] = new int[layer.size()];
            blocks.add(new ArrayList<>());
        }
        entries.sort(Comparator.comparing(entry -> entry.path, budget.polling(action.pathOrder())));
        for (PathLayer.Entry entry : entries) {
            List<Path> block = blocks.get(entry.target);
            places[entry.path.source().index()][entry.index()] = block.size();
            indices.put(entry.path, paths.size());
            int parent = entry.parent == null ? -1 : Objects.requireNonNull(indices.get(entry.parent.path));
            paths.add(new NormalPath(entry.path, entry.target, block.size(), parent));
            block.add(entry.path);
        }
        products = new SparseVector[quiver.arrows().size()][];
        quiver.arrows()
                .forEach(arrow -> products[arrow.index()] =
                        new SparseVector[width(arrow.source().index(), 1)]);
        for (PathLayer.Entry entry : entries) {
            int[] place = places[entry.path.source().index()];
            for (Arrow arrow : quiver.arrowsFrom(entry.path.target())) {
                SparseVector product = layers.times(entry, arrow.index());
                budget.spend(1L + product.size());
                products[arrow.index()][place[entry.index()]] = product.renumbered(column -> place[column]);
            }
        }
    }

    private ModuleCoordinates(ModuleCoordinates exact, Prime prime, Budget budget) {
        field = prime.field();
        action = exact.action;
        paths = exact.paths;
        blocks = exact.blocks;
        indices = exact.indices;
        products = residues(exact.products, prime, budget);
    }

    /** Returns the image modulo a prime of coordinates over Q, which has the same normal paths. */
    ModuleCoordinates modulo(Prime prime, Budget budget) {
        return new ModuleCoordinates(this, prime, budget);
    }

    static SparseVector[][] residues(SparseVector[][] vectors, Prime prime, Budget budget) {
        SparseVector[][] images = new SparseVector[vectors.length][];
        for (int i = 0; i < images.length; i++) {
            images[i] = new SparseVector[vectors[i].length];
            for (int k = 0; k < images[i].length; k++) {
                budget.spend(1L + vectors[i][k].size());
                images[i][k] = vectors[i][k] instanceof ScalarVector exact ? prime.residues(exact) : vectors[i][k];
            }
        }
        return images;
    }

    Field field() {
        return field;
    }

    Quiver quiver() {
        return action.quiver();
    }

    /** Returns the normal paths in ascending order. */
    List<NormalPath> paths() {
        return paths;
    }

    int blocks() {
        return blocks.size();
    }

    /** Returns the number of columns in a block. */
    int width(int block, int rank) {
        return blocks.get(block).size() * rank;
    }

    static int column(NormalPath path, int position, int rank) {
        return path.place() * rank + rank - 1 - position;
    }

    /** Returns, for each normal vector, the coordinates of its part in each block. */
    SparseVector[][] parts(List<ModuleVector> vectors, int rank, Accumulator sum) {
        SparseVector[][] parts = new SparseVector[vectors.size()][blocks()];
        for (int i = 0; i < parts.length; i++) {
            Arrays.fill(parts[i], SparseVector.zero());
            for (ModuleVector part : vectors.get(i).uniformParts()) {
                for (int term = 0; term < part.size(); term++) {
                    Monomial monomial = part.monomial(term);
                    NormalPath path = paths.get(Objects.requireNonNull(indices.get(monomial.path())));
                    sum.add(column(path, monomial.position(), rank), part.coefficient(term));
                }
                parts[i][part.target().index()] = sum.take();
            }
        }
        return parts;
    }

    /** Returns the {@link #parts} of the generators of a free module. */
    SparseVector[][] units(int rank, Accumulator sum) {
        SparseVector[][] units = new SparseVector[rank][blocks()];
        for (int i = 0; i < rank; i++) {
            for (int block = 0; block < blocks(); block++) {
                // A vertex is the least path of its block, which is empty if the vertex is zero.
                units[i][block] = width(block, 1) == 0 ? SparseVector.zero() : sum.unit(rank - 1 - i);
            }
        }
        return units;
    }

    ModuleVector vector(UniformRow row, int rank) {
        return ModuleVector.of(row.entries(), field, column -> monomial(row.block(), column, rank));
    }

    /** Returns the sum of rows that lie in different blocks. */
    ModuleVector sum(List<UniformRow> rows, int rank) {
        MonomialSum sum = new MonomialSum(action);
        rows.forEach(row -> sum.add(vector(row, rank)));
        return sum.terms();
    }

    /** Returns the order of nonzero rows by their least monomials. */
    Comparator<UniformRow> byLeastMonomial(int rank) {
        return Comparator.comparing(row -> monomial(row.block(), row.entries().column(0), rank), action.order());
    }

    private Monomial monomial(int block, int column, int rank) {
        return new Monomial(rank - 1 - column % rank, blocks.get(block).get(column / rank));
    }

    /** Returns a vector in the block of an arrow's source, times that arrow. */
    SparseVector times(SparseVector v, Arrow arrow, int rank, Accumulator sum) {
        SparseVector[] rows = products[arrow.index()];
        for (int i = 0; i < v.size(); i++) {
            int place = v.columns[i] / rank;
            sum.addSpread(rows[place], rank, v.columns[i] - place * rank, v, i);
        }
        return sum.take();
    }
}
