package dev.fletch.engine.automaton;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.automaton.internal.NormalPathsAccess;
import dev.fletch.engine.automaton.internal.TipAutomaton;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * The paths in which no tip occurs. For the tips of a Gröbner basis they are a basis of the quotient. Immutable.
 *
 * <p>They are the walks of an {@link Automaton} with at most one state for each vertex and for each arrow of each tip,
 * if the tips are finitely many. Costs are given in its number of transitions, e.
 */
public final class NormalPaths {
    static {
        NormalPathsAccess.install(new NormalPathsAccess() {
            @Override
            protected NormalPaths make(Quiver quiver, TipAutomaton tips) {
                return new NormalPaths(quiver, tips);
            }
        });
    }

    private final Quiver quiver;
    private final TipAutomaton tips;
    private final Automaton automaton;
    private final OptionalInt growth;

    private NormalPaths(Quiver quiver, TipAutomaton tips) {
        this.quiver = quiver;
        this.tips = tips;
        automaton = new Automaton(quiver, tips);
        growth = Counting.growth(automaton);
    }

    /** Returns the paths that avoid {@code tips}, in O(e). A tip may be a vertex, and may occur in another. */
    public static NormalPaths avoiding(Quiver quiver, List<Path> tips) {
        for (Path tip : tips) {
            requireIn(quiver, tip);
        }
        return new NormalPaths(quiver, new TipAutomaton(quiver, tips));
    }

    /** Returns whether no tip occurs in the path, in time linear in its length. */
    public boolean contains(Path path) {
        requireIn(quiver, path);
        return tips.firstTip(path) < 0;
    }

    /** Returns whether there are finitely many. */
    public boolean isFinite() {
        return growth.orElse(1) == 0;
    }

    /** Returns how many there are, in O(e) additions; empty if infinitely many. */
    public Optional<BigInteger> dimension() {
        return isFinite() ? Optional.of(Counting.all(automaton)) : Optional.empty();
    }

    /**
     * Returns the d for which the number of length at most n grows like n^d, which is 0 if there are finitely many;
     * empty if it grows exponentially. Under an order that compares lengths, or positive weights, first, or for
     * homogeneous relations, this is the Gelfand-Kirillov dimension of the quotient. Otherwise it is a lower bound.
     */
    public OptionalInt growth() {
        return growth;
    }

    /** Returns how many there are of each length from 0 to {@code maxLength}. Only an interrupt stops it. */
    public List<BigInteger> hilbert(int maxLength) {
        return hilbert(maxLength, Limits.none());
    }

    /**
     * Returns how many there are of each length from 0 to {@code maxLength}, in O(e) additions for each length.
     *
     * @throws dev.fletch.engine.StoppedException at a limit
     */
    public List<BigInteger> hilbert(int maxLength, Limits limits) {
        Budget budget = Budget.start(limits);
        List<BigInteger> counts = new ArrayList<>(Counting.byLength(automaton, maxLength, budget));
        while (counts.size() <= maxLength) {
            budget.spend(1);
            counts.add(BigInteger.ZERO);
        }
        return List.copyOf(counts);
    }

    /** Returns the Hilbert series within {@link Limits#standard}. */
    public HilbertSeries hilbertSeries() {
        return hilbertSeries(Limits.standard());
    }

    /**
     * Returns the generating function of the lengths, exactly. With d the degree of a common denominator of the
     * series of all states, it takes O(d * (d + e)) operations for each 31 bits of the largest coefficient.
     *
     * @throws dev.fletch.engine.StoppedException at a limit
     */
    public HilbertSeries hilbertSeries(Limits limits) {
        Budget budget = Budget.start(limits);
        return isFinite()
                ? new HilbertSeries(Counting.byLength(automaton, Integer.MAX_VALUE, budget), List.of(BigInteger.ONE))
                : new SeriesFinder(automaton, budget).find();
    }

    /** Returns the Cartan matrix within {@link Limits#standard}; empty if there are infinitely many. */
    public Optional<List<List<BigInteger>>> cartan() {
        return cartan(Limits.standard());
    }

    /**
     * Returns the matrix whose entry i, j counts those from vertex i to vertex j, in O(e) additions for each row;
     * empty if there are infinitely many.
     *
     * @throws dev.fletch.engine.StoppedException at a limit
     */
    public Optional<List<List<BigInteger>>> cartan(Limits limits) {
        return isFinite() ? Optional.of(Counting.byEnds(automaton, Budget.start(limits))) : Optional.empty();
    }

    /** Returns a cycle whose powers are all normal, in O(e); empty if there are finitely many normal paths. */
    public Optional<Path> witness() {
        for (int state = 0; state < automaton.size(); state++) {
            if (automaton.isOnCycle(state)) {
                return Optional.of(quiver.path(automaton.graph().shortestCycle(state)));
            }
        }
        return Optional.empty();
    }

    /**
     * Returns the remaining cycles lazily, in O(e) each: the paths spelt by the closed walks that visit no state
     * twice, one rotation of each. All their powers are normal. Under polynomial growth, every cycle with that
     * property is a rotation of a power of one of them. Under exponential growth they can be too many to list.
     */
    public Stream<Path> cycles() {
        return StreamSupport.stream(new ElementaryCycles(automaton.graph()), false)
                .map(quiver::path);
    }

    /** Returns them all lazily: by length, then by source, then by arrows, as the quiver lists them. May be endless. */
    public Stream<Path> stream() {
        return stream(Integer.MAX_VALUE - 1);
    }

    /** Returns those of at most {@code maxLength} arrows lazily, in the order of {@link #stream()}. */
    public Stream<Path> stream(int maxLength) {
        return StreamSupport.stream(new PathListing(automaton, maxLength), false);
    }

    /** Returns the automaton that spells them. */
    public Automaton automaton() {
        return automaton;
    }

    private static void requireIn(Quiver quiver, Path path) {
        if (!quiver.equals(path.quiver())) {
            throw new InputException("The path " + path + " belongs to another quiver");
        }
    }
}
