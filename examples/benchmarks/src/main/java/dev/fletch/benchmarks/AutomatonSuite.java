package dev.fletch.benchmarks;

import dev.fletch.engine.Limits;
import dev.fletch.engine.automaton.NormalPaths;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Building the automaton of normal paths, and its Hilbert series. */
final class AutomatonSuite implements Suite {
    @Override
    public void run(List<String> arguments) throws Exception {
        Table table = new Table("Tips", "States", "Automaton and growth", "Denominator degree", "Hilbert series");
        Quiver two = Quiver.free("x", "y");
        Quiver three = Quiver.free("x", "y", "z");
        measure(
                table,
                "x^100000, one generator",
                Quiver.free("x"),
                List.of(Quiver.free("x").path(new int[100_000])));

        List<Path> framed = new ArrayList<>();
        for (int middle = 0; middle < 1 << 16; middle++) {
            int bits = middle;
            framed.add(three.path(IntStream.range(0, 18)
                    .map(i -> i == 0 || i == 17 ? 2 : (bits >> (i - 1)) & 1)
                    .toArray()));
        }
        measure(table, "z*w*z for all w in x, y of length 16", three, framed);

        Random random = new Random(1);
        for (int count : List.of(100, 400)) {
            List<Path> tips = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                tips.add(two.path(random.ints(12, 0, 2).toArray()));
            }
            measure(table, count + " random words in x, y of length 12", two, tips);
        }
    }

    private static void measure(Table table, String name, Quiver quiver, List<Path> tips) throws Exception {
        var paths = Timing.median(3, () -> NormalPaths.avoiding(quiver, tips));
        var series = Timing.median(3, () -> paths.value().hilbertSeries(Limits.none()));
        table.row(
                name,
                paths.value().automaton().size(),
                paths,
                series.value().denominator().size() - 1,
                series);
    }
}
