package dev.fletch.engine.internal.lifting.parameters;

import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.internal.PolynomialFraction;
import dev.fletch.engine.field.internal.RationalPolynomial;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.lifting.ModularImage;
import dev.fletch.engine.internal.lifting.Prime;
import dev.fletch.engine.internal.linear.Modulus;
import dev.fletch.engine.internal.linear.ResidueVector;
import dev.fletch.engine.internal.linear.ScalarVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Recorded scalars as polynomials in a root, from their values at all its images modulo primes where it splits. */
final class RootProblem extends ReplayProblem<Boolean> {
    private final List<List<RecordedScalar>> rows;
    private final int degree;

    RootProblem(RecordingField field, List<List<RecordedScalar>> rows, Budget budget) {
        super(field, rows, budget);
        this.rows = rows;
        degree = field.exact.rootDegree();
    }

    @Override
    public int lanes() {
        return Tape.LANES;
    }

    @Override
    ModularImage<Boolean> interpolate(Prime prime) {
        return replay(0, List.of(prime)).get(0);
    }

    @Override
    public List<ModularImage<Boolean>> replay(int worker, List<Prime> primes) {
        List<int[]> roots = new ArrayList<>();
        List<Specialization> all = new ArrayList<>();
        for (Prime prime : primes) {
            roots.add(field.roots(prime.value()));
            for (int root : roots.get(roots.size() - 1)) {
                all.add(new Specialization(prime, new int[] {root}));
            }
        }
        int[][] values = tape.player(budget).play(all);
        List<ModularImage<Boolean>> images = new ArrayList<>();
        for (int i = 0; i < primes.size(); i++) {
            Modulus modulus = new Modulus(primes.get(i).value());
            int[][] basis = ResiduePolynomials.lagrange(roots.get(i), modulus, budget);
            images.add(interpolate(Arrays.copyOfRange(values, i * degree, (i + 1) * degree), basis, modulus));
        }
        return images;
    }

    private ModularImage<Boolean> interpolate(int[][] values, int[][] basis, Modulus modulus) {
        List<ResidueVector> image = new ArrayList<>();
        int result = 0;
        for (List<RecordedScalar> row : rows) {
            int[] coefficients = new int[row.size() * degree];
            budget.spend((long) coefficients.length * degree);
            for (int at = 0; at < coefficients.length; at += degree, result++) {
                for (int root = 0; root < degree; root++) {
                    for (int e = 0; e < degree; e++) {
                        coefficients[at + e] =
                                modulus.reduce(coefficients[at + e] + (long) values[root][result] * basis[root][e]);
                    }
                }
            }
            image.add(ResidueVector.of(coefficients));
        }
        return new ModularImage<>(true, image);
    }

    @Override
    PolynomialFraction[] fractions(Boolean shape, List<ScalarVector> candidate) {
        List<int[]> powers = new ArrayList<>();
        for (int e = 0; e < degree; e++) {
            powers.add(new int[] {e});
        }
        RationalPolynomial one = new RationalPolynomial(powers.subList(0, 1), List.of(Rational.of(1, 1)));
        List<PolynomialFraction> fractions = new ArrayList<>();
        for (int r = 0; r < rows.size(); r++) {
            for (int i = 0; i < rows.get(r).size(); i++) {
                fractions.add(new PolynomialFraction(polynomial(candidate.get(r), i * degree, powers), one));
            }
        }
        return fractions.toArray(new PolynomialFraction[0]);
    }
}
