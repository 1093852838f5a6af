package dev.fletch.engine.format;

import dev.fletch.engine.module.RelationBasis;
import java.io.IOException;

/** Says that a completion's last checkpoint could not be written, and hands over its result all the same. */
public final class UnsavedBasisException extends IOException {
    private static final long serialVersionUID = 1;

    private final transient RelationBasis basis;

    UnsavedBasisException(RelationBasis basis, Exception cause) {
        super(cause.getMessage(), cause);
        this.basis = basis;
    }

    /** Returns what the completion found, whole or partial. It is not kept if the exception is serialised. */
    public RelationBasis basis() {
        return basis;
    }
}
