package dev.fletch.engine.homology.internal;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.automaton.internal.TipAutomaton;
import dev.fletch.engine.groebner.Completion;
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
final class Tables {
    private final Quiver quiver;
    private final Comparator<Path> order;
    private final Grading grading;
    private final List<Element> rules;
    private final TipAutomaton automaton;
    private final int[] place;
    private final List<List<Layer>> layers = new ArrayList<>();

    private record Product(Path path, Layer.Entry parent, int arrow) {}

    /** Makes the tables. The caller keeps within the degree of a partial basis. */
    Tables(Completion basis, Grading grading) {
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
    static int[] places(Quiver quiver) {
        int[] places = new int[quiver.arrows().size()];
        int[] counts = new int[quiver.vertices().size()];
        quiver.arrows()
                .forEach(arrow -> places[arrow.index()] = counts[arrow.source().index()]++);
        return places;
    }

    Quiver quiver() {
        return quiver;
    }

    Grading grading() {
        return grading;
    }

    List<Arrow> arrowsFrom(int vertex) {
        return quiver.arrowsFrom(quiver.vertices().get(vertex));
    }

    /** Returns a normal path times an arrow that meets it. The layer of the product must have been asked for. */
    Vec times(Layer.Entry entry, int arrow) {
        return entry.products[place[arrow]];
    }

    /** Returns a uniform element of a layer times an arrow that meets it. */
    Vec times(Layer layer, Vec v, int arrow, Accumulator sum) {
        for (int k = 0; k < v.size(); k++) {
            sum.add(times(layer.get(v.column(k)), arrow), 0, v, k);
        }
        return sum.take();
    }

    /** Returns a layer. What {@code sum} holds is not touched. */
    synchronized Layer layer(int source, int degree, Accumulator sum) {
        List<Layer> known = layers.get(source);
        while (known.size() <= degree) {
            known.add(build(source, known, Accumulator.of(sum.field(), sum.budget())));
        }
        return degree < 0 ? Layer.EMPTY : known.get(degree);
    }

    // Products are taken in ascending order, so rewriting one needs only products that are known.
    private Layer build(int source, List<Layer> known, Accumulator sum) {
        int degree = known.size();
        Layer layer = new Layer(degree);
        Queue<Product> queue = new PriorityQueue<>(Comparator.comparing(Product::path, order));
        if (degree == 0 && automaton.tipEndingAt(source) < 0) {
            extend(layer.add(quiver.path(quiver.vertices().get(source)), source, null), 0, queue);
        }
        for (int weight = 1; weight <= Math.min(degree, grading.maxWeight()); weight++) {
            Layer below = known.get(degree - weight);
            for (int i = 0; i < below.size(); i++) {
                sum.budget().spend(1L + below.get(i).path.length());
                extend(below.get(i), weight, queue);
            }
        }
        IntFunction<Layer> at = d -> d == degree ? layer : known.get(d);
        while (!queue.isEmpty()) {
            Product product = queue.remove();
            sum.budget().spend(product.path.length());
            int state = automaton.next(product.parent.state, product.arrow);
            int rule = automaton.tipEndingAt(state);
            Vec value;
            if (rule < 0) {
                Layer.Entry entry = layer.add(product.path, state, product.parent);
                extend(entry, 0, queue);
                value = sum.unit(entry.index);
            } else {
                value = rewrite(product.parent, rules.get(rule), at, sum);
            }
            product.parent.products[place[product.arrow]] = value;
        }
        return layer;
    }

    private void extend(Layer.Entry entry, int weight, Queue<Product> queue) {
        for (Arrow arrow : arrowsFrom(entry.target)) {
            if (grading.weight(arrow.index()) == weight) {
                queue.add(new Product(entry.path.times(quiver.path(arrow)), entry, arrow.index()));
            }
        }
    }

    private Vec rewrite(Layer.Entry parent, Element rule, IntFunction<Layer> at, Accumulator sum) {
        Layer.Entry prefix = parent;
        for (int i = 1; i < rule.tip().length(); i++) {
            prefix = Objects.requireNonNull(prefix.parent);
        }
        for (int term = 1; term < rule.size(); term++) {
            Vec v = sum.unit(prefix.index);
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
    void add(Element f, int shift, Accumulator sum) {
        for (int term = 0; term < f.size(); term++) {
            Path path = f.path(term);
            Layer layer = layer(path.source().index(), grading.degree(path), sum);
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
