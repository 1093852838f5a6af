package dev.fletch.engine.module.internal.coordinates;

import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.lifting.Lifter;
import dev.fletch.engine.internal.lifting.ModularImage;
import dev.fletch.engine.internal.lifting.ModularProblem;
import dev.fletch.engine.internal.lifting.Prime;
import dev.fletch.engine.internal.lifting.UnluckyPrimeException;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.ResidueVector;
import dev.fletch.engine.internal.linear.ScalarVector;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.module.internal.coordinates.ModuleCoordinates.NormalPath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The syzygies over Q of two lists of generators, to be lifted from primes. In a block, the columns of the first list
 * come before those of the second.
 *
 * <p>The proof is a count of dimensions. A rank modulo a prime is at most the rank over Q. So a kernel over Q is no
 * larger than it is modulo the prime, while what lifted rows generate is no smaller than what their residues do. If
 * the rows are syzygies in exact arithmetic, and their residues generate the kernel modulo the prime, they therefore
 * generate it over Q. The syzygies of the first list alone are lifted too, only to prove its rank in this way.
 */
final class SyzygyProblem implements ModularProblem<SyzygyProblem.Shape, SyzygyProblem.Syzygies> {
    /** What is wanted of the second list, modulo the first. */
    enum Goal {
        /** The reduced basis of its syzygies. */
        BASIS,
        /** Few generators of them. */
        GENERATORS,
        /** A syzygy for each nonzero part of its one generator if all have one, and else none. */
        PREIMAGE,
        /** The same, unless the first list is seen to generate everything. */
        MEMBERSHIP
    }

    /**
     * The answer.
     *
     * @param onto whether the first list generates the free module, in which case there are no rows
     * @param rows the syzygies that involve the second list
     */
    record Syzygies(boolean onto, List<UniformRow> rows) {}

    /** Where a syzygy has its tip. */
    record Tip(int block, int column) {}

    /** The tips of all syzygies that were found, the indices of those that are lifted, and whether there was no need. */
    record Shape(List<Tip> tips, List<Integer> lifted, boolean onto) {}

    private record Witness(Prime prime, List<ResidueVector> rows) {}

    private final ModuleCoordinates coordinates;
    private final int rank;
    private final SparseVector[][] first;
    private final SparseVector[][] second;
    private final Goal goal;
    private final Budget budget;
    private final Accumulator exact;
    // For each shape, an image whose rows were seen to generate.
    private final Map<Shape, Witness> witnesses = new ConcurrentHashMap<>();
    private volatile @Nullable Shape latest;
    private @Nullable List<List<SparseVector>> images;

    SyzygyProblem(
            ModuleCoordinates coordinates,
            int rank,
            SparseVector[][] first,
            SparseVector[][] second,
            Goal goal,
            Budget budget) {
        this.coordinates = coordinates;
        this.rank = rank;
        this.first = first;
        this.second = second;
        this.goal = goal;
        this.budget = budget;
        exact = Accumulator.of(coordinates.field(), budget);
    }

    Syzygies lift() {
        return Lifter.proved(this, budget.limits().threads(), budget);
    }

    @Override
    public ModularImage<Shape> image(Prime prime) {
        return solve(prime, null);
    }

    // Choosing few generators costs more than finding them all, and the same choice serves every prime.
    @Override
    public ModularImage<Shape> replay(int worker, Prime prime) {
        return solve(prime, latest);
    }

    private ModularImage<Shape> solve(Prime prime, @Nullable Shape expected) {
        ModuleCoordinates residues = coordinates.modulo(prime, budget);
        Accumulator sum = Accumulator.of(residues.field(), budget);
        SubmoduleSpan span = new SubmoduleSpan(residues, rank, sum);
        List<UniformRow> all = new ArrayList<>();
        long firstKernel = span.addImages(ModuleCoordinates.residues(first, prime, budget), 0, all);
        if (span.isWhole() && goal != Goal.PREIMAGE) {
            return new ModularImage<>(new Shape(List.of(), List.of(), true), List.of());
        }
        int split = all.size();
        SparseVector[][] others = ModuleCoordinates.residues(second, prime, budget);
        boolean solving = goal == Goal.PREIMAGE || goal == Goal.MEMBERSHIP;
        long secondKernel = solving ? 0 : span.addImages(others, first.length, all);
        boolean solved = solving && addPreimages(span, others[0], sum, all);
        List<Tip> tips = all.stream()
                .map(row -> new Tip(row.block(), row.entries().lastColumn()))
                .toList();
        if (expected != null && expected.tips().equals(tips)) {
            return new ModularImage<>(expected, rows(all, expected));
        }
        // A preimage proves itself.
        List<Integer> lifted = new ArrayList<>(
                solved
                        ? List.of()
                        : SubmoduleSpan.fewGenerators(residues, all.subList(0, split), first.length, firstKernel, sum));
        List<UniformRow> rest =
                all.subList(split, all.size()).stream().map(this::secondPart).toList();
        List<Integer> wanted = goal == Goal.GENERATORS
                ? SubmoduleSpan.fewGenerators(residues, rest, second.length, secondKernel, sum)
                : IntStream.range(0, rest.size()).boxed().toList();
        wanted.forEach(i -> lifted.add(split + i));
        Shape shape = new Shape(tips, lifted, false);
        latest = shape;
        witnesses.putIfAbsent(shape, new Witness(prime, rows(all, shape)));
        return new ModularImage<>(shape, rows(all, shape));
    }

