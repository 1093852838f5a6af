package dev.fletch.engine.representation.internal.translates;

import dev.fletch.engine.homology.internal.representation.HomSpaces;
import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.lifting.LiftedMatrices;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.Echelon;
import dev.fletch.engine.internal.linear.RowMatrix;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.representation.internal.summands.Indecomposable;
import dev.fletch.engine.representation.internal.summands.MapVectors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The projective cover P0 of a module, with its kernel. The generators of the kernel give the minimal presentation
 * P1 to P0, which is the module's two-term complex. Thread-safe.
 */
public final class MinimalCover {
    private final BoundQuiver algebra;
    private final Representation module;
    private final int[] generators;
    private final SumOfProjectives projective;
    private final RowMatrix map;
    private final Representation syzygy;
    private final RowMatrix inclusion;
    private final int[] relations;
    // Found on first use; a race only repeats the work.
    private volatile @Nullable MinimalCover next;

    public MinimalCover(BoundQuiver algebra, Representation module, Accumulator sum) {
        this.algebra = algebra;
        this.module = module;
        generators = generators(module, sum);
        projective = new SumOfProjectives(algebra, verticesOf(module, generators), sum);
        List<SparseVector> images = new ArrayList<>();
        for (int generator : generators) {
            images.add(sum.unit(generator));
        }
        map = projective.mapTo(module, images, sum);
        Representation.Derived kernel = projective.module().submodule(LiftedMatrices.kernel(map.rows(), sum), sum);
        syzygy = kernel.module();
        inclusion = new RowMatrix(kernel.map(), map.height());
        relations = generators(syzygy, sum);
    }

    /** Returns basis vectors that give a basis of the top. */
    public static int[] generators(Representation module, Accumulator sum) {
        Echelon radical = module.radical(sum);
        int[] generators = new int[module.dimension() - radical.rank()];
        int count = 0;
        for (int i = 0; i < module.dimension(); i++) {
            if (!radical.isPivot(i)) {
                generators[count++] = i;
            }
        }
        return generators;
    }

    private static int[] verticesOf(Representation module, int[] indices) {
        int[] vertices = new int[indices.length];
        for (int i = 0; i < indices.length; i++) {
            vertices[i] = module.vertexOf(indices[i]);
        }
        return vertices;
    }

    public Representation module() {
        return module;
    }

    public Representation syzygy() {
        return syzygy;
    }

    /** Returns the vertex of each summand of P0. */
    public int[] top() {
        return projective.vertices.clone();
    }

    /** Returns how often each indecomposable projective occurs in P0, less how often in P1. */
    public int[] gVector() {
        int[] g = new int[algebra.rank()];
        for (int vertex : projective.vertices) {
            g[vertex]++;
        }
        for (int relation : relations) {
            g[syzygy.vertexOf(relation)]--;
        }
        return g;
    }

    /** Returns the cover of the syzygy of this order; that of order 0 is this. */
    public MinimalCover after(int steps, Accumulator sum) {
        MinimalCover cover = this;
        for (int step = 0; step < steps && cover.module.dimension() > 0; step++) {
            sum.budget().spend(1);
            MinimalCover known = cover.next;
            if (known == null) {
                known = new MinimalCover(algebra, cover.syzygy, sum);
                cover.next = known;
            }
            cover = known;
        }
        return cover;
    }

    /** The map from Hom(P0, A) to Hom(P1, A), over the opposite algebra. */
    private record Turned(Representation source, Representation target, RowMatrix map) {}

    /** Returns the cokernel of the presentation after Hom(-, A), over the opposite algebra. */
    public Representation transpose(Accumulator sum) {
        Turned turned = turned(sum);
        return turned.target.quotient(turned.map.rows(), sum).module();
    }

    /** Returns D Hom(M, A), from the kernel of the same map. */
    public Representation nakayama(Accumulator sum) {
        Turned turned = turned(sum);
        List<SparseVector> kernel = LiftedMatrices.kernel(turned.map.rows(), sum);
        return algebra.opposite().dual(turned.source.submodule(kernel, sum).module(), sum);
    }

