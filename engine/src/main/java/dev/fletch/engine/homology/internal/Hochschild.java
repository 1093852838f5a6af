package dev.fletch.engine.homology.internal;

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
public final class Hochschild {
    private final Tables tables;
    private final Accumulator sum;
    private final List<Layer> paths = new ArrayList<>();
    private final List<CoverSteps> simples = new ArrayList<>();
    private final Map<Layer.Entry, List<Vec>> products = new HashMap<>();

    private Hochschild(Context context, Accumulator sum) {
        this.tables = context.ungraded();
        this.sum = sum;
        for (int v = 0; v < tables.quiver().vertices().size(); v++) {
            paths.add(tables.layer(v, 0, sum));
            Target simple = paths.get(v).size() > 0
                    ? CoverSteps.simpleTarget(v, sum)
                    : Target.of(List.of(), (x, degree, arrow, unused) -> x);
            simples.add(CoverSteps.ungraded(tables, simple, Set.of(Cover.Option.RADICAL, Cover.Option.KEEP)));
        }
    }

    /** Hands {@code results} the dimensions of HH^0 to HH^length in turn. */
    public static void dimensions(Context context, int length, Accumulator sum, Consumer<Integer> results) {
        Hochschild complex = new Hochschild(context, sum);
        Step step = complex.new Step(0, null);
        int before = 0;
        for (int n = 0; n <= length; n++) {
            Step next = complex.new Step(n + 1, step);
            step.images.clear();
            List<Vec> coboundary = complex.coboundary(step, next);
            int rank = Echelon.rank(coboundary, sum);
            sum.budget().check();
            results.accept(coboundary.size() - rank - before);
            before = rank;
            step = next;
        }
    }

    // The products of a normal path with all those that start at its end.
    private List<Vec> productsOf(Layer.Entry left) {
        return products.computeIfAbsent(left, key -> {
            Layer from = paths.get(left.path.source().index());
            Layer right = paths.get(left.target);
            List<Vec> row = new ArrayList<>(List.of(sum.unit(left.index)));
            for (int q = 1; q < right.size(); q++) {
                Layer.Entry entry = right.get(q);
                Vec prefix = row.get(Objects.requireNonNull(entry.parent).index);
                row.add(tables.times(
                        from, prefix, entry.lastArrow(), sum.spare().spare()));
            }
            return row;
        });
    }

    /** One step of the bimodule resolution. An element that starts at u has a block for each normal path from u. */
    private final class Step {
        // By vertex.
        final List<Cover> covers = new ArrayList<>();
        final List<Projective.Slice> slices = new ArrayList<>();
        final List<Blocks> blocks = new ArrayList<>();
        // The differential on the generators of each R(v), and on its other columns as far as they were needed.
        final List<List<Vec>> boundaries = new ArrayList<>();
        final List<Map<Integer, List<Blocks.Part>>> images = new ArrayList<>();

        @Nullable
        Step before;

        Step(int n, @Nullable Step before) {
            this.before = before;
            for (CoverSteps simple : simples) {
                Cover cover = simple.cover(n, 0, sum);
                if (cover == null) {
                    cover = Objects.requireNonNull(before).covers.get(covers.size());
                }
                covers.add(cover);
                slices.add(cover.projective().slice(0, sum));
                images.add(new HashMap<>());
            }
            for (Layer left : paths) {
                blocks.add(new Blocks(
                        left.size(),
                        p -> slices.get(left.get(p).target).blocks().width()));
            }
            if (before != null) {
                for (int u = 0; u < paths.size(); u++) {
                    List<Vec> lifted = new ArrayList<>();
                    for (Generator generator : covers.get(u).chosen()) {
                        lifted.add(before.lift(u, generator.value()));
                    }
                    boundaries.add(lifted);
                }
                before.before = null;
            }
        }

        /** Returns a cycle from u whose part with the left factor u is the one-sided cycle {@code right}. */
        private Vec lift(int u, Vec right) {
            Step lower = before;
            if (lower == null) {
                sum.add(right, 0);
                Vec left = right.renumbered(blocks.get(u)::start);
                sum.subtract(left, 0);
                return sum.take();
            }
            Vec cycle = right;
            Vec error = differential(u, right, lower);
            while (!error.isZero()) {
                for (Blocks.Part part : lower.blocks.get(u).split(error)) {
                    Cover cover = covers.get(paths.get(u).get(part.block()).target);
                    Vec preimage = cover.echelon(0, sum.spare()).solve(part.value(), sum.spare());
                    sum.subtract(preimage, blocks.get(u).start(part.block()));
                }
                Vec correction = sum.take();
                cycle = plus(cycle, correction);
                error = plus(error, differential(u, correction, lower));
            }
            return cycle;
        }

