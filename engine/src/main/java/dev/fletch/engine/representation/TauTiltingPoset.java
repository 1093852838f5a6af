package dev.fletch.engine.representation;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.representation.internal.tilting.ExchangeGraph;
import dev.fletch.engine.representation.internal.tilting.RigidSummand;
import dev.fletch.engine.representation.internal.type.InfiniteType;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The basic support τ-tilting modules, ordered by the modules that they generate, from {@link
 * Representations#tauTilting}. The algebra itself is the greatest, and comes first. Immutable and thread-safe.
 */
public final class TauTiltingPoset {
    private final Representations representations;
    private final List<RigidSummand> summands;
    private final List<int[]> pairs;
    private final List<int[]> lower;
    private @Nullable String proof;
    private @Nullable Stop stop;

    TauTiltingPoset(Representations representations, Accumulator sum) {
        this.representations = representations;
        ExchangeGraph graph = new ExchangeGraph(representations.bound(), sum);
        summands = graph.summands();
        pairs = graph.pairs();
        lower = graph.lower();
        try {
            proof = InfiniteType.ofTauTilting(representations.bound(), sum.budget());
            graph.run(proof == null ? Integer.MAX_VALUE : 1);
        } catch (StoppedException e) {
            stop = e.stop();
        } catch (OutOfMemoryError e) {
            stop = Stop.MEMORY;
        }
    }

    /** Returns how many there are, if they are all found. */
    public OptionalInt count() {
        return proof == null && stop == null ? OptionalInt.of(pairs.size()) : OptionalInt.empty();
    }

    /** Returns why there are infinitely many, as a clause for people, if that is proved. Only the greatest is listed. */
    public Optional<String> proof() {
        return Optional.ofNullable(proof);
    }

    /** Returns the limit that ended the search, if any. */
    public Optional<Stop> stop() {
        return Optional.ofNullable(stop);
    }

    /** Returns the pairs that were found. */
    public List<TauTiltingPair> pairs() {
        return new AbstractList<>() {
            @Override
            public TauTiltingPair get(int index) {
                return new TauTiltingPair(
                        representations,
                        Arrays.stream(pairs.get(index)).mapToObj(summands::get).toList());
            }

            @Override
            public int size() {
                return pairs.size();
            }
        };
    }

    /**
     * Returns the numbers of the pairs that lie directly below one, which are its left mutations. Unless all pairs are
     * found, the last ones have none listed.
     */
    public List<Integer> below(int pair) {
        return Objects.checkIndex(pair, pairs.size()) < lower.size()
                ? Representations.boxed(lower.get(pair))
                : List.of();
    }

    @Override
    public String toString() {
        return (proof != null ? "infinitely many" : (stop != null ? "at least " : "") + pairs.size())
                + " support τ-tilting modules";
    }
}
