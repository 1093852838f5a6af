package dev.fletch.engine.representation.internal.translates;

import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.RowMatrix;
import dev.fletch.engine.internal.linear.SparseVector;
import java.util.ArrayList;
import java.util.List;

/** A projective module with chosen generators, so that a map out of it is the list of their images. */
final class SumOfProjectives {
    final int[] vertices;
    final List<PathModule> summands = new ArrayList<>();
    final DirectSum whole;

    SumOfProjectives(BoundQuiver algebra, int[] vertices, Accumulator sum) {
        this.vertices = vertices;
        List<Representation> modules = new ArrayList<>();
        for (int vertex : vertices) {
            PathModule projective = algebra.projective(vertex, sum);
            sum.budget().spend(projective.module().dimension());
            summands.add(projective);
            modules.add(projective.module());
        }
        whole = new DirectSum(algebra.quiver(), modules);
    }

    Representation module() {
        return whole.module();
    }

    RowMatrix mapTo(Representation target, List<SparseVector> images, Accumulator sum) {
        List<List<SparseVector>> maps = new ArrayList<>();
        for (int s = 0; s < vertices.length; s++) {
            maps.add(summands.get(s).mapTo(target, images.get(s), sum));
        }
        return whole.mapFrom(maps, target.dimension());
    }
}
