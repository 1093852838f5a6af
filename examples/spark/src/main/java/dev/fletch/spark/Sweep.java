package dev.fletch.spark;

import dev.fletch.engine.format.Declaration;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.LocatedFileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RemoteIterator;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;

/** Tables of {@link Invariants}, computed when an action asks for them. */
public final class Sweep {
    private static final Pattern ALGEBRA = Pattern.compile("(?i)[^.].*\\.(quiver|g|sing|ms|xml)");
    // Algebras differ widely in cost, so each core gets many small tasks.
    private static final int TASKS_PER_CORE = 16;
    private static final int MOST_PER_TASK = 10_000;
    private static final int MOST_TASKS = 200_000;

    private Sweep() {}

    /** Returns a row for each member of a family. Only the template leaves the driver. */
    public static Dataset<Row> of(SparkSession spark, Family family, Bounds bounds) {
        MapFunction<Long, Row> row =
                index -> Invariants.of(family.name(index), () -> Declaration.parse(family.text(index)), bounds);
        return spark.range(0, family.size(), 1, tasks(spark, family.size())).map(row, Encoders.row(Invariants.SCHEMA));
    }

    /** Returns a row for each algebra file under a folder, on any file system that Hadoop and the executors reach. */
    public static Dataset<Row> ofFolder(SparkSession spark, String folder, Bounds bounds) throws IOException {
        Configuration hadoop = spark.sparkContext().hadoopConfiguration();
        Path root = new Path(folder).getFileSystem(hadoop).makeQualified(new Path(folder));
        List<URI> files = new ArrayList<>();
        RemoteIterator<LocatedFileStatus> listing = root.getFileSystem(hadoop).listFiles(root, true);
        while (listing.hasNext()) {
            Path file = listing.next().getPath();
            if (ALGEBRA.matcher(file.getName()).matches()) {
                files.add(file.toUri());
            }
        }
        if (files.isEmpty()) {
            throw new IllegalArgumentException(folder + " holds no .quiver, .g, .sing, .ms or .xml file");
        }
        files.sort(null);
        URI base = root.toUri();
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        var shared = context.broadcast(new SerializableConfiguration(hadoop));
        var rows = context.parallelize(files, tasks(spark, files.size()))
                .map(file -> Invariants.of(
                        base.relativize(file).getPath(),
                        () -> read(new Path(file), shared.value().value()),
                        bounds));
        return spark.createDataFrame(rows, Invariants.SCHEMA);
    }

    private static Declaration read(Path file, Configuration hadoop) throws IOException {
        try (InputStream in = file.getFileSystem(hadoop).open(file)) {
            return Declaration.read(in, file.getName()).requireAlgebra();
        }
    }

    private static int tasks(SparkSession spark, long algebras) {
        long wanted =
                Math.max((long) TASKS_PER_CORE * spark.sparkContext().defaultParallelism(), algebras / MOST_PER_TASK);
        return (int) Math.min(Math.min(wanted, algebras), MOST_TASKS);
    }
}
