package dev.fletch.engine.homology.internal.hochschild;

import dev.fletch.engine.homology.internal.representation.GradedTables;
import dev.fletch.engine.homology.internal.representation.PathLayer;
import dev.fletch.engine.homology.internal.resolution.CoverResolution;
import dev.fletch.engine.homology.internal.resolution.GradedModule;
import dev.fletch.engine.homology.internal.resolution.ProjectiveCover;
import dev.fletch.engine.homology.internal.resolution.ProjectiveSum;
import dev.fletch.engine.homology.internal.resolution.UniformElement;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.ColumnBlocks;
import dev.fletch.engine.internal.linear.RowMatrix;
import dev.fletch.engine.internal.linear.SparseVector;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Hochschild cohomology from the minimal bimodule resolution, for an algebra A whose long paths are zero.
 *
 * <p>Step n is the sum over the vertices v of Ae_v (x) R(v), where R(v) is step n for the simple right module at v.
 * Its differential is the one-sided one plus terms whose left factor lies in the radical. Those are found by
 * correction: what keeps d*d from being zero is a boundary up to a higher power of the radical, which is nilpotent. So
 * no system over the enveloping algebra is ever solved.
 */
public final class BimoduleResolution {
    private final GradedTables tables;
    private final Accumulator sum;
    private final List<PathLayer> paths = new ArrayList<>();
    private final List<CoverResolution> simples = new ArrayList<>();
    private final Map<PathLayer.Entry, List<SparseVector>> products = new HashMap<>();

    private BimoduleResolution(GradedTables tables, Accumulator sum) {
        this.tables = tables;
        this.sum = sum;
        for (int v = 0; v < tables.quiver().vertices().size(); v++) {
            paths.add(tables.layer(v, 0, sum));
            GradedModule simple = paths.get(v).size() > 0
                    ? GradedModule.simple(v, sum)
                    : GradedModule.of(List.of(), (x, degree, arrow, unused) -> x);
            simples.add(CoverResolution.ungraded(
                    tables, simple, Set.of(ProjectiveCover.Option.RADICAL, ProjectiveCover.Option.KEEP)));
        }
    }

    /** Hands {@code results} the dimensions of HH^0 to HH^length in turn. */
    public static void dimensions(GradedTables tables, int length, Accumulator sum, Consumer<Integer> results) {
        BimoduleResolution complex = new BimoduleResolution(tables, sum);
        Step step = complex.new Step(0, null);
        int before = 0;
        for (int n = 0; n <= length; n++) {
            Step next = complex.new Step(n + 1, step);
            step.images.clear();
            List<SparseVector> coboundary = complex.coboundary(step, next);
            int rank = RowMatrix.rank(coboundary, sum);
            sum.budget().check();
            results.accept(coboundary.size() - rank - before);
            before = rank;
            step = next;
        }
    }

    // The products of a normal path with all those that start at its end.
    private List<SparseVector> productsOf(PathLayer.Entry left) {
        return products.computeIfAbsent(left, key -> {
            PathLayer from = paths.get(left.path.source().index());
            PathLayer right = paths.get(left.target);
            List<SparseVector> row = new ArrayList<>(List.of(sum.unit(left.index)));
            for (int q = 1; q < right.size(); q++) {
                PathLayer.Entry entry = right.get(q);
                SparseVector prefix = row.get(Objects.requireNonNull(entry.parent).index);
                row.add(tables.times(
                        from, prefix, entry.lastArrow(), sum.spare().spare()));
            }
            return row;
        });
    }

    /** One step of the bimodule resolution. An element that starts at u has a block for each normal path from u. */
    private final class Step {
        // By vertex.
        final List<ProjectiveCover> covers = new ArrayList<>();
        final List<ProjectiveSum.Slice> slices = new ArrayList<>();
        final List<ColumnBlocks> blocks = new ArrayList<>();
        // The differential on the generators of each R(v), and on its other columns as far as they were needed.
        final List<List<SparseVector>> boundaries = new ArrayList<>();
        final List<Map<Integer, List<ColumnBlocks.Part>>> images = new ArrayList<>();

        @Nullable
        Step before;

        Step(int n, @Nullable Step before) {
            this.before = before;
            for (CoverResolution simple : simples) {
                ProjectiveCover cover = simple.cover(n, 0, sum);
                if (cover == null) {
                    cover = Objects.requireNonNull(before).covers.get(covers.size());
                }
                covers.add(cover);
                slices.add(cover.projective().slice(0, sum));
                images.add(new HashMap<>());
            }
            for (PathLayer left : paths) {
                blocks.add(new ColumnBlocks(
                        left.size(),
                        p -> slices.get(left.get(p).target).blocks().width()));
            }
            if (before != null) {
                for (int u = 0; u < paths.size(); u++) {
                    List<SparseVector> lifted = new ArrayList<>();
                    for (UniformElement generator : covers.get(u).chosen()) {
                        lifted.add(before.lift(u, generator.value()));
                    }
                    boundaries.add(lifted);
                }
                before.before = null;
            }
        }

        /** Returns a cycle from u whose part with the left factor u is the one-sided cycle {@code right}. */
        private SparseVector lift(int u, SparseVector right) {
            Step lower = before;
            if (lower == null) {
                sum.add(right, 0);
                SparseVector left = right.renumbered(blocks.get(u)::start);
                sum.subtract(left, 0);
                return sum.take();
            }
            SparseVector cycle = right;
            SparseVector error = differential(u, right, lower);
            while (!error.isZero()) {
                for (ColumnBlocks.Part part : lower.blocks.get(u).split(error)) {
                    ProjectiveCover cover = covers.get(paths.get(u).get(part.block()).target);
                    SparseVector preimage = cover.echelon(0, sum.spare()).project(part.value(), sum.spare());
                    sum.subtract(preimage, blocks.get(u).start(part.block()));
                }
                SparseVector correction = sum.take();
                cycle = plus(cycle, correction);
                error = plus(error, differential(u, correction, lower));
            }
            return cycle;
        }

