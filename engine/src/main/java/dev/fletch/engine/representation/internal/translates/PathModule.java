package dev.fletch.engine.representation.internal.translates;

import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.quiver.Arrow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** An indecomposable projective module, each of whose basis vectors is a path: an earlier one times an arrow. */
public final class PathModule {
    private final Representation module;
    // The generator first, and every vector after its parent.
    private final int[] order;
    private final int[] parents;
    private final int[] lastArrows;

    PathModule(Representation module, Accumulator sum) {
        this.module = module;
        order = new int[module.dimension()];
        parents = new int[order.length];
        lastArrows = new int[order.length];
        Arrays.fill(parents, -1);
        order[0] = MinimalCover.generators(module, sum)[0];
        int found = 1;
        for (int next = 0; next < found; next++) {
            for (Arrow arrow : module.arrowsAt(order[next])) {
                SparseVector image = module.image(order[next], arrow);
                if (image.size() == 1
                        && parents[image.column(0)] < 0
                        && image.scalar(0, sum.field()).isOne()) {
                    parents[image.column(0)] = order[next];
                    lastArrows[image.column(0)] = arrow.index();
                    order[found++] = image.column(0);
                }
            }
        }
    }

    public Representation module() {
        return module;
    }

    /** Returns the number of the basis vector that is the vertex. */
    public int generator() {
        return order[0];
    }

    /** Returns the arrows of a basis vector. */
    public List<Arrow> path(int index) {
        List<Arrow> arrows = new ArrayList<>();
        for (int at = index; parents[at] >= 0; at = parents[at]) {
            arrows.add(module.quiver().arrows().get(lastArrows[at]));
        }
        Collections.reverse(arrows);
        return arrows;
    }

    /** Returns the images of the basis under the map to a module that sends the generator to {@code image}. */
    public List<SparseVector> mapTo(Representation target, SparseVector image, Accumulator sum) {
        SparseVector[] images = new SparseVector[order.length];
        images[order[0]] = image;
        for (int k = 1; k < order.length; k++) {
            SparseVector parent = images[parents[order[k]]];
            images[order[k]] = parent.isZero()
                    ? parent
                    : target.times(parent, module.quiver().arrows().get(lastArrows[order[k]]), sum);
        }
        return Arrays.asList(images);
    }

    /** Returns the generator times a path of the opposite quiver, read backwards: a basis vector of {@code other}. */
    SparseVector reversed(PathModule other, int index, Accumulator sum) {
        SparseVector v = sum.unit(generator());
        for (int at = index; other.parents[at] >= 0; at = other.parents[at]) {
            v = module.times(v, module.quiver().arrows().get(other.lastArrows[at]), sum);
        }
        return v;
    }
}
