package dev.fletch.engine.pbw;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.automaton.HilbertSeries;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.field.internal.Divisions;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.pbw.internal.ActingSide;
import dev.fletch.engine.pbw.internal.CommutationStructure;
import dev.fletch.engine.pbw.internal.ExponentWords;
import dev.fletch.engine.pbw.internal.PbwAccess;
import dev.fletch.engine.pbw.internal.PbwGenerators;
import dev.fletch.engine.pbw.internal.PreimageBasis;
import dev.fletch.engine.pbw.internal.SharedMultiplier;
import dev.fletch.engine.pbw.internal.Terms;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.PresentedAlgebra;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A G-algebra, or its quotient by a two-sided ideal. A G-algebra has variables x1, ..., xn, a rule
 * xj*xi = c*xi*xj + d for each i &lt; j, and the monomials x1^a1*...*xn^an as a basis. Its elements are combinations
 * of those sorted words, on the quiver of the free algebra; in a quotient they are normal forms.
 *
 * <p>Immutable and thread-safe. Products of a variable with a monomial are remembered, up to a bound. Two algebras are
 * equal if their fields, variables, orders, rules and ideals are. {@link PbwAlgebras} has ready-made ones.
 */
public final class PbwAlgebra extends PresentedAlgebra {
    /** The most variables that an algebra may have. */
    private static final int MAX_VARIABLES = 1000;

    static {
        PbwAccess.install(new PbwAccessProvider());
    }

    private final MonomialOrder order;
    private final CommutationStructure structure;
    private final String rulesText;
    private final @Nullable PreimageBasis ideal;
    private final List<Scalar> assumed;
    private final SharedMultiplier calculator;

    // Every invariant is read from this. A race only repeats the work.
    private volatile @Nullable HilbertSeries series;

    PbwAlgebra(
            Quiver quiver,
            MonomialOrder order,
            CommutationStructure structure,
            @Nullable PreimageBasis ideal,
            List<Scalar> assumed) {
        super(structure.field(), quiver);
        this.order = order;
        this.structure = structure;
        this.ideal = ideal;
        this.assumed = assumed;
        calculator = new SharedMultiplier(structure, ideal == null ? List.of() : ideal.terms());
        rulesText = commutation().toString();
    }

    /**
     * Returns the G-algebra with rules such as {@code f*e = e*f - h}. Pairs without a rule commute.
     *
     * @throws InputException as {@link #of(PathAlgebra, MonomialOrder, List)} does, or for a rule that does not parse
     */
    public static PbwAlgebra of(Field field, List<String> variables, MonomialOrder order, List<String> rules) {
        PathAlgebra free = PathAlgebra.of(field, Quiver.free(variables));
        List<Element> parsed = new ArrayList<>();
        for (String rule : rules) {
            try {
                parsed.add(free.parse(rule));
            } catch (InputException e) {
                throw new InputException(e.reason(), parsed.size() + 1, e.column());
            }
        }
        return of(free, order, parsed);
    }

    /**
     * Returns the G-algebra in which each rule, an element of a free algebra, is zero. A rule is any nonzero multiple
     * of y*x - c*x*y - d, with x listed before y, c nonzero, and each word of d less than x*y once it is sorted.
     * Checking takes four products for each triple of variables in which some d is not zero.
     *
     * @throws InputException for a faulty rule, with its number from 1 as the line; or, with no line, listing every
     *     triple that fails the non-degeneracy condition, with its remainder
     */
    public static PbwAlgebra of(PathAlgebra free, MonomialOrder order, List<Element> rules) {
        if (!free.quiver().isFree()) {
            throw new InputException("A G-algebra needs the variables of a free algebra, not " + free.quiver());
        }
        if (free.quiver().arrows().size() > MAX_VARIABLES) {
            throw new InputException("There are more variables than the limit of " + MAX_VARIABLES);
        }
        Budget budget = Budget.start(Limits.standard());
        try (Divisions divisions = Divisions.watch()) {
            CommutationStructure structure = new CommutationReader(free, order).read(rules, budget);
            for (CommutationStructure.Rule rule : structure.rules()) {
                Divisions.assume(List.of(rule.product().coefficient(0)));
                PbwGenerators.noteDenominators(rule.product());
            }
            PbwAlgebra algebra = new PbwAlgebra(free.quiver(), order, structure, null, divisions.factors(budget));
            CommutationReader.requireNondegenerate(algebra, budget);
            return algebra;
        }
    }

