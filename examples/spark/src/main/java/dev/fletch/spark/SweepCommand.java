package dev.fletch.spark;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The program that {@code spark-submit} runs. */
@Command(name = "fletch-spark.jar", sortOptions = false, showDefaultValues = true)
public final class SweepCommand implements Callable<Integer> {
    private static final int BAD_INPUT = 2;

    enum TableFormat {
        CSV,
        JSON,
        PARQUET
    }

    @Option(names = "--folder", description = "Sweep the algebra files under this folder.")
    @Nullable
    String folder;

    @Option(names = "--family", description = "Sweep this .quiver file, filling holes such as {a} in every way.")
    @Nullable
    Path template;

    @Option(names = "--vary", paramLabel = "NAME=VALUES", description = "A hole's values: a=1..9, or w=x,x*y.")
    List<String> choices = new ArrayList<>();

    @Option(names = "--output", required = true, description = "A new folder for the table.")
    String output = "";

    @Option(names = "--format", description = "csv, json or parquet.")
    TableFormat format = TableFormat.CSV;

    @Option(names = "--timeout", description = "Seconds for each algebra; 0 for no limit.")
    double seconds = 10;

    @Option(names = "--max-degree", description = "The degree limit; 0 for each algebra's own.")
    int maxDegree;

    @Option(names = "--max-steps", description = "Steps for each computation; 0 for no limit.")
    long maxSteps;

    @Option(names = "--max-memory", description = "Megabytes of heap growth for each algebra; 0 for no limit.")
    long megabytes = 256;

    @Option(names = "--certify", description = "Prove results over Q in exact arithmetic.")
    boolean certify;

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    /** Runs the sweep that the arguments describe. */
    public static void main(String[] args) {
        int status = run(new PrintWriter(System.err, true, StandardCharsets.UTF_8), args);
        // A cluster manager takes any call of exit for a failure.
        if (status != 0) {
            System.exit(status);
        }
    }

    static int run(PrintWriter err, String... args) {
        return new CommandLine(new SweepCommand())
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((e, line, parsed) -> {
                    if (e instanceof IOException
                            || e instanceof IllegalArgumentException
                            || e instanceof AnalysisException) {
                        err.println((e instanceof NoSuchFileException ? "No such file: " : "") + e.getMessage());
                        return BAD_INPUT;
                    }
                    throw e;
                })
                .execute(args);
    }

    @Override
    public Integer call() throws IOException {
        if ((folder == null) == (template == null) || (template == null && !choices.isEmpty())) {
            throw new IllegalArgumentException("Expected either --folder, or --family with a --vary for each hole");
        }
        Bounds bounds = new Bounds(seconds, maxDegree, maxSteps, megabytes, certify);
        Family family = template == null ? null : new Family(Files.readString(template), choices);
        try (SparkSession spark = SparkSession.builder().appName("Fletch sweep").getOrCreate()) {
            Dataset<Row> table = family == null
                    ? Sweep.ofFolder(spark, String.valueOf(folder), bounds)
                    : Sweep.of(spark, family, bounds);
            table.write()
                    .format(format.name().toLowerCase(Locale.ROOT))
                    .option("header", true)
                    .option("escape", "\"")
                    .save(output);
        }
        return 0;
    }
}
