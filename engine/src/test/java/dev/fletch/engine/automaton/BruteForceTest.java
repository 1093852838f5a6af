package dev.fletch.engine.automaton;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Compares the automaton with plain searches, on random quivers and tips. */
class BruteForceTest {
    private static final BigInteger PRIME = BigInteger.valueOf(1_000_000_007);

    private record Case(Quiver quiver, List<Path> tips) {
        static Case random(long seed) {
            Random random = new Random(seed);
            int vertices = 1 + random.nextInt(3);
            Quiver.Builder builder = Quiver.builder();
            for (int v = 0; v < vertices; v++) {
                builder.vertex("v" + v);
            }
            for (int a = random.nextInt(vertices + 2); a >= 0; a--) {
                builder.arrow("a" + a, "v" + random.nextInt(vertices), "v" + random.nextInt(vertices));
            }
            Quiver quiver = builder.build();
            List<Path> tips = new ArrayList<>();
            for (int t = random.nextInt(8); t > 0; t--) {
                Path tip = quiver.path(quiver.vertices().get(random.nextInt(vertices)));
                for (int left = 2 + random.nextInt(4); left > 0; left--) {
                    List<Arrow> next = quiver.arrowsFrom(tip.target());
                    tip = next.isEmpty() ? tip : tip.times(quiver.path(next.get(random.nextInt(next.size()))));
                }
                tips.add(tip);
            }
            return new Case(quiver, tips);
        }

        NormalPaths paths() {
            return NormalPaths.avoiding(quiver, tips);
        }

        boolean isNormal(Path path) {
            return tips.stream().allMatch(tip -> path.indexOf(tip) < 0);
        }

        List<Path> search(int maxLength) {
            List<Path> found = new ArrayList<>();
            quiver.vertices().stream().map(quiver::path).filter(this::isNormal).forEach(found::add);
            for (int i = 0; i < found.size() && found.get(i).length() < maxLength; i++) {
                Path path = found.get(i);
                quiver.arrowsFrom(path.target()).stream()
                        .map(arrow -> path.times(quiver.path(arrow)))
                        .filter(this::isNormal)
                        .forEach(found::add);
            }
            return found;
        }
    }

    @Property(tries = 300, seed = "1")
    void listingAndCountingAgreeWithSearch(@ForAll long seed) {
        Case given = Case.random(seed);
        NormalPaths paths = given.paths();
        List<Path> found = given.search(paths.isFinite() ? 1000 : 5);
        assertThat((paths.isFinite() ? paths.stream() : paths.stream(5)).toList())
                .isEqualTo(found);
        List<Integer> lengths = found.stream().map(Path::length).toList();
        for (int length = 0; length <= 5; length++) {
            assertThat(paths.hilbert(5).get(length)).isEqualTo(Collections.frequency(lengths, length));
        }
        if (paths.isFinite()) {
            assertThat(paths.dimension()).contains(BigInteger.valueOf(found.size()));
            List<List<BigInteger>> cartan = paths.cartan().orElseThrow();
            List<List<Integer>> ends = found.stream()
                    .map(path -> List.of(path.source().index(), path.target().index()))
                    .toList();
            for (int i = 0; i < cartan.size(); i++) {
                for (int j = 0; j < cartan.size(); j++) {
                    assertThat(cartan.get(i).get(j)).isEqualTo(Collections.frequency(ends, List.of(i, j)));
                }
            }
        } else {
            Path cycle = paths.witness().orElseThrow();
            assertThat(given.isNormal(Collections.nCopies(7, cycle).stream().reduce(cycle, Path::times)))
                    .isTrue();
        }
    }

    @Property(tries = 500, seed = "2")
    void theSeriesIsReducedAndItsPoleAtOneIsTheGrowth(@ForAll long seed) {
        NormalPaths paths = Case.random(seed).paths();
        HilbertSeries series = paths.hilbertSeries();
        int enough = 2 * paths.automaton().size() + 2;
        assertThat(series.coefficients(enough)).isEqualTo(paths.hilbert(enough));
        assertThat(gcd(series.denominator(), series.numerator())).hasSize(1);
        BigInteger far = series.coefficients(1000).stream().reduce(BigInteger.ZERO, BigInteger::add);
        assertThat(paths.growth().isEmpty()).isEqualTo(far.bitLength() > 60);
        List<BigInteger> root = List.of(BigInteger.ONE, BigInteger.ONE.negate());
        List<BigInteger> derivative = series.denominator();
        int order = 0;
        while (gcd(derivative, root).size() == 2) {
            List<BigInteger> next = new ArrayList<>();
            for (int i = 1; i < derivative.size(); i++) {
                next.add(derivative.get(i).multiply(BigInteger.valueOf(i)));
            }
            derivative = next;
            order++;
        }
        assertThat(paths.growth().orElse(order)).isEqualTo(order);
    }

    @Property(tries = 300, seed = "3")
    void theCyclesAreThoseThatBacktrackingFinds(@ForAll long seed) {
        Case given = Case.random(seed);
        Automaton automaton = given.paths().automaton();
        List<Path> found = new ArrayList<>();
        for (int state = 0; state < automaton.size(); state++) {
            assertThat(given.isNormal(automaton.state(state))).isTrue();
            Path start = given.quiver().path(automaton.state(state).target());
            backtrack(automaton, new ArrayList<>(List.of(state)), start, found);
        }
        List<Path> cycles = given.paths().cycles().toList();
        assertThat(cycles).hasSameSizeAs(found);
        assertThat(new HashSet<>(cycles)).isEqualTo(new HashSet<>(found));
    }

    private static void backtrack(Automaton automaton, List<Integer> trail, Path spelt, List<Path> found) {
        for (Automaton.Transition step : automaton.transitionsFrom(trail.get(trail.size() - 1))) {
            Path longer = spelt.times(spelt.quiver().path(step.arrow()));
            if (step.target() == trail.get(0)) {
                assertThat(step.onCycle()).isTrue();
                found.add(longer);
            } else if (step.target() > trail.get(0) && !trail.contains(step.target())) {
                trail.add(step.target());
                backtrack(automaton, trail, longer, found);
                trail.remove(trail.size() - 1);
            }
        }
    }

    /** Euclid's algorithm modulo a prime. */
    private static List<BigInteger> gcd(List<BigInteger> first, List<BigInteger> second) {
        if (second.isEmpty()) {
            return first;
        }
        List<BigInteger> rest = new ArrayList<>(first);
        BigInteger inverse = second.get(second.size() - 1).modInverse(PRIME);
        while (!rest.isEmpty()
                && (rest.size() >= second.size() || rest.get(rest.size() - 1).signum() == 0)) {
            int shift = rest.size() - second.size();
            BigInteger factor = rest.get(rest.size() - 1).multiply(inverse);
            for (int i = 0; shift >= 0 && i < second.size(); i++) {
                rest.set(
                        shift + i,
                        rest.get(shift + i)
                                .subtract(factor.multiply(second.get(i)))
                                .mod(PRIME));
            }
            rest.remove(rest.size() - 1);
        }
        return gcd(second, rest);
    }
}
