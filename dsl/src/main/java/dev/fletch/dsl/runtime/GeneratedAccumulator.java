package dev.fletch.dsl.runtime;

/**
 * A sum that changes in place, for inner loops. For one thread at a time. Only generated code extends this class.
 *
 * <p>Where elements are stored as coordinates, over GF(p), or over Q while 64 bits suffice, adding and clearing allocate nothing
 * once each pair of ends has been met.
 */
public abstract class GeneratedAccumulator {
    private final Value zero;
    private final Storage.Total total;

    /** Starts at zero, with the ends of {@code zero}. */
    protected GeneratedAccumulator(Value zero) {
        this.zero = zero;
        total = zero.storage().newTotal();
    }

    /** Sets the sum to zero, and keeps its storage. */
    public final void clear() {
        total.clear();
    }

    /** Adds an element. */
    protected final void accumulate(GeneratedElement<?> f) {
        EndChecks.requireParallel(f.value, zero);
        total.add(f.value);
    }

    /** Adds a product. */
    protected final void accumulate(GeneratedElement<?> f, GeneratedElement<?> g) {
        EndChecks.requireOneAlgebra(f.value, zero);
        EndChecks.requireMeeting(f.value, g.value);
        if (!zero.isMixed() && (f.value.source != zero.source || g.value.target != zero.target)) {
            throw new IllegalArgumentException("This sum goes " + EndChecks.route(zero) + ", unlike the product of "
                    + EndChecks.describe(f.value) + " and " + EndChecks.describe(g.value));
        }
        total.addProduct(f.value, g.value);
    }

    /** Returns a copy of the sum so far. */
    protected final Value sum() {
        return total.toValue(zero.source, zero.target);
    }

    /** Returns the sum so far in canonical text. */
    @Override
    public final String toString() {
        return sum().toEngine().toString();
    }
}
