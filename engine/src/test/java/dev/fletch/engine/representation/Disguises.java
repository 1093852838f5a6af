package dev.fletch.engine.representation;

import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.homology.Homology;
import dev.fletch.engine.homology.ModuleMap;
import dev.fletch.engine.homology.RightModule;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Algebras from text, and modules in random bases. */
final class Disguises {
    private Disguises() {}

    static Representations algebra(String text) {
        return Representations.of(Homology.of(Declaration.parse(text).presentation()));
    }

    static Representations algebra(Presentation presentation) {
        return Representations.of(Homology.of(presentation));
    }

    /** Reads the lines of a module section. */
    static RightModule module(Representations algebra, String text) {
        return Declaration.parse("module M: " + text)
                .modules(algebra.homology())
                .get("M");
    }

    static RightModule sum(List<RightModule> modules) {
        return modules.stream().reduce(RightModule::plus).orElseThrow();
    }

    static RightModule regular(Representations algebra) {
        Homology homology = algebra.homology();
        return sum(homology.algebra().quiver().vertices().stream()
                .map(homology::projective)
                .toList());
    }

    /** Returns an isomorphic module, after so many random elementary changes for each basis vector. */
    static RightModule disguised(Representations algebra, RightModule module, int changes, Random random) {
        Field field = module.algebra().field();
        List<Scalar> factors = new ArrayList<>(List.of(field.one(), field.of(-1)));
        factors.addAll(field.parameters().values());
        List<Arrow> arrows = module.algebra().quiver().arrows();
        List<List<List<Scalar>>> matrices = new ArrayList<>();
        for (Arrow arrow : arrows) {
            matrices.add(module.matrix(arrow.name()).stream()
                    .<List<Scalar>>map(ArrayList::new)
                    .toList());
        }
        for (Vertex vertex : module.algebra().quiver().vertices()) {
            int size = module.dimensionVector().get(vertex.index());
            for (int step = 0; size > 1 && step < changes * size; step++) {
                int i = random.nextInt(size);
                int j = (i + 1 + random.nextInt(size - 1)) % size;
                Scalar c = factors.get(random.nextInt(factors.size()));
                for (Arrow arrow : arrows) {
                    List<List<Scalar>> rows = matrices.get(arrow.index());
                    for (int k = 0;
                            arrow.source().equals(vertex) && k < rows.get(i).size();
                            k++) {
                        rows.get(i)
                                .set(
                                        k,
                                        rows.get(i)
                                                .get(k)
                                                .plus(c.times(rows.get(j).get(k))));
                    }
                    if (arrow.target().equals(vertex)) {
                        rows.forEach(row -> row.set(j, row.get(j).minus(c.times(row.get(i)))));
                    }
                }
            }
        }
        RightModule.Builder builder = algebra.homology()
                .module(module.dimensionVector().stream().mapToInt(d -> d).toArray());
        arrows.forEach(arrow -> builder.arrow(arrow.name(), matrices.get(arrow.index())));
        return builder.build();
    }

    /** Rebuilds a map from its matrices, which fails unless they commute with the arrows. */
    static ModuleMap checked(ModuleMap map) {
        return map.source()
                .mapTo(
                        map.target(),
                        map.source().algebra().quiver().vertices().stream()
                                .map(vertex -> map.matrix(vertex.name()))
                                .toList());
    }
}
