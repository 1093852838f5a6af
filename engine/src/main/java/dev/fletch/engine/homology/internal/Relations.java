package dev.fletch.engine.homology.internal;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.module.Row;
import dev.fletch.engine.module.Side;
import dev.fletch.engine.module.Submodule;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.ArrayList;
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
public record Relations(List<Integer> vertices, List<Map<Integer, Element>> rows) {
    /** Cuts rows down to the generators' vertices and splits them by where they end, dropping zeros and repeats. */
    public static Relations of(List<Integer> vertices, List<List<Element>> rows) {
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
        return new Relations(List.copyOf(vertices), List.copyOf(uniform));
    }

    static int end(Map<Integer, Element> row) {
        return row.values().iterator().next().tip().target().index();
    }

    /** Returns rows with their zeros written out. */
    public static List<List<Element>> dense(List<Map<Integer, Element>> rows, int width, Algebra algebra) {
        Element zero = algebra.zero();
        return rows.stream()
                .map(row -> IntStream.range(0, width)
                        .mapToObj(i -> row.getOrDefault(i, zero))
                        .toList())
                .toList();
    }

    /** Returns the submodule that the rows generate in the free module with a copy of the algebra for each vertex. */
    Submodule submodule(QuotientAlgebra algebra) {
        List<Row> written =
                dense(rows, vertices.size(), algebra).stream().map(Row::of).toList();
        return Submodule.of(Side.RIGHT, algebra, vertices.size(), written);
    }

    /** Returns degrees for the generators, followed by degrees for the rows, that make each row homogeneous. */
    Optional<int[]> degrees(Grading grading) {
        List<Grading.Link> links = new ArrayList<>();
        for (int r = 0; r < rows.size(); r++) {
            for (Map.Entry<Integer, Element> entry : rows.get(r).entrySet()) {
                for (Path path : entry.getValue().terms().keySet()) {
                    links.add(new Grading.Link(entry.getKey(), vertices.size() + r, grading.degree(path)));
                }
            }
        }
        return Grading.solve(vertices.size() + rows.size(), links);
    }

    /** Returns the presented module, whose elements are remainders modulo the rows. */
    Target cokernel(Tables tables, int[] degrees, Accumulator sum) {
        Projective free = new Projective(tables);
        for (int i = 0; i < vertices.size(); i++) {
            free.add(new Summand(vertices.get(i), degrees[i]));
        }
        List<Generator> relations = new ArrayList<>();
        for (int r = 0; r < rows.size(); r++) {
            int degree = degrees[vertices.size() + r];
            Blocks blocks = free.slice(degree, sum).blocks();
            rows.get(r).forEach((i, f) -> tables.add(f, blocks.start(i), sum));
            relations.add(new Generator(end(rows.get(r)), degree, sum.take()));
        }
        Cover span = new Cover(tables, Target.of(relations, free::times), 0, Set.of(Cover.Option.KEEP));
        return new Target() {
            @Override
            public List<Generator> generators(int degree, Accumulator own) {
                Blocks blocks = free.slice(degree, own).blocks();
                List<Generator> generators = new ArrayList<>();
                for (int i = 0; i < vertices.size(); i++) {
                    if (degrees[i] == degree && blocks.size(i) > 0) {
                        Vec value = span.echelon(degree, own).remainder(own.unit(blocks.start(i)), own);
                        generators.add(new Generator(vertices.get(i), degree, value));
                    }
                }
                return generators;
            }

            @Override
            public Vec times(Vec v, int degree, int arrow, Accumulator own) {
                Echelon echelon = span.echelon(degree + tables.grading().weight(arrow), own);
                return echelon.remainder(free.times(v, degree, arrow, own), own);
            }
        };
    }
}
