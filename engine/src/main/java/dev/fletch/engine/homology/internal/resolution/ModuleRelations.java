package dev.fletch.engine.homology.internal.resolution;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.TrustedElements;
import dev.fletch.engine.homology.internal.representation.ArrowWeights;
import dev.fletch.engine.homology.internal.representation.GradedTables;
import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.lifting.Prime;
import dev.fletch.engine.internal.lifting.UnluckyPrimeException;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.ColumnBlocks;
import dev.fletch.engine.internal.linear.Echelon;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.module.Row;
import dev.fletch.engine.module.Side;
import dev.fletch.engine.module.Submodule;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A presentation of a right module: the vertex of each generator, and rows whose nonzero components, by generator,
 * start at that generator's vertex and all end at one vertex.
 */
public record ModuleRelations(List<Integer> vertices, List<Map<Integer, Element>> rows) {
    /** Cuts rows down to the generators' vertices and splits them by where they end, dropping zeros and repeats. */
    public static ModuleRelations of(List<Integer> vertices, List<List<Element>> rows) {
        Set<Map<Integer, Element>> uniform = new LinkedHashSet<>();
        for (List<Element> row : rows) {
            Map<Integer, Map<Integer, Element>> byEnd = new TreeMap<>();
            for (int i = 0; i < row.size(); i++) {
                for (Element part : row.get(i).uniformParts()) {
                    if (part.tip().source().index() == vertices.get(i)) {
                        byEnd.computeIfAbsent(part.tip().target().index(), end -> new TreeMap<>())
                                .put(i, part);
                    }
                }
            }
            uniform.addAll(byEnd.values());
        }
        return new ModuleRelations(List.copyOf(vertices), List.copyOf(uniform));
    }

    /** Returns the presentation on the basis, by a Gröbner basis: a row for each vector and normal arrow. */
    public static ModuleRelations of(Representation module, QuotientAlgebra algebra) {
        Quiver quiver = algebra.quiver();
        List<Map<Integer, Element>> rows = new ArrayList<>();
        for (int i = 0; i < module.dimension(); i++) {
            for (Arrow arrow : module.arrowsAt(i)) {
                if (!algebra.normalPaths().contains(quiver.path(arrow))) {
                    continue;
                }
                Map<Integer, Element> row = new TreeMap<>(Map.of(i, algebra.element(quiver.path(arrow))));
                Element end = algebra.element(quiver.path(arrow.target()));
                SparseVector image = module.image(i, arrow);
                for (int k = 0; k < image.size(); k++) {
                    row.merge(
                            image.column(k),
                            end.times(image.scalar(k, algebra.field()).unaryMinus()),
                            Element::plus);
                }
                rows.add(row);
            }
        }
        return new ModuleRelations(
                IntStream.range(0, module.dimension())
                        .mapToObj(module::vertexOf)
                        .toList(),
                rows);
    }

    /** Returns relations over Q modulo a prime, or throws {@link UnluckyPrimeException} if a component vanishes. */
    ModuleRelations modulo(Prime prime, Algebra algebra) {
        List<Map<Integer, Element>> images = new ArrayList<>();
        for (Map<Integer, Element> row : rows) {
            Map<Integer, Element> image = new TreeMap<>(row);
            image.replaceAll((i, f) -> TrustedElements.modulo(prime, algebra, f));
            if (image.values().stream().anyMatch(Element::isZero)) {
                throw new UnluckyPrimeException();
            }
            images.add(image);
        }
        return new ModuleRelations(vertices, images);
    }

    static int end(Map<Integer, Element> row) {
        return row.values().iterator().next().tip().target().index();
    }

    /** Returns rows with their zeros written out. */
    public static List<List<Element>> dense(List<Map<Integer, Element>> rows, int width, Algebra algebra) {
        Element zero = algebra.zero();
        List<List<Element>> dense = new ArrayList<>();
        for (Map<Integer, Element> row : rows) {
            Budget.current().poll(width);
            dense.add(IntStream.range(0, width)
                    .mapToObj(i -> row.getOrDefault(i, zero))
                    .toList());
        }
        return Collections.unmodifiableList(dense);
    }

    /** Returns the submodule that the rows generate in the free module with a copy of the algebra for each vertex. */
    Submodule submodule(QuotientAlgebra algebra) {
        List<Row> written =
                dense(rows, vertices.size(), algebra).stream().map(Row::of).toList();
        return Submodule.of(Side.RIGHT, algebra, vertices.size(), written);
    }

    /** Returns degrees for the generators, followed by degrees for the rows, that make each row homogeneous. */
    public Optional<int[]> degrees(ArrowWeights grading) {
        List<ArrowWeights.Link> links = new ArrayList<>();
        for (int r = 0; r < rows.size(); r++) {
            for (Map.Entry<Integer, Element> entry : rows.get(r).entrySet()) {
                for (Path path : entry.getValue().terms().keySet()) {
                    links.add(new ArrowWeights.Link(entry.getKey(), vertices.size() + r, grading.degree(path)));
                }
            }
        }
        return ArrowWeights.solve(vertices.size() + rows.size(), links);
    }

    /** Returns the presented module, whose elements are remainders modulo the rows. */
    GradedModule cokernel(GradedTables tables, List<Integer> degrees, Accumulator sum) {
        ProjectiveSum free = new ProjectiveSum(tables);
        for (int i = 0; i < vertices.size(); i++) {
            free.add(new Summand(vertices.get(i), degrees.get(i)));
        }
        List<UniformElement> relations = new ArrayList<>();
        for (int r = 0; r < rows.size(); r++) {
            int degree = degrees.get(vertices.size() + r);
            ColumnBlocks blocks = free.slice(degree, sum).blocks();
            rows.get(r).forEach((i, f) -> tables.add(f, blocks.start(i), sum));
            relations.add(new UniformElement(end(rows.get(r)), degree, sum.take()));
        }
        ProjectiveCover span = new ProjectiveCover(
                tables, GradedModule.of(relations, free::times), 0, Set.of(ProjectiveCover.Option.KEEP));
        return new GradedModule() {
            @Override
            public List<UniformElement> generators(int degree, Accumulator own) {
                ColumnBlocks blocks = free.slice(degree, own).blocks();
                List<UniformElement> generators = new ArrayList<>();
                for (int i = 0; i < vertices.size(); i++) {
                    if (degrees.get(i) == degree && blocks.size(i) > 0) {
                        SparseVector value = span.echelon(degree, own).remainder(own.unit(blocks.start(i)), own);
                        generators.add(new UniformElement(vertices.get(i), degree, value));
                    }
                }
                return generators;
            }

            @Override
            public SparseVector times(SparseVector v, int degree, int arrow, Accumulator own) {
                Echelon echelon = span.echelon(degree + tables.grading().weight(arrow), own);
                return echelon.remainder(free.times(v, degree, arrow, own), own);
            }
        };
    }
}
