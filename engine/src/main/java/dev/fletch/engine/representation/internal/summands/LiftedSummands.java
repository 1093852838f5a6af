package dev.fletch.engine.representation.internal.summands;

import dev.fletch.engine.field.Rational;
import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.lifting.LiftedMatrices;
import dev.fletch.engine.internal.lifting.Lifter;
import dev.fletch.engine.internal.lifting.ModularImage;
import dev.fletch.engine.internal.lifting.ModularProblem;
import dev.fletch.engine.internal.lifting.Prime;
import dev.fletch.engine.internal.lifting.Primes;
import dev.fletch.engine.internal.lifting.UnluckyPrimeException;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.Echelon;
import dev.fletch.engine.internal.linear.ResidueVector;
import dev.fletch.engine.internal.linear.RowMatrix;
import dev.fletch.engine.internal.linear.ScalarVector;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.quiver.Arrow;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Splits a large module over Q where fractions would swell in its {@link MatrixReduction}.
 *
 * <p>A summand whose eigenvalues are small fractions has a canonical form that one prime shows. Its inclusions are not
 * unique, so those of a reduced echelon basis of Hom are lifted. The other summands stay together, as the kernel of
 * the projections that are chosen in the same way. All maps are checked exactly.
 */
final class LiftedSummands implements ModularProblem<List<List<Integer>>, List<LiftedSummands.Part>> {
    private final Representation module;
    private final List<Representation> summands;
    private final Accumulator sum;

    /** A summand, which may split further, and the inclusion of each copy. */
    record Part(Representation module, List<RowMatrix> inclusions) {}

    private LiftedSummands(Representation module, List<Representation> summands, Accumulator sum) {
        this.module = module;
        this.summands = summands;
        this.sum = sum;
    }

    /** Returns summands that add up to the module, or null if too few have small fractions for this to pay. */
    static @Nullable List<Part> of(Representation module, Accumulator sum) {
        Primes primes = new Primes(0);
        for (int attempt = 0; ; attempt++) {
            try {
                List<Representation> summands = guess(module, primes.probing(attempt), primes.checking(attempt), sum);
                return summands.isEmpty()
                        ? null
                        : Lifter.proved(new LiftedSummands(module, summands, sum), 1, sum.budget());
            } catch (UnluckyPrimeException e) {
                sum.budget().check();
            }
        }
    }

    private static List<Representation> guess(Representation module, Prime first, Prime second, Accumulator sum) {
        Accumulator modular = Accumulator.of(second.field(), sum.budget());
        List<Isotypic> again = MatrixReduction.of(module.mapped(second::residues), modular);
        List<Representation> summands = new ArrayList<>();
        int found = 0;
        for (Isotypic part :
                MatrixReduction.of(module.mapped(first::residues), Accumulator.of(first.field(), sum.budget()))) {
            Representation guessed =
                    part.summand().isProved() ? small(part.summand().module(), first, sum) : null;
            if (guessed != null && find(MatrixReduction.of(guessed.mapped(second::residues), modular), again) >= 0) {
                summands.add(guessed);
                found += part.copies() * guessed.dimension();
            }
        }
        return 4 * found < module.dimension()
                        || (summands.size() == 1 && summands.get(0).hasDimensionsOf(module))
                ? List.of()
                : summands;
    }

    private static @Nullable Representation small(Representation image, Prime prime, Accumulator sum) {
        boolean[] failed = {false};
        Representation guessed = image.mapped(v -> {
            for (int k = 0; k < v.size(); k++) {
                Rational value = prime.smallFraction(((ResidueVector) v).values[k]);
                failed[0] |= value == null;
                sum.add(v.column(k), value == null ? sum.field().zero() : value);
            }
            return sum.take();
        });
        return failed[0] ? null : guessed;
    }

    /** Returns the place among some summands of the one that a reduced module consists of, or -1. */
    private static int find(List<Isotypic> reduced, List<Isotypic> parts) {
        Isotypic only = reduced.get(0);
        boolean canonical =
                reduced.size() == 1 && only.copies() == 1 && only.summand().isProved();
        for (int place = 0; canonical && place < parts.size(); place++) {
            if (parts.get(place).summand().module().equals(only.summand().module())) {
                return place;
            }
        }
        return -1;
    }

    /** The shape has the pivots of each summand's inclusions, and then those of the basis of the rest. */
    @Override
    public ModularImage<List<List<Integer>>> image(Prime prime) {
        Accumulator modular = Accumulator.of(prime.field(), sum.budget());
        List<Isotypic> parts = MatrixReduction.of(module.mapped(prime::residues), modular);
        List<List<Integer>> shape = new ArrayList<>();
        List<SparseVector> rows = new ArrayList<>();
        List<Isotypic> reduced = new ArrayList<>();
        int covered = 0;
        for (Representation summand : summands) {
            List<Isotypic> own = MatrixReduction.of(summand.mapped(prime::residues), modular);
            int place = find(own, parts);
            if (place < 0) {
                throw new UnluckyPrimeException();
            }
            reduced.add(own.get(0));
            covered += parts.get(place).copies() * summand.dimension();
            List<SparseVector> inclusions = echelonMaps(own.get(0), place, parts, false, modular);
            shape.add(inclusions.stream().map(SparseVector::lastColumn).toList());
            for (SparseVector inclusion : inclusions) {
                rows.addAll(matrix(inclusion, summand).rows());
            }
        }
        List<SparseVector> rest = covered == module.dimension() ? List.of() : rest(reduced, parts, modular);
        shape.add(rest.stream().map(SparseVector::lastColumn).toList());
        rows.addAll(rest);
        return ModularImage.of(shape, rows);
    }