    /** Adds a syzygy for each part of the target that is not zero over Q, if all have one, and tells whether so. */
    private boolean addPreimages(SubmoduleSpan span, SparseVector[] target, Accumulator sum, List<UniformRow> all) {
        List<UniformRow> found = new ArrayList<>();
        for (int block = 0; block < target.length; block++) {
            if (!second[0][block].isZero()) {
                SparseVector relation =
                        span.block(block).addOrRelate(coordinates.width(block, first.length), target[block], sum);
                if (relation.isZero()) {
                    return false;
                }
                found.add(new UniformRow(block, relation));
            }
        }
        all.addAll(found);
        return true;
    }

    private static List<ResidueVector> rows(List<UniformRow> all, Shape shape) {
        return shape.lifted().stream()
                .map(i -> (ResidueVector) all.get(i).entries())
                .toList();
    }

    @Override
    public @Nullable Syzygies accept(Shape shape, List<ScalarVector> candidate) {
        List<UniformRow> rows = new ArrayList<>();
        for (int i = 0; i < candidate.size(); i++) {
            Tip tip = shape.tips().get(shape.lifted().get(i));
            UniformRow row = new UniformRow(tip.block(), candidate.get(i));
            if (!hasResidues(candidate.get(i), Objects.requireNonNull(witnesses.get(shape)), i)
                    || !multipliedOut(row).isZero()) {
                return null;
            }
            if (tip.column() >= coordinates.width(tip.block(), first.length)) {
                rows.add(row);
            }
        }
        return new Syzygies(shape.onto(), rows);
    }

    private static boolean hasResidues(ScalarVector row, Witness witness, int index) {
        try {
            return witness.prime().residues(row).equals(witness.rows().get(index));
        } catch (UnluckyPrimeException e) {
            return false;
        }
    }

    /** Returns the coefficients that a syzygy gives to the second list. */
    UniformRow secondPart(UniformRow row) {
        int skipped = coordinates.width(row.block(), first.length);
        SparseVector entries = row.entries();
        return new UniformRow(row.block(), entries.slice(entries.entriesBefore(skipped), entries.size(), -skipped));
    }

    /** Returns the combination of the second list with these coefficients. */
    UniformRow secondImage(UniformRow row) {
        SparseVector shifted = row.entries().shifted(coordinates.width(row.block(), first.length));
        return new UniformRow(row.block(), multipliedOut(new UniformRow(row.block(), shifted)));
    }

    private SparseVector multipliedOut(UniformRow row) {
        return exact.apply(row.entries(), images().get(row.block()));
    }

    /** Returns the exact image of every monomial, by block and column. */
    private List<List<SparseVector>> images() {
        if (images == null) {
            List<List<SparseVector>> all = new ArrayList<>();
            for (int block = 0; block < coordinates.blocks(); block++) {
                all.add(Arrays.asList(new SparseVector[coordinates.width(block, first.length + second.length)]));
            }
            multiplyOut(first, 0, all);
            multiplyOut(second, first.length, all);
            images = all;
        }
        return images;
    }

    private void multiplyOut(SparseVector[][] generators, int skipped, List<List<SparseVector>> all) {
        List<NormalPath> paths = coordinates.paths();
        for (int i = 0; i < generators.length; i++) {
            List<SparseVector> multiples = new ArrayList<>(paths.size());
            for (NormalPath path : paths) {
                SparseVector image = path.parent() < 0
                        ? generators[i][path.block()]
                        : coordinates.times(multiples.get(path.parent()), path.lastArrow(), rank, exact);
                multiples.add(image);
                int column = ModuleCoordinates.column(path, i, generators.length);
                all.get(path.block()).set(coordinates.width(path.block(), skipped) + column, image);
            }
        }
    }
}
