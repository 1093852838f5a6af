package dev.fletch.engine.homology.internal;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A module of finite dimension as sparse matrices. Its basis is numbered through, vertex by vertex. Immutable. */
public final class Representation {
    private final Quiver quiver;
    private final Blocks blocks;
    // For each arrow, the images of the basis at its source.
    private final List<List<Vec>> action;

    /** A submodule with the images of its basis, or a quotient with the images of the whole module's basis. */
    public record Derived(Representation module, List<Vec> map) {}

    /** Gives the image of a basis vector under an arrow that starts at its vertex. */
    public interface Images {
        Vec of(int index, Arrow arrow);
    }

    public Representation(Quiver quiver, int[] dimensions, Images images) {
        this.quiver = quiver;
        this.blocks = new Blocks(dimensions.length, v -> dimensions[v]);
        this.action = quiver.arrows().stream()
                .map(arrow -> basis(blocks, arrow.source().index())
                        .mapToObj(i -> images.of(i, arrow))
                        .toList())
                .toList();
    }

    private static IntStream basis(Blocks blocks, int vertex) {
        return IntStream.range(blocks.start(vertex), blocks.start(vertex + 1));
    }

    /** Returns how many of these vertices are each vertex of the quiver. */
    static int[] tally(Quiver quiver, IntStream vertices) {
        int[] counts = new int[quiver.vertices().size()];
        vertices.forEach(vertex -> counts[vertex]++);
        return counts;
    }

    /** Returns the projective of a vertex, from tables with the zero grading, on its normal paths. */
    static Representation projective(Tables tables, int vertex, Accumulator sum) {
        Layer layer = tables.layer(vertex, 0, sum);
        List<Layer.Entry> sorted = byTarget(layer);
        int[] position = new int[layer.size()];
        for (int i = 0; i < position.length; i++) {
            position[sorted.get(i).index] = i;
        }
        return new Representation(
                tables.quiver(),
                tally(tables.quiver(), sorted.stream().mapToInt(entry -> entry.target)),
                (i, arrow) -> tables.times(sorted.get(i), arrow.index()).renumbered(column -> position[column]));
    }

    /** Returns the normal paths of a layer in the order of the basis of their {@link #projective}. */
    static List<Layer.Entry> byTarget(Layer layer) {
        return IntStream.range(0, layer.size())
                .mapToObj(layer::get)
                .sorted(Comparator.comparingInt(entry -> entry.target))
                .toList();
    }

    /** Returns the direct sum, whose basis at each vertex runs through the summands in turn. */
    public static Representation sum(Quiver quiver, List<Representation> summands) {
        int[] dimensions = new int[quiver.vertices().size()];
        Map<Arrow, List<Vec>> rows = new HashMap<>();
        for (Representation summand : summands) {
            for (Arrow arrow : quiver.arrows()) {
                int shift = dimensions[arrow.target().index()]
                        - summand.start(arrow.target().index());
                List<Vec> images = rows.computeIfAbsent(arrow, key -> new ArrayList<>());
                summand.action.get(arrow.index()).forEach(row -> images.add(row.renumbered(c -> c + shift)));
            }
            Arrays.setAll(dimensions, v -> dimensions[v] + summand.dimension(v));
        }
        Blocks blocks = new Blocks(dimensions.length, v -> dimensions[v]);
        return new Representation(
                quiver,
                dimensions,
                (i, arrow) -> Objects.requireNonNull(rows.get(arrow))
                        .get(i - blocks.start(arrow.source().index()))
                        .renumbered(
                                column -> column + blocks.start(arrow.target().index())));
    }

    public Quiver quiver() {
        return quiver;
    }

    public int dimension() {
        return blocks.width();
    }

    public int dimension(int vertex) {
        return blocks.size(vertex);
    }

    public int[] dimensions() {
        return IntStream.range(0, blocks.count()).map(blocks::size).toArray();
    }

    /** Returns the number of the first basis vector at a vertex. */
    public int start(int vertex) {
        return blocks.start(vertex);
    }

