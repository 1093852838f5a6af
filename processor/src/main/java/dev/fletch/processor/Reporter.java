package dev.fletch.processor;

import dev.fletch.engine.InputException;
import javax.annotation.processing.Messager;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** Reports on one annotated type. A message names the type and quotes the text, since kapt shows only its stubs. */
final class Reporter {
    private static final int BRIEF_LENGTH = 300;

    private final Messager messager;
    private final TypeElement type;
    private boolean errors;

    Reporter(Messager messager, TypeElement type) {
        this.messager = messager;
        this.type = type;
    }

    static String brief(Object value) {
        String text = value.toString();
        return text.length() <= BRIEF_LENGTH ? text : text.substring(0, BRIEF_LENGTH) + "...";
    }

    static String quote(String text) {
        return '"' + brief(text) + '"';
    }

    /** Returns the reason, and the line with its caret if there is one. */
    static String explain(InputException error) {
        return error.reason() + (error.excerpt().isEmpty() ? "" : "\n" + error.excerpt());
    }

    void error(Place place, String message) {
        errors = true;
        print(Diagnostic.Kind.ERROR, place, message);
    }

    void note(Place place, String message) {
        print(Diagnostic.Kind.NOTE, place, message);
    }

    private void print(Diagnostic.Kind kind, Place place, String message) {
        messager.printMessage(
                kind, "[" + type.getSimpleName() + "] " + message, type, place.annotation(), place.value());
    }

    boolean hasErrors() {
        return errors;
    }
}
