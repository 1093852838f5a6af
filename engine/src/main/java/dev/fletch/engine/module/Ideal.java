package dev.fletch.engine.module;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.Groebner;
import dev.fletch.engine.groebner.GroebnerBasis;
import dev.fletch.engine.groebner.Membership;
import dev.fletch.engine.groebner.PartialBasis;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quotient.QuotientAlgebra;
import dev.fletch.engine.quotient.TruncatedAlgebra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The two-sided ideal that some elements generate in A, which is kQ or a quotient kQ/I. It is computed through its
 * preimage in kQ (Waweru 8). Immutable and safe to share between threads.
 *
 * <p>Its basis may be infinite, so a result is {@link Computed} and a question may stay undecided. Questions complete
 * only as far as they need, and always in exact arithmetic. Methods without {@link Limits} allow one minute, and a
 * length of 100 plus ten times the longest path given.
 *
 * <p>Elements of another algebra throw {@link InputException}. {@code equals} is identity; see {@link #isEqualTo}.
 */
public final class Ideal {
    private final Algebra algebra;
    private final List<Element> generators;
    private final Presentation presentation;

    // Kept once a call has found it.
    private volatile @Nullable GroebnerBasis known;

    private Ideal(Algebra algebra, List<Element> generators) {
        this.algebra = algebra;
        this.generators = List.copyOf(generators);
        List<Element> all = new ArrayList<>(relations());
        all.addAll(generators);
        presentation = Presentation.of(Algebras.pathAlgebra(algebra), all);
    }

    /** Returns the ideal that the elements generate. Nothing is computed yet. */
    public static Ideal of(Algebra algebra, List<Element> generators) {
        if (algebra instanceof TruncatedAlgebra) {
            throw new InputException("A two-sided ideal needs the whole basis of the relations. Take the ideal of the"
                    + " path algebra that the relations and the elements generate");
        }
        for (int i = 0; i < generators.size(); i++) {
            Algebras.requireIn(algebra, generators.get(i), "Generator " + (i + 1));
        }
        return new Ideal(algebra, generators);
    }

    /** Returns the ideal that these expressions generate. */
    public static Ideal of(Algebra algebra, String... generators) {
        return of(algebra, Arrays.stream(generators).map(algebra::parse).toList());
    }

    /** Returns the ideal of kQ that the relations generate. */
    public static Ideal of(Presentation presentation) {
        return new Ideal(presentation.algebra(), presentation.relations());
    }

    /** Returns the algebra that this lies in. */
    public Algebra algebra() {
        return algebra;
    }

    /** Returns the generators as given. */
    public List<Element> generators() {
        return generators;
    }

    /** Returns a presentation of the factor algebra: the relations of the algebra, and then the generators. */
    public Presentation presentation() {
        return presentation;
    }

    /** Returns false if the algebra's basis was checked only modulo random primes. Every answer here rests on it. */
    public boolean isCertified() {
        return !(algebra instanceof QuotientAlgebra quotient)
                || quotient.basis().isCertified();
    }

    /** Returns the reduced basis within the standard limits. */
    public Computed<List<Element>> basis() {
        return basis(standardLimits());
    }

    /**
     * Returns the reduced Gröbner basis, by ascending tips: the tip of each member has one of theirs in it. In a
     * quotient these are the elements of the basis of the preimage whose tips are normal.
     */
    public Computed<List<Element>> basis(Limits limits) {
        Completion completion = complete(limits);
        return computed(inAlgebra(completion.elements()), completion);
    }

    Completion complete(Limits limits) {
        GroebnerBasis cached = known;
        return cached != null && (cached.isCertified() || !limits.certification())
                ? cached
                : remember(Groebner.complete(presentation, limits));
    }

    private Completion remember(Completion completion) {
        if (completion instanceof GroebnerBasis whole) {
            known = whole;
        }
        return completion;
    }

    private Completion completeExactly(int goal, Budget budget, Predicate<Completion> enough) {
        GroebnerBasis cached = known;
        return cached != null && cached.isCertified()
                ? cached
                : remember(Deepening.until(
                        presentation, goal, Budget.start(budget.remaining().withCertification(true)), enough));
    }

    private List<Element> inAlgebra(List<Element> basis) {
        return basis.stream()
                .filter(f -> !(algebra instanceof QuotientAlgebra quotient)
                        || quotient.normalPaths().contains(f.tip()))
                .map(algebra::image)
                .toList();
    }

    private <T> Computed<T> computed(T value, Completion behind) {
        return new Computed<>(value, Deepening.stop(behind), behind.isCertified() && isCertified());
    }

    /** Returns the basis as a one-sided ideal within the standard limits. */
    public Stream<Element> oneSidedBasis(Side side) {
        return oneSidedBasis(side, standardLimits());
    }

    /**
     * Returns the reduced basis of this as a left or right ideal (Green 7.1), lazily and shortest tips first. On the
     * right, its tips are the normal paths of the algebra in which a tip of this ideal occurs only as a suffix. The
     * stream may be infinite, and ends when it is not. The limits bound the two-sided basis, which is certified.
     *
     * @throws StoppedException if the two-sided basis does not finish
     */
    public Stream<Element> oneSidedBasis(Side side, Limits limits) {
        GroebnerBasis basis = complete(limits.withCertification(true)).orThrow();
        Ring ring = Ring.of(side, algebra);
        Completion ambient = ring.relations();
        Iterator<Path> tips = new FirstTips(
                ring.quiver(),
                ambient == null
                        ? List.of()
                        : ambient.tips().stream().map(ring::inward).toList(),
                basis.tips().stream().map(ring::inward).toList());
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(tips, Spliterator.ORDERED), false)
                .map(tip -> presentation.algebra().element(ring.outward(tip)))
                .map(tip -> algebra.image(tip.minus(basis.remainder(tip))));
    }

    /** Tests membership within the standard limits. */
    public Membership membership(Element f) {
        return membership(f, standardLimits(f));
    }

    /** Returns whether {@code f} lies in this. {@link Proof} gives a certificate as well. */
    public Membership membership(Element f, Limits limits) {
        Algebras.requireIn(algebra, f, "The element");
        return switch (contains(new Ideal(algebra, List.of(f)), limits)) {
            case YES -> Membership.YES;
            case NO -> Membership.NO;
            case UNKNOWN -> Membership.UNKNOWN;
        };
    }

    /** Tests containment within the standard limits. */
    public Verdict contains(Ideal other) {
        return contains(other, plus(other).standardLimits());
    }

    /** Returns whether every generator of {@code other} lies in this. */
    public Verdict contains(Ideal other, Limits limits) {
        requireAlike(other);
        Budget budget = Budget.start(limits);
        Function<Completion, Verdict> test = completion -> other.generators.stream()
                .map(f -> Verdict.of(Deepening.membership(completion, f, budget)))
                .reduce(Verdict.YES, Verdict::and);
        return test.apply(completeExactly(other.degree(), budget, found -> test.apply(found) != Verdict.UNKNOWN));
    }

    /** Tests equality within the standard limits. */
    public Verdict isEqualTo(Ideal other) {
        return isEqualTo(other, plus(other).standardLimits());
    }

    /** Returns whether each contains the other. */
    public Verdict isEqualTo(Ideal other, Limits limits) {
        Budget budget = Budget.start(limits);
        Verdict first = contains(other, Shares.of(budget, 2));
        return first == Verdict.NO ? first : first.and(other.contains(this, budget.remaining()));
    }

    /** Tests for a 2-nomial ideal within the standard limits. */
    public Verdict isTwoNomial() {
        return isTwoNomial(standardLimits());
    }

    /**
     * Returns whether paths and differences of two paths generate the preimage of this in kQ. That is so exactly when
     * the nonzero images of the paths are a multiplicative basis of the factor algebra (Green 2.3), and exactly when
     * the reduced basis has that form.
     */
    public Verdict isTwoNomial(Limits limits) {
        if (areTwoNomial(presentation.relations())) {
            return Verdict.YES;
        }
        Budget budget = Budget.start(limits);
        return twoNomial(
                completeExactly(degree(), budget, found -> twoNomial(found, budget) != Verdict.UNKNOWN), budget);
    }

    private Verdict twoNomial(Completion completion, Budget budget) {
        if (!(completion instanceof PartialBasis partial)) {
            return areTwoNomial(completion.elements()) ? Verdict.YES : Verdict.NO;
        }
        if (areTwoNomial(partial.elements())) {
            boolean generate = presentation.relations().stream()
                    .allMatch(f -> Deepening.membership(partial, f, budget) == Membership.YES);
            return generate ? Verdict.YES : Verdict.UNKNOWN;
        }
        List<Element> settled = partial.elements().stream()
                .filter(f -> partial.isHomogeneous() && f.degree() <= partial.degree())
                .toList();
        return areTwoNomial(settled) ? Verdict.UNKNOWN : Verdict.NO;
    }

    private static boolean areTwoNomial(List<Element> elements) {
        return elements.stream()
                .flatMap(f -> f.uniformParts().stream())
                .allMatch(f -> f.size() == 1
                        || (f.size() == 2
                                && f.coefficient(0).plus(f.coefficient(1)).isZero()));
    }

    /** Returns the sum, which both lists of generators generate. */
    public Ideal plus(Ideal other) {
        requireAlike(other);
        return new Ideal(
                algebra,
                Stream.concat(generators.stream(), other.generators.stream()).toList());
    }

    /** Multiplies within the standard limits. */
    public Computed<Ideal> times(Ideal other) {
        return times(other, plus(other).standardLimits());
    }

    /**
     * Returns the product. The elements f*p*g, for generators f and g and paths p, generate it, and finitely many may
     * not be enough: the square of the ideal (x) of k&lt;x, y&gt; needs every x*y^n*x. The result is complete if this is
     * finitely generated as a left ideal, or {@code other} as a right one, or if few paths avoid the short tips of
     * both. A partial result is an ideal within the product.
     */
    public Computed<Ideal> times(Ideal other, Limits limits) {
        requireAlike(other);
        return IdealProduct.of(this, other, Budget.start(limits))
                .map(products -> new Ideal(algebra, products))
                .restingOn(null, isCertified());
    }

    /** Intersects within the standard limits. */
    public Computed<Ideal> intersect(Ideal other) {
        return intersect(other, plus(other).standardLimits());
    }

    /**
     * Returns the intersection, by eliminating a central idempotent t from t*I + (1 - t)*J. That ends when both factor
     * algebras have finite dimension, and often otherwise. The generators of a complete result are its reduced basis,
     * and a partial result is an ideal within the intersection.
     */
    public Computed<Ideal> intersect(Ideal other, Limits limits) {
        requireAlike(other);
        CentralIdempotent extension = new CentralIdempotent(presentation.algebra());
        Completion completion = Groebner.complete(extension.mix(relations(), generators, other.generators), limits);
        return computed(new Ideal(algebra, inAlgebra(extension.restrict(completion.elements()))), completion);
    }

    /** Eliminates arrows within the standard limits. */
    public Computed<Presentation> eliminate(String... arrows) {
        return eliminate(List.of(arrows), standardLimits());
    }

    /**
     * Presents the subalgebra of the factor algebra that the vertices and all but the named arrows generate. Its
     * relations are the reduced basis, under the same order, of the members of the preimage without those arrows.
     *
     * @throws InputException if a name is not that of an arrow
     */
    public Computed<Presentation> eliminate(List<String> arrows, Limits limits) {
        Elimination elimination = new Elimination(presentation.algebra(), arrows);
        Completion completion =
                Groebner.complete(Presentation.of(elimination.ordered(), presentation.relations()), limits);
        return computed(elimination.restrict(completion).presentation(), completion);
    }

    private List<Element> relations() {
        return algebra instanceof QuotientAlgebra quotient
                ? quotient.presentation().relations()
                : List.of();
    }

    int degree() {
        return generators.stream().mapToInt(Element::degree).max().orElse(0);
    }

    private void requireAlike(Ideal other) {
        if (!other.algebra.equals(algebra)) {
            throw new InputException("The second ideal lies in another algebra: " + other.algebra + ", not " + algebra);
        }
    }

    private Limits standardLimits(Element... more) {
        return Algebras.standardLimits(
                algebra, Stream.of(more).mapToInt(Element::degree).reduce(degree(), Math::max));
    }

    /** Returns the generators, as in {@code ideal(x*y, z)}. */
    @Override
    public String toString() {
        return generators.stream().map(Element::toString).collect(Collectors.joining(", ", "ideal(", ")"));
    }
}
