package dev.fletch.engine.internal.lifting;

import dev.fletch.engine.internal.linear.ResidueVector;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A problem over Q that can be solved modulo a prime. Its answer must be unique, as a reduced echelon form or basis is,
 * so that all but finitely many primes give its images. Where a prime gives none, as when it divides a denominator,
 * {@link UnluckyPrimeException} is thrown. With several threads, images are asked for at the same time.
 *
 * @param <S> the shape of an answer
 * @param <V> a row of its coefficients
 * @param <R> the answer over Q
 */
public interface LiftingProblem<S, V, R> {
    /** Solves the problem modulo a prime, relying on no other prime. */
    ModularImage<S> image(Prime prime);

    /** Solves it by any short cut that the last {@link #image} has shown. No two threads have the same worker. */
    default ModularImage<S> replay(int worker, Prime prime) {
        return image(prime);
    }

    /** Returns how many primes cost less to replay together than apart. */
    default int lanes() {
        return 1;
    }

    /** Returns the replays modulo {@link #lanes} primes. */
    default List<ModularImage<S>> replay(int worker, List<Prime> primes) {
        List<ModularImage<S>> replays = new ArrayList<>();
        for (Prime prime : primes) {
            replays.add(replay(worker, prime));
        }
        return replays;
    }

    /** Returns whether an image of the first shape shows that one of the second comes from an unlucky prime. */
    default boolean refutes(S shape, S other) {
        return false;
    }

    /**
     * Returns whether each row's denominators are mostly those of the rows before it, as nested minors are. Only what
     * is new in them must then be guessed, which takes about half the primes.
     */
    default boolean sharesDenominators() {
        return false;
    }

    /** Returns a guessed row in the form that {@link #accept} takes. */
    V row(FractionRow guess);

    /** Returns the image of such a row. */
    ResidueVector residues(V row, Prime prime);

    /** Returns the answer that has these coefficients, or null if a check shows that they are wrong. */
    @Nullable
    R accept(S shape, List<V> candidate);

    /** Returns after how many primes the lifting is abandoned, with {@link SwellException}. */
    default int mostPrimes() {
        return Integer.MAX_VALUE;
    }
}
