package dev.fletch.benchmarks;

import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.homology.Constructions;
import dev.fletch.engine.homology.Homology;
import dev.fletch.engine.homology.Quivers;
import java.util.List;

/** Minimal resolutions and Hochschild cohomology, each timed once from its relations, Gröbner basis included. */
final class HomologySuite implements Suite {
    private static final Field P = Fields.gf(32003);

    @Override
    public void run(List<String> arguments) throws Exception {
        System.out.println("Heap: " + (Runtime.getRuntime().maxMemory() >> 20) + " MB\n");
        Table table = new Table("Algebra", "Field", "Computation", "Result", "Time");
        resolve(table, "preprojective E8", Constructions.preprojective(P, Quivers.dynkin("E8")), 12);
        resolve(table, "exterior, 5 generators", Constructions.exterior(P, 5), 8);
        resolve(table, "preprojective E8", Constructions.preprojective(Fields.Q, Quivers.dynkin("E8")), 12);
        resolve(table, "exterior, 8 generators", Constructions.exterior(P, 8), 8);
        resolve(table, "polynomial, 12 generators", Constructions.polynomial(P, 12), 12);
        hochschild(table, "preprojective E8", Constructions.preprojective(P, Quivers.dynkin("E8")), 6);
        hochschild(table, "exterior, 5 generators", Constructions.exterior(P, 5), 6);
    }

    private static void resolve(Table table, String name, Presentation algebra, int length) throws Exception {
        Timing.Timed<Integer> run = Timing.once(() -> Homology.of(algebra).simples().stream()
                .flatMap(simple -> simple.resolution().betti(length).stream())
                .flatMap(List::stream)
                .reduce(0, Integer::sum));
        table.row(name, algebra.algebra().field(), "all simples to step " + length, run.value() + " summands", run);
    }

    private static void hochschild(Table table, String name, Presentation algebra, int length) throws Exception {
        Timing.Timed<List<Integer>> run = Timing.once(() -> Homology.of(algebra).hochschild(length));
        table.row(name, algebra.algebra().field(), "HH^0 to HH^" + length, run.value(), run);
    }
}
