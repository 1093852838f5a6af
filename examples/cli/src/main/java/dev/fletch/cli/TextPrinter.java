package dev.fletch.cli;

import dev.fletch.cli.internal.Brevity;
import dev.fletch.engine.InputException;
import dev.fletch.engine.Stop;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.format.ElementWriter;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints for people. Errors go to the error stream, in the form that editors understand. */
final class TextPrinter implements ReportPrinter {
    private static final int BUFFER = 1 << 16;

    private final OutputStream out;
    private final ElementWriter elements;
    private final PrintStream err;
    private final boolean headings;
    private final boolean printsFile;
    private boolean first = true;

    TextPrinter(OutputStream out, PrintStream err, boolean headings, boolean printsFile) {
        this.out = new BufferedOutputStream(out, BUFFER);
        elements = new ElementWriter(this.out);
        this.err = err;
        this.headings = headings;
        this.printsFile = printsFile;
    }

    @Override
    public void print(String file, Report report) throws IOException {
        if (headings) {
            write((first ? "" : "\n") + "== " + file + "\n");
        }
        first = false;
        for (Report.Line line : report.lines()) {
            String label = line.label();
            if (label == null) {
                String text = String.valueOf(line.value());
                write(text);
                write(text.endsWith("\n") ? "" : "\n");
            } else if (!printsFile) {
                write(label + ":");
                block(line.value());
            }
        }
        Stop stop = report.stop();
        if (stop != null) {
            Object degree = report.fields().get("degree");
            String reach = degree instanceof Integer d && d >= 0 ? "; overlaps are resolved up to length " + d : "";
            String message = report.message();
            write(
                    message != null
                            ? "Stopped: " + Brevity.of(message) + ".\n"
                            : "Partial: " + stop.description() + reach + ".\n");
        }
        if (!report.isCertified() && !report.isBare()) {
            write("Checked modulo random primes; --certify proves it.\n");
        }
        out.flush();
    }

    @Override
    public void error(String file, InputException error) {
        String place = error.line() == 0 ? "" : ":" + error.line() + (error.column() == 0 ? "" : ":" + error.column());
        err.println(file + place + ": error: " + Brevity.of(error.reason()));
        if (!error.excerpt().isEmpty()) {
            err.println("  " + error.excerpt().replace("\n", "\n  "));
        }
    }

    private void block(@Nullable Object value) throws IOException {
        if (value instanceof Map<?, ?> map) {
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                write("\n  " + entry.getKey() + ": ");
                inline(entry.getValue());
            }
        } else if (value instanceof List<?> items && items.isEmpty()) {
            write(" none");
        } else if (value instanceof List<?> items) {
            boolean numbers = items.get(0) instanceof Number;
            String separator = numbers ? " " : "\n  ";
            for (Object item : items) {
                write(separator);
                inline(item);
                separator = numbers ? ", " : separator;
            }
        } else {
            write(" ");
            inline(value);
        }
        write("\n");
    }

    private void inline(@Nullable Object value) throws IOException {
        if (value instanceof Element element) {
            elements.write(element);
        } else {
            write(value == null ? "unknown" : value.toString());
        }
    }

    private void write(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
