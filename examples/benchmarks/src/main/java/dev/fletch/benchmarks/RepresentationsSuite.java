package dev.fletch.benchmarks;

import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.homology.Constructions;
import dev.fletch.engine.homology.Homology;
import dev.fletch.engine.homology.Quivers;
import dev.fletch.engine.homology.RightModule;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Vertex;
import dev.fletch.engine.representation.Decomposition;
import dev.fletch.engine.representation.Representations;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;

/** Decomposition of disguised sums, knitting and τ-tilting, each timed once. */
final class RepresentationsSuite implements Suite {
    private static final int CHANGES_PER_VECTOR = 8;

    @Override
    public void run(List<String> arguments) throws Exception {
        System.out.println("Heap: " + (Runtime.getRuntime().maxMemory() >> 20) + " MB\n");
        Table table = new Table("Algebra", "Field", "Computation", "Result", "Time");
        for (Field field : List.of(Fields.gf(101), Fields.Q)) {
            int dimension = field.equals(Fields.Q) ? 150 : 1000;
            decompose(table, "preprojective A5", Constructions.preprojective(field, Quivers.dynkin("A5")), dimension);
            decompose(table, "exterior, 3 generators", Constructions.exterior(field, 3), dimension);
        }
        Representations e8 = of(Constructions.pathAlgebra(Fields.Q, Quivers.dynkin("E8")));
        Timing.Timed<?> knitted = Timing.once(e8::knit);
        table.row("E8", Fields.Q, "knit", knitted.value(), knitted);
        Timing.Timed<?> tilted = Timing.once(e8::tauTilting);
        table.row("E8", Fields.Q, "tilting", tilted.value(), tilted);
    }

    private static Representations of(Presentation algebra) {
        return Representations.of(Homology.of(algebra)).withLimits(Limits.none());
    }

    private static void decompose(Table table, String name, Presentation algebra, int dimension) throws Exception {
        Representations representations = of(algebra);
        Homology homology = representations.homology();
        Random random = new Random(1);
        List<Vertex> vertices = algebra.algebra().quiver().vertices();
        List<Path> paths = homology.algebra().normalPaths().stream().toList();
        RightModule sum = homology.module(new int[vertices.size()]).build();
        int count = 0;
        // A quotient of an indecomposable projective is indecomposable.
        for (; sum.dimension() < dimension; count++) {
            Element relation = homology.algebra().zero();
            for (Path path : paths) {
                if (path.length() > 0 && random.nextInt(4) == 0) {
                    relation = relation.plus(homology.algebra().element(path).times(1 + random.nextInt(3)));
                }
            }
            Vertex top = vertices.get(random.nextInt(vertices.size()));
            sum = sum.plus(homology.presentation(List.of(top), List.of(List.of(relation)))
                    .toModule());
        }
        RightModule module = disguised(homology, sum, random);
        Timing.Timed<Decomposition> run = Timing.once(() -> representations.decompose(module));
        if (run.value().summands().size() != count || !run.value().isProved()) {
            throw new IllegalStateException("Expected " + count + " summands, but found " + run.value());
        }
        String result = count + " summands, " + run.value().multiplicities().size() + " distinct";
        table.row(name, algebra.algebra().field(), "decompose dimension " + module.dimension(), result, run);
    }

    /** Adds random basis vectors to others, often enough to fill the matrices. */
    private static RightModule disguised(Homology homology, RightModule module, Random random) {
        int[] dimensions = module.dimensionVector().stream().mapToInt(d -> d).toArray();
        long seed = random.nextLong();
        RightModule.Builder builder = homology.module(dimensions);
        for (Arrow arrow : homology.algebra().quiver().arrows()) {
            Scalar[][] rows = module.matrix(arrow.name()).stream()
                    .map(row -> row.toArray(Scalar[]::new))
                    .toArray(Scalar[][]::new);
            changes(
                    seed,
                    arrow.source(),
                    dimensions,
                    (i, j) -> Arrays.setAll(rows[i], k -> rows[i][k].plus(rows[j][k])));
            changes(seed, arrow.target(), dimensions, (i, j) -> {
                for (Scalar[] row : rows) {
                    row[j] = row[j].minus(row[i]);
                }
            });
            builder.arrow(arrow.name(), Arrays.stream(rows).map(List::of).toList());
        }
        return builder.build();
    }

    private static void changes(long seed, Vertex vertex, int[] dimensions, BiConsumer<Integer, Integer> add) {
        Random random = new Random(seed + vertex.index());
        int size = dimensions[vertex.index()];
        for (int step = 0; size > 1 && step < CHANGES_PER_VECTOR * size; step++) {
            int i = random.nextInt(size);
            add.accept(i, (i + 1 + random.nextInt(size - 1)) % size);
        }
    }
}
