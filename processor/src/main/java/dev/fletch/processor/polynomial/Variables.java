package dev.fletch.processor.polynomial;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.processor.polynomial.Polynomial.Summand;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The variables of one formula: its inputs, names for intermediate results, and reciprocals. Each depends only on
 * earlier ones. Names keep polynomials small, and are expanded only to find out whether something is zero.
 */
public final class Variables {
    // Looking for a cheaper form of an intermediate result is optional, and so gets few steps.
    private static final int STEPS_FOR_A_NAME = 20_000;
    private static final int STEPS_FOR_ALL_NAMES = 1_000_000;
    private static final double LARGEST_FACTOR = 8;
    private static final int SAMPLES = 16;
    private static final int TERMS_SHOWN = 8;

    /** What a variable stands for. */
    public enum Kind {
        INPUT,
        NAME,
        RECIPROCAL
    }

    /**
     * One variable.
     *
     * @param value what a name stands for, or the one variable that a reciprocal inverts
     * @param group shared by the inputs of one parameter, and by the names of one intermediate result
     */
    public record Variable(Kind kind, Polynomial value, int group) {}

    private final Field field;
    private final List<Variable> variables = new ArrayList<>();
    private final Map<Integer, String> labels = new HashMap<>();
    private final Map<Integer, Integer> reciprocals = new HashMap<>();
    private final Map<Integer, Polynomial> expansions = new HashMap<>();
    private final BitSet tooLong = new BitSet();
    private final Map<Polynomial, Polynomial> byMonicValue = new HashMap<>();
    private final List<SamplePoint> samples = new ArrayList<>();
    private long stepsForNames = STEPS_FOR_ALL_NAMES;
    private int groups;

    public Variables(Field field) {
        this.field = field;
        // Over a small field, a polynomial is zero at many points.
        for (int seed = 0; seed < (field.characteristic() == 0 ? 1 : SAMPLES); seed++) {
            samples.add(new SamplePoint(variables, field, seed));
        }
    }

    public Field field() {
        return field;
    }

    /** Returns the variables by number. */
    public List<Variable> all() {
        return List.copyOf(variables);
    }

    /** Returns a new input for each label. */
    public List<Polynomial> inputs(List<String> inputLabels) {
        int group = groups++;
        List<Polynomial> inputs = new ArrayList<>();
        for (String label : inputLabels) {
            labels.put(variables.size(), label);
            inputs.add(add(Kind.INPUT, Polynomial.ZERO, group));
        }
        return inputs;
    }

    private Polynomial add(Kind kind, Polynomial value, int group) {
        variables.add(new Variable(kind, value, group));
        return Polynomial.variable(field, variables.size() - 1);
    }

    /** Returns an {@linkplain Polynomial#isAtom atom} for each value. Proportional values share a variable. */
    public List<Polynomial> name(List<Polynomial> values) {
        int group = groups++;
        return values.stream().map(value -> name(cancelled(value), group)).toList();
    }

    private Polynomial name(Polynomial value, int group) {
        Polynomial known = known(value);
        Polynomial expanded = known == null ? tryToExpand(value) : null;
        if (expanded != null) {
            known = known(expanded);
        }
        if (known != null) {
            return known;
        }
        Scalar content = value.content();
        // Factors that stay outside compound from product to product, until a name's value would underflow.
        double size = Math.abs(Polynomial.number(content).toDouble());
        if (size > LARGEST_FACTOR || size < 1 / LARGEST_FACTOR) {
            content = field.one();
        }
        Polynomial atom = add(Kind.NAME, value.times(content.inverse()), group).times(content);
        remember(value, atom);
        if (expanded == null) {
            tooLong.set(variables.size() - 1);
        } else {
            remember(expanded, atom);
            expansions.put(variables.size() - 1, expanded.times(content.inverse()));
        }
        return atom;
    }

    private @Nullable Polynomial known(Polynomial value) {
        if (value.isAtom()) {
            return value;
        }
        Polynomial atom = byMonicValue.get(value.monic());
        return atom == null ? null : atom.times(value.lead().coefficient());
    }

    private void remember(Polynomial value, Polynomial atom) {
        byMonicValue.put(value.monic(), atom.times(value.lead().coefficient().inverse()));
    }

