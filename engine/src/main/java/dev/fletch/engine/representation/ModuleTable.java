package dev.fletch.engine.representation;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.representation.internal.SummandFacts;
import dev.fletch.engine.representation.internal.summands.Isomorphisms;
import dev.fletch.engine.representation.internal.summands.Isotypic;
import dev.fletch.engine.representation.internal.translates.BoundQuiver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The dimension vectors and dimensions that describe some modules, from {@link Representations#table}. At a limit it
 * keeps the rows and matrices that were finished. Immutable and thread-safe.
 */
public final class ModuleTable {
    private final List<Row> rows = new ArrayList<>();
    private @Nullable List<List<Integer>> hom;
    private @Nullable List<List<Integer>> ext;
    private @Nullable List<List<Boolean>> isomorphic;
    private @Nullable Stop stop;

    /**
     * One module, by dimension vectors. Lists of them ascend, with repeats.
     *
     * @param summands those of a decomposition
     * @param proved whether they are {@linkplain Decomposition#isProved proved} indecomposable
     * @param top the quotient by the radical
     * @param socle the greatest semisimple submodule
     * @param syzygy the kernel of the projective cover
     * @param translate D Tr of the module
     * @param inverseTranslate Tr D of the module
     * @param middle for an indecomposable that is not projective, the summands in its almost split sequence, if they
     *     were proved before a limit
     */
    public record Row(
            List<List<Integer>> summands,
            boolean proved,
            List<Integer> top,
            List<Integer> socle,
            List<Integer> syzygy,
            List<Integer> translate,
            List<Integer> inverseTranslate,
            Optional<List<List<Integer>>> middle) {}

    ModuleTable(BoundQuiver algebra, List<Representation> modules, Accumulator sum) {
        SummandFacts facts = new SummandFacts(algebra, sum);
        List<List<Isotypic>> parts = new ArrayList<>();
        try {
            for (Representation module : modules) {
                parts.add(facts.split(module));
                rows.add(row(parts.get(rows.size()), null, facts));
            }
            List<List<Integer>> homs = new ArrayList<>();
            List<List<Integer>> exts = new ArrayList<>();
            for (List<Isotypic> from : parts) {
                int[][] both = new int[2][parts.size()];
                for (int j = 0; j < parts.size(); j++) {
                    int[] dimensions = facts.homAndExt(from, parts.get(j));
                    both[0][j] = dimensions[0];
                    both[1][j] = dimensions[1];
                }
                homs.add(Representations.boxed(both[0]));
                exts.add(Representations.boxed(both[1]));
            }
            hom = List.copyOf(homs);
            ext = List.copyOf(exts);
            isomorphic = compare(modules, parts, sum);
            // Almost split sequences come last, since that of a large module can take longer than all else.
            for (int m = 0; m < parts.size(); m++) {
                rows.set(m, row(parts.get(m), facts.middle(parts.get(m)), facts));
            }
        } catch (StoppedException e) {
            stop = e.stop();
        }
    }

    private static Row row(List<Isotypic> parts, @Nullable List<Isotypic> middle, SummandFacts facts) {
        int[][] vectors = facts.vectors(parts);
        return new Row(
                dimensionVectors(parts),
                Isomorphisms.areProved(parts),
                Representations.boxed(vectors[0]),
                Representations.boxed(vectors[1]),
                Representations.boxed(vectors[2]),
                Representations.boxed(vectors[3]),
                Representations.boxed(vectors[4]),
                middle == null ? Optional.empty() : Optional.of(dimensionVectors(middle)));
    }

    private static List<List<Integer>> dimensionVectors(List<Isotypic> parts) {
        List<List<Integer>> vectors = new ArrayList<>();
        for (Isotypic part : parts) {
            vectors.addAll(Collections.nCopies(
                    part.copies(), Representations.boxed(part.summand().module().dimensions())));
        }
        return List.copyOf(vectors);
    }

    private List<List<Boolean>> compare(List<Representation> modules, List<List<Isotypic>> parts, Accumulator sum) {
        List<List<Boolean>> matrix = new ArrayList<>();
        for (int i = 0; i < modules.size(); i++) {
            List<Boolean> row = new ArrayList<>();
            for (int j = 0; j < modules.size(); j++) {
                boolean decided = rows.get(i).proved && rows.get(j).proved;
                row.add(Isomorphisms.matched(parts.get(i), parts.get(j)) != null
                        || (!decided && Isomorphisms.find(modules.get(i), modules.get(j), sum) != null));
            }
            matrix.add(List.copyOf(row));
        }
        return List.copyOf(matrix);
    }

    /** Returns a row for each module, in order; after a limit, for the first few. */
    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** Returns the dimension of Hom from the module of each row to that of each column, unless a limit came first. */
    public Optional<List<List<Integer>>> hom() {
        return Optional.ofNullable(hom);
    }

    /** Returns the same for Ext^1. */
    public Optional<List<List<Integer>>> ext() {
        return Optional.ofNullable(ext);
    }

    /** Returns which modules are isomorphic, unless a limit came first. */
    public Optional<List<List<Boolean>>> isomorphic() {
        return Optional.ofNullable(isomorphic);
    }

    /** Returns the limit that left the table unfinished, if any. */
    public Optional<Stop> stop() {
        return Optional.ofNullable(stop);
    }
}
