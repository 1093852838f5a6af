package dev.fletch.engine.module;

import dev.fletch.engine.groebner.Membership;

/** The answer to a question that cannot always be decided. */
public enum Verdict {
    /** It is proved true. */
    YES,
    /** It is proved false. */
    NO,
    /** Neither is proved. */
    UNKNOWN;

    /** Returns whether both hold. */
    public Verdict and(Verdict other) {
        return this == NO || other == YES ? this : other;
    }

    @SuppressWarnings("deprecation")
    Membership asMembership() {
        return Membership.valueOf(name());
    }
}
