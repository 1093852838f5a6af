package dev.fletch.engine.homology.internal.hochschild;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.lifting.LiftedMatrices;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Vertex;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Hochschild cohomology of any algebra of finite dimension, from the bar complex relative to the vertices. A cochain
 * takes n normal paths of positive length that meet to a normal path with the same ends, so the cost is exponential.
 */
public final class BarComplex {
    private final QuotientAlgebra algebra;
    private final Accumulator sum;
    private final Map<Vertex, List<Path>> from = new HashMap<>();
    private final Map<List<Path>, Element> products = new HashMap<>();

    private record Cochain(List<Path> arguments, Path value) {}

    private BarComplex(QuotientAlgebra algebra, Accumulator sum) {
        this.algebra = algebra;
        this.sum = sum;
        algebra.normalPaths().stream().forEach(path -> {
            sum.budget().spend(1);
            from.computeIfAbsent(path.source(), vertex -> new ArrayList<>()).add(path);
        });
    }

    /** Hands {@code results} the dimensions of HH^0 to HH^length in turn. */
    public static void dimensions(QuotientAlgebra algebra, int length, Accumulator sum, Consumer<Integer> results) {
        BarComplex complex = new BarComplex(algebra, sum);
        // A word is a vertex followed by the arguments.
        List<List<Path>> words = algebra.quiver().vertices().stream()
                .map(v -> List.of(algebra.quiver().path(v)))
                .toList();
        Map<Cochain, Integer> cochains = complex.cochains(words);
        int before = 0;
        for (int n = 0; n <= length; n++) {
            words = complex.longer(words);
            Map<Cochain, Integer> next = complex.cochains(words);
            int rank = LiftedMatrices.rank(complex.coboundary(cochains, words, next), sum);
            sum.budget().check();
            results.accept(cochains.size() - rank - before);
            sum.budget().report(n, cochains.size(), (long) length - n);
            before = rank;
            cochains = next;
        }
    }

    private List<Path> between(Vertex source, Vertex target) {
        return from.getOrDefault(source, List.of()).stream()
                .filter(path -> path.target().equals(target))
                .toList();
    }

    private static Vertex end(List<Path> word) {
        return word.get(word.size() - 1).target();
    }

    private List<List<Path>> longer(List<List<Path>> words) {
        List<List<Path>> longer = new ArrayList<>();
        for (List<Path> word : words) {
            for (Path path : from.getOrDefault(end(word), List.of())) {
                sum.budget().spend(word.size());
                if (path.length() > 0) {
                    longer.add(Stream.concat(word.stream(), Stream.of(path)).toList());
                }
            }
        }
        return longer;
    }

    private Map<Cochain, Integer> cochains(List<List<Path>> words) {
        Map<Cochain, Integer> index = new HashMap<>();
        for (List<Path> word : words) {
            List<Path> arguments = word.subList(1, word.size());
            for (Path value : between(word.get(0).source(), end(word))) {
                sum.budget().spend(word.size());
                index.put(new Cochain(arguments, value), index.size());
            }
        }
        return index;
    }

    private Element product(Path p, Path q) {
        return products.computeIfAbsent(List.of(p, q), key -> algebra.element(p.times(q)));
    }

    private List<SparseVector> coboundary(
            Map<Cochain, Integer> cochains, List<List<Path>> words, Map<Cochain, Integer> next) {
        List<Map<Integer, Scalar>> rows = Stream.<Map<Integer, Scalar>>generate(HashMap::new)
                .limit(cochains.size())
                .toList();
        for (List<Path> word : words) {
            List<Path> all = word.subList(1, word.size());
            faces(all, (face, value, coefficient) -> {
                sum.budget().spend(word.size());
                rows.get(Objects.requireNonNull(cochains.get(face)))
                        .merge(Objects.requireNonNull(next.get(new Cochain(all, value))), coefficient, Scalar::plus);
            });
        }
        List<SparseVector> vectors = new ArrayList<>();
        for (Map<Integer, Scalar> row : rows) {
            row.forEach(sum::add);
            vectors.add(sum.take());
        }
        return vectors;
    }

    private interface Terms {
        void add(Cochain face, Path value, Scalar coefficient);
    }

    // The value of the coboundary of each cochain on these arguments.
    private void faces(List<Path> all, Terms terms) {
        int last = all.size() - 1;
        Vertex source = all.get(0).source();
        for (Path x : between(all.get(0).target(), end(all))) {
            product(all.get(0), x).terms().forEach((y, c) -> terms.add(new Cochain(all.subList(1, last + 1), x), y, c));
        }
        for (int i = 0; i < last; i++) {
            Element joined = product(all.get(i), all.get(i + 1)).times(i % 2 == 0 ? -1 : 1);
            for (int k = 0; k < joined.size() && joined.path(k).length() > 0; k++) {
                List<Path> shorter = new ArrayList<>(all);
                shorter.remove(i + 1);
                shorter.set(i, joined.path(k));
                for (Path x : between(source, end(all))) {
                    terms.add(new Cochain(shorter, x), x, joined.coefficient(k));
                }
            }
        }
        for (Path x : between(source, all.get(last).source())) {
            Element value = product(x, all.get(last)).times(last % 2 == 0 ? -1 : 1);
            value.terms().forEach((y, c) -> terms.add(new Cochain(all.subList(0, last), x), y, c));
        }
    }
}
