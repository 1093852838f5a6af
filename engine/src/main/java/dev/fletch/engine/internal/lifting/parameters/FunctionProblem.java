package dev.fletch.engine.internal.lifting.parameters;

import dev.fletch.engine.field.internal.PolynomialFraction;
import dev.fletch.engine.field.internal.RationalPolynomial;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.lifting.ModularImage;
import dev.fletch.engine.internal.lifting.Prime;
import dev.fletch.engine.internal.linear.Modulus;
import dev.fletch.engine.internal.linear.ResidueVector;
import dev.fletch.engine.internal.linear.ScalarVector;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Recorded scalars as rational functions. The shape is the monomials of each set of them with one denominator. */
final class FunctionProblem extends ReplayProblem<List<IntBuffer>> {
    private final int variables;
    private final List<int[]> sets = new ArrayList<>();

    FunctionProblem(RecordingField field, List<List<RecordedScalar>> rows, Budget budget) {
        super(field, rows, budget);
        variables = field.first.point.length;
        sortByDenominator();
    }

    // Denominators that agree on a random line are almost surely equal.
    private void sortByDenominator() {
        Prime prime = field.primes.probing(1);
        SplittableRandom random = field.primes.random(~prime.value());
        Progression points = new Progression(random, new Modulus(prime.value()), budget);
        Specialization origin = new Specialization(prime, randomPoint(random, prime));
        SampledLine line = new SampledLine(tape.player(budget), origin, randomPoint(random, prime), points);
        Map<IntBuffer, List<Integer>> byDenominator = new LinkedHashMap<>();
        for (int r = 0; r < tape.size(); r++) {
            int result = r;
            int[] denominator = points.denominator(i -> line.at(i)[result]).coefficients();
            byDenominator
                    .computeIfAbsent(IntBuffer.wrap(denominator), key -> new ArrayList<>())
                    .add(r);
        }
        for (List<Integer> set : byDenominator.values()) {
            sets.add(set.stream().mapToInt(Integer::intValue).toArray());
        }
    }

    private int[] randomPoint(SplittableRandom random, Prime prime) {
        int[] point = new int[variables];
        for (int v = 0; v < variables; v++) {
            point[v] = random.nextInt(1, prime.value());
        }
        return point;
    }

    @Override
    public ModularImage<List<IntBuffer>> image(Prime prime) {
        SplittableRandom random = field.primes.random(prime.value());
        Modulus modulus = new Modulus(prime.value());
        Progression points = new Progression(random, modulus, budget);
        Tape.Player player = tape.player(budget);
        int[] base = randomPoint(random, prime);
        int[] atBase = player.play(List.of(new Specialization(prime, base)))[0];
        List<SharedDenominator> all = new ArrayList<>();
        for (int[] set : sets) {
            all.add(new SharedDenominator(set, atBase, variables, random, modulus, budget));
        }
        for (int variable = 0; variable < variables; variable++) {
            int[] ratio = randomPoint(random, prime);
            int[] direction = new int[variables];
            direction[variable] = 1;
            int[] origin = base.clone();
            Arrays.fill(origin, 0, variable, 1);
            origin[variable] = 0;
            all.forEach(set -> set.begin(ratio));
            List<SharedDenominator> open = new ArrayList<>(all);
            while (!open.isEmpty()) {
                for (int v = 0; v < variable; v++) {
                    origin[v] = modulus.reduce((long) origin[v] * ratio[v]);
                }
                SampledLine line = new SampledLine(player, new Specialization(prime, origin), direction, points);
                for (SharedDenominator set : open) {
                    set.add(line, points, base[variable]);
                }
                open.removeIf(set -> !set.needsLine());
            }
            for (SharedDenominator set : all) {
                set.end(variable);
            }
        }
        List<IntBuffer> shape = new ArrayList<>();
        List<ResidueVector> rows = new ArrayList<>();
        for (SharedDenominator set : all) {
            shape.add(set.shape());
            rows.add(set.coefficients());
        }
        return new ModularImage<>(shape, rows);
    }

    @Override
    PolynomialFraction[] fractions(List<IntBuffer> shape, List<ScalarVector> candidate) {
        PolynomialFraction[] fractions = new PolynomialFraction[tape.size()];
        for (int s = 0; s < sets.size(); s++) {
            int[] exponents = shape.get(s).array();
            List<int[]> monomials = new ArrayList<>();
            for (int from = 0; from < exponents.length; from += variables) {
                monomials.add(Arrays.copyOfRange(exponents, from, from + variables));
            }
            ScalarVector row = candidate.get(s);
            RationalPolynomial denominator = polynomial(row, 0, monomials);
            int[] members = sets.get(s);
            for (int m = 0; m < members.length; m++) {
                fractions[members[m]] =
                        new PolynomialFraction(polynomial(row, (m + 1) * monomials.size(), monomials), denominator);
            }
        }
        return fractions;
    }
}