    private Turned turned(Accumulator sum) {
        SumOfProjectives first = new SumOfProjectives(algebra.opposite(), projective.vertices, sum);
        SumOfProjectives second = new SumOfProjectives(algebra.opposite(), verticesOf(syzygy, relations), sum);
        List<SparseVector> images = new ArrayList<>(Collections.nCopies(generators.length, SparseVector.zero()));
        for (int r = 0; r < relations.length; r++) {
            SparseVector relation = inclusion.rows().get(relations[r]);
            for (int k = 0; k < relation.size(); k++) {
                int g = projective.whole.summandOf(relation.column(k));
                SparseVector path = second.summands
                        .get(r)
                        .reversed(projective.summands.get(g), projective.whole.indexOf(relation.column(k)), sum);
                sum.add(images.get(g), 0);
                sum.add(second.whole.include(r, path), 0, relation, k);
                images.set(g, sum.take());
            }
        }
        return new Turned(first.module(), second.module(), first.mapTo(second.module(), images, sum));
    }

    /** Returns a map between the syzygies that lies over a map of this module to another. */
    public RowMatrix syzygyOf(RowMatrix f, MinimalCover target, Accumulator sum) {
        List<SparseVector> images = new ArrayList<>();
        for (int generator : generators) {
            images.add(f.rows().get(generator));
        }
        RowMatrix lifts = Objects.requireNonNull(target.map.solve(new RowMatrix(images, f.width()), sum));
        RowMatrix above = projective.mapTo(target.projective.module(), lifts.rows(), sum);
        return Objects.requireNonNull(target.inclusion.solve(inclusion.times(above, sum), sum));
    }

    /** Returns the maps from the syzygy to a module that extend to P0, as a space of {@link MapVectors}. */
    public Echelon coboundaries(Representation target, Accumulator sum) {
        Echelon span = Echelon.byLastColumn();
        List<SparseVector> images = new ArrayList<>(Collections.nCopies(generators.length, SparseVector.zero()));
        for (int g = 0; g < generators.length; g++) {
            int vertex = projective.vertices[g];
            for (int i = target.start(vertex); i < target.start(vertex + 1); i++) {
                images.set(g, sum.unit(i));
                span.add(MapVectors.toVector(inclusion.times(projective.mapTo(target, images, sum), sum), sum), sum);
            }
            images.set(g, SparseVector.zero());
        }
        return span;
    }

    /** Returns the dimension of Ext^1 to a module, given that of Hom. */
    public int extDimension(Representation target, int hom, Accumulator sum) {
        int dimension = hom + HomSpaces.dimension(syzygy, target, sum);
        for (int vertex : projective.vertices) {
            dimension -= target.dimension(vertex);
        }
        return dimension;
    }

    /** A short exact sequence, by its middle term and its two maps. */
    public record Pushout(Representation middle, RowMatrix inclusion, RowMatrix projection) {}

    /** Returns the extension of this module by {@code start} that a map from the syzygy gives. */
    public Pushout pushout(Representation start, RowMatrix cocycle, Accumulator sum) {
        DirectSum both = new DirectSum(algebra.quiver(), List.of(start, projective.module()));
        List<SparseVector> glued = new ArrayList<>();
        for (int i = 0; i < syzygy.dimension(); i++) {
            sum.add(both.include(1, inclusion.rows().get(i)), 0);
            sum.subtract(both.include(0, cocycle.rows().get(i)), 0);
            glued.add(sum.take());
        }
        Representation.Derived quotient = both.module().quotient(glued, sum);
        int dimension = quotient.module().dimension();
        List<SparseVector> into = new ArrayList<>();
        for (int i = 0; i < start.dimension(); i++) {
            into.add(sum.apply(both.include(0, sum.unit(i)), quotient.map()));
        }
        RowMatrix onto = both.mapFrom(
                List.of(Collections.nCopies(start.dimension(), SparseVector.zero()), map.rows()), module.dimension());
        RowMatrix section = Objects.requireNonNull(
                new RowMatrix(quotient.map(), dimension).solve(RowMatrix.identity(dimension, sum), sum));
        return new Pushout(quotient.module(), new RowMatrix(into, dimension), section.times(onto, sum));
    }

    /** Returns the almost split sequence that ends in this module, which is indecomposable and has this translate. */
    public Pushout almostSplit(Indecomposable translate, Accumulator sum) {
        // Its class spans the socle of Ext^1 as a module over the translate's endomorphisms.
        ExtSpace space = new ExtSpace(this, 1, translate.module(), sum);
        List<RowMatrix> socle = space.basis();
        for (int r = 0; r < translate.radical().size() && socle.size() > translate.residueDegree(); r++) {
            List<SparseVector> products = new ArrayList<>();
            for (RowMatrix cocycle : socle) {
                products.add(space.coordinates(cocycle.times(translate.radical().get(r), sum), sum));
            }
            socle = MapVectors.combinations(RowMatrix.kernel(products, sum), socle, sum);
        }
        return pushout(translate.module(), socle.get(0), sum);
    }
}
