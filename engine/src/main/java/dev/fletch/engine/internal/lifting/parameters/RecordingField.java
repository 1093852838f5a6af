package dev.fletch.engine.internal.lifting.parameters;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.field.internal.Divisions;
import dev.fletch.engine.field.internal.PolynomialFraction;
import dev.fletch.engine.field.internal.PolynomialFractions;
import dev.fletch.engine.field.internal.RationalPolynomial;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Modular;
import dev.fletch.engine.internal.lifting.Prime;
import dev.fletch.engine.internal.lifting.Primes;
import dev.fletch.engine.internal.lifting.UnluckyPrimeException;
import dev.fletch.engine.internal.linear.Modulus;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for a field with parameters or a root, in one computation on one thread. Its operations take constant time,
 * and {@link #lift} finds the exact values of the results afterwards.
 *
 * <p>An element counts as zero if it vanishes under two random specialisations modulo random primes, and a lifted value
 * must agree with both. So results are almost surely right, and not proved. Where chance is seen to interfere, any
 * method throws {@link UnluckyPrimeException}, and the computation has to start again in a new field.
 */
public final class RecordingField implements Field {
    private static final int PRIMES_TRIED = 400;
    private static final double STEPS_PER_OPERATION = 4000;
    private static final double STEPS_PER_PRODUCT = 10;
    private static final double CHEAP = 1e9;

    final PolynomialFractions exact;
    final Primes primes;
    final Specialization first;
    final Specialization second;
    final RecordedScalar minusOne;
    final RecordedScalar unit;
    private final RecordedScalar nought;
    private final Modulus firstModulus;
    private final Modulus secondModulus;
    private final List<RecordedScalar> parameters = new ArrayList<>();
    private final Map<RecordedScalar, Scalar> constants = new HashMap<>();
    private final Map<RecordedScalar, Scalar> known = new HashMap<>();
    private final List<RecordedScalar> divisors = new ArrayList<>();
    private final Map<List<Object>, RecordedScalar> powers = new HashMap<>();
    private final Map<Integer, int[]> roots = new ConcurrentHashMap<>();
    private long operations;
    private long liftingSteps;
    private long mostWords;

    private RecordingField(PolynomialFractions exact, long seed) {
        this.exact = exact;
        primes = exact.rootDegree() == 0 ? new Primes(seed) : new Primes(seed, p -> roots(p).length > 0);
        first = specialize(primes.probing(0));
        second = specialize(primes.checking(0));
        firstModulus = new Modulus(first.prime.value());
        secondModulus = new Modulus(second.prime.value());
        nought = constant(Rational.of(0, 1));
        unit = constant(Rational.of(1, 1));
        minusOne = constant(Rational.of(-1, 1));
        known.put(nought, exact.zero());
        known.put(unit, exact.one());
        known.put(minusOne, exact.of(-1));
        for (int v = 0; v < first.point.length; v++) {
            parameters.add(leaf(RecordedScalar.Operation.PARAMETER, first.point[v], second.point[v]));
        }
    }

    /** Returns whether a field is Q with parameters or a root, and the limits ask for neither a proof nor a count. */
    public static boolean allowed(Field field, Budget budget) {
        return field instanceof PolynomialFractions
                && field.characteristic() == 0
                && !budget.limits().certification()
                && budget.limits().maxSteps().isEmpty();
    }

    /**
     * Starts a record for a field that is {@link #allowed}.
     *
     * @throws InterpolationException if the polynomial of its root splits modulo too few primes
     */
    public static RecordingField of(Field field, Budget budget) {
        PolynomialFractions exact = (PolynomialFractions) field;
        long seed = new SplittableRandom().nextLong();
        Primes sample = new Primes(seed);
        for (int i = 0; exact.rootDegree() > 0 && exact.roots(sample.lifting(i).value()).length == 0; i++) {
            budget.check();
            if (i == PRIMES_TRIED) {
                throw new InterpolationException();
            }
        }
        return new RecordingField(exact, seed);
    }

    int[] roots(int prime) {
        return roots.computeIfAbsent(prime, exact::roots);
    }

    private Specialization specialize(Prime prime) {
        int[] point = new int[exact.parameters().size()];
        SplittableRandom random = primes.random(prime.value());
        for (int v = 0; v < point.length; v++) {
            point[v] = exact.rootDegree() > 0 ? roots(prime.value())[0] : random.nextInt(prime.value());
        }
        return new Specialization(prime, point);
    }

    @Override
    public int characteristic() {
        return 0;
    }

    @Override
    public Scalar of(BigInteger value) {
        return constant(Rational.of(value, BigInteger.ONE));
    }

    @Override
    public Scalar zero() {
        return nought;
    }

    @Override
    public Scalar one() {
        return unit;
    }

    /** Returns what stands for an element of the exact field. */
    public Scalar image(Scalar value) {
        PolynomialFraction fraction = exact.split(value);
        RecordedScalar image = image(fraction.numerator()).times(invert(image(fraction.denominator())));
        if (image.isZero() != value.isZero()) {
            throw new UnluckyPrimeException();
        }
        known.put(image, value);
        return image;
    }

    private RecordedScalar image(RationalPolynomial f) {
        RecordedScalar sum = nought;
        for (int i = 0; i < f.size(); i++) {
            RecordedScalar term = unit;
            for (int v = 0; v < parameters.size(); v++) {
                term = term.times(power(parameters.get(v), f.exponents().get(i)[v]));
            }
            sum = sum.plus(term.times(constant(f.coefficients().get(i))));
        }
        return sum;
    }

    private RecordedScalar power(RecordedScalar base, int exponent) {
        if (exponent <= 1) {
            return exponent == 0 ? unit : base;
        }
        List<Object> key = List.of(base, exponent);
        RecordedScalar power = powers.get(key);
        if (power == null) {
            power = power(base, exponent / 2).times(power(base, exponent - exponent / 2));
            powers.put(key, power);
        }
        return power;
    }

    /**
     * Returns the exact values of rows of results. The divisors since the last call are lifted too, and are noted as
     * {@link Divisions}. The entries of a row should share their denominators.
     *
     * @throws InterpolationException if this method does not suit them
     */
    public List<Scalar[]> lift(List<Scalar[]> rows, Budget budget) {
        Set<RecordedScalar> seen = new HashSet<>();
        List<List<RecordedScalar>> unknown = new ArrayList<>();
        for (Scalar[] row : rows) {
            unknown.add(unknownOf(Arrays.asList(row), seen));
        }
        unknown.add(unknownOf(divisors, seen));
        unknown.removeIf(List::isEmpty);
        if (!unknown.isEmpty()) {
            // Long runs with simple coefficients replay ever more of their past for each new one.
            if (liftingSteps > exactCost() + CHEAP) {
                throw new InterpolationException();
            }
            long before = budget.steps();
            ReplayProblem<?> problem = exact.rootDegree() > 0
                    ? new RootProblem(this, unknown, budget)
                    : new FunctionProblem(this, unknown, budget);
            problem.solve().forEach((value, fraction) -> {
                budget.poll(fraction.numerator().size());
                mostWords = Math.max(mostWords, words(fraction.numerator()) + words(fraction.denominator()));
                known.put(value, exact.join(fraction));
            });
            liftingSteps += budget.steps() - before;
        }
        Divisions.allowWhole();
        for (RecordedScalar divisor : divisors) {
            Divisions.note(exactValue(divisor).inverse());
        }
        divisors.clear();
        List<Scalar[]> lifted = new ArrayList<>();
        for (Scalar[] row : rows) {
            Scalar[] values = new Scalar[row.length];
            Arrays.setAll(values, i -> exactValue(row[i]));
            lifted.add(values);
        }
        return lifted;
    }

    private List<RecordedScalar> unknownOf(List<? extends Scalar> values, Set<RecordedScalar> seen) {
        List<RecordedScalar> unknown = new ArrayList<>();
        for (Scalar value : values) {
            RecordedScalar recorded = (RecordedScalar) value;
            if (!known.containsKey(recorded) && seen.add(recorded)) {
                unknown.add(recorded);
            }
        }
        return unknown;
    }

    private Scalar exactValue(Scalar value) {
        return Objects.requireNonNull(known.get((RecordedScalar) value));
    }

    private static long words(RationalPolynomial f) {
        long words = 0;
        for (Scalar coefficient : f.coefficients()) {
            words += 1 + ((Rational) coefficient).numerator().bitLength() / Long.SIZE;
        }
        return words;
    }

    /** Returns whether the recorded work would take at most about a second in exact arithmetic. */
    public boolean isCheapExactly() {
        return exactCost() <= CHEAP;
    }

    /** Estimates the exact work, from the size of the lifted values, in steps of about a nanosecond. */
    private double exactCost() {
        return (double) operations
                * (STEPS_PER_OPERATION + STEPS_PER_PRODUCT * (double) mostWords * (double) mostWords);
    }

    RecordedScalar record(
            RecordedScalar.Operation operation,
            RecordedScalar left,
            @Nullable RecordedScalar right,
            long firstValue,
            long secondValue) {
        operations++;
        int a = firstModulus.reduce(firstValue);
        int b = secondModulus.reduce(secondValue);
        if (a == b && a <= 1) {
            return a == 0 ? nought : unit;
        }
        return a == minusOne.first && b == minusOne.second
                ? minusOne
                : new RecordedScalar(this, operation, left, right, a, b);
    }

    RecordedScalar invert(RecordedScalar value) {
        if (value.isZero()) {
            throw new ArithmeticException("Division by zero in " + exact);
        }
        if (value.first == 0 || value.second == 0) {
            throw new UnluckyPrimeException();
        }
        return record(
                RecordedScalar.Operation.INVERSE,
                value,
                null,
                Modular.inverse(value.first, first.prime.value()),
                Modular.inverse(value.second, second.prime.value()));
    }

    void noteDivisor(RecordedScalar value) {
        // A nonzero algebraic number assumes nothing.
        if (exact.rootDegree() == 0) {
            divisors.add(value);
        }
    }

    private RecordedScalar constant(Scalar value) {
        Scalar[] alone = {value};
        RecordedScalar constant = leaf(
                RecordedScalar.Operation.CONSTANT,
                first.prime.residues(alone)[0],
                second.prime.residues(alone)[0]);
        constants.put(constant, value);
        return constant;
    }

    private RecordedScalar leaf(RecordedScalar.Operation operation, int a, int b) {
        return new RecordedScalar(this, operation, null, null, a, b);
    }

    Scalar valueOfConstant(RecordedScalar constant) {
        return Objects.requireNonNull(constants.get(constant));
    }

    int indexOfParameter(RecordedScalar parameter) {
        return parameters.indexOf(parameter);
    }

    @Override
    public String toString() {
        return exact + ", specialised";
    }
}
