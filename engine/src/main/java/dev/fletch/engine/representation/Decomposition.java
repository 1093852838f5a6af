package dev.fletch.engine.representation;

import dev.fletch.engine.homology.ModuleMap;
import dev.fletch.engine.homology.RightModule;
import dev.fletch.engine.internal.linear.RowMatrix;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.representation.internal.summands.Isomorphisms;
import dev.fletch.engine.representation.internal.summands.Isotypic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;

/**
 * A module as a direct sum. The summands come by ascending dimension vectors, and isomorphic ones are equal. Immutable
 * and thread-safe.
 */
public final class Decomposition {
    private final Representations representations;
    private final RightModule module;
    private final List<Isotypic> parts;
    private final List<RightModule> summands = new ArrayList<>();
    private final List<ModuleMap> inclusions = new ArrayList<>();
    private final Map<RightModule, Integer> multiplicities = new LinkedHashMap<>();

    Decomposition(Representations representations, RightModule module, List<Isotypic> parts) {
        this.representations = representations;
        this.module = module;
        this.parts = parts;
        for (Isotypic part : parts) {
            RightModule summand = representations.module(part.summand().module());
            multiplicities.put(summand, part.copies());
            for (RowMatrix inclusion : part.inclusions()) {
                summands.add(summand);
                inclusions.add(Representations.map(summand, module, inclusion));
            }
        }
    }

    /** Returns the summands, with repeats. The zero module has none. */
    public List<RightModule> summands() {
        return Collections.unmodifiableList(summands);
    }

    /** Returns the distinct summands, in order, and how often each occurs. */
    public Map<RightModule, Integer> multiplicities() {
        return Collections.unmodifiableMap(multiplicities);
    }

    /** Returns the inclusion of each of the {@link #summands}. */
    public List<ModuleMap> inclusions() {
        return Collections.unmodifiableList(inclusions);
    }

    /** Computes the projection onto each of the {@link #summands}, along the others. */
    public List<ModuleMap> projections() {
        return representations.run(sum -> {
            RowMatrix inverse = Objects.requireNonNull(
                    Isomorphisms.stacked(parts, module.dimension()).inverse(sum));
            List<ModuleMap> projections = new ArrayList<>();
            int start = 0;
            for (RightModule summand : summands) {
                int end = start + summand.dimension();
                List<SparseVector> rows = new ArrayList<>();
                for (SparseVector row : inverse.rows()) {
                    rows.add(row.slice(row.entriesBefore(start), row.entriesBefore(end), -start));
                }
                projections.add(Representations.map(module, summand, new RowMatrix(rows, summand.dimension())));
                start = end;
            }
            return List.copyOf(projections);
        });
    }

    /**
     * Returns whether every summand is proved to have a local endomorphism ring. Over a finite field that is always so.
     * Over others a summand may be left whose endomorphisms are, modulo the radical, a skew field or a matrix ring in
     * which no zero divisor was found. The sum is direct in any case.
     */
    public boolean isProved() {
        return Isomorphisms.areProved(parts);
    }

    /** Returns the dimension vectors, as in {@code [0, 1] + 2*[1, 1]}. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" + ").setEmptyValue("0");
        multiplicities.forEach(
                (summand, copies) -> text.add((copies == 1 ? "" : copies + "*") + summand.dimensionVector()));
        return text + (isProved() ? "" : ", which may split further");
    }
}
