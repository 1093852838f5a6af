package dev.fletch.benchmarks;

import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.homology.Constructions;
import dev.fletch.engine.homology.Homology;
import dev.fletch.engine.homology.Quivers;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Minimal resolutions and Hochschild cohomology, each timed once from its relations, Gröbner basis included. The
 * argument {@code sparse} or {@code dense} chooses one kind of input.
 */
final class HomologySuite implements Suite {
    private static final Field P = Fields.gf(32003);

    @Override
    public void run(List<String> arguments) throws Exception {
        System.out.println("Heap: " + (Runtime.getRuntime().maxMemory() >> 20) + " MB\n");
        Table table = new Table("Algebra", "Field", "Computation", "Result", "Time");
        if (!arguments.contains("dense")) {
            sparse(table);
        }
        if (!arguments.contains("sparse")) {
            String name = "commutative, 4 generators, 6 dense quadrics";
            resolve(table, name, denseQuadrics(4, 6), 6);
            differential(table, name, denseQuadrics(4, 6), 6);
        }
    }

    private static void sparse(Table table) throws Exception {
        resolve(table, "preprojective E8", Constructions.preprojective(P, Quivers.dynkin("E8")), 12);
        resolve(table, "exterior, 5 generators", Constructions.exterior(P, 5), 8);
        resolve(table, "preprojective E8", Constructions.preprojective(Fields.Q, Quivers.dynkin("E8")), 12);
        resolve(table, "exterior, 8 generators", Constructions.exterior(P, 8), 8);
        resolve(table, "polynomial, 12 generators", Constructions.polynomial(P, 12), 12);
        hochschild(table, "preprojective E8", Constructions.preprojective(P, Quivers.dynkin("E8")), 6);
        hochschild(table, "exterior, 5 generators", Constructions.exterior(P, 5), 6);
    }

    /** Returns a polynomial ring over Q modulo quadrics whose coefficients are drawn from a fixed seed. */
    private static Presentation denseQuadrics(int generators, int count) {
        Presentation ring = Constructions.polynomial(Fields.Q, generators);
        PathAlgebra free = ring.algebra();
        Random random = new Random(1);
        List<Element> relations = new ArrayList<>(ring.relations());
        for (int r = 0; r < count; r++) {
            Element quadric = free.zero();
            for (int i = 0; i < generators * generators; i++) {
                Element monomial = free.element(free.quiver().path(i % generators, i / generators));
                quadric = quadric.plus(monomial.times(random.nextInt(41) - 20));
            }
            relations.add(quadric);
        }
        return Presentation.of(free, relations);
    }

    private static void differential(Table table, String name, Presentation algebra, int step) throws Exception {
        Timing.Timed<List<List<Element>>> run = Timing.once(() -> Homology.of(algebra)
                .withLimits(Limits.none())
                .simples()
                .get(0)
                .resolution()
                .differential(step));
        String size = run.value().size() + " by " + run.value().get(0).size();
        table.row(name, algebra.algebra().field(), "the differentials to step " + step, size, run);
    }

    private static void resolve(Table table, String name, Presentation algebra, int length) throws Exception {
        Timing.Timed<Integer> run = Timing.once(() -> Homology.of(algebra).withLimits(Limits.none()).simples().stream()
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