    private @Nullable Polynomial tryToExpand(Polynomial value) {
        if (stepsForNames <= 0 || value.variables().stream().anyMatch(tooLong::get)) {
            return null;
        }
        Budget budget = Budget.current();
        long before = budget.steps();
        Polynomial expanded = budget.attempt(
                STEPS_FOR_A_NAME,
                trial -> trial.call(() -> {
                    Polynomial whole = expand(value);
                    return numerator(whole).isZero() ? Polynomial.ZERO : whole;
                }));
        stepsForNames -= budget.steps() - before;
        return expanded;
    }

    /** Returns the reciprocal, as an atom; throws {@link ArithmeticException} if the value is always zero. */
    public Polynomial reciprocal(Polynomial value) {
        if (isZero(value)) {
            throw new ArithmeticException("This is always zero, and has no inverse");
        }
        Summand atom = name(List.of(value)).get(0).lead();
        Scalar scale = atom.coefficient().inverse();
        return atom.product().degree() == 0
                ? Polynomial.constant(scale)
                : reciprocal(atom.product().factor(0)).times(scale);
    }

    private Polynomial reciprocal(int variable) {
        Variable known = variables.get(variable);
        if (known.kind() == Kind.RECIPROCAL) {
            return known.value();
        }
        if (!reciprocals.containsKey(variable)) {
            reciprocals.put(variable, variables.size());
            Polynomial unused = add(Kind.RECIPROCAL, Polynomial.variable(field, variable), groups++);
        }
        return Polynomial.variable(field, Objects.requireNonNull(reciprocals.get(variable)));
    }

    /** Returns a polynomial in which no term has a variable beside its own reciprocal. */
    public Polynomial cancelled(Polynomial value) {
        if (reciprocals.isEmpty()) {
            return value;
        }
        PolynomialSum sum = new PolynomialSum();
        for (Summand term : value.terms()) {
            PowerProduct product = term.product();
            for (int variable : product.variables()) {
                Integer reciprocal = reciprocals.get(variable);
                while (reciprocal != null
                        && PowerProduct.of(variable, reciprocal).divides(product)) {
                    Budget.current().spend(product.degree());
                    product = product.without(PowerProduct.of(variable, reciprocal));
                }
            }
            sum.add(term.coefficient(), product);
        }
        return sum.toPolynomial();
    }

    /** Returns whether a polynomial is zero as a rational function of the inputs. */
    public boolean isZero(Polynomial value) {
        return samples.stream().noneMatch(point -> point.provesNonzero(value))
                && numerator(expand(value)).isZero();
    }

    /** Returns the same value in inputs and reciprocals alone. */
    private Polynomial expand(Polynomial value) {
        BitSet needed = new BitSet();
        value.variables().forEach(needed::set);
        for (int v = needed.length() - 1; v >= 0; v = needed.previousSetBit(v - 1)) {
            if (variables.get(v).kind() == Kind.NAME && !expansions.containsKey(v)) {
                variables.get(v).value().variables().forEach(needed::set);
            } else {
                needed.clear(v);
            }
        }
        needed.stream()
                .forEach(v -> expansions.put(v, substituted(variables.get(v).value())));
        return substituted(value);
    }

    private Polynomial substituted(Polynomial value) {
        return cancelled(value.substitute(expansions::get));
    }

    /** Multiplies an expanded polynomial by its denominators, the latest first, until only inputs are left. */
    private Polynomial numerator(Polynomial expanded) {
        Polynomial value = expanded;
        while (true) {
            int last = value.variables().stream()
                    .filter(v -> variables.get(v).kind() == Kind.RECIPROCAL)
                    .reduce(-1, Math::max);
            if (last < 0) {
                return value;
            }
            Polynomial denominator = expand(variables.get(last).value());
            List<Polynomial> coefficients = value.coefficientsOf(last);
            value = Polynomial.ZERO;
            for (Polynomial coefficient : coefficients) {
                value = value.times(denominator).plus(coefficient);
            }
        }
    }

    /** Returns the start of a value, written in the inputs. */
    public String describe(Polynomial value) {
        String text = Budget.current().attempt(STEPS_FOR_ALL_NAMES, trial -> trial.call(() -> describe(value, 2)));
        return text == null ? "a long polynomial" : text;
    }

    private String describe(Polynomial value, int depth) {
        return expand(value)
                .toString(
                        v -> labels.containsKey(v)
                                ? Objects.requireNonNull(labels.get(v))
                                : "(1/("
                                        + (depth == 0
                                                ? "..."
                                                : describe(variables.get(v).value(), depth - 1)) + "))",
                        TERMS_SHOWN);
    }
}
