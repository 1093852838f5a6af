package dev.fletch.engine.pbw;

import dev.fletch.engine.Limits;
import dev.fletch.engine.automaton.HilbertSeries;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.pbw.internal.ExponentWords;
import dev.fletch.engine.pbw.internal.Terms;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The monomials that no tip divides: a basis of a quotient over its field. For a module, each position counts
 * separately. Immutable. The counts come from the Hilbert series, within {@link Limits#standard}; its cost can be
 * exponential in the number of variables, but does not follow the number of monomials.
 */
public final class NormalMonomials {
    private final Quiver quiver;
    private final int variables;
    private final List<List<int[]>> tips = new ArrayList<>();

    NormalMonomials(Quiver quiver, int rank, List<Terms> basis) {
        this.quiver = quiver;
        variables = quiver.arrows().size();
        while (tips.size() < rank) {
            tips.add(new ArrayList<>());
        }
        basis.forEach(g -> tips.get(g.position(0)).add(g.monomial(0)));
    }

    /** Returns how many there are; empty if infinitely many. */
    public Optional<BigInteger> dimension() {
        return witness().isPresent()
                ? Optional.empty()
                : Optional.of(hilbertSeries().numerator().stream().reduce(BigInteger.ZERO, BigInteger::add));
    }

    /** Returns the Gelfand-Kirillov dimension of the quotient, under any order; 0 if the dimension is finite. */
    public int growth() {
        return hilbertSeries().denominator().size() - 1;
    }

    /** Returns how many there are of each degree from 0 to {@code maxDegree}. */
    public List<BigInteger> hilbert(int maxDegree) {
        return hilbertSeries().coefficients(maxDegree);
    }

    /** Returns the sum of t^degree over them all. */
    public HilbertSeries hilbertSeries() {
        return hilbertSeries(Limits.standard());
    }

    /**
     * Returns the sum of t^degree over them all.
     *
     * @throws dev.fletch.engine.StoppedException at a limit
     */
    public HilbertSeries hilbertSeries(Limits limits) {
        Budget budget = Budget.start(limits);
        List<BigInteger> numerator = new ArrayList<>();
        for (List<int[]> ideal : tips) {
            addNumerator(ideal, 0, numerator, budget);
        }
        return HilbertSeries.overPowerOfOneMinusT(numerator, variables);
    }

    /** Returns a variable whose powers are all normal in some position; empty if there are finitely many. */
    public Optional<Path> witness() {
        for (List<int[]> ideal : tips) {
            for (int v = 0; v < variables; v++) {
                int variable = v;
                if (ideal.stream().noneMatch(tip -> degree(tip) == tip[variable])) {
                    return Optional.of(quiver.path(v));
                }
            }
        }
        return Optional.empty();
    }

    /** Returns those of a quotient by an ideal lazily, a degree at a time, from degree 0 up. May be endless. */
    public Stream<Path> stream() {
        return stream(0);
    }

    /** Returns those in one position of a module, as {@link #stream()} does. */
    public Stream<Path> stream(int position) {
        List<int[]> ideal = tips.get(position);
        return Stream.iterate(
                        normal(List.of(new int[variables + 1]), ideal),
                        layer -> !layer.isEmpty(),
                        layer -> normal(successors(layer), ideal))
                .flatMap(List::stream)
                .map(monomial -> ExponentWords.path(quiver, monomial));
    }

    private static List<int[]> normal(List<int[]> monomials, List<int[]> ideal) {
        return monomials.stream()
                .filter(m -> ideal.stream().noneMatch(tip -> ExponentWords.divides(tip, m)))
                .toList();
    }

    private List<int[]> successors(List<int[]> layer) {
        List<int[]> next = new ArrayList<>();
        for (int[] monomial : layer) {
            int last = Math.max(0, variables - 1);
            while (last > 0 && monomial[last] == 0) {
                last--;
            }
            for (int v = last; v < variables; v++) {
                next.add(with(monomial, v, monomial[v] + 1));
            }
        }
        return next;
    }

    /** Adds t^shift times the numerator over (1 - t)^n, by N(I) = N(I + p) + t^deg(p) * N(I : p) for a power p. */
    private void addNumerator(List<int[]> generators, int shift, List<BigInteger> sum, Budget budget) {
        List<int[]> ideal = minimal(generators, budget);
        int[] uses = new int[variables + 1];
        int busiest = variables;
        for (int[] tip : ideal) {
            for (int v = 0; v < variables; v++) {
                uses[v] += tip[v] > 0 ? 1 : 0;
                busiest = uses[v] > uses[busiest] ? v : busiest;
            }
        }
        if (uses[busiest] < 2) {
            addCoprime(ideal, shift, sum, budget);
            return;
        }
        int v = busiest;
        int[] exponents = ideal.stream()
                .filter(tip -> tip[v] > 0 && tip[v] < degree(tip))
                .mapToInt(tip -> tip[v])
                .sorted()
                .toArray();
        int exponent = exponents[exponents.length / 2];
        List<int[]> colon = ideal.stream()
                .map(tip -> with(tip, v, Math.max(0, tip[v] - exponent)))
                .toList();
        addNumerator(colon, shift + exponent, sum, budget);
        ideal.add(with(new int[variables + 1], v, exponent));
        addNumerator(ideal, shift, sum, budget);
    }

    private void addCoprime(List<int[]> ideal, int shift, List<BigInteger> sum, Budget budget) {
        BigInteger[] product =
                new BigInteger[1 + ideal.stream().mapToInt(this::degree).sum()];
        Arrays.fill(product, BigInteger.ZERO);
        product[0] = BigInteger.ONE;
        for (int[] tip : ideal) {
            int degree = degree(tip);
            budget.spend(product.length);
            for (int i = product.length - 1; i >= degree; i--) {
                product[i] = product[i].subtract(product[i - degree]);
            }
        }
        while (sum.size() < shift + product.length) {
            sum.add(BigInteger.ZERO);
        }
        for (int i = 0; i < product.length; i++) {
            sum.set(shift + i, sum.get(shift + i).add(product[i]));
        }
    }

    private List<int[]> minimal(List<int[]> generators, Budget budget) {
        List<int[]> ascending = new ArrayList<>(generators);
        ascending.sort(Comparator.comparingInt(this::degree));
        List<int[]> kept = new ArrayList<>();
        for (int[] candidate : ascending) {
            budget.spend(1L + kept.size());
            if (kept.stream().noneMatch(tip -> ExponentWords.divides(tip, candidate))) {
                kept.add(candidate);
            }
        }
        return kept;
    }

    private int degree(int[] monomial) {
        int degree = 0;
        for (int v = 0; v < variables; v++) {
            degree += monomial[v];
        }
        return degree;
    }

    private static int[] with(int[] monomial, int v, int exponent) {
        int[] changed = monomial.clone();
        changed[v] = exponent;
        return changed;
    }
}