    /** Returns the numbers of the basis vectors at a vertex. */
    public IntStream basis(int vertex) {
        return basis(blocks, vertex);
    }

    public int vertexOf(int index) {
        return blocks.blockOf(index);
    }

    List<Arrow> arrowsAt(int index) {
        return quiver.arrowsFrom(quiver.vertices().get(vertexOf(index)));
    }

    /** Returns the images of the basis at an arrow's source. */
    public List<Vec> rows(Arrow arrow) {
        return action.get(arrow.index());
    }

    Vec image(int index, Arrow arrow) {
        return rows(arrow).get(index - start(arrow.source().index()));
    }

    /** Returns the vertex if this is its simple module, and else -1. */
    public int simpleVertex() {
        return dimension() == 1 && arrowImages().isEmpty() ? vertexOf(0) : -1;
    }

    /** Returns a vector at the source of an arrow times the arrow. */
    public Vec times(Vec v, Arrow arrow, Accumulator sum) {
        for (int k = 0; k < v.size(); k++) {
            sum.add(image(v.column(k), arrow), 0, v, k);
        }
        return sum.take();
    }

    /** Returns a basis vector times a combination of paths that start at its vertex. */
    public Vec times(int index, Element f, Accumulator sum) {
        List<Vec> products = new ArrayList<>();
        for (int term = 0; term < f.size(); term++) {
            Vec v = sum.unit(index);
            for (int i = 0; i < f.path(term).length() && !v.isZero(); i++) {
                v = times(v, quiver.arrows().get(f.path(term).arrowIndex(i)), sum);
            }
            products.add(v);
        }
        for (int term = 0; term < f.size(); term++) {
            sum.add(products.get(term), 0, f.coefficient(term));
        }
        return sum.take();
    }

    /** Returns vectors that span the module times the arrow ideal. */
    public List<Vec> arrowImages() {
        return action.stream().flatMap(List::stream).filter(v -> !v.isZero()).toList();
    }

    /** Returns a basis of the vectors that every arrow kills. */
    public List<Vec> killed(Accumulator sum) {
        Blocks columns = new Blocks(
                quiver.arrows().size(),
                a -> dimension(quiver.arrows().get(a).target().index()));
        List<Vec> rows = new ArrayList<>();
        for (int i = 0; i < dimension(); i++) {
            for (Arrow arrow : arrowsAt(i)) {
                sum.add(
                        image(i, arrow),
                        columns.start(arrow.index()) - start(arrow.target().index()));
            }
            rows.add(sum.take());
        }
        return Echelon.kernel(rows, sum);
    }

    /** Returns whether all long paths act as zero. */
    public boolean isNilpotent(Accumulator sum) {
        List<Vec> power = span(arrowImages(), sum).rows();
        int before = dimension();
        while (!power.isEmpty() && power.size() < before) {
            before = power.size();
            Echelon next = new Echelon();
            for (Vec v : power) {
                arrowsAt(v.column(0)).forEach(arrow -> next.add(times(v, arrow, sum), sum));
            }
            power = next.rows();
        }
        return power.isEmpty();
    }

    static Echelon span(List<Vec> vectors, Accumulator sum) {
        Echelon span = new Echelon();
        vectors.forEach(v -> span.add(v, sum));
        return span;
    }

    /** Returns the submodule that these vectors span, each of which lies at one vertex. */
    public Derived submodule(List<Vec> vectors, Accumulator sum) {
        List<Vec> basis = span(vectors, sum).rows();
        Echelon coordinates = new Echelon();
        for (int i = 0; i < basis.size(); i++) {
            coordinates.addIfIndependent(i, basis.get(i), sum);
        }
        int[] dimensions = tally(quiver, basis.stream().mapToInt(v -> vertexOf(v.column(0))));
        return new Derived(
                new Representation(
                        quiver, dimensions, (i, arrow) -> coordinates.solve(times(basis.get(i), arrow, sum), sum)),
                basis);
    }

