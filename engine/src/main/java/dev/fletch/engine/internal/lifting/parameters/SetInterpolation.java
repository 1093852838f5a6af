package dev.fletch.engine.internal.lifting.parameters;

import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Modular;
import dev.fletch.engine.internal.lifting.UnluckyPrimeException;
import dev.fletch.engine.internal.linear.Modulus;
import dev.fletch.engine.internal.linear.ResidueVector;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@link DenominatorSet}, interpolated modulo a prime one variable after another, by Zippel's
 * method. The variables that are still to come stand at a base point.
 *
 * <p>On a line along the next variable, the denominator is found up to a factor. Its value where that variable is at
 * the base is known from the stage before, and fixes the factor. The coefficients along the line are then polynomials
 * in the earlier variables, whose monomials are known too, so that one line for each monomial is enough.
 */
final class SetInterpolation {
    private final DenominatorSet set;
    private final @Nullable SetInterpolation divisor;
    private final int[] members;
    private final Modulus modulus;
    private final Budget budget;
    private List<int[]> monomials = new ArrayList<>();
    // By monomial: the denominator, and then the numerator of each member.
    private int[][] polynomials;
    // Within a stage: the value of each monomial at the ratio of the lines, and its power for the next line.
    private int[] nodes = {};
    private int[] powers = {};
    private final List<int[][]> lines = new ArrayList<>();
    private @Nullable SampledLine lastLine;
    private int[] lastDenominator = {};

    SetInterpolation(
            DenominatorSet set, @Nullable SetInterpolation divisor, int[] atBase, Modulus modulus, Budget budget) {
        this.set = set;
        this.divisor = divisor;
        members = set.members;
        this.modulus = modulus;
        this.budget = budget;
        monomials.add(new int[set.degrees.length]);
        polynomials = new int[members.length + 1][];
        polynomials[0] = new int[] {1};
        for (int m = 0; m < members.length; m++) {
            polynomials[m + 1] = new int[] {atBase[members[m]]};
        }
    }

