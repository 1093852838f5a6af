package dev.fletch.engine.homology.internal.representation;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.automaton.internal.TipAutomaton;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntFunction;

/**
 * The right action of the arrows on the normal paths, built on demand for each source and degree. Under the zero
 * grading the algebra must have finite dimension. Thread-safe.
 */
public final class GradedTables {
    private final Quiver quiver;
    private final Comparator<Path> order;
    private final ArrowWeights grading;
    private final List<Element> rules;
    private final TipAutomaton automaton;
    private final int[] place;
    private final List<List<PathLayer>> layers = new ArrayList<>();

    private record Product(Path path, PathLayer.Entry parent, int arrow) {}

    /** Makes the tables. The caller keeps within the degree of a partial basis. */
    public GradedTables(Completion basis, ArrowWeights grading) {
        this.quiver = basis.presentation().algebra().quiver();
        this.order = basis.presentation().algebra().order();
        this.grading = grading;
        this.rules = basis.elements();
        this.automaton = new TipAutomaton(quiver, basis.tips());
        this.place = places(quiver);
        for (int v = 0; v < quiver.vertices().size(); v++) {
            layers.add(new ArrayList<>());
        }
    }

    /** Returns for each arrow its place among the arrows with its source. */
    public static int[] places(Quiver quiver) {
        int[] places = new int[quiver.arrows().size()];
        int[] counts = new int[quiver.vertices().size()];
        quiver.arrows()
                .forEach(arrow -> places[arrow.index()] = counts[arrow.source().index()]++);
        return places;
    }

    public Quiver quiver() {
        return quiver;
    }

    public ArrowWeights grading() {
        return grading;
    }

    public List<Arrow> arrowsFrom(int vertex) {
        return quiver.arrowsFrom(quiver.vertices().get(vertex));
    }

    /** Returns a normal path times an arrow that meets it. The layer of the product must have been asked for. */
    public SparseVector times(PathLayer.Entry entry, int arrow) {
        return entry.products[place[arrow]];
    }

    /** Returns a uniform element of a layer times an arrow that meets it. */
    public SparseVector times(PathLayer layer, SparseVector v, int arrow, Accumulator sum) {
        for (int k = 0; k < v.size(); k++) {
            sum.add(times(layer.get(v.column(k)), arrow), 0, v, k);
        }
        return sum.take();
    }

    /** Returns a layer. What {@code sum} holds is not touched. */
    public synchronized PathLayer layer(int source, int degree, Accumulator sum) {
        List<PathLayer> known = layers.get(source);
        while (known.size() <= degree) {
            known.add(build(source, known, Accumulator.of(sum.field(), sum.budget())));
        }
        return degree < 0 ? PathLayer.EMPTY : known.get(degree);
    }

    // Products are taken in ascending order, so rewriting one needs only products that are known.
    private PathLayer build(int source, List<PathLayer> known, Accumulator sum) {
        int degree = known.size();
        PathLayer layer = new PathLayer(degree);
        Queue<Product> queue = new PriorityQueue<>(Comparator.comparing(Product::path, order));
        if (degree == 0 && automaton.tipEndingAt(source) < 0) {
            extend(layer.add(quiver.path(quiver.vertices().get(source)), source, null), 0, queue);
        }
        for (int weight = 1; weight <= Math.min(degree, grading.maxWeight()); weight++) {
            PathLayer below = known.get(degree - weight);
            for (int i = 0; i < below.size(); i++) {
                sum.budget().spend(1L + below.get(i).path.length());
                extend(below.get(i), weight, queue);
            }
        }
        IntFunction<PathLayer> at = d -> d == degree ? layer : known.get(d);
        while (!queue.isEmpty()) {
            Product product = queue.remove();
            sum.budget().spend(product.path.length());
            int state = automaton.next(product.parent.state, product.arrow);
            int rule = automaton.tipEndingAt(state);
            SparseVector value;
            if (rule < 0) {
                PathLayer.Entry entry = layer.add(product.path, state, product.parent);
                extend(entry, 0, queue);
                value = sum.unit(entry.index);
            } else {
                value = rewrite(product.parent, rules.get(rule), at, sum);
            }
            product.parent.products[place[product.arrow]] = value;
        }
        return layer;
    }

    private void extend(PathLayer.Entry entry, int weight, Queue<Product> queue) {
        for (Arrow arrow : arrowsFrom(entry.target)) {
            if (grading.weight(arrow.index()) == weight) {
                queue.add(new Product(entry.path.times(quiver.path(arrow)), entry, arrow.index()));
            }
        }
    }

    private SparseVector rewrite(PathLayer.Entry parent, Element rule, IntFunction<PathLayer> at, Accumulator sum) {
        PathLayer.Entry prefix = parent;
        for (int i = 1; i < rule.tip().length(); i++) {
            prefix = Objects.requireNonNull(prefix.parent);
        }
        for (int term = 1; term < rule.size(); term++) {
            SparseVector v = sum.unit(prefix.index);
            int degree = prefix.degree;
            for (int i = 0; i < rule.path(term).length() && !v.isZero(); i++) {
                int arrow = rule.path(term).arrowIndex(i);
                v = times(at.apply(degree), v, arrow, sum.spare());
                degree += grading.weight(arrow);
            }
            sum.add(v, 0, rule.coefficient(term).unaryMinus());
        }
        return sum.take();
    }

    /** Adds a uniform element of one degree, as a vector on its layer that is moved by {@code shift} columns. */
    public void add(Element f, int shift, Accumulator sum) {
        for (int term = 0; term < f.size(); term++) {
            Path path = f.path(term);
            PathLayer layer = layer(path.source().index(), grading.degree(path), sum);
            int low = 0;
            int high = layer.size() - 1;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (order.compare(layer.get(middle).path, path) < 0) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            sum.add(shift + low, f.coefficient(term));
        }
    }
}
