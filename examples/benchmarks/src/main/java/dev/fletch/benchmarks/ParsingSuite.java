package dev.fletch.benchmarks;

import dev.fletch.engine.format.Format;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;

/** Shows that reading takes linear time, in every format that is read. */
public final class ParsingSuite implements Suite {
    private static final int FEW = 10_000;
    private static final int MANY = 100_000;
    private static final int RUNS = 5;
    private static final List<String> NAMES = List.of("a", "b", "c", "d", "f", "g");

    @Override
    public void run(List<String> arguments) throws Exception {
        Table table = new Table("Format", "10,000 relations", "100,000 relations", "Ratio");
        for (Format format : List.of(Format.QUIVER, Format.QPA, Format.SINGULAR, Format.F4NCGB, Format.SYMBOLIC_DATA)) {
            // The first round is for the JIT.
            double unused = seconds(format, MANY / 2);
            double few = seconds(format, FEW);
            double many = seconds(format, MANY);
            table.row(format, millis(few), millis(many), String.format(Locale.ROOT, "%.1f", many / few));
        }
    }

    private static String millis(double seconds) {
        return String.format(Locale.ROOT, "%.0f ms", 1000 * seconds);
    }

    private static double seconds(Format format, int count) throws Exception {
        String text = text(format, relations(count));
        Timing.Timed<Integer> read = Timing.median(
                RUNS, () -> format.parse(text).presentation().relations().size());
        if (read.value() != count) {
            throw new IllegalStateException(format + " gave " + read.value() + " relations, not " + count);
        }
        return read.seconds();
    }

    private static List<String> relations(int count) {
        Random random = new Random(count);
        List<String> relations = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            relations.add(word(random) + " - " + (2 + random.nextInt(98)) + "*" + word(random) + " + " + word(random));
        }
        return relations;
    }

    private static String word(Random random) {
        return random.ints(5, 0, NAMES.size()).mapToObj(NAMES::get).collect(Collectors.joining("*"));
    }

    private static String text(Format format, List<String> relations) {
        String names = String.join(",", NAMES);
        String list = String.join(",\n", relations);
        return switch (format) {
            case QPA ->
                "kQ := PathAlgebra(Rationals, Quiver(1, [[1,1,\"" + String.join("\"], [1,1,\"", NAMES)
                        + "\"]]));\nAssignGeneratorVariables(kQ);\nA := kQ/[" + list + "];";
            case SINGULAR -> "ring r = 0,(" + names + "),Dp;\nring R = freeAlgebra(r, 9);\nideal I = " + list + ";";
            case F4NCGB -> names + "\n0\n" + list;
            case SYMBOLIC_DATA ->
                "<FREEALGEBRA><vars>" + names + "</vars><basis><ncpoly>" + String.join("</ncpoly>\n<ncpoly>", relations)
                        + "</ncpoly></basis></FREEALGEBRA>";
            default -> "generators: " + names + "\nrelations:\n" + list;
        };
    }
}