    /** Starts a stage, whose lines pass through the first, second and further powers of a point. */
    void begin(int[] ratio) {
        nodes = new int[monomials.size()];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = 1;
            for (int v = 0; v < ratio.length; v++) {
                long power = Modular.power(ratio[v], monomials.get(i)[v], (int) modulus.p);
                nodes[i] = modulus.reduce(nodes[i] * power);
            }
        }
        powers = nodes.clone();
        lines.clear();
    }

    boolean needsLine() {
        return lines.size() < nodes.length;
    }

    /** Returns the monic denominator on a line along a variable. Most of it is that of the divisor. */
    private int[] denominatorOn(SampledLine line, Progression points, int variable) {
        if (!line.equals(lastLine)) {
            int[] known = divisor == null ? new int[] {1} : divisor.denominatorOn(line, points, variable);
            int degree = set.degrees[variable] - (known.length - 1);
            if (degree < 0) {
                throw new UnluckyPrimeException();
            }
            int[] values = new int[degree == 0 ? 0 : set.numeratorLengths[variable] + degree];
            for (int i = 0; i < values.length; i++) {
                values[i] = modulus.reduce(
                        (long) set.combination(line.at(i), modulus) * points.valueAt(known, known.length, i));
            }
            lastDenominator = ResiduePolynomials.product(known, points.denominator(values, degree), modulus);
            lastLine = line;
        }
        return lastDenominator;
    }

    /** Takes the next line. The variable of this stage is {@code base} at the base point. */
    void add(SampledLine line, Progression points, int variable, int base) {
        int[] monic = denominatorOn(line, points, variable);
        int length = set.numeratorLengths[variable];
        long wanted = ResiduePolynomials.dot(polynomials[0], powers, powers.length, modulus);
        int actual = ResiduePolynomials.valueAt(monic, base, modulus);
        int scale = modulus.reduce(wanted * ResiduePolynomials.inverse(actual, modulus));
        int[][] along = new int[polynomials.length][length];
        along[0] = ResiduePolynomials.scaled(monic, scale, modulus);
        for (int i = 0; i < length; i++) {
            long denominator = points.valueAt(along[0], along[0].length, i);
            int[] values = line.at(i);
            for (int m = 0; m < members.length; m++) {
                along[m + 1][i] = modulus.reduce(denominator * values[members[m]]);
            }
        }
        for (int m = 1; m < along.length; m++) {
            along[m] = points.polynomial(along[m]);
        }
        lines.add(along);
        for (int i = 0; i < powers.length; i++) {
            powers[i] = modulus.reduce((long) powers[i] * nodes[i]);
        }
    }

    /** Ends the stage of a variable, by solving a transposed Vandermonde system for each of its powers. */
    void end(int variable) {
        int[][] inverse = ResiduePolynomials.lagrange(nodes, modulus, budget);
        for (int i = 0; i < inverse.length; i++) {
            inverse[i] = ResiduePolynomials.scaled(inverse[i], ResiduePolynomials.inverse(nodes[i], modulus), modulus);
        }
        int length = 0;
        for (int[][] line : lines) {
            length = Math.max(length, Math.max(line[0].length, line[1].length));
        }
        List<int[]> grown = new ArrayList<>();
        List<int[]> columns = new ArrayList<>();
        for (int exponent = 0; exponent < length; exponent++) {
            int[][] solved = solve(inverse, exponent);
            for (int i = 0; i < solved.length; i++) {
                if (solved[i] != null) {
                    int[] monomial = monomials.get(i).clone();
                    monomial[variable] = exponent;
                    grown.add(monomial);
                    columns.add(solved[i]);
                }
            }
        }
        monomials = grown;
        polynomials = new int[polynomials.length][grown.size()];
        for (int i = 0; i < grown.size(); i++) {
            for (int m = 0; m < polynomials.length; m++) {
                polynomials[m][i] = columns.get(i)[m];
            }
        }
        lines.clear();
    }

    /** Returns the coefficients of each monomial times a power of the variable, or null where all are zero. */
    private int[][] solve(int[][] inverse, int exponent) {
        int[][] solved = new int[nodes.length][];
        int[] values = new int[nodes.length];
        for (int m = 0; m < polynomials.length; m++) {
            int any = 0;
            for (int j = 0; j < values.length; j++) {
                int[] along = lines.get(j)[m];
                values[j] = exponent < along.length ? along[exponent] : 0;
                any |= values[j];
            }
            budget.spend(any == 0 ? 1 : (long) values.length * values.length);
            for (int i = 0; any != 0 && i < solved.length; i++) {
                int coefficient = ResiduePolynomials.dot(inverse[i], values, values.length, modulus);
                if (coefficient != 0) {
                    solved[i] = solved[i] == null ? new int[polynomials.length] : solved[i];
                    solved[i][m] = coefficient;
                }
            }
        }
        return solved;
    }

    /** Returns the monomials that occur, end to end. */
    IntBuffer shape() {
        IntBuffer shape = IntBuffer.allocate(monomials.isEmpty() ? 0 : monomials.size() * monomials.get(0).length);
        monomials.forEach(shape::put);
        return shape.flip();
    }

    /** Returns the polynomials end to end, scaled so that the denominator's last coefficient is 1. */
    ResidueVector coefficients() {
        int last = 0;
        for (int coefficient : polynomials[0]) {
            last = coefficient == 0 ? last : coefficient;
        }
        int scale = ResiduePolynomials.inverse(last, modulus);
        int size = monomials.size();
        int[] all = new int[polynomials.length * size];
        for (int m = 0; m < polynomials.length; m++) {
            System.arraycopy(ResiduePolynomials.scaled(polynomials[m], scale, modulus), 0, all, m * size, size);
        }
        return ResidueVector.of(all);
    }
}
