package dev.fletch.engine.algebra;

import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.internal.ElementText;
import dev.fletch.engine.algebra.internal.PackedTerms;
import dev.fletch.engine.algebra.internal.TermSum;
import dev.fletch.engine.algebra.internal.TrustedElements;
import dev.fletch.engine.algebra.internal.Units;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An element of an {@link Algebra}: a sum of terms, each a nonzero coefficient times a path, in descending order. In
 * a quotient the paths are normal, so {@code equals} means equal in the quotient. Immutable.
 *
 * <p>Arithmetic on elements of two different algebras throws {@link IllegalArgumentException}.
 */
public final class Element {
    private static final int BRIEF_LENGTH = 80;
    private static final Path[] NO_PATHS = {};
    private static final Scalar[] NO_COEFFICIENTS = {};

    static {
        TrustedElements.install(new TrustedElements.Factory() {
            @Override
            public Element make(Algebra algebra, Path[] paths, Scalar[] coefficients) {
                return new Element(algebra, paths, coefficients);
            }

            @Override
            public Element make(Algebra algebra, PackedTerms terms) {
                return new Element(algebra, terms);
            }

            @Override
            public @Nullable PackedTerms packed(Element f) {
                return f.packed;
            }

            @Override
            public Element move(Algebra algebra, Element f) {
                return f.sortedIn(algebra);
            }
        });
    }

    private final Algebra algebra;

    // The arrays are empty if the terms are packed.
    private final Path[] paths;
    private final Scalar[] coefficients;
    private final @Nullable PackedTerms packed;

    Element(Algebra algebra, Path[] paths, Scalar[] coefficients) {
        this.algebra = algebra;
        this.paths = paths;
        this.coefficients = coefficients;
        packed = null;
    }

    private Element(Algebra algebra, PackedTerms packed) {
        this.algebra = algebra;
        this.packed = packed;
        paths = NO_PATHS;
        coefficients = NO_COEFFICIENTS;
    }

    /** Returns the algebra that this lies in. */
    public Algebra algebra() {
        return algebra;
    }

    /** Returns the number of terms. */
    public int size() {
        return packed == null ? paths.length : packed.columns.length;
    }

    /** Returns the path of a term; term 0 is the greatest. */
    public Path path(int term) {
        return packed == null ? paths[term] : packed.path(term);
    }

    /** Returns the coefficient of a term; term 0 is the greatest. */
    public Scalar coefficient(int term) {
        return packed == null ? coefficients[term] : packed.coefficient(term, algebra.field());
    }

