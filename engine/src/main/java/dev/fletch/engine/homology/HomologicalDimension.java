package dev.fletch.engine.homology;

/** What is proved about a projective or global dimension. */
public sealed interface HomologicalDimension {
    /**
     * The dimension is known. That of the zero module, and of the zero algebra, is taken to be 0.
     *
     * @param value the last step of a minimal resolution
     */
    record Finite(int value) implements HomologicalDimension {
        @Override
        public String toString() {
            return Integer.toString(value);
        }
    }

    /**
     * No resolution ends.
     *
     * @param proof the reason, as a clause for people; its wording may change
     */
    record Infinite(String proof) implements HomologicalDimension {
        @Override
        public String toString() {
            return "infinite";
        }
    }

    /**
     * The bound was reached, and nothing proves that the resolution goes on for ever.
     *
     * @param atLeast a step that is known not to be zero
     */
    record Unknown(int atLeast) implements HomologicalDimension {
        @Override
        public String toString() {
            return "unknown, at least " + atLeast;
        }
    }
}
