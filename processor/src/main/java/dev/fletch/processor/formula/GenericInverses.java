package dev.fletch.processor.formula;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.map.internal.ImageReader;
import dev.fletch.engine.map.internal.Presentations;
import dev.fletch.engine.map.internal.Substitution;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.processor.polynomial.Polynomial;
import dev.fletch.processor.polynomial.PolynomialSum;
import dev.fletch.processor.polynomial.Variables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Divides by generic elements. In a finite dimension, each method divides only by numbers that are nonzero wherever the
 * element is a unit, so no choice of a pivot can fail at run time.
 */
final class GenericInverses {
    // In an infinite dimension, the powers of an element may stay independent for ever.
    private static final int MOST_POWERS = 32;
    private static final int STEPS_FOR_POWERS = 1_000_000;

    final GenericArithmetic arithmetic;
    private final Algebra algebra;
    private final Variables variables;
    private final boolean finite;
    private @Nullable List<Substitution<Element>> conjugations;

    GenericInverses(GenericArithmetic arithmetic) {
        this.arithmetic = arithmetic;
        algebra = arithmetic.algebra;
        variables = arithmetic.variables;
        finite = Presentations.isFinite(algebra);
    }

    /** Returns the inverse; throws {@link ArithmeticException} if there never is one, or none is found. */
    GenericElement inverse(GenericElement element) {
        GenericElement b = finite || element.degree() > 1 ? arithmetic.named(element) : element;
        if (b.terms().isEmpty()) {
            throw neverAUnit();
        }
        GenericElement inverse = ofMultiple(b);
        if (inverse == null) {
            inverse = bySubstitution(arithmetic.scalar(one()), b);
        }
        if (inverse == null) {
            inverse = byConjugate(b);
        }
        return inverse != null ? inverse : byMinimalPolynomial(b);
    }

    /** Inverts a multiple of a fixed element. */
    private @Nullable GenericElement ofMultiple(GenericElement b) {
        Polynomial factor = b.terms().values().iterator().next().monic();
        Map<Path, Scalar> fixed = new HashMap<>();
        b.terms().forEach((path, c) -> fixed.put(path, c.lead().coefficient()));
        Element f = algebra.element(fixed);
        boolean multiple = b.terms().values().stream().allMatch(c -> c.monic().equals(factor));
        return multiple && (finite || f.size() == 1) ? GenericElement.of(f.inverse(), reciprocal(factor)) : null;
    }

    /**
     * Returns the y with y*b = a, found path by path as in the division of power series; or null unless the arrows in
     * b lengthen every path that is met, and those soon run out.
     */
    @Nullable
    GenericElement bySubstitution(GenericElement a, GenericElement divisor) {
        GenericElement b = arithmetic.named(divisor);
        if (!b.terms().keySet().containsAll(algebra.one().terms().keySet())) {
            return null;
        }
        TreeMap<Path, PolynomialSum> left =
                new TreeMap<>(Comparator.comparingInt(Path::length).thenComparing(algebra.order()));
        a.terms().forEach((path, c) -> left.put(path, new PolynomialSum().add(c)));
        GenericElement.Builder quotient = new GenericElement.Builder(algebra);
        for (int found = 0; !left.isEmpty(); found++) {
            if (!finite && found == MOST_POWERS) {
                return null;
            }
            Map.Entry<Path, PolynomialSum> next = left.pollFirstEntry();
            Path path = next.getKey();
            Polynomial diagonal = b.coefficient(algebra.quiver().path(path.target()));
            Polynomial y = name(name(next.getValue().toPolynomial()).times(reciprocal(diagonal)));
            quotient.add(path, y);
            for (Map.Entry<Path, Polynomial> term : b.terms().entrySet()) {
                Element product =
                        term.getKey().length() == 0 ? algebra.zero() : arithmetic.product(path, term.getKey());
                for (int i = 0; i < product.size(); i++) {
                    if (product.path(i).length() <= path.length()) {
                        return null;
                    }
                    left.computeIfAbsent(product.path(i), key -> new PolynomialSum())
                            .addProduct(y.times(product.coefficient(i).unaryMinus()), term.getValue());
                }
            }
        }
        return quotient.build();
    }