    /**
     * Returns this algebra under another order; {@link #image} takes elements there. A quotient's basis is found anew,
     * within {@link Limits#standard}.
     *
     * @throws InputException if a rule breaks the ordering condition under that order
     */
    public PbwAlgebra withOrder(MonomialOrder other) {
        PbwAlgebra checked = of(
                field(),
                quiver().arrows().stream().map(Arrow::name).toList(),
                other,
                commutation().stream().map(Commutation::toString).toList());
        // The rules and relations have been divided out, and no longer show what that assumed.
        PbwAlgebra reordered = new PbwAlgebra(quiver(), other, checked.structure, null, ambient().assumed);
        if (ideal == null) {
            return reordered;
        }
        try (Divisions divisions = Divisions.watch()) {
            Divisions.assume(assumed);
            Budget budget = Budget.start(Limits.standard());
            PreimageBasis found = reordered.twoSidedBasis(relations(), budget);
            boolean proved = isCertified() && found.isCertified();
            PreimageBasis basis =
                    new PreimageBasis(reordered, ActingSide.BOTH, 1, found.terms(), proved, divisions.factors(budget));
            return reordered.quotientBy(basis);
        }
    }

    @Override
    public MonomialOrder order() {
        return order;
    }

    /** Returns the variables as elements, in the order listed. */
    public List<Element> variables() {
        return quiver().arrows().stream()
                .map(arrow -> element(quiver().path(arrow)))
                .toList();
    }

    /** Returns the rules of the pairs that do not commute, with their products in the {@link #ambient} algebra. */
    public List<Commutation> commutation() {
        List<Arrow> arrows = quiver().arrows();
        List<Commutation> rules = new ArrayList<>();
        for (CommutationStructure.Rule rule : structure.rules()) {
            rules.add(new Commutation(
                    arrows.get(rule.later()),
                    arrows.get(rule.earlier()),
                    ExponentWords.element(ambient(), rule.product())));
        }
        return List.copyOf(rules);
    }

    /** Returns the monomial with an exponent for each variable, as an element. */
    public Element monomial(int... exponents) {
        if (exponents.length != structure.variables()
                || Arrays.stream(exponents).anyMatch(e -> e < 0)) {
            throw new IllegalArgumentException("Expected " + structure.variables()
                    + " exponents that are not negative, but found " + Arrays.toString(exponents));
        }
        return element(ExponentWords.path(quiver(), exponents));
    }

    /** Returns a new array with the exponent of each variable in a monomial, such as a path of an element. */
    public int[] exponents(Path monomial) {
        if (!monomial.quiver().equals(quiver()) || !ExponentWords.isSorted(monomial)) {
            throw new IllegalArgumentException(monomial + " is no monomial in " + quiver());
        }
        return Arrays.copyOf(ExponentWords.monomial(monomial, 0), structure.variables());
    }

    /** Returns whether {@code f} commutes with every variable. */
    public boolean isCentral(Element f) {
        Element own = image(f);
        return variables().stream().allMatch(x -> x.times(own).equals(own.times(x)));
    }

    @Override
    public PbwAlgebra ambient() {
        return ideal == null ? this : ideal.algebra();
    }

    @Override
    public List<Element> relations() {
        return ideal == null ? List.of() : ideal.elements();
    }

    @Override
    public boolean isCertified() {
        return ideal == null || ideal.isCertified();
    }

    @Override
    public List<Scalar> assumedNonzero() {
        return assumed;
    }

    /** Returns the quotient by the two-sided ideal of expressions, within {@link Limits#standard}. */
    public PbwAlgebra quotient(String... relations) {
        return quotient(parseAll(relations));
    }

