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
import java.util.List;
import java.util.SplittableRandom;

/** Recorded scalars as rational functions. The shape is the monomials of each set of them with one denominator. */
final class FunctionProblem extends ReplayProblem<List<IntBuffer>> {
    private final int variables;
    private final List<DenominatorSet> sets;

    FunctionProblem(RecordingField field, List<List<RecordedScalar>> rows, Budget budget) {
        super(field, rows, budget);
        variables = field.first.point.length;
        Prime prime = field.primes.probing(1);
        SplittableRandom random = field.primes.random(~prime.value());
        Specialization origin = new Specialization(prime, randomPoint(random, prime));
        sets = DenominatorSet.of(tape, origin, randomPoint(random, prime), random, budget);
    }

    private int[] randomPoint(SplittableRandom random, Prime prime) {
        int[] point = new int[variables];
        for (int v = 0; v < variables; v++) {
            point[v] = random.nextInt(1, prime.value());
        }
        return point;
    }

    @Override
    ModularImage<List<IntBuffer>> interpolate(Prime prime) {
        SplittableRandom random = field.primes.random(prime.value());
        Modulus modulus = new Modulus(prime.value());
        Progression points = new Progression(random, modulus, budget);
        Tape.Player player = tape.player(budget);
        int[] base = randomPoint(random, prime);
        int[] atBase = player.play(List.of(new Specialization(prime, base)))[0];
        List<SetInterpolation> all = new ArrayList<>();
        for (DenominatorSet set : sets) {
            all.add(new SetInterpolation(set, set.divisor < 0 ? null : all.get(set.divisor), atBase, modulus, budget));
        }
        for (int variable = 0; variable < variables; variable++) {
            int[] ratio = randomPoint(random, prime);
            int[] direction = new int[variables];
            direction[variable] = 1;
            int[] origin = base.clone();
            Arrays.fill(origin, 0, variable, 1);
            origin[variable] = 0;
            all.forEach(set -> set.begin(ratio));
            List<SetInterpolation> open = new ArrayList<>(all);
            while (!open.isEmpty()) {
                for (int v = 0; v < variable; v++) {
                    origin[v] = modulus.reduce((long) origin[v] * ratio[v]);
                }
                SampledLine line = new SampledLine(player, new Specialization(prime, origin), direction, points);
                for (SetInterpolation set : open) {
                    set.add(line, points, variable, base[variable]);
                }
                open.removeIf(set -> !set.needsLine());
            }
            for (SetInterpolation set : all) {
                set.end(variable);
            }
        }
        List<IntBuffer> shape = new ArrayList<>();
        List<ResidueVector> rows = new ArrayList<>();
        for (SetInterpolation set : all) {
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
            int[] members = sets.get(s).members;
            for (int m = 0; m < members.length; m++) {
                fractions[members[m]] =
                        new PolynomialFraction(polynomial(row, (m + 1) * monomials.size(), monomials), denominator);
            }
        }
        return fractions;
    }
}
