package dev.fletch.dsl.runtime.internal;

import dev.fletch.engine.field.Scalar;
import java.util.LinkedHashMap;
import java.util.Map;

/** A combination of numbered normal paths, with no zero coefficient. Never changed once it is made. */
final class Terms {
    static final Terms ZERO = new Terms(new int[0], new Scalar[0]);

    final int[] paths;
    final Scalar[] coefficients;

    Terms(int[] paths, Scalar[] coefficients) {
        this.paths = paths;
        this.coefficients = coefficients;
    }

    static Terms of(int path, Scalar coefficient) {
        return new Terms(new int[] {path}, new Scalar[] {coefficient});
    }

    static Scalar product(Scalar a, Scalar b) {
        return a.isOne() ? b : b.isOne() ? a : a.times(b);
    }

    Terms times(Scalar factor) {
        if (factor.isOne()) {
            return this;
        }
        Scalar[] scaled = new Scalar[paths.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = product(coefficients[i], factor);
        }
        return new Terms(paths, scaled);
    }

    /** A sum in the making. */
    static final class Sum {
        private final Map<Integer, Scalar> terms = new LinkedHashMap<>();

        void add(int path, Scalar coefficient) {
            Scalar earlier = terms.get(path);
            Scalar sum = earlier == null ? coefficient : earlier.plus(coefficient);
            if (sum.isZero()) {
                terms.remove(path);
            } else {
                terms.put(path, sum);
            }
        }

        void add(Terms more, Scalar factor) {
            for (int i = 0; i < more.paths.length; i++) {
                add(more.paths[i], product(more.coefficients[i], factor));
            }
        }

        Terms toTerms() {
            int[] paths = new int[terms.size()];
            int count = 0;
            for (int path : terms.keySet()) {
                paths[count++] = path;
            }
            return new Terms(paths, terms.values().toArray(new Scalar[0]));
        }
    }
}
