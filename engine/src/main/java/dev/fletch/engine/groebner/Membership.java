package dev.fletch.engine.groebner;

/**
 * Whether an element lies in an ideal or a submodule, as far as can be proved.
 *
 * @deprecated Use {@link dev.fletch.engine.module.Verdict}.
 */
@Deprecated(since = "0.2.0")
public enum Membership {
    /** It does. */
    YES,
    /** It does not. */
    NO,
    /** The basis is partial, and cannot tell. */
    UNKNOWN
}
