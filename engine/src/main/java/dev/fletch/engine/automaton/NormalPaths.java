package dev.fletch.engine.automaton;

import dev.fletch.engine.automaton.internal.TipAutomaton;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The paths in which no tip occurs. For the tips of a Gröbner basis they are a basis of the quotient. Immutable. */
public final class NormalPaths {
    private final Quiver quiver;
    private final TipAutomaton automaton;

    private NormalPaths(Quiver quiver, TipAutomaton automaton) {
        this.quiver = quiver;
        this.automaton = automaton;
    }

    /** Returns the paths that avoid {@code tips}. A tip may be a vertex. */
    public static NormalPaths avoiding(Quiver quiver, List<Path> tips) {
        return new NormalPaths(quiver, new TipAutomaton(quiver, tips));
    }

    /** Returns whether no tip occurs in the path. */
    public boolean contains(Path path) {
        return automaton.firstTip(path) < 0;
    }

    /** Returns whether there are finitely many. */
    public boolean isFinite() {
        return dimension().isPresent();
    }

    /** Returns how many there are, without listing them; empty if infinitely many. */
    public Optional<BigInteger> dimension() {
        List<BigInteger> counts = hilbert(automaton.states());
        return counts.get(automaton.states()).signum() > 0
                ? Optional.empty()
                : Optional.of(counts.stream().reduce(BigInteger.ZERO, BigInteger::add));
    }

    /** Returns how many there are of each length from 0 to {@code maxLength}. */
    public List<BigInteger> hilbert(int maxLength) {
        BigInteger[] counts = new BigInteger[automaton.states()];
        Arrays.fill(counts, BigInteger.ZERO);
        Arrays.fill(counts, 0, quiver.vertices().size(), BigInteger.ONE);
        List<BigInteger> totals = new ArrayList<>();
        for (int length = 0; length <= maxLength; length++) {
            BigInteger[] longer = new BigInteger[counts.length];
            Arrays.fill(longer, BigInteger.ZERO);
            BigInteger total = BigInteger.ZERO;
            for (int state = 0; state < counts.length; state++) {
                if (counts[state].signum() > 0 && automaton.tipEndingAt(state) < 0) {
                    total = total.add(counts[state]);
                    for (Arrow arrow : quiver.arrowsFrom(quiver.vertices().get(automaton.vertex(state)))) {
                        int next = automaton.next(state, arrow.index());
                        longer[next] = longer[next].add(counts[state]);
                    }
                }
            }
            totals.add(total);
            counts = longer;
        }
        return List.copyOf(totals);
    }

    /** Returns them all lazily, shortest first. The stream may be infinite. */
    public Stream<Path> stream() {
        List<Path> vertices = new ArrayList<>();
        for (Vertex vertex : quiver.vertices()) {
            vertices.add(quiver.path(vertex));
        }
        vertices.removeIf(path -> !contains(path));
        return Stream.iterate(vertices, layer -> !layer.isEmpty(), this::extend).flatMap(List::stream);
    }

    /** Returns those of at most {@code maxLength} arrows lazily, shortest first. */
    public Stream<Path> stream(int maxLength) {
        return stream().takeWhile(path -> path.length() <= maxLength);
    }

    private List<Path> extend(List<Path> layer) {
        return layer.stream()
                .flatMap(path -> quiver.arrowsFrom(path.target()).stream().map(a -> path.times(quiver.path(a))))
                .filter(this::contains)
                .toList();
    }
}
