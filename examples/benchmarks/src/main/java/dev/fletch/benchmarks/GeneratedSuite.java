package dev.fletch.benchmarks;

import com.sun.management.ThreadMXBean;
import dev.fletch.benchmarks.generated.DenseProducts;
import dev.fletch.benchmarks.generated.DoubleProducts;
import dev.fletch.benchmarks.generated.LongWords;
import dev.fletch.benchmarks.generated.SpinChain;
import dev.fletch.engine.algebra.Element;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Generated code. The arguments choose among the parts doubles, dense, spins, words and compile; the default is all. */
final class GeneratedSuite implements Suite {
    private static final List<String> PARTS = List.of("doubles", "dense", "spins", "words", "compile");

    private final Map<String, RunResult> results = new HashMap<>();

    @Override
    public void run(List<String> arguments) throws Exception {
        for (String part : arguments.isEmpty() ? PARTS : arguments) {
            switch (part) {
                case "doubles" -> doubles();
                case "dense" -> dense();
                case "spins" -> spins();
                case "words" -> words();
                case "compile" -> CompileTimes.print();
                default -> System.err.println("There is no part " + part + "; expected one of " + PARTS);
            }
            System.out.println();
        }
    }

    private void doubles() throws RunnerException {
        measure(options(DoubleProducts.class.getName(), 300));
        Table table = new Table("Product", "Generated", "Written out", "Ratio");
        for (String name : List.of("Quaternion", "Multivector")) {
            double generated = nanos(name.toLowerCase(Locale.ROOT));
            double plain = nanos("plain" + name);
            table.row(name, time(generated), time(plain), ratio(generated / plain));
        }
    }

    private void dense() throws Exception {
        measure(options(DenseProducts.class.getName(), 250));
        DenseProducts operands = new DenseProducts();
        Table table = new Table("Algebra", "Generated", "Multiply-add", "Its allocation", "Builder", "Singular");
        for (String name : List.of("e6", "fk4")) {
            List<Element> factors = name.equals("e6") ? operands.e6Operands() : operands.fk4Operands();
            double generated = nanos(name);
            double engine = nanos(name + "Engine");
            table.row(
                    name,
                    time(generated),
                    time(nanos(name + "InPlace")),
                    allocation(name.equals("e6") ? operands::e6InPlace : operands::fk4InPlace) + " B",
                    time(engine) + " (" + ratio(engine / generated) + ")",
                    SingularProducts.describe(factors.get(0), factors.get(1), generated));
        }
    }

    /** Returns the bytes that 100 calls allocate after the first. JMH's profiler would count its own too. */
    private static long allocation(Runnable action) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        action.run();
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < 100; i++) {
            action.run();
        }
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    private void spins() throws RunnerException {
        measure(options(SpinChain.class.getName(), 500));
        double generated = nanos("chain");
        double plain = nanos("plainChain");
        new Table("Generated", "Bit masks", "Ratio").row(time(generated), time(plain), ratio(generated / plain));
    }

    private void words() throws RunnerException {
        measure(options(LongWords.class.getName(), 600));
        double shorter = nanos("tenThousand");
        double longer = nanos("hundredThousand");
        new Table("10,000 letters", "100,000 letters", "Ratio")
                .row(time(shorter), time(longer), ratio(longer / shorter));
    }

    static ChainedOptionsBuilder options(String benchmarks, int millis) {
        return new OptionsBuilder()
                .include(benchmarks)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .warmupIterations(5)
                .warmupTime(TimeValue.milliseconds(millis))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(millis))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private void measure(ChainedOptionsBuilder options) throws RunnerException {
        for (RunResult result : new Runner(options.build()).run()) {
            String name = result.getParams().getBenchmark();
            results.put(name.substring(name.lastIndexOf('.') + 1), result);
        }
    }

    private RunResult result(String name) {
        return Objects.requireNonNull(results.get(name));
    }

    private double nanos(String name) {
        return result(name).getPrimaryResult().getStatistics().getPercentile(50);
    }

    static String time(double nanos) {
        int unit = (int) Math.min(3, Math.max(0, Math.log10(nanos) / 3));
        return String.format(
                Locale.ROOT,
                "%.1f %s",
                nanos / Math.pow(1000, unit),
                List.of("ns", "us", "ms", "s").get(unit));
    }

    static String ratio(double ratio) {
        return String.format(Locale.ROOT, ratio < 20 ? "%.2fx" : "%,.0fx", ratio);
    }
}
