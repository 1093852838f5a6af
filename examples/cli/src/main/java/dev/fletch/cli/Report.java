package dev.fletch.cli;

import dev.fletch.engine.Stop;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The answer for one file, for both kinds of reader. It is printed when the command ends, also by a limit.
 *
 * <p>A value is null, a Boolean, a Number, a List or a Map of values, or anything else, such as an element, whose
 * {@code toString} is printed. People see a list with one item a line, unless it holds only numbers.
 */
final class Report {
    /** A line for people, with its value if it has a label. */
    record Line(@Nullable String label, @Nullable Object value) {}

    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    private final List<Line> lines = new ArrayList<>();
    private boolean certified = true;
    private boolean bare;
    private @Nullable Stop stop;
    private @Nullable String message;

    /** Gives a value to both: as a field of the JSON, and under a label. */
    void put(String field, String label, @Nullable Object value) {
        data(field, value);
        show(label, value);
    }

    /** Gives a field to the JSON alone. Giving it again replaces it. */
    void data(String field, @Nullable Object value) {
        fields.put(field, value);
    }

    /** Shows a value to people alone. */
    void show(String label, @Nullable Object value) {
        lines.add(new Line(label, value));
    }

    /** Shows text to people alone, as it is, and ends its last line. */
    void text(String text) {
        lines.add(new Line(null, text));
    }

    /** Shows a document that says for itself whether it is certified, so that no note follows it. */
    void onlyText(String text) {
        text(text);
        bare = true;
    }

    boolean isBare() {
        return bare;
    }

    /** Notes whether a part of the answer is certified. The whole is only if every part is. */
    void certified(boolean part) {
        certified &= part;
    }

    /** Marks the answer as partial. */
    void stopped(Stop why) {
        stopped(why, null);
    }

    void stopped(Stop why, @Nullable String explanation) {
        if (stop == null || stop == Stop.DEGREE) {
            stop = why;
        }
        if (explanation != null && stop == why) {
            message = explanation;
        }
    }

    /** Corrects the reason for the stop. */
    void blame(Stop why) {
        stop = why;
    }

    Map<String, @Nullable Object> fields() {
        return fields;
    }

    List<Line> lines() {
        return lines;
    }

    boolean isCertified() {
        return certified;
    }

    @Nullable
    Stop stop() {
        return stop;
    }

    /** Returns what a limit left undone, if the command had no partial answer for it. */
    @Nullable
    String message() {
        return message;
    }
}
