package dev.fletch.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.fletch.engine.InputException;
import dev.fletch.engine.Stop;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.format.ElementWriter;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints one line of JSON for each file. */
final class JsonPrinter implements ReportPrinter {
    private static final int BUFFER = 1 << 16;
    private static final int LONG_ROW = 100;

    private final OutputStream out;
    private final ElementWriter elements;
    private @Nullable JsonGenerator generator;

    JsonPrinter(OutputStream out) {
        this.out = new BufferedOutputStream(out, BUFFER);
        elements = new ElementWriter(this.out);
    }

    @Override
    public void print(String file, Report report) throws IOException {
        JsonGenerator json = start(file);
        Stop stop = report.stop();
        json.writeBooleanField("complete", stop == null);
        json.writeBooleanField("certified", report.isCertified());
        if (stop != null) {
            json.writeStringField("stopped", stop.name().toLowerCase(Locale.ROOT));
        }
        if (report.message() != null) {
            json.writeStringField("message", report.message());
        } else if (stop != null && stop != Stop.CANCELLED && report.hasFoundNothing()) {
            json.writeStringField("message", "The computation stopped because " + stop.description());
        }
        if (!report.failedWrites().isEmpty()) {
            json.writeFieldName("failedWrites");
            write(json, report.failedWrites());
        }
        for (Map.Entry<String, @Nullable Object> field : report.fields().entrySet()) {
            json.writeFieldName(field.getKey());
            write(json, field.getValue());
        }
        end(json);
    }

    @Override
    public void error(String file, InputException error) throws IOException {
        JsonGenerator json = start(file);
        json.writeStringField("error", error.reason());
        json.writeFieldName("line");
        write(json, error.line() == 0 ? null : error.line());
        json.writeFieldName("column");
        write(json, error.column() == 0 ? null : error.column());
        if (!error.excerpt().isEmpty()) {
            json.writeStringField("excerpt", error.excerpt());
        }
        end(json);
    }

    private JsonGenerator start(String file) throws IOException {
        if (generator == null) {
            generator = new JsonFactory()
                    .createGenerator(out)
                    .setRootValueSeparator(null)
                    .disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM);
        }
        generator.writeStartObject();
        generator.writeStringField("file", file);
        return generator;
    }

    private void end(JsonGenerator json) throws IOException {
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
        out.flush();
    }

    private void write(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value == null) {
            json.writeNull();
        } else if (value instanceof Boolean truth) {
            json.writeBoolean(truth);
        } else if (value instanceof Integer || value instanceof Long || value instanceof BigInteger) {
            json.writeNumber(value.toString());
        } else if (value instanceof Number number) {
            json.writeNumber(number.doubleValue());
        } else if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(String.valueOf(entry.getKey()));
                write(json, entry.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items && items.size() > LONG_ROW && isCounts(items)) {
            writeCounts(json, items);
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof Element element) {
            // No name holds a character that JSON escapes, and a basis can be tens of megabytes.
            json.writeRawValue("\"");
            json.flush();
            elements.write(element);
            out.write('"');
        } else {
            json.writeString(value.toString());
        }
    }

    private static boolean isCounts(List<?> items) {
        return items.get(0) instanceof Integer || items.get(0) instanceof BigInteger;
    }

    // A matrix over the vertices can have a hundred million entries, nearly all of one digit.
    private void writeCounts(JsonGenerator json, List<?> counts) throws IOException {
        json.writeRawValue("[");
        json.flush();
        byte[] row = new byte[2 * counts.size()];
        int size = 0;
        for (int i = 0, last = counts.size() - 1; i <= last; i++) {
            Object count = counts.get(i);
            int digit = count instanceof Integer small
                    ? small
                    : count instanceof BigInteger large && large.bitLength() <= 4 ? large.intValue() : -1;
            if (digit >= 0 && digit <= 9) {
                row[size++] = (byte) ('0' + digit);
            } else {
                out.write(row, 0, size);
                out.write(String.valueOf(count).getBytes(StandardCharsets.UTF_8));
                size = 0;
            }
            row[size++] = (byte) (i == last ? ']' : ',');
        }
        out.write(row, 0, size);
    }
}
