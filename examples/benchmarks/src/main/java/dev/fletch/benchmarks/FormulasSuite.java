package dev.fletch.benchmarks;

import dev.fletch.benchmarks.formulas.FormulaCalls;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;

/** Generated formulas beside hand-written ones. The arguments choose among them by name; the default is all. */
final class FormulasSuite implements Suite {
    private static final List<String> FORMULAS = List.of("rotate", "move", "compose", "times", "divide");
    private static final int FORKS = 3;

    @Override
    public void run(List<String> arguments) throws RunnerException {
        Table table = new Table("Formula", "Generated", "By hand", "Ratio", "Allocated, generated and by hand");
        for (String name : arguments.isEmpty() ? FORMULAS : arguments) {
            if (!FORMULAS.contains(name)) {
                System.err.println("There is no formula " + name + "; expected one of " + FORMULAS);
                continue;
            }
            RunResult generated = measure(name);
            RunResult byHand = measure(name + "ByHand");
            // Forks differ by more than the two methods do, so they take turns, and each keeps its best.
            for (int fork = 1; fork < FORKS; fork++) {
                generated = faster(generated, measure(name));
                byHand = faster(byHand, measure(name + "ByHand"));
            }
            table.row(
                    name,
                    GeneratedSuite.time(nanos(generated)),
                    GeneratedSuite.time(nanos(byHand)),
                    GeneratedSuite.ratio(nanos(generated) / nanos(byHand)),
                    String.format(Locale.ROOT, "%.0f B, %.0f B", bytes(generated), bytes(byHand)));
        }
    }

    private static RunResult measure(String method) throws RunnerException {
        return new Runner(GeneratedSuite.options(FormulaCalls.class.getName() + "." + method + "$", 100)
                        // A small nursery stays in the cache, so that waiting for memory hides no difference.
                        .jvmArgsAppend("-XX:+UseSerialGC", "-Xmn16m")
                        .addProfiler(GCProfiler.class)
                        .build())
                .runSingle();
    }

    private static RunResult faster(RunResult first, RunResult second) {
        return nanos(first) <= nanos(second) ? first : second;
    }

    private static double nanos(RunResult result) {
        return result.getPrimaryResult().getStatistics().getPercentile(50);
    }

    private static double bytes(RunResult result) {
        return Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                .getScore();
    }
}
