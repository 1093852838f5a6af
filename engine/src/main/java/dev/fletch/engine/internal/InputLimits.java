package dev.fletch.engine.internal;

/** The limits on what is read. They lie well above real use, and keep a slip from filling the heap. */
public final class InputLimits {
    /** Bytes in a file. */
    public static final int FILE_BYTES = 64 << 20;

    /** Vertices of a quiver, and likewise its arrows. */
    public static final int NAMES = 100_000;

    /** Characters in a name. */
    public static final int NAME_LENGTH = 1000;

    /** Characters in a word that is several names without stars. */
    public static final int WORD_LENGTH = 100_000;

    /** Brackets within brackets. */
    public static final int NESTING = 200;

    /** An exponent, and the length of a path. */
    public static final int EXPONENT = 1_000_000;

    /** Decimal digits in the numerator or the denominator of a coefficient. */
    public static final int DIGITS = 50_000;

    /** Terms that multiplying out may make, beyond a share for each character read. */
    public static final int TERMS = 300_000;

    /** The size of an index of a family. */
    public static final int INDEX = 1_000_000_000;

    /** Values that the indices of a declaration's families take, those that a condition refuses included. */
    public static final int MEMBERS = 1_000_000;

    /** Characters in a declaration's families, with each written out for every such value. */
    public static final int FAMILY_CHARACTERS = 32_000_000;

    /** Generators of a ready-made presentation, which has a relation for each pair of them. */
    public static final int PRESET_GENERATORS = 1000;

    /** Mistakes that are collected from one declaration. */
    public static final int PROBLEMS = 100;

    private InputLimits() {}
}