    /** Returns the quotient by the two-sided ideal of elements, within {@link Limits#standard}. */
    public PbwAlgebra quotient(List<Element> relations) {
        return quotient(relations, Limits.standard());
    }

    /**
     * Returns the quotient by the two-sided ideal of elements, each taken by its {@link #image} here.
     *
     * @throws dev.fletch.engine.StoppedException at a limit
     */
    public PbwAlgebra quotient(List<Element> relations, Limits limits) {
        return quotientBy(twoSidedBasis(relations, Budget.start(limits)));
    }

    private PreimageBasis twoSidedBasis(List<Element> elements, Budget budget) {
        List<Element> own = PbwGenerators.image(this, elements, elements.size(), budget);
        return PbwGenerators.ideal(this, ActingSide.BOTH, own).basis(budget);
    }

    PbwAlgebra quotientBy(PreimageBasis basis) {
        return basis.terms().isEmpty()
                ? this
                : new PbwAlgebra(quiver(), order, structure, basis.inAmbient(), basis.assumedNonzero());
    }

    /** Returns the G-algebra on the variables at these ascending indices, whose monomials must span a subalgebra. */
    PbwAlgebra subalgebra(int[] kept) {
        Quiver smaller = Quiver.free(Arrays.stream(kept)
                .mapToObj(v -> quiver().arrows().get(v).name())
                .toList());
        List<CommutationStructure.Rule> rules = new ArrayList<>();
        for (CommutationStructure.Rule rule : structure.rules()) {
            int later = Arrays.binarySearch(kept, rule.later());
            int earlier = Arrays.binarySearch(kept, rule.earlier());
            if (later >= 0 && earlier >= 0) {
                int[][] monomials = new int[rule.product().size()][kept.length + 1];
                Scalar[] coefficients = new Scalar[monomials.length];
                for (int term = 0; term < monomials.length; term++) {
                    coefficients[term] = rule.product().coefficient(term);
                    for (int v = 0; v < kept.length; v++) {
                        monomials[term][v] = rule.product().monomial(term)[kept[v]];
                    }
                }
                rules.add(new CommutationStructure.Rule(later, earlier, new Terms(monomials, coefficients)));
            }
        }
        MonomialOrder restricted = order.restricted(quiver(), kept);
        CommutationStructure part = new CommutationStructure(field(), kept.length, restricted.on(smaller), rules);
        return new PbwAlgebra(smaller, restricted, part, null, assumed);
    }

    /** Returns the monomials that are a basis of this algebra over its field. */
    public NormalMonomials normalMonomials() {
        return new NormalMonomials(quiver(), 1, relationTerms());
    }

    @Override
    public Optional<BigInteger> dimension() {
        return dimension(Limits.standard());
    }

    /** Returns the Gelfand-Kirillov dimension. */
    public int growth() {
        return growthDegree(Limits.standard()).orElseThrow();
    }

    @Override
    public OptionalInt growthDegree(Limits limits) {
        return OptionalInt.of(hilbertSeries(limits).denominator().size() - 1);
    }

    @Override
    public List<BigInteger> hilbert(int maxLength, Limits limits) {
        return hilbertSeries(limits).coefficients(maxLength);
    }

    @Override
    public HilbertSeries hilbertSeries(Limits limits) {
        HilbertSeries known = series;
        if (known == null) {
            known = normalMonomials().hilbertSeries(limits);
            series = known;
        }
        return known;
    }

    @Override
    public Optional<Path> witness() {
        return normalMonomials().witness();
    }

    @Override
    public Optional<List<List<BigInteger>>> cartan(Limits limits) {
        return dimension(limits).map(dimension -> List.of(List.of(dimension)));
    }

    private Optional<BigInteger> dimension(Limits limits) {
        return witness().isPresent()
                ? Optional.empty()
                : Optional.of(hilbertSeries(limits).numerator().stream().reduce(BigInteger.ZERO, BigInteger::add));
    }

