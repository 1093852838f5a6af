package dev.fletch.engine.homology;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.homology.internal.HomologyAccess;
import dev.fletch.engine.homology.internal.InfinityProofs;
import dev.fletch.engine.homology.internal.ModuleCategory;
import dev.fletch.engine.homology.internal.construction.QuadraticIdeals;
import dev.fletch.engine.homology.internal.hochschild.BarComplex;
import dev.fletch.engine.homology.internal.hochschild.Centre;
import dev.fletch.engine.homology.internal.hochschild.HochschildCohomology;
import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.homology.internal.resolution.ModuleRelations;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The right modules over an algebra kQ/I, and its homological invariants. Immutable and thread-safe; it keeps the
 * multiplication tables and the resolutions of simple modules that it has computed, so reuse one for an algebra.
 *
 * <p>The ideal is <i>admissible</i> if it holds all long paths and no relation has a term shorter than 2. Methods that
 * ask for this need only the first half, and otherwise throw {@link InputException} with the reason. The algebra is
 * <i>graded</i> if its relations are homogeneous in length, or for the first weights of its order, if those lie
 * between 1 and 1000. A vertex that lies in the ideal has no simple module.
 *
 * <p>Each call here, and on the modules that come from here, runs within the {@link #withLimits limits}, one minute
 * by default, and throws {@link StoppedException} at them. Arithmetic is exact, so results are as certain as the
 * algebra's Gröbner basis.
 */
public final class Homology {
    static {
        HomologyAccess.install(new HomologyInternals());
    }

    private final ModuleCategory category;
    private final Limits limits;

    private Homology(ModuleCategory category, Limits limits) {
        this.category = category;
        this.limits = limits;
    }

    /** Returns the homology of an algebra. Nothing is resolved yet. */
    public static Homology of(QuotientAlgebra algebra) {
        return new Homology(new ModuleCategory(algebra), Limits.standard());
    }

    /**
     * Completes the relations as {@link QuotientAlgebra#of(Presentation)} does. For homogeneous relations with an
     * infinite Gröbner basis, see {@link GradedHomology}.
     */
    public static Homology of(Presentation presentation) {
        return of(QuotientAlgebra.of(presentation));
    }

    /** Returns this under other limits, sharing what has been computed. The degree binds only in infinite dimension. */
    public Homology withLimits(Limits other) {
        return new Homology(category, other);
    }

    /** Returns the algebra. */
    public QuotientAlgebra algebra() {
        return category.algebra();
    }

    /** Returns the homology of the opposite algebra, whose right modules are the left modules of this one. */
    public Homology opposite() {
        return new Homology(category.opposite(), limits);
    }

    /** Returns whether the ideal is admissible: it holds all long paths, and lies in the square of the arrow ideal. */
    public boolean isAdmissible() {
        return algebra().basis().elements().stream()
                        .allMatch(f -> f.terms().keySet().stream().allMatch(path -> path.length() >= 2))
                && run(category::isNilpotent);
    }

    /** Returns whether the algebra is graded, as the class comment says. */
    public boolean isGraded() {
        return category.isGraded();
    }

    /** Returns whether paths generate the ideal, however its relations were written. */
    public boolean isMonomial() {
        return category.isMonomial();
    }

    /** Returns whether combinations of paths of length 2 generate the ideal, as they do the zero ideal. */
    public boolean isQuadratic() {
        List<Element> basis = algebra().basis().elements();
        if (!basis.stream().allMatch(Element::isHomogeneous)) {
            return false;
        }
        // The relations are the shorter test, but only homogeneous ones spare it a second completion.
        Presentation given = algebra().presentation();
        List<Element> relations = given.isHomogeneous() ? given.relations() : basis;
        return run(sum -> QuadraticIdeals.generators(given.algebra(), relations, sum.budget())
                .isPresent());
    }

    /**
     * Returns whether this presents a gentle algebra: the dimension is finite; paths of length 2 generate the ideal;
     * at most two arrows start, and two end, at each vertex; and on each side of an arrow at most one arrow gives a
     * zero product, and at most one a nonzero one.
     */
    public boolean isGentle() {
        Set<Path> tips = new HashSet<>(algebra().basis().tips());
        if (!category.isFinite() || !isMonomial() || tips.stream().anyMatch(tip -> tip.length() != 2)) {
            return false;
        }
        int[] entering = new int[quiver().vertices().size()];
        Set<Map.Entry<Arrow, Boolean>> followed = new HashSet<>();
        Set<Map.Entry<Arrow, Boolean>> preceded = new HashSet<>();
        for (Arrow a : quiver().arrows()) {
            if (++entering[a.target().index()] > 2
                    || quiver().arrowsFrom(a.source()).size() > 2) {
                return false;
            }
            for (Arrow b : quiver().arrowsFrom(a.target())) {
                boolean zero = tips.contains(quiver().path(a.index(), b.index()));
                if (!followed.add(Map.entry(a, zero)) || !preceded.add(Map.entry(b, zero))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns whether every projective module is injective. Needs an admissible ideal. */
    public boolean isSelfInjective() {
        return run(sum -> {
            requireAdmissible("The test for self-injectivity", sum);
            return category.projectives().areInjective(sum);
        });
    }

    /**
     * Returns the module of dimension 1 at a vertex, on which the arrows are zero.
     *
     * @throws InputException if that breaks a relation, which then has the vertex as a term
     */
    public RightModule simple(Vertex vertex) {
        int[] dimensions = new int[quiver().vertices().size()];
        dimensions[ArgumentChecks.index(quiver(), vertex)] = 1;
        return module(dimensions).build();
    }

    /** Returns the {@link #simple(Vertex) simple} module at the vertex with this name. */
    public RightModule simple(String vertex) {
        return simple(ArgumentChecks.vertex(quiver(), vertex));
    }

    /**
     * Returns all simple modules, in the order of their vertices; over a graded algebra of infinite dimension, all
     * graded ones. Needs an admissible ideal or a grading.
     */
    public List<RightModule> simples() {
        return run(sum -> {
            if (!isGraded() && !category.isNilpotent(sum)) {
                throw new InputException("The simple modules and their minimal resolutions need an admissible ideal"
                        + " or homogeneous relations, but the relations are not homogeneous, and " + obstacle());
            }
            // A relation with a vertex as a term would put that vertex in the ideal, so none need be checked.
            return category.vertices().stream()
                    .map(vertex -> new RightModule(this, Representation.simple(quiver(), vertex.index())))
                    .toList();
        });
    }

    /**
     * Returns the projective module v*A, on the normal paths from v.
     *
     * @throws InputException if its dimension is infinite; {@link #presentation} takes such modules
     */
    public RightModule projective(Vertex vertex) {
        int index = ArgumentChecks.index(quiver(), vertex);
        return category.isFinite()
                ? new RightModule(this, run(sum -> category.projectives().of(index, sum)))
                : presentation(List.of(vertex), List.of()).toModule();
    }

    /** Returns the {@link #projective(Vertex) projective} module at the vertex with this name. */
    public RightModule projective(String vertex) {
        return projective(ArgumentChecks.vertex(quiver(), vertex));
    }

    /**
     * Returns the injective module at a vertex v, the dual of A*v.
     *
     * @throws InputException if its dimension is infinite
     */
    public RightModule injective(Vertex vertex) {
        return opposite().projective(vertex).dual();
    }

    /** Returns the {@link #injective(Vertex) injective} module at the vertex with this name. */
    public RightModule injective(String vertex) {
        return injective(ArgumentChecks.vertex(quiver(), vertex));
    }

    /** Starts a module from matrices on the arrows, with this dimension at each vertex. */
    public RightModule.Builder module(int... dimensionVector) {
        return new RightModule.Builder(this, dimensionVector);
    }

    /**
     * Returns v1*A + ... + vn*A modulo the submodule that the rows generate. Entry i of a row stands for vi times it,
     * so {@code 1} is the generator itself. Rows need not be uniform, and entries may come from the path algebra.
     */
    public ModulePresentation presentation(List<Vertex> generators, List<List<Element>> rows) {
        List<List<Element>> own = new ArrayList<>();
        for (List<Element> row : rows) {
            if (row.size() != generators.size()) {
                throw new InputException("Row " + (own.size() + 1) + " has " + row.size() + " entries, but there are "
                        + generators.size() + " generators");
            }
            own.add(run(sum -> row.stream().map(algebra()::image).toList()));
        }
        List<Integer> vertices = generators.stream()
                .map(vertex -> ArgumentChecks.index(quiver(), vertex))
                .toList();
        return new ModulePresentation(this, ModuleRelations.of(vertices, own));
    }

    /** Returns A^rank modulo the submodule that the rows generate, with a generator for each position and vertex. */
    public ModulePresentation cokernel(int rank, List<List<Element>> rows) {
        ArgumentChecks.notNegative(rank, "The rank");
        List<Vertex> vertices = quiver().vertices();
        List<List<Element>> spread = new ArrayList<>();
        for (List<Element> row : rows) {
            if (row.size() != rank) {
                throw new InputException(
                        "Row " + (spread.size() + 1) + " has " + row.size() + " entries, but the rank is " + rank);
            }
            spread.add(row.stream()
                    .flatMap(f -> Collections.nCopies(vertices.size(), f).stream())
                    .toList());
        }
        return presentation(
                Collections.nCopies(rank, vertices).stream()
                        .flatMap(List::stream)
                        .toList(),
                spread);
    }

    /** Returns A modulo the right ideal that these expressions generate. */
    public ModulePresentation cyclic(String... generators) {
        return cokernel(
                1,
                Arrays.stream(generators)
                        .map(text -> List.of(this.<Element>run(sum -> algebra().parse(text))))
                        .toList());
    }

    /**
     * Returns the global dimension if it is at most {@code bound}, or is proved infinite; else it is unknown. Needs an
     * admissible ideal or a grading.
     */
    public HomologicalDimension globalDimension(int bound) {
        ArgumentChecks.notNegative(bound, "The bound");
        List<RightModule> simples = simples();
        return run(sum -> {
            List<RightModule> open = simples.stream()
                    .filter(simple -> !simple.resolution().isProjective(sum))
                    .toList();
            return DimensionSearch.greatest(
                    open.stream().map(RightModule::resolution).toList(),
                    bound,
                    () -> InfinityProofs.ofAlgebra(
                            category, open.stream().map(RightModule::matrices).toList(), bound, sum.budget()),
                    sum);
        });
    }

    /**
     * Returns the dimensions of the Hochschild cohomology HH^0 to HH^length. With an admissible ideal they come from the
     * minimal bimodule resolution; otherwise from the bar complex, whose size is exponential in the length.
     *
     * @throws InputException if the algebra has infinite dimension
     */
    public List<Integer> hochschild(int length) {
        List<Integer> dimensions = new ArrayList<>();
        hochschild(length, dimensions::add);
        return List.copyOf(dimensions);
    }

    /** Hands over each dimension of {@link #hochschild(int)} as soon as it is known, so a limit loses none. */
    public void hochschild(int length, Consumer<Integer> dimensions) {
        ArgumentChecks.notNegative(length, "The length");
        requireFinite("Hochschild cohomology needs an algebra of finite dimension, as an admissible ideal gives");
        run(sum -> {
            if (category.isNilpotent(sum)) {
                HochschildCohomology.dimensions(category.ungraded(), length, sum, dimensions);
            } else {
                BarComplex.dimensions(algebra(), length, sum, dimensions);
            }
            return this;
        });
    }

    /**
     * Returns the reduced basis of the centre over the field, by ascending tips.
     *
     * @throws InputException if the algebra has infinite dimension; see {@link #centre(int)}
     */
    public List<Element> centre() {
        requireFinite("A basis of the whole centre needs an algebra of finite dimension; give a greatest length");
        return run(sum -> Centre.within(algebra(), algebra().normalPaths().stream(), sum));
    }

    /** Returns a basis of the central elements whose normal forms have no path longer than {@code maxLength}. */
    public List<Element> centre(int maxLength) {
        ArgumentChecks.notNegative(maxLength, "The length");
        return run(sum -> Centre.within(algebra(), algebra().normalPaths().stream(maxLength), sum));
    }

    ModuleCategory category() {
        return category;
    }

    Limits limits() {
        return limits;
    }

    Quiver quiver() {
        return algebra().quiver();
    }

    <T> T run(Function<Accumulator, T> computation) {
        return ModuleCategory.run(algebra().field(), limits, computation);
    }

    void requireAdmissible(String what, Accumulator sum) {
        if (!category.isNilpotent(sum)) {
            throw new InputException(what + " needs an admissible ideal, but " + obstacle());
        }
    }

    private void requireFinite(String need) {
        if (!category.isFinite()) {
            throw new InputException(need + ". Here " + obstacle());
        }
    }

    /** Returns, for an algebra with nonzero paths of every length, a clause that says so. */
    String obstacle() {
        return algebra()
                .normalPaths()
                .witness()
                .map(cycle -> "the dimension is infinite, since no power of " + cycle + " is zero")
                .orElse("the ideal holds no power of the arrow ideal: there are nonzero paths of every length");
    }

    @Override
    public String toString() {
        return "the homology of " + algebra();
    }
}
