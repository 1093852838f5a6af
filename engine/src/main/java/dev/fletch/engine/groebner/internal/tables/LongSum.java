package dev.fletch.engine.groebner.internal.tables;

import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Capacity;
import dev.fletch.engine.internal.Lehmer;
import dev.fletch.engine.internal.lifting.CommonDenominator;
import dev.fletch.engine.internal.linear.Limbs;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A sum of multiples of forms over Q, formed in {@link Limbs} over one denominator. For one thread. */
final class LongSum {
    private static final int STEPS_PER_PRODUCT = 4;
    private static final int LIMB_PRODUCTS_PER_STEP = 6;
    private static final int STEPS_PER_DIVISION = 100;
    private static final int STEPS_AT_ONCE = 20_000;

    private final Budget budget;
    private final List<Summand> summands = new ArrayList<>();
    // Summands share few denominators, so what depends only on those is found once.
    private final Map<BigInteger, Map<BigInteger, Scale>> scales = new HashMap<>();
    private BigInteger common = BigInteger.ONE;

    // Between sums every cell is 0. A path that has been met has one more than its number among those.
    private long[] cells = {};
    private int[] places = {};
    private int[] met = {};
    private int count;
    private int width;
    private long steps; // not yet charged

    private static final class Scale {
        final BigInteger denominator;
        int[] cofactor = {};

        Scale(BigInteger denominator) {
            this.denominator = denominator;
        }
    }

    private static final class Summand {
        final LongForm form;
        final Scale scale;
        int[] factor;

        Summand(LongForm form, Scale scale, int[] factor) {
            this.form = form;
            this.scale = scale;
            this.factor = factor;
        }
    }

    LongSum(Budget budget) {
        this.budget = budget;
    }

    /** Adds a form times a fraction whose denominator is positive. */
    void add(LongForm form, int[] numerator, BigInteger denominator) {
        summands.add(new Summand(form, scale(form.denominator, denominator), numerator));
    }

    private Scale scale(BigInteger first, BigInteger second) {
        Map<BigInteger, Scale> known = scales.get(second);
        if (known == null) {
            known = new HashMap<>();
            scales.put(second, known);
        }
        Scale scale = known.get(first);
        if (scale == null) {
            BigInteger own = first.multiply(second);
            scale = new Scale(own);
            known.put(first, scale);
            common = CommonDenominator.lcm(common, own);
            spendOnDivision(common, own);
        }
        return scale;
    }

    /** Returns the sum, of paths numbered below {@code paths}, in lowest terms. The next sum starts from zero. */
    LongForm take(int paths) {
        if (places.length < paths) {
            places = new int[Capacity.grown(paths)];
            met = new int[places.length];
        }
        width = 0;
        for (Summand summand : summands) {
            if (summand.scale.cofactor.length == 0) {
                summand.scale.cofactor = Limbs.of(common.divide(summand.scale.denominator));
            }
            summand.factor = Limbs.product(summand.factor, summand.scale.cofactor);
            width = Math.max(width, summand.factor.length + summand.form.width + Limbs.SLACK);
        }
        int room = Limbs.ROOM;
        for (Summand summand : summands) {
            int needed = Limbs.roomFor(summand.factor.length, summand.form.width);
            if (needed > room) {
                for (int i = 0; i < count; i++) {
                    int unused = Limbs.carry(cells, i * width, width);
                }
                room = Limbs.ROOM;
            }
            room -= needed;
            multiplyOut(summand.form, summand.factor);
        }
        LongForm sum = drain();
        summands.clear();
        scales.clear();
        common = BigInteger.ONE;
        return sum;
    }

    private void multiplyOut(LongForm form, int[] factor) {
        long most = Math.min(places.length, (long) count + form.paths.length) * width;
        if (most > cells.length) {
            cells = Arrays.copyOf(cells, Capacity.grown(most));
        }
        for (int k = 0; k < form.paths.length; k++) {
            int path = form.paths[k];
            if (places[path] == 0) {
                met[count++] = path;
                places[path] = count;
            }
            Limbs.addProduct(cells, (places[path] - 1) * width, factor, form.numerators[k]);
        }
        spend(form.paths.length + 1, factor.length, form.width);
    }

    private LongForm drain() {
        int[] paths = new int[count];
        int[][] numerators = new int[count][];
        int size = 0;
        for (int i = 0; i < count; i++) {
            places[met[i]] = 0;
            paths[size] = met[i];
            numerators[size] = Limbs.take(cells, i * width, width);
            size += numerators[size].length > 0 ? 1 : 0;
        }
        count = 0;
        numerators = Arrays.copyOf(numerators, size);
        BigInteger denominator = size == 0 ? BigInteger.ONE : common.divide(cancel(numerators));
        return new LongForm(Arrays.copyOf(paths, size), numerators, denominator);
    }

    /** Divides the numerators by what they share with the denominator, and returns that. */
    private BigInteger cancel(int[][] numerators) {
        // A combination seldom shares much more with the denominator, and what it does shows as a remainder.
        long[] combination = new long[width + 2];
        for (int i = 0; i < numerators.length; i++) {
            Limbs.addMultiple(combination, 0, numerators[i], 1 + ((i * 0x9E3779B9) >>> 29));
        }
        BigInteger shared = Lehmer.gcd(common, Limbs.value(Limbs.take(combination, 0, combination.length)));
        spendOnDivision(common, common);
        Limbs.ExactDivisor divisor = new Limbs.ExactDivisor(shared);
        int done = 0;
        while (done < numerators.length && !shared.equals(BigInteger.ONE)) {
            int[] quotient = divisor.divide(numerators[done]);
            spend(2, width, shared.bitLength() / Limbs.BITS);
            if (quotient != null) {
                numerators[done++] = quotient;
                continue;
            }
            BigInteger less = Lehmer.gcd(shared, Limbs.value(numerators[done]));
            int[] excess = Limbs.of(shared.divide(less));
            for (int i = 0; i < done; i++) {
                numerators[i] = Limbs.product(numerators[i], excess);
            }
            spend(done, width, excess.length);
            shared = less;
            divisor = new Limbs.ExactDivisor(shared);
        }
        return shared;
    }

    private void spendOnDivision(BigInteger first, BigInteger second) {
        count(STEPS_PER_DIVISION + (1L + first.bitLength() / Limbs.BITS) * (second.bitLength() / Limbs.BITS));
    }

    private void spend(int products, long firstLimbs, long secondLimbs) {
        count(products * (STEPS_PER_PRODUCT + firstLimbs * secondLimbs / LIMB_PRODUCTS_PER_STEP));
    }

    // Threads share the budget, so it is not told of every product.
    private void count(long more) {
        steps += more;
        if (steps > STEPS_AT_ONCE) {
            budget.spend(steps);
            steps = 0;
        }
    }
}