    /**
     * Returns the left ideal of expressions. Nothing is computed yet.
     *
     * @deprecated Use {@code Submodule.ideal}.
     */
    @Deprecated(since = "0.2.0")
    public PbwSubmodule leftIdeal(String... generators) {
        return leftIdeal(parseAll(generators));
    }

    /**
     * Returns the left ideal of elements, each taken by its {@link #image} here.
     *
     * @deprecated Use {@code Submodule.ideal}.
     */
    @Deprecated(since = "0.2.0")
    public PbwSubmodule leftIdeal(List<Element> generators) {
        return leftSubmodule(1, asRows(generators));
    }

    /**
     * Returns the right ideal of expressions. Nothing is computed yet.
     *
     * @deprecated Use {@code Submodule.ideal}.
     */
    @Deprecated(since = "0.2.0")
    public PbwSubmodule rightIdeal(String... generators) {
        return rightIdeal(parseAll(generators));
    }

    /**
     * Returns the right ideal of elements, each taken by its {@link #image} here.
     *
     * @deprecated Use {@code Submodule.ideal}.
     */
    @Deprecated(since = "0.2.0")
    public PbwSubmodule rightIdeal(List<Element> generators) {
        return rightSubmodule(1, asRows(generators));
    }

    /**
     * Returns the two-sided ideal of expressions. Nothing is computed yet.
     *
     * @deprecated Use {@code Ideal.of}.
     */
    @Deprecated(since = "0.2.0")
    public PbwSubmodule ideal(String... generators) {
        return ideal(parseAll(generators));
    }

    /**
     * Returns the two-sided ideal of elements, each taken by its {@link #image} here.
     *
     * @deprecated Use {@code Ideal.of}.
     */
    @Deprecated(since = "0.2.0")
    public PbwSubmodule ideal(List<Element> generators) {
        return new PbwSubmodule(this, ActingSide.BOTH, 1, asRows(generators));
    }

    /**
     * Returns the left submodule that rows of length {@code rank} generate.
     *
     * @deprecated Use {@code Submodule.of}.
     */
    @Deprecated(since = "0.2.0")
    public PbwSubmodule leftSubmodule(int rank, List<List<Element>> rows) {
        return new PbwSubmodule(this, ActingSide.LEFT, rank, rows);
    }

    /**
     * Returns the right submodule that rows of length {@code rank} generate.
     *
     * @deprecated Use {@code Submodule.of}.
     */
    @Deprecated(since = "0.2.0")
    public PbwSubmodule rightSubmodule(int rank, List<List<Element>> rows) {
        return new PbwSubmodule(this, ActingSide.RIGHT, rank, rows);
    }

    private List<Element> parseAll(String... expressions) {
        return Arrays.stream(expressions).map(this::parse).toList();
    }

    private static List<List<Element>> asRows(List<Element> elements) {
        return elements.stream().map(f -> List.of(f)).toList();
    }

    SharedMultiplier calculator() {
        return calculator;
    }

    CommutationStructure structure() {
        return structure;
    }

    /** Returns the basis of the ideal, which is a basis on the left and on the right. */
    List<Terms> relationTerms() {
        return ideal == null ? List.of() : ideal.terms();
    }

    @Override
    protected boolean hasFiniteDimension() {
        return dimension().isPresent();
    }

    @Override
    protected Element normalize(Element f) {
        return ExponentWords.element(this, ExponentWords.evaluate(f, calculator, Budget.current()));
    }

    @Override
    protected Element multiply(Element f, Element g) {
        return PbwGenerators.product(this, f, g, Budget.current());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof PbwAlgebra that
                        && field().equals(that.field())
                        && quiver().equals(that.quiver())
                        && order.equals(that.order)
                        && rulesText.equals(that.rulesText)
                        && relations().equals(that.relations()));
    }

    @Override
    public int hashCode() {
        return (quiver().hashCode() * 31 + rulesText.hashCode()) * 31
                + relationTerms().size();
    }

    @Override
    public String toString() {
        return "the G-algebra over " + field() + " with " + quiver() + " and rules " + rulesText + " under " + order
                + (ideal == null ? "" : ", modulo " + relationTerms().size() + " relations");
    }
}