    /** Uses b^-1 = c*(b*c)^-1, for a conjugate c that leaves fewer terms. It is a unit just when b is. */
    private @Nullable GenericElement byConjugate(GenericElement b) {
        GenericElement best = null;
        GenericElement smallest = b;
        for (Substitution<Element> conjugation : conjugations()) {
            GenericElement conjugate = b.map(algebra, conjugation::apply);
            GenericElement norm = arithmetic.multipliedOut(b, conjugate);
            if (norm.terms().size() < smallest.terms().size()) {
                best = conjugate;
                smallest = norm;
            }
        }
        return best == null ? byCentre(b) : arithmetic.times(best, inverse(smallest));
    }

    /**
     * Uses (z + w)^-1 = (z - w)*(z^2 - w^2)^-1, if z and that product are central and w has the trace 0. Were z + w a
     * unit and z - w not, then w would equal z in some simple module, and by their traces both would be zero there.
     */
    private @Nullable GenericElement byCentre(GenericElement b) {
        if (!finite
                || algebra.field().characteristic() != 0
                || algebra.quiver().vertices().size() > 1) {
            return null;
        }
        GenericElement conjugate = b.map(algebra, path -> isCentral(path) ? path : path.unaryMinus());
        GenericElement norm = arithmetic.multipliedOut(b, conjugate);
        boolean applies = norm.terms().size() < b.terms().size()
                && norm.terms().keySet().stream().map(algebra::element).allMatch(this::isCentral)
                && b.terms().keySet().stream()
                        .map(algebra::element)
                        .allMatch(path -> isCentral(path) || isTraceless(path));
        return applies ? arithmetic.times(conjugate, inverse(norm)) : null;
    }

    private boolean isCentral(Element f) {
        return arrows().allMatch(arrow -> arrow.commutator(f).isZero());
    }

    // An element that anticommutes with a unit is conjugate to its own negative.
    private boolean isTraceless(Element f) {
        return arrows().anyMatch(arrow ->
                arrow.pow(2).degree() == 0 && arrow.anticommutator(f).isZero());
    }

    private Stream<Element> arrows() {
        return algebra.quiver().arrows().stream()
                .map(arrow -> algebra.element(algebra.quiver().path(arrow)));
    }

    /** Returns those of reversion, negating the arrows, and both together, that keep the relations. */
    private List<Substitution<Element>> conjugations() {
        if (conjugations == null) {
            conjugations = new ArrayList<>();
            if (finite && algebra.quiver().vertices().size() == 1) {
                addIfMap(conjugations, -1, true);
                addIfMap(conjugations, 1, true);
                addIfMap(conjugations, -1, false);
            }
        }
        return conjugations;
    }

    private boolean addIfMap(List<Substitution<Element>> maps, int sign, boolean reverses) {
        ImageReader<Element> images = ImageReader.between(algebra, algebra);
        for (Arrow arrow : algebra.quiver().arrows()) {
            images.put(
                    arrow.name(), algebra.element(algebra.quiver().path(arrow)).times(sign));
        }
        try {
            return maps.add(images.toMap(reverses, relation -> ""));
        } catch (InputException notAMap) {
            return false;
        }
    }

    /** Uses c0 + c1*b + c2*b^2 + ... = 0, so that b^-1 = -(c1 + c2*b + ...)/c0. */
    private GenericElement byMinimalPolynomial(GenericElement b) {
        List<Polynomial> c = finite
                ? MinimalPolynomial.of(b, arithmetic, Integer.MAX_VALUE)
                : Budget.current()
                        .attempt(
                                STEPS_FOR_POWERS,
                                trial -> trial.<@Nullable List<Polynomial>>call(
                                        () -> MinimalPolynomial.of(b, arithmetic, MOST_POWERS)));
        if (c == null) {
            throw new ArithmeticException(
                    "No inverse is found for this: its powers seem to span an infinite dimension");
        }
        GenericElement cofactor = arithmetic.scalar(c.get(c.size() - 1));
        for (int power = c.size() - 2; power > 0; power--) {
            cofactor = arithmetic.times(cofactor, b).plus(arithmetic.scalar(c.get(power)));
        }
        Polynomial scale = reciprocal(c.get(0).times(algebra.field().of(-1)));
        return arithmetic.times(cofactor, arithmetic.scalar(scale));
    }

    private Polynomial reciprocal(Polynomial value) {
        if (variables.isZero(value)) {
            throw neverAUnit();
        }
        return variables.reciprocal(value);
    }

    private static ArithmeticException neverAUnit() {
        return new ArithmeticException("This has no inverse, whatever the arguments are");
    }

    private Polynomial name(Polynomial value) {
        return variables.name(List.of(value)).get(0);
    }

    private Polynomial one() {
        return Polynomial.constant(algebra.field().one());
    }
}
