package dev.fletch.engine.representation;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.automaton.NormalPaths;
import dev.fletch.engine.homology.Homology;
import dev.fletch.engine.homology.ModuleMap;
import dev.fletch.engine.homology.RightModule;
import dev.fletch.engine.homology.internal.HomologyAccess;
import dev.fletch.engine.homology.internal.ModuleCategory;
import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.RowMatrix;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import dev.fletch.engine.quotient.QuotientAlgebra;
import dev.fletch.engine.representation.internal.AlgebraTests;
import dev.fletch.engine.representation.internal.BasicAlgebra;
import dev.fletch.engine.representation.internal.GabrielQuiver;
import dev.fletch.engine.representation.internal.MapAlgebra;
import dev.fletch.engine.representation.internal.YonedaAlgebra;
import dev.fletch.engine.representation.internal.summands.Decomposer;
import dev.fletch.engine.representation.internal.summands.Indecomposable;
import dev.fletch.engine.representation.internal.summands.Isomorphisms;
import dev.fletch.engine.representation.internal.summands.Isotypic;
import dev.fletch.engine.representation.internal.translates.Approximations;
import dev.fletch.engine.representation.internal.translates.BoundQuiver;
import dev.fletch.engine.representation.internal.translates.ExtSpace;
import dev.fletch.engine.representation.internal.translates.MinimalCover;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The representation theory of an algebra of finite dimension. Immutable and thread-safe; it keeps the projective
 * modules, so reuse one for an algebra. Modules come from its {@link #homology}.
 *
 * <p>Arithmetic is exact. Random choices are seeded and only speed things up: every answer is proved, or says that it is
 * not. Each call runs within the {@link #withLimits limits}, one minute by default, and throws {@link StoppedException}
 * at them unless its result can be partial. It throws the same if it needs a summand that is not {@linkplain
 * Decomposition#isProved proved} indecomposable. Factoring a polynomial may need the optional library Rings.
 *
 * <p>If the ideal is not admissible, {@link #knit}, {@link #invariants}, {@link #tauTilting}, {@link #extAlgebra} and
 * {@link #table} answer for the {@link #basic} algebra. {@link #decompose}, {@link #isomorphism}, {@link
 * #endomorphismAlgebra} and the approximations work as they are, and the other methods throw {@link InputException}.
 */
public final class Representations {
    private static final int BASE_BOUND = 32;

    private final Homology homology;
    private final Shared shared;

    /** What the copies under other limits share. Found on first use; a race only repeats the work. */
    private static final class Shared {
        volatile @Nullable BoundQuiver bound;
        volatile @Nullable BasicAlgebra passage;
        volatile @Nullable Representations basic;
    }

    private Representations(Homology homology, Shared shared) {
        this.homology = homology;
        this.shared = shared;
    }

    /**
     * Returns the representations of an algebra.
     *
     * @throws InputException if its dimension is infinite
     */
    public static Representations of(QuotientAlgebra algebra) {
        return of(Homology.of(algebra));
    }

    /**
     * Returns the representations of a homology's algebra, under its limits.
     *
     * @throws InputException if the dimension is infinite
     */
    public static Representations of(Homology homology) {
        NormalPaths paths = homology.algebra().normalPaths();
        if (!paths.isFinite()) {
            throw new InputException("Representation theory needs an algebra of finite dimension, but here no power of "
                    + paths.witness().orElseThrow() + " is zero");
        }
        return new Representations(homology, new Shared());
    }

    /** Returns this under other limits, sharing what has been computed. */
    public Representations withLimits(Limits limits) {
        return new Representations(homology.withLimits(limits), shared);
    }

    /** Returns the source of modules: simple, projective, injective, or from matrices. */
    public Homology homology() {
        return homology;
    }

    /**
     * Returns the representations of the basic algebra, which has the same modules and an admissible ideal. That is this
     * if the ideal is admissible. Vertices keep their names unless one is a sum of idempotents, or two are isomorphic.
     *
     * @throws InputException if a simple module has more endomorphisms than the scalars, so that no quiver will do
     */
    public Representations basic() {
        if (shared.bound != null || homology.isAdmissible()) {
            return this;
        }
        Representations basic = shared.basic;
        if (basic == null) {
            basic = of(passage().algebra());
            shared.basic = basic;
        }
        return basic.withLimits(HomologyAccess.get().limits(homology));
    }

    /** Returns the module over the {@link #basic} algebra that corresponds to one over this. */
    public RightModule toBasic(RightModule module) {
        Representation given = matrices(module);
        return run(sum -> shared.bound != null || homology.isAdmissible()
                ? module
                : basic().module(passage().image(given, sum)));
    }

    /**
     * Splits a module into indecomposables. If they are small, the time is cubic in its dimension, however large its
     * endomorphism ring is.
     */
    public Decomposition decompose(RightModule module) {
        return run(sum -> new Decomposition(this, module, new Decomposer(sum).split(matrices(module))));
    }

    /** Returns an isomorphism, or empty if it is proved that there is none. */
    public Optional<ModuleMap> isomorphism(RightModule from, RightModule to) {
        return run(sum -> Optional.ofNullable(Isomorphisms.find(matrices(from), matrices(to), sum))
                .map(matrix -> map(from, to, matrix)));
    }

    /**
     * Returns the endomorphism algebra of a module's distinct summands, as a quiver with admissible relations.
     *
     * @throws InputException if a summand's residue field is larger than the ground field
     */
    public EndomorphismAlgebra endomorphismAlgebra(RightModule module) {
        return run(sum -> {
            List<Indecomposable> summands = distinctSummands(module, sum);
            MapAlgebra maps = new MapAlgebra(summands, false, sum);
            Presentation presentation = maps.present(GabrielQuiver.numbered(summands.size()));
            List<RightModule> vertices =
                    summands.stream().map(summand -> module(summand.module())).toList();
            List<ModuleMap> arrows = presentation.algebra().quiver().arrows().stream()
                    .map(arrow -> map(
                            vertices.get(arrow.source().index()),
                            vertices.get(arrow.target().index()),
                            maps.arrows().get(arrow.index())))
                    .toList();
            return new EndomorphismAlgebra(presentation, vertices, arrows);
        });
    }

    /** Returns the dimension vectors of the layers of the radical series, from the top down. */
    public List<List<Integer>> radicalLayers(RightModule module) {
        return run(sum -> {
            BoundQuiver unused = bound();
            return AlgebraTests.radicalLayers(matrices(module), sum).stream()
                    .map(Representations::boxed)
                    .toList();
        });
    }

    /** Returns the transpose Tr M, a module over the opposite algebra, from a minimal presentation. */
    public RightModule transpose(RightModule module) {
        return run(sum -> HomologyAccess.get().module(homology.opposite(), bound().transpose(matrices(module), sum)));
    }

    /** Returns D Hom(M, A), the image under the Nakayama functor. */
    public RightModule nakayama(RightModule module) {
        return run(sum -> module(cover(module, sum).nakayama(sum)));
    }

    /** Returns the Auslander–Reiten translate τM = D Tr M, which is zero for a projective module. */
    public RightModule translate(RightModule module) {
        return run(sum -> module(bound().translate(matrices(module), sum)));
    }

    /** Returns Tr D M, which is zero for an injective module. */
    public RightModule inverseTranslate(RightModule module) {
        return run(sum -> module(bound().inverseTranslate(matrices(module), sum)));
    }

    /**
     * Returns the almost split sequence from τM to M.
     *
     * @throws InputException if the module is projective, or not indecomposable
     */
    public ShortExactSequence almostSplitSequence(RightModule end) {
        return run(sum -> {
            Decomposer decomposer = new Decomposer(sum);
            int count = decomposer.decompose(matrices(end)).stream()
                    .mapToInt(Isotypic::copies)
                    .sum();
            if (count != 1) {
                throw new InputException("An almost split sequence ends in an indecomposable module, but the " + end
                        + " has " + count + " summands");
            }
            MinimalCover cover = cover(end, sum);
            if (cover.syzygy().dimension() == 0) {
                throw new InputException("No almost split sequence ends in the " + end + ", since it is projective");
            }
            Indecomposable start = decomposer.identify(bound().opposite().dual(cover.transpose(sum), sum));
            return sequence(module(start.module()), cover.almostSplit(start, sum), end);
        });
    }

    /** Returns a basis of Ext^degree(from, to). Degree 0 gives Hom. */
    public List<Extension> ext(RightModule from, RightModule to, int degree) {
        requireNotNegative(degree, "The degree");
        return run(sum -> {
            ExtSpace space = new ExtSpace(cover(from, sum), degree, matrices(to), sum);
            return IntStream.range(0, space.basis().size())
                    .mapToObj(i -> new Extension(this, space, sum.unit(i)))
                    .toList();
        });
    }

    /** Returns Ext of the simple modules under the Yoneda product, modulo the degrees above {@code maxDegree}. */
    public ExtAlgebra extAlgebra(int maxDegree) {
        requireNotNegative(maxDegree, "The degree");
        return run(sum -> {
            BoundQuiver algebra = basic().bound();
            YonedaAlgebra products = new YonedaAlgebra(algebra, maxDegree, sum);
            Presentation presentation = products.present(
                    algebra.quiver().isFree()
                            ? GabrielQuiver.numbered(1)
                            : algebra.quiver().vertices().stream()
                                    .map(Vertex::name)
                                    .toList());
            return new ExtAlgebra(
                    presentation,
                    products.arrows().stream()
                            .map(YonedaAlgebra.Homogeneous::degree)
                            .toList());
        });
    }

    /** Returns the minimal right approximation of a module: the least map to it from summands of copies of {@code by}. */
    public ModuleMap rightApproximation(RightModule module, RightModule by) {
        return run(sum -> {
            Approximations.Approximation right = Approximations.right(matrices(module), distinctSummands(by, sum), sum);
            return map(module(right.module()), module, right.map());
        });
    }

    /** Returns the minimal left approximation of a module: the least map from it to summands of copies of {@code by}. */
    public ModuleMap leftApproximation(RightModule module, RightModule by) {
        return run(sum -> {
            Approximations.Approximation left = Approximations.left(matrices(module), distinctSummands(by, sum), sum);
            return map(module, module(left.module()), left.map());
        });
    }

    /** Describes and compares modules. Each class of summands is worked on once, which is far faster than each pair. */
    public ModuleTable table(List<RightModule> modules) {
        return run(sum -> new ModuleTable(
                basic().bound(),
                modules.stream()
                        .map(m -> HomologyAccess.get().matrices(toBasic(m)))
                        .toList(),
                sum));
    }

    /**
     * Returns the Auslander–Reiten quiver: all of it in finite type, and a small part if the type is proved infinite.
     * Otherwise it goes on until a limit, and returns what it has.
     */
    public AuslanderReitenQuiver knit() {
        return run(sum -> new AuslanderReitenQuiver(basic(), -1, sum));
    }

    /** Does as {@link #knit()}, but in infinite type goes on to at least so many modules. */
    public AuslanderReitenQuiver knit(int modules) {
        requireNotNegative(modules, "The number of modules");
        return run(sum -> new AuslanderReitenQuiver(basic(), modules, sum));
    }

    /** Returns the {@link #invariants(int) invariants}, for a bound that suffices for Nakayama and gentle algebras. */
    public AlgebraInvariants invariants() {
        Quiver quiver = homology.algebra().quiver();
        return invariants(
                BASE_BOUND + 2 * (quiver.vertices().size() + quiver.arrows().size()));
    }

    /** Returns the invariants. A dimension that is above {@code bound} is unknown, unless it is proved infinite. */
    public AlgebraInvariants invariants(int bound) {
        requireNotNegative(bound, "The bound");
        return run(sum -> new AlgebraInvariants(basic(), bound, sum));
    }

    /** Returns the basic support τ-tilting modules with their order: all, or those that were found before a limit. */
    public TauTiltingPoset tauTilting() {
        return run(sum -> new TauTiltingPoset(basic(), sum));
    }

    /** Returns the pair of a module's distinct summands, or empty if the module is not support τ-tilting. */
    public Optional<TauTiltingPair> tauTiltingPair(RightModule module) {
        return run(sum -> TauTiltingPair.of(this, distinctSummands(module, sum), sum));
    }

    @Override
    public String toString() {
        return "the representations of " + homology.algebra();
    }

    <T> T run(Function<Accumulator, T> computation) {
        return ModuleCategory.run(
                homology.algebra().field(), HomologyAccess.get().limits(homology), computation);
    }

    BoundQuiver bound() {
        BoundQuiver known = shared.bound;
        if (known == null) {
            if (!homology.isAdmissible()) {
                throw new InputException("This needs an admissible ideal, which holds all long paths and no term"
                        + " shorter than 2. Pass to the basic algebra, with basic() and toBasic(module)");
            }
            known = new BoundQuiver(HomologyAccess.get().category(homology));
            shared.bound = known;
        }
        return known;
    }

    private BasicAlgebra passage() {
        BasicAlgebra known = shared.passage;
        if (known == null) {
            known = run(sum -> new BasicAlgebra(HomologyAccess.get().category(homology), sum));
            shared.passage = known;
        }
        return known;
    }

    private Representation matrices(RightModule module) {
        if (!module.algebra().equals(homology.algebra())) {
            throw new InputException(
                    "The " + module + " lies over " + module.algebra() + ", not over " + homology.algebra());
        }
        return HomologyAccess.get().matrices(module);
    }

    private MinimalCover cover(RightModule module, Accumulator sum) {
        return new MinimalCover(bound(), matrices(module), sum);
    }

    private List<Indecomposable> distinctSummands(RightModule module, Accumulator sum) {
        return new Decomposer(sum)
                .decompose(matrices(module)).stream().map(Isotypic::summand).toList();
    }

    RightModule module(Representation matrices) {
        return HomologyAccess.get().module(homology, matrices);
    }

    static ModuleMap map(RightModule from, RightModule to, RowMatrix matrix) {
        return HomologyAccess.get().map(from, to, matrix.rows());
    }

    ShortExactSequence sequence(RightModule start, MinimalCover.Pushout pushout, RightModule end) {
        RightModule middle = module(pushout.middle());
        return new ShortExactSequence(map(start, middle, pushout.inclusion()), map(middle, end, pushout.projection()));
    }

    static List<Integer> boxed(int[] numbers) {
        Integer[] boxed = new Integer[numbers.length];
        for (int i = 0; i < numbers.length; i++) {
            boxed[i] = numbers[i];
        }
        return List.of(boxed);
    }

    private static void requireNotNegative(int value, String what) {
        if (value < 0) {
            throw new InputException(what + " must be at least 0, but is " + value);
        }
    }
}
