package dev.fletch.processor.source;

/** Where a message goes: on a type, a method, an annotation, or one of its values. */
public interface Place {
    /** How grave a message is. */
    enum Severity {
        ERROR,
        WARNING,
        NOTE
    }

    /** Has the compiler show a message here. */
    void report(Severity severity, String message);
}