    /** Returns the quotient by the submodule that these vectors span, each of which lies at one vertex. */
    public Derived quotient(List<Vec> vectors, Accumulator sum) {
        Echelon span = span(vectors, sum);
        int[] kept =
                IntStream.range(0, dimension()).filter(i -> !span.isPivot(i)).toArray();
        List<Vec> map = IntStream.range(0, dimension())
                .mapToObj(i -> span.remainder(sum.unit(i), sum).renumbered(c -> Arrays.binarySearch(kept, c)))
                .toList();
        int[] dimensions = tally(quiver, Arrays.stream(kept).map(this::vertexOf));
        return new Derived(
                new Representation(quiver, dimensions, (i, arrow) -> sum.apply(image(kept[i], arrow), map)), map);
    }

    /** Returns the dual, on the opposite quiver and the dual basis. */
    public Representation dual(Quiver opposite, Accumulator sum) {
        List<List<Vec>> transposed = new ArrayList<>();
        for (Arrow arrow : quiver.arrows()) {
            int target = arrow.target().index();
            transposed.add(
                    transpose(rows(arrow), start(arrow.source().index()), start(target), dimension(target), sum));
        }
        return new Representation(
                opposite,
                dimensions(),
                (i, arrow) -> transposed
                        .get(arrow.index())
                        .get(i - start(arrow.source().index())));
    }

    /** Returns the columns from {@code firstColumn} on as rows, of a matrix whose rows count from {@code firstRow}. */
    public static List<Vec> transpose(List<Vec> rows, int firstRow, int firstColumn, int width, Accumulator sum) {
        List<List<int[]>> entries = new ArrayList<>();
        for (int c = 0; c < width; c++) {
            entries.add(new ArrayList<>());
        }
        for (int r = 0; r < rows.size(); r++) {
            for (int k = 0; k < rows.get(r).size(); k++) {
                entries.get(rows.get(r).column(k) - firstColumn).add(new int[] {r, k});
            }
        }
        List<Vec> columns = new ArrayList<>();
        for (List<int[]> column : entries) {
            column.forEach(at -> sum.add(firstRow + at[0], rows.get(at[0]), at[1]));
            columns.add(sum.take());
        }
        return columns;
    }

    /** Returns degrees for the basis under which each arrow acts with its weight, if there are any. */
    Optional<int[]> degrees(Grading grading) {
        List<Grading.Link> links = new ArrayList<>();
        for (int i = 0; i < dimension(); i++) {
            for (Arrow arrow : arrowsAt(i)) {
                for (int column : image(i, arrow).columns) {
                    links.add(new Grading.Link(i, column, grading.weight(arrow.index())));
                }
            }
        }
        return Grading.solve(dimension(), links);
    }

    /** Returns this module with its basis in these degrees. */
    Target target(int[] degrees, Accumulator sum) {
        List<Generator> basis = IntStream.range(0, dimension())
                .mapToObj(i -> new Generator(vertexOf(i), degrees[i], sum.unit(i)))
                .toList();
        return Target.of(
                basis, (v, degree, arrow, own) -> times(v, quiver.arrows().get(arrow), own));
    }

    /** Returns the presentation on the basis, by a Gröbner basis: a row for each vector and normal arrow. */
    Relations relations(QuotientAlgebra algebra) {
        List<Map<Integer, Element>> rows = new ArrayList<>();
        for (int i = 0; i < dimension(); i++) {
            for (Arrow arrow : arrowsAt(i)) {
                if (!algebra.normalPaths().contains(quiver.path(arrow))) {
                    continue;
                }
                Map<Integer, Element> row = new TreeMap<>(Map.of(i, algebra.element(quiver.path(arrow))));
                Element end = algebra.element(quiver.path(arrow.target()));
                Vec image = image(i, arrow);
                for (int k = 0; k < image.size(); k++) {
                    row.merge(
                            image.column(k),
                            end.times(image.scalar(k, algebra.field()).unaryMinus()),
                            Element::plus);
                }
                rows.add(row);
            }
        }
        return new Relations(
                IntStream.range(0, dimension()).mapToObj(this::vertexOf).toList(), rows);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Representation that
                && Arrays.equals(dimensions(), that.dimensions())
                && action.equals(that.action);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(dimensions()) * 31 + action.hashCode();
    }
}
