package dev.fletch.engine.representation.internal.type;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import dev.fletch.engine.representation.internal.translates.BoundQuiver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Looks for a proof of infinite representation type that needs no knitting. Finding none proves nothing. */
public final class InfiniteType {
    // An algebra with more roots has far more τ-tilting modules than could be listed.
    private static final int HEREDITARY_ROOTS = 20_000;

    private final List<TitsSearch> searches = new ArrayList<>();
    private @Nullable String proof;

    /** Makes the quick tests, and prepares the searches. */
    InfiniteType(BoundQuiver algebra, Accumulator sum) {
        String band = Bands.find(algebra.algebra(), sum.budget());
        if (band != null) {
            proof = "the walk " + band + " is a band";
            return;
        }
        List<Vertex> ends = Distributivity.violation(algebra, sum);
        if (ends != null) {
            proof = "the paths from " + ends.get(0) + " to " + ends.get(1)
                    + " are not uniserial as a bimodule, which gives a family of ideals and of modules";
            return;
        }
        Quiver quiver = algebra.quiver();
        List<Element> relations = IdealGenerators.minimal(algebra, sum);
        long[] none = new long[quiver.arrows().size()];
        long[] weights = IdealGenerators.grading(quiver, relations, sum.budget());
        searches.add(new TitsSearch(quiver, relations, none, sum.budget()));
        if (!Arrays.equals(weights, none)) {
            searches.add(new TitsSearch(quiver, relations, weights, sum.budget()));
        }
    }

    /** Searches on from so many more roots, and returns the proof as a clause, or null if there is none yet. */
    @Nullable
    String search(int roots) {
        for (int s = 0; proof == null && s < searches.size(); s++) {
            int[] vector = searches.get(s).advance(roots);
            if (vector != null) {
                proof = "the Tits form " + (s == 0 ? "is not positive on " : "of a covering is not positive over ")
                        + "the dimension vector " + Arrays.toString(vector);
            }
        }
        return proof;
    }

    /**
     * Returns why there are infinitely many support τ-tilting modules, as a clause, or null if this finds no reason.
     * The reason is a quotient that is the path algebra of a quiver which is not Dynkin.
     */
    public static @Nullable String ofTauTilting(BoundQuiver algebra, Budget budget) {
        Map<List<Vertex>, Arrow> byEnds = new HashMap<>();
        for (Arrow arrow : algebra.quiver().arrows()) {
            Arrow parallel = byEnds.put(List.of(arrow.source(), arrow.target()), arrow);
            if (parallel != null && !arrow.source().equals(arrow.target())) {
                return "the arrows " + parallel.name() + " and " + arrow.name()
                        + " make the Kronecker algebra a quotient";
            }
        }
        int[] vector = TitsSearch.hereditary(
                        algebra.quiver(), algebra.algebra().basis().elements(), budget)
                .advance(HEREDITARY_ROOTS);
        return vector == null
                ? null
                : "a quotient is the path algebra of a quiver that is not Dynkin: its Tits form is not positive on "
                        + Arrays.toString(vector);
    }
}