        private Vec differential(int u, Vec element, Step lower) {
            for (Blocks.Part part : blocks.get(u).split(element)) {
                Layer.Entry left = paths.get(u).get(part.block());
                Vec image = differentialOfRight(left, part.value(), lower);
                for (Blocks.Part term : lower.blocks.get(left.target).split(image)) {
                    Vec product = productsOf(left).get(term.block());
                    for (int k = 0; k < product.size(); k++) {
                        sum.add(term.value(), lower.blocks.get(u).start(product.column(k)), product, k);
                    }
                }
            }
            return sum.take();
        }

        // Leaves out the blocks that the left factor will kill, which are most of them when it is long.
        private Vec differentialOfRight(Layer.Entry left, Vec right, Step lower) {
            List<Vec> leftProducts = productsOf(left);
            Accumulator own = sum.spare();
            for (int k = 0; k < right.size(); k++) {
                for (Blocks.Part part : image(left.target, right.column(k), lower)) {
                    if (!leftProducts.get(part.block()).isZero()) {
                        own.add(part.value(), lower.blocks.get(left.target).start(part.block()), right, k);
                    }
                }
            }
            return own.take();
        }

        private List<Blocks.Part> image(int v, int column, Step lower) {
            Map<Integer, List<Blocks.Part>> known = images.get(v);
            List<Blocks.Part> image = known.get(column);
            if (image != null) {
                return image;
            }
            Projective.Slice slice = slices.get(v);
            int generator = slice.blocks().blockOf(column);
            int start = slice.blocks().start(generator);
            known.computeIfAbsent(
                    start, key -> lower.blocks.get(v).split(boundaries.get(v).get(generator)));
            Deque<Layer.Entry> missing = new ArrayDeque<>();
            Layer.Entry entry = slice.entry(generator, column);
            while (!known.containsKey(start + entry.index)) {
                missing.push(entry);
                entry = Objects.requireNonNull(entry.parent);
            }
            image = Objects.requireNonNull(known.get(start + entry.index));
            for (Layer.Entry longer : missing) {
                image = lower.times(v, image, longer.lastArrow());
                known.put(start + longer.index, image);
            }
            return image;
        }

        private List<Blocks.Part> times(int u, List<Blocks.Part> element, int arrow) {
            List<Blocks.Part> product = new ArrayList<>();
            for (Blocks.Part part : element) {
                Projective right =
                        covers.get(paths.get(u).get(part.block()).target).projective();
                Vec value = right.times(part.value(), 0, arrow, sum.spare().spare());
                if (!value.isZero()) {
                    product.add(new Blocks.Part(part.block(), value));
                }
            }
            return product;
        }
    }

    private Vec plus(Vec first, Vec second) {
        sum.add(first, 0);
        sum.add(second, 0);
        return sum.take();
    }

    /** A term p (x) g * right in the boundary of a generator from u, whose cochains start at column {@code shift}. */
    private record Use(Layer.Entry left, Vec right, int shift) {}

    // A cochain takes a generator from u to t to a combination of the normal paths from u to t.
    private List<Vec> coboundary(Step step, Step next) {
        List<List<List<Use>>> uses = new ArrayList<>();
        for (Cover cover : step.covers) {
            uses.add(Stream.<List<Use>>generate(ArrayList::new)
                    .limit(cover.chosen().size())
                    .toList());
        }
        int shift = 0;
        for (int u = 0; u < paths.size(); u++) {
            for (Vec boundary : next.boundaries.get(u)) {
                for (Blocks.Part part : step.blocks.get(u).split(boundary)) {
                    Layer.Entry left = paths.get(u).get(part.block());
                    for (Blocks.Part term :
                            step.slices.get(left.target).blocks().split(part.value())) {
                        uses.get(left.target).get(term.block()).add(new Use(left, term.value(), shift));
                    }
                }
                shift = Accumulator.width((long) shift + paths.get(u).size());
            }
        }
        List<Vec> rows = new ArrayList<>();
        for (int v = 0; v < paths.size(); v++) {
            List<Generator> generators = step.covers.get(v).chosen();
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

    private Vec evaluate(List<Use> uses, int value) {
        for (Use use : uses) {
            Layer from = paths.get(use.left.path.source().index());
            Vec product = productsOf(use.left).get(value);
            for (int k = 0; k < product.size(); k++) {
                sum.add(sum.spare().apply(use.right, productsOf(from.get(product.column(k)))), use.shift, product, k);
            }
        }
        return sum.take();
    }
}