        private SparseVector differential(int u, SparseVector element, Step lower) {
            for (ColumnBlocks.Part part : blocks.get(u).split(element)) {
                PathLayer.Entry left = paths.get(u).get(part.block());
                SparseVector image = differentialOfRight(left, part.value(), lower);
                for (ColumnBlocks.Part term : lower.blocks.get(left.target).split(image)) {
                    SparseVector product = productsOf(left).get(term.block());
                    for (int k = 0; k < product.size(); k++) {
                        sum.add(term.value(), lower.blocks.get(u).start(product.column(k)), product, k);
                    }
                }
            }
            return sum.take();
        }

        // Leaves out the blocks that the left factor will kill, which are most of them when it is long.
        private SparseVector differentialOfRight(PathLayer.Entry left, SparseVector right, Step lower) {
            List<SparseVector> leftProducts = productsOf(left);
            Accumulator own = sum.spare();
            for (int k = 0; k < right.size(); k++) {
                for (ColumnBlocks.Part part : image(left.target, right.column(k), lower)) {
                    if (!leftProducts.get(part.block()).isZero()) {
                        own.add(part.value(), lower.blocks.get(left.target).start(part.block()), right, k);
                    }
                }
            }
            return own.take();
        }

        private List<ColumnBlocks.Part> image(int v, int column, Step lower) {
            Map<Integer, List<ColumnBlocks.Part>> known = images.get(v);
            List<ColumnBlocks.Part> image = known.get(column);
            if (image != null) {
                return image;
            }
            ProjectiveSum.Slice slice = slices.get(v);
            int generator = slice.blocks().blockOf(column);
            int start = slice.blocks().start(generator);
            known.computeIfAbsent(
                    start, key -> lower.blocks.get(v).split(boundaries.get(v).get(generator)));
            Deque<PathLayer.Entry> missing = new ArrayDeque<>();
            PathLayer.Entry entry = slice.entry(generator, column);
            while (!known.containsKey(start + entry.index)) {
                missing.push(entry);
                entry = Objects.requireNonNull(entry.parent);
            }
            image = Objects.requireNonNull(known.get(start + entry.index));
            for (PathLayer.Entry longer : missing) {
                image = lower.times(v, image, longer.lastArrow());
                known.put(start + longer.index, image);
            }
            return image;
        }

        private List<ColumnBlocks.Part> times(int u, List<ColumnBlocks.Part> element, int arrow) {
            List<ColumnBlocks.Part> product = new ArrayList<>();
            for (ColumnBlocks.Part part : element) {
                ProjectiveSum right =
                        covers.get(paths.get(u).get(part.block()).target).projective();
                SparseVector value =
                        right.times(part.value(), 0, arrow, sum.spare().spare());
                if (!value.isZero()) {
                    product.add(new ColumnBlocks.Part(part.block(), value));
                }
            }
            return product;
        }
    }

    private SparseVector plus(SparseVector first, SparseVector second) {
        sum.add(first, 0);
        sum.add(second, 0);
        return sum.take();
    }

    /** A term p (x) g * right in the boundary of a generator from u, whose cochains start at column {@code shift}. */
    private record Use(PathLayer.Entry left, SparseVector right, int shift) {}

    // A cochain takes a generator from u to t to a combination of the normal paths from u to t.
    private List<SparseVector> coboundary(Step step, Step next) {
        List<List<List<Use>>> uses = new ArrayList<>();
        for (ProjectiveCover cover : step.covers) {
            uses.add(Stream.<List<Use>>generate(ArrayList::new)
                    .limit(cover.chosen().size())
                    .toList());
        }
        int shift = 0;
        for (int u = 0; u < paths.size(); u++) {
            for (SparseVector boundary : next.boundaries.get(u)) {
                for (ColumnBlocks.Part part : step.blocks.get(u).split(boundary)) {
                    PathLayer.Entry left = paths.get(u).get(part.block());
                    for (ColumnBlocks.Part term :
                            step.slices.get(left.target).blocks().split(part.value())) {
                        uses.get(left.target).get(term.block()).add(new Use(left, term.value(), shift));
                    }
                }
                shift = Accumulator.width((long) shift + paths.get(u).size());
            }
        }
        List<SparseVector> rows = new ArrayList<>();
        for (int v = 0; v < paths.size(); v++) {
            List<UniformElement> generators = step.covers.get(v).chosen();
            for (int g = 0; g < generators.size(); g++) {
                for (int x = 0; x < paths.get(v).size(); x++) {
                    if (paths.get(v).get(x).target == generators.get(g).vertex()) {
                        rows.add(evaluate(uses.get(v).get(g), x));
                    }
                }
            }
        }
        return rows;
    }

    private SparseVector evaluate(List<Use> uses, int value) {
        for (Use use : uses) {
            PathLayer from = paths.get(use.left.path.source().index());
            SparseVector product = productsOf(use.left).get(value);
            for (int k = 0; k < product.size(); k++) {
                sum.add(sum.spare().apply(use.right, productsOf(from.get(product.column(k)))), use.shift, product, k);
            }
        }
        return sum.take();
    }
}
