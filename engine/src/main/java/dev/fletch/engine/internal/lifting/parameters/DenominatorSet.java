package dev.fletch.engine.internal.lifting.parameters;

import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.Modulus;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** The results of a tape that have one denominator, with what is the same about them modulo every prime. */
final class DenominatorSet {
    private static final int DIVISORS_TRIED = 24;

    final int[] members;
    /** The number of an earlier set whose denominator divides this one, or -1. */
    final int divisor;
    /** By variable: the degree of the denominator, and the greatest number of coefficients of a numerator. */
    final int[] degrees;

    final int[] numeratorLengths;
    private final int[] weights;

    private DenominatorSet(List<Integer> members, int divisor, int variables, SplittableRandom random) {
        this.members = members.stream().mapToInt(Integer::intValue).toArray();
        this.divisor = divisor;
        degrees = new int[variables];
        numeratorLengths = new int[variables];
        weights = random.ints(members.size(), 1, 1 << 30).toArray();
    }

    /**
     * Sorts the results of a tape, by ascending degree of the denominator. Denominators that agree on a random line are
     * almost surely equal, and likewise for division.
     */
    static List<DenominatorSet> of(
            Tape tape, Specialization origin, int[] direction, SplittableRandom random, Budget budget) {
        Modulus modulus = new Modulus(origin.prime.value());
        Progression points = new Progression(random, modulus, budget);
        Tape.Player player = tape.player(budget);
        SampledLine line = new SampledLine(player, origin, direction, points);
        Map<IntBuffer, List<Integer>> byDenominator = new LinkedHashMap<>();
        int[] lengths = new int[tape.size()];
        for (int r = 0; r < tape.size(); r++) {
            int result = r;
            Progression.Denominator found = points.denominator(i -> line.at(i)[result]);
            lengths[r] = found.numeratorLength();
            byDenominator
                    .computeIfAbsent(IntBuffer.wrap(found.coefficients()), key -> new ArrayList<>())
                    .add(r);
        }
        List<IntBuffer> denominators = new ArrayList<>(byDenominator.keySet());
        denominators.sort(Comparator.comparingInt(IntBuffer::limit));
        List<DenominatorSet> sets = new ArrayList<>();
        for (IntBuffer denominator : denominators) {
            int divisor = divisorOf(sets.size(), denominators, modulus, budget);
            DenominatorSet set = new DenominatorSet(
                    byDenominator.getOrDefault(denominator, List.of()), divisor, direction.length, random);
            // With one variable, these are its degrees already.
            set.degrees[0] = denominator.limit() - 1;
            for (int member : set.members) {
                set.numeratorLengths[0] = Math.max(set.numeratorLengths[0], lengths[member]);
            }
            sets.add(set);
        }
        for (int variable = 0; direction.length > 1 && variable < direction.length; variable++) {
            int[] axis = new int[direction.length];
            axis[variable] = 1;
            SampledLine along = new SampledLine(player, origin, axis, points);
            for (DenominatorSet set : sets) {
                Progression.Denominator found = points.denominator(i -> set.combination(along.at(i), modulus));
                set.degrees[variable] = found.coefficients().length - 1;
                set.numeratorLengths[variable] = found.numeratorLength();
            }
        }
        return sets;
    }

    private static int divisorOf(int number, List<IntBuffer> denominators, Modulus modulus, Budget budget) {
        int[] own = denominators.get(number).array();
        for (int earlier = number - 1; earlier >= Math.max(0, number - DIVISORS_TRIED); earlier--) {
            int[] other = denominators.get(earlier).array();
            budget.spend((own.length - other.length + 1L) * other.length);
            if (ResiduePolynomials.divides(other, own, modulus)) {
                return earlier;
            }
        }
        return -1;
    }

    /** Returns a random combination of the members, which has their denominator and the longest of their numerators. */
    int combination(int[] results, Modulus modulus) {
        long sum = 0;
        for (int m = 0; m < members.length; m++) {
            sum = ResiduePolynomials.addProduct(sum, weights[m], results[members[m]], modulus.square);
        }
        return modulus.reduce(sum);
    }
}
