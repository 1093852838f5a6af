package dev.fletch.engine.format;

import dev.fletch.engine.InputException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A mistake in a {@link Declaration}, and the entry that made it. */
public final class Problem {
    private final InputException error;
    private final String item;
    private final @Nullable Object origin;

    Problem(InputException error, String item, @Nullable Object origin) {
        this.error = error;
        this.item = item;
        this.origin = origin;
    }

    /** Returns the reason, and the line and column: in the file, or else in the entry's text. */
    public InputException error() {
        return error;
    }

    /** Returns the offending name, arrow or expression as written; empty if the mistake is that one is missing. */
    public String item() {
        return item;
    }

    /** Returns the origin that was given with the entry, if any. */
    public Optional<Object> origin() {
        return Optional.ofNullable(origin);
    }

    @Override
    public String toString() {
        return error.getMessage();
    }
}
