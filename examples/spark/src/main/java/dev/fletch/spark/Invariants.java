package dev.fletch.spark;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.module.RelationBasis;
import dev.fletch.engine.summary.AlgebraSummary;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;

/** The row of the table for one algebra. Add a column here to search for something else. */
public final class Invariants {
    /** The columns. Counts can pass 2^63, so they are text. What is unknown is null. */
    public static final StructType SCHEMA = new StructType()
            .add("name", "string")
            .add("status", "string")
            .add("certified", "boolean")
            .add("basis_size", "int")
            .add("dimension", "string")
            .add("growth", "string")
            .add("hilbert", "string")
            .add("hilbert_series", "string")
            .add("cartan", "string")
            .add("witness", "string")
            .add("message", "string");

    /** Where an algebra comes from. */
    public interface Source {
        /** Reads it. */
        Declaration read() throws IOException;
    }

    private Invariants() {}

    /** Computes a row. Whatever goes wrong is told in the row, and what was found before then is kept. */
    public static Row of(String name, Source source, Bounds bounds) {
        Map<String, Object> row = new HashMap<>(Map.of("name", name, "status", "complete"));
        try {
            fill(row, source, bounds);
        } catch (StoppedException e) {
            stopped(row, e.stop());
        } catch (OutOfMemoryError e) {
            stopped(row, Stop.MEMORY);
        } catch (IOException | RuntimeException | StackOverflowError e) {
            row.put("status", "error");
            row.put("message", describe(e).replaceAll("\\R", " "));
        }
        return RowFactory.create(
                Arrays.stream(SCHEMA.fieldNames()).map(row::get).toArray());
    }

    private static void fill(Map<String, Object> row, Source source, Bounds bounds) throws IOException {
        long start = System.nanoTime();
        Declaration declaration = source.read();
        Supplier<Limits> left = () -> bounds.limits(declaration.maxDegree(), System.nanoTime() - start);
        RelationBasis basis = declaration.complete(left.get());
        row.put("certified", basis.isCertified());
        row.put("basis_size", basis.elements().size());
        AlgebraSummary summary = AlgebraSummary.of(basis, left.get());
        basis.stop().or(summary::stop).ifPresent(stop -> stopped(row, stop));
        summary.dimension().ifPresent(dimension -> row.put("dimension", dimension.toString()));
        if (summary.isInfinite()) {
            row.put("dimension", "infinite");
        }
        summary.growth().ifPresent(degree -> row.put("growth", Integer.toString(degree)));
        if (summary.growsExponentially()) {
            row.put("growth", "exponential");
        }
        if (!summary.hilbert().isEmpty()) {
            row.put("hilbert", summary.hilbert().toString());
        }
        summary.hilbertSeries().ifPresent(series -> row.put("hilbert_series", series.toString()));
        summary.witness().ifPresent(cycle -> row.put("witness", cycle.toString()));
        summary.cartan(left.get()).ifPresent(matrix -> row.put("cartan", matrix.toString()));
    }

    private static String describe(Throwable fault) {
        if (fault instanceof InputException e) {
            return e.line() == 0 ? e.reason() : "line " + e.line() + ", column " + e.column() + ": " + e.reason();
        }
        return fault.toString();
    }

    private static void stopped(Map<String, Object> row, Stop stop) {
        row.put("status", "partial");
        row.put("message", stop.description());
    }
}
