package dev.fletch.engine.representation.internal;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.homology.internal.ModuleCategory;
import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.Echelon;
import dev.fletch.engine.internal.linear.RowMatrix;
import dev.fletch.engine.quiver.Vertex;
import dev.fletch.engine.quotient.QuotientAlgebra;
import dev.fletch.engine.representation.internal.summands.Decomposer;
import dev.fletch.engine.representation.internal.summands.Indecomposable;
import dev.fletch.engine.representation.internal.summands.Isotypic;
import dev.fletch.engine.representation.internal.summands.MapVectors;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The algebra with an admissible ideal that has the same modules as a given one, and the way to them. */
public final class BasicAlgebra {
    private final List<Indecomposable> projectives;
    private final List<RowMatrix> arrows;
    private final QuotientAlgebra algebra;

    /**
     * Decomposes the projectives. Vertices keep their names unless one splits, or two are isomorphic.
     *
     * @throws InputException if there is no such algebra over this field
     */
    public BasicAlgebra(ModuleCategory category, Accumulator sum) {
        if (category.vertices().isEmpty()) {
            throw new InputException("The algebra is zero, since the relations give 1 = 0, so its only module is zero");
        }
        Decomposer decomposer = new Decomposer(sum);
        Set<Indecomposable> classes = new LinkedHashSet<>();
        List<String> names = new ArrayList<>();
        int summands = 0;
        for (Vertex vertex : category.vertices()) {
            names.add(vertex.name());
            for (Isotypic part : decomposer.split(category.projectives().of(vertex.index(), sum))) {
                if (!part.summand().isProved()) {
                    throw new InputException("No quiver with admissible relations was found for this algebra: modulo"
                            + " its radical it may have a skew field as a factor. Work over a field that splits it");
                }
                classes.add(part.summand());
                summands += part.copies();
            }
        }
        projectives = List.copyOf(classes);
        boolean same = summands == names.size()
                && classes.size() == summands
                && !category.algebra().quiver().isFree();
        MapAlgebra maps = new MapAlgebra(projectives, true, sum);
        Presentation presentation = maps.present(same ? names : GabrielQuiver.numbered(classes.size()));
        arrows = maps.arrows();
        algebra = QuotientAlgebra.of(presentation, Limits.none().withCertification(true));
    }

    public QuotientAlgebra algebra() {
        return algebra;
    }

    /** Returns the module that has, at each vertex, the maps from that vertex's projective to a given module. */
    public Representation image(Representation module, Accumulator sum) {
        int[] dimensions = new int[projectives.size()];
        List<RowMatrix> basis = new ArrayList<>();
        List<Echelon> coordinates = new ArrayList<>();
        for (int v = 0; v < dimensions.length; v++) {
            coordinates.add(Echelon.byLastColumn());
            for (RowMatrix map : MapVectors.hom(projectives.get(v).module(), module, sum)) {
                coordinates.get(v).addIfIndependent(basis.size(), MapVectors.toVector(map, sum), sum);
                basis.add(map);
                dimensions[v]++;
            }
        }
        return new Representation(
                algebra.quiver(),
                dimensions,
                (i, arrow) -> coordinates
                        .get(arrow.target().index())
                        .project(MapVectors.toVector(arrows.get(arrow.index()).times(basis.get(i), sum), sum), sum));
    }
}
