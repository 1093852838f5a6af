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

    /** Returns the place of a line, counted from 1, of the string that stands here, if the compiler can show one. */
    default Place line(int line) {
        return this;
    }
}