    private RowMatrix matrix(SparseVector map, Representation summand) {
        return MapVectors.toMatrix(map, summand.dimension(), module.dimension());
    }

    // The transposed projections are the inclusions of the duals.
    private List<SparseVector> rest(List<Isotypic> reduced, List<Isotypic> parts, Accumulator modular) {
        int width = module.dimension();
        List<SparseVector> dualBasis = Objects.requireNonNull(
                        Isomorphisms.stacked(parts, width).inverse(modular))
                .transpose(modular)
                .rows();
        List<Isotypic> duals = new ArrayList<>();
        int start = 0;
        for (Isotypic part : parts) {
            List<RowMatrix> projections = new ArrayList<>();
            for (RowMatrix inclusion : part.inclusions()) {
                projections.add(new RowMatrix(dualBasis.subList(start, start + inclusion.height()), width));
                start += inclusion.height();
            }
            duals.add(new Isotypic(part.summand(), projections));
        }
        List<SparseVector> forms = new ArrayList<>();
        for (Isotypic own : reduced) {
            for (SparseVector projection : echelonMaps(own, find(List.of(own), parts), duals, true, modular)) {
                forms.addAll(matrix(projection, own.summand().module()).rows());
            }
        }
        return RowMatrix.kernel(new RowMatrix(forms, width).transpose(modular).rows(), modular);
    }

    /**
     * Returns the rows of the reduced echelon form of Hom, from a summand to the whole, whose pivots the radical lacks.
     * The summand comes reduced, with its isomorphism. For {@code dual} all maps are the transposes of the opposite ones.
     */
    private static List<SparseVector> echelonMaps(
            Isotypic own, int place, List<Isotypic> parts, boolean dual, Accumulator modular) {
        Representation form = own.summand().module();
        RowMatrix onto = own.inclusions().get(0);
        RowMatrix toForm = Objects.requireNonNull(dual ? onto.transpose(modular) : onto.inverse(modular));
        Echelon span = Echelon.byLastColumn();
        for (int other = 0; other < parts.size(); other++) {
            Representation target = parts.get(other).summand().module();
            List<RowMatrix> radical = other == place
                    ? own.summand().radical()
                    : dual ? MapVectors.hom(target, form, modular) : MapVectors.hom(form, target, modular);
            for (RowMatrix map : radical) {
                RowMatrix first = toForm.times(dual ? map.transpose(modular) : map, modular);
                for (RowMatrix inclusion : parts.get(other).inclusions()) {
                    span.add(MapVectors.toVector(first.times(inclusion, modular), modular), modular);
                }
            }
        }
        Set<Integer> pivots = new TreeSet<>();
        for (RowMatrix inclusion : parts.get(place).inclusions()) {
            pivots.add(span.add(MapVectors.toVector(toForm.times(inclusion, modular), modular), modular)
                    .lastColumn());
        }
        List<SparseVector> maps = new ArrayList<>();
        for (int pivot : pivots) {
            modular.subtract(span.remainder(modular.unit(pivot), modular), 0);
            modular.add(modular.unit(pivot), 0);
            maps.add(modular.take());
        }
        return maps;
    }

    @Override
    public @Nullable List<Part> accept(List<List<Integer>> shape, List<ScalarVector> candidate) {
        List<SparseVector> rows = List.copyOf(candidate);
        List<Part> parts = new ArrayList<>();
        int start = 0;
        for (int s = 0; s < summands.size(); s++) {
            List<RowMatrix> inclusions = new ArrayList<>();
            for (int copy = 0; copy < shape.get(s).size(); copy++) {
                int end = start + summands.get(s).dimension();
                inclusions.add(new RowMatrix(rows.subList(start, end), module.dimension()));
                start = end;
            }
            parts.add(new Part(summands.get(s), inclusions));
        }
        if (start < rows.size()) {
            Representation.Derived rest = module.submodule(rows.subList(start, rows.size()), sum);
            parts.add(new Part(rest.module(), List.of(new RowMatrix(rest.map(), module.dimension()))));
        }
        for (Part part : parts) {
            if (!part.inclusions.stream().allMatch(inclusion -> isMap(part.module, inclusion.rows()))) {
                return null;
            }
        }
        return rows.size() == module.dimension() && LiftedMatrices.rank(rows, sum) == rows.size() ? parts : null;
    }

    private boolean isMap(Representation from, List<SparseVector> images) {
        for (int i = 0; i < from.dimension(); i++) {
            for (Arrow arrow : from.arrowsAt(i)) {
                if (!module.times(images.get(i), arrow, sum).equals(sum.apply(from.image(i, arrow), images))) {
                    return false;
                }
            }
        }
        return true;
    }
}