    /** Returns the coefficient of a path, which is zero if it does not occur. */
    public Scalar coefficient(Path path) {
        int low = 0;
        int high = size() - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int sign = algebra.order().compare(path, path(middle));
            if (sign == 0 && path(middle).equals(path)) {
                return coefficient(middle);
            } else if (sign < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return algebra.field().zero();
    }

    private Path[] paths() {
        if (packed == null) {
            return paths;
        }
        Path[] all = new Path[size()];
        for (int i = 0; i < all.length; i++) {
            all[i] = path(i);
        }
        return all;
    }

    private int length(int term) {
        return packed == null ? paths[term].length() : packed.paths.length(packed.columns[term]);
    }

    /** Returns the terms, greatest first. */
    public Map<Path, Scalar> terms() {
        Map<Path, Scalar> terms = new LinkedHashMap<>();
        for (int i = 0; i < size(); i++) {
            terms.put(path(i), coefficient(i));
        }
        return Collections.unmodifiableMap(terms);
    }

    /** Returns whether there are no terms. */
    public boolean isZero() {
        return size() == 0;
    }

    /** Returns the greatest path; throws {@link ArithmeticException} if this is zero. */
    public Path tip() {
        requireTip();
        return path(0);
    }

    /** Returns the coefficient of the tip; throws {@link ArithmeticException} if this is zero. */
    public Scalar tipCoefficient() {
        requireTip();
        return coefficient(0);
    }

    /** Returns this divided by the coefficient of its tip. Zero stays zero. */
    public Element monic() {
        return isZero() ? this : times(coefficient(0).inverse());
    }

    /** Returns the greatest length of a path that occurs, or -1 for zero. */
    public int degree() {
        int degree = -1;
        for (int i = 0; i < size(); i++) {
            degree = Math.max(degree, length(i));
        }
        return degree;
    }

    /** Returns whether all paths have one length. */
    public boolean isHomogeneous() {
        for (int i = 1; i < size(); i++) {
            if (length(i) != length(0)) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether all paths have one source and one target. */
    public boolean isUniform() {
        for (Path path : paths) { // packed terms are uniform
            if (ends(path) != ends(paths[0])) {
                return false;
            }
        }
        return true;
    }

    /** Returns the nonzero elements u*f*v for vertices u and v, which sum to this, by descending tips. */
    public List<Element> uniformParts() {
        if (isUniform()) {
            return isZero() ? List.of() : List.of(this);
        }
        Map<Long, TermSum> sums = new LinkedHashMap<>();
        for (int i = 0; i < size(); i++) {
            sums.computeIfAbsent(ends(path(i)), key -> new TermSum()).add(path(i), coefficient(i));
        }
        List<Element> parts = new ArrayList<>();
        for (TermSum sum : sums.values()) {
            parts.add(sum.toElement(algebra));
        }
        return List.copyOf(parts);
    }

    private static long ends(Path path) {
        return (long) path.source().index() * path.quiver().vertices().size()
                + path.target().index();
    }

    /** Returns the sum, in time linear in the number of terms. */
    public Element plus(Element other) {
        requireSameAlgebra(other);
        Comparator<Path> order = algebra.order();
        Path[] sumPaths = new Path[size() + other.size()];
        Scalar[] sums = new Scalar[sumPaths.length];
        int count = 0;
        int i = 0;
        int j = 0;
        while (i < size() || j < other.size()) {
            int sign = i == size() ? -1 : j == other.size() ? 1 : order.compare(path(i), other.path(j));
            sumPaths[count] = sign < 0 ? other.path(j) : path(i);
            if (sign == 0) {
                sums[count] = coefficient(i++).plus(other.coefficient(j++));
            } else {
                sums[count] = sign > 0 ? coefficient(i++) : other.coefficient(j++);
            }
            count += sums[count].isZero() ? 0 : 1;
        }
        return new Element(algebra, Arrays.copyOf(sumPaths, count), Arrays.copyOf(sums, count));
    }

    /** Returns this plus a multiple of the identity. */
    public Element plus(long number) {
        return plus(algebra.scalar(algebra.field().of(number)));
    }

    /** Returns the difference. */
    public Element minus(Element other) {
        return plus(other.unaryMinus());
    }

    /** Returns this minus a multiple of the identity. */
    public Element minus(long number) {
        return minus(algebra.scalar(algebra.field().of(number)));
    }

    /** Returns the negative. */
    public Element unaryMinus() {
        return times(-1);
    }

    /** Returns this followed by {@code other}. Paths that do not meet multiply to zero. */
    public Element times(Element other) {
        requireSameAlgebra(other);
        return algebra.multiply(this, other);
    }

    /** Returns a scalar multiple. */
    public Element times(Scalar factor) {
        algebra.requireOwn(factor);
        if (factor.isZero() || factor.isOne()) {
            return factor.isOne() ? this : algebra.zero();
        }
        Scalar[] scaled = new Scalar[size()];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = coefficient(i).times(factor);
        }
        return new Element(algebra, paths(), scaled);
    }

    /** Returns an integer multiple. */
    public Element times(long factor) {
        return times(algebra.field().of(factor));
    }

    /** Returns this divided by an integer; throws {@link ArithmeticException} if that is zero in the field. */
    public Element div(long divisor) {
        return times(algebra.field().of(divisor).inverse());
    }

    /** Returns a power, by repeated squaring. The power 0 is the identity. */
    public Element pow(int exponent) {
        if (exponent < 0) {
            throw new IllegalArgumentException("The exponent cannot be negative, but is " + exponent);
        }
        if (exponent < 2) {
            return exponent == 0 ? algebra.one() : this;
        }
        Element half = pow(exponent / 2);
        return exponent % 2 == 0 ? half.times(half) : half.times(half).times(this);
    }

    /**
     * Returns the inverse, as {@link #inverse(Limits)} does. Only an interrupt stops it.
     *
     * @throws ArithmeticException if this is no unit, or its inverse cannot be found
     */
    public Element inverse() {
        return inverse(Limits.none());
    }

    /**
     * Returns the inverse of a scalar, of a multiple of a product of invertible generators, or of any unit of a
     * finite-dimensional algebra. The last takes as many products as the degree of the minimal polynomial.
     *
     * @throws ArithmeticException if this is no unit, or is none of those
     * @throws dev.fletch.engine.StoppedException at a limit
     */
    public Element inverse(Limits limits) {
        Element inverse = Units.inverseOfTerm(this);
        if (inverse != null) {
            return inverse;
        }
        if (!isZero() && !algebra.hasFiniteDimension()) {
            throw new ArithmeticException(brief() + " is no product of invertible generators, and other inverses are"
                    + " found only in a finite dimension");
        }
        Budget budget = Budget.start(limits);
        inverse = budget.call(() -> Units.inverse(this, algebra.one(), budget));
        if (inverse == null) {
            throw new ArithmeticException(brief() + " is not a unit");
        }
        return inverse;
    }

    /** Returns the commutator: this times {@code other}, minus {@code other} times this. */
    public Element commutator(Element other) {
        return times(other).minus(other.times(this));
    }

    /** Returns the anticommutator: this times {@code other}, plus {@code other} times this. */
    public Element anticommutator(Element other) {
        return times(other).plus(other.times(this));
    }

    /** Returns this with every path read backwards, in an algebra on the opposite quiver. */
    public Element reversedIn(Algebra opposite) {
        Map<Path, Scalar> reversed = new LinkedHashMap<>();
        for (int i = 0; i < size(); i++) {
            reversed.put(path(i).reversedIn(opposite.quiver()), coefficient(i));
        }
        return opposite.element(reversed);
    }

    /** Returns the same terms as an element of {@code target}, without reducing them. */
    Element sortedIn(Algebra target) {
        if (!target.order().equals(algebra.order())) {
            return new TermSum().add(this).toElement(target);
        }
        return packed == null ? new Element(target, paths, coefficients) : new Element(target, packed);
    }

    private void requireTip() {
        if (isZero()) {
            throw new ArithmeticException("Zero has no tip");
        }
    }

    private void requireSameAlgebra(Element other) {
        if (!algebra.equals(other.algebra)) {
            throw new IllegalArgumentException(brief() + " and " + other.brief()
                    + " belong to different algebras; Algebra.image moves an element from one to another");
        }
    }

    String brief() {
        String text = toString();
        return text.length() <= BRIEF_LENGTH ? text : text.substring(0, BRIEF_LENGTH) + "...";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Element that) || size() != that.size()) {
            return false;
        }
        for (int i = 0; i < size(); i++) {
            if (!path(i).equals(that.path(i)) || !coefficient(i).equals(that.coefficient(i))) {
                return false;
            }
        }
        return algebra.equals(that.algebra);
    }

    @Override
    public int hashCode() {
        int ofPaths = 1;
        int ofCoefficients = 1;
        for (int i = 0; i < size(); i++) {
            ofPaths = 31 * ofPaths + path(i).hashCode();
            ofCoefficients = 31 * ofCoefficients + coefficient(i).hashCode();
        }
        return ofPaths * 31 + ofCoefficients;
    }

    /** Returns the canonical text, such as {@code x^2*y - 2/3*y*x + u}, which {@link Algebra#parse} reads back. */
    @Override
    public String toString() {
        if (isZero()) {
            return "0";
        }
        ElementText text = new ElementText(1);
        text.append(this, 0, size());
        return text.toString();
    }
}
