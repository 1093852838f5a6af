package dev.fletch.engine.format;

import dev.fletch.engine.InputException;
import dev.fletch.engine.format.internal.DeclarationItem;
import dev.fletch.engine.internal.InputLimits;
import java.util.ArrayList;
import java.util.List;

/** The mistakes found so far in one declaration, up to their limit. */
final class ProblemList {
    final List<Problem> found = new ArrayList<>();

    int size() {
        return found.size();
    }

    /** Returns whether it is no use to look for more. */
    boolean isFull() {
        return found.size() >= InputLimits.PROBLEMS;
    }

    void report(DeclarationItem item, String reason) {
        report(item, item.error(reason));
    }

    /** Adds an error that has its place already. */
    void report(DeclarationItem item, InputException error) {
        if (!isFull()) {
            found.add(new Problem(error, item.text(), item.origin()));
        }
    }
}
