package dev.fletch.processor.source;

import dev.fletch.engine.InputException;
import dev.fletch.processor.source.Place.Severity;
import java.util.ArrayList;
import java.util.List;

/** Reports on one annotated type. A message names the type and quotes the text, since kapt shows only its stubs. */
public final class Reporter {
    private static final int BRIEF_LENGTH = 300;

    private final String name;
    private final boolean silent;
    private final List<String> errors = new ArrayList<>();

    public Reporter(SourceType type) {
        this(type, false);
    }

    private Reporter(SourceType type, boolean silent) {
        name = type.simpleName();
        this.silent = silent;
    }

    /** Returns a reporter that shows nothing, for a type that is read only because another one uses it. */
    public static Reporter silent(SourceType type) {
        return new Reporter(type, true);
    }

    public static String brief(Object value) {
        String text = value.toString();
        return text.length() <= BRIEF_LENGTH ? text : text.substring(0, BRIEF_LENGTH) + "...";
    }

    public static String quote(String text) {
        return '"' + brief(text) + '"';
    }

    /** Returns the reason, and the line with its caret if there is one. */
    public static String explain(InputException error) {
        return error.reason() + (error.excerpt().isEmpty() ? "" : "\n" + error.excerpt());
    }

    public void error(Place place, String message) {
        errors.add(message);
        print(Severity.ERROR, place, message);
    }

    public void warning(Place place, String message) {
        print(Severity.WARNING, place, message);
    }

    public void note(Place place, String message) {
        print(Severity.NOTE, place, message);
    }

    private void print(Severity severity, Place place, String message) {
        if (!silent) {
            place.report(severity, "[" + name + "] " + message);
        }
    }

    public boolean hasErrors() {
        return !errors.isEmpty();
    }

    /** Returns the errors so far, in order. */
    public List<String> errors() {
        return List.copyOf(errors);
    }
}
