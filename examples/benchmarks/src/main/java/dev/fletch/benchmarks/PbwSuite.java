package dev.fletch.benchmarks;

import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.pbw.Commutation;
import dev.fletch.engine.pbw.MonomialOrder;
import dev.fletch.engine.pbw.PbwAlgebra;
import dev.fletch.engine.pbw.PbwAlgebras;
import dev.fletch.engine.pbw.PbwSubmodule;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Bases in G-algebras, beside Singular's Plural. An argument is a case, written FAMILY:SIZE:CHARACTERISTIC;
 * {@code --alone} leaves Singular out, and {@code --threads=N} lets Fletch use more than one thread.
 */
@SuppressWarnings("deprecation") // so that it also runs on release 0.1.0
final class PbwSuite implements Suite {
    private static final List<String> CASES =
            List.of("sl2:17:0", "sl2:18:32003", "sl3:3:0", "sl3:3:32003", "weyl:407:0", "weyl:409:32003");
    private static final Duration CAP = Duration.ofSeconds(60);

    /** An ideal, and how Singular is told its order and its side. */
    private record Case(String title, PbwAlgebra algebra, PbwSubmodule ideal, String order, String command) {}

    @Override
    public void run(List<String> arguments) throws Exception {
        int threads = 1;
        List<String> names = new ArrayList<>();
        for (String argument : arguments) {
            if (argument.startsWith("--threads=")) {
                threads = Integer.parseInt(argument.substring("--threads=".length()));
            } else if (!argument.equals("--alone")) {
                names.add(argument);
            }
        }
        Limits limits = Limits.none().withThreads(threads).withTimeout(CAP);
        Table table = new Table("Case", "Field", "Basis size", "Fletch", "Singular", "Ratio", "Bases");
        for (String name : names.isEmpty() ? CASES : names) {
            Case problem = named(name);
            Timing.Timed<List<Element>> ours =
                    Timing.once(() -> problem.ideal.basis(limits).elements());
            Peer.Result theirs = arguments.contains("--alone") ? null : Peer.SINGULAR.run(script(problem), CAP);
            String time = theirs == null ? "" : theirs.toString();
            String ratio = "";
            String verdict = "";
            if (theirs != null && theirs.status() == Peer.Status.FINISHED) {
                List<String> lines = theirs.output().lines().toList();
                double seconds = Long.parseLong(lines.get(0).strip()) / 1000.0;
                time = Timing.format(seconds);
                ratio = String.format(Locale.ROOT, "%.1f", seconds / ours.seconds());
                if (!new HashSet<>(ours.value()).equals(basis(problem.algebra, lines.subList(1, lines.size())))) {
                    throw new IllegalStateException("The bases of " + name + " differ");
                }
                verdict = "equal";
            }
            table.row(problem.title, problem.algebra.field(), ours.value().size(), ours, time, ratio, verdict);
        }
    }

    private static Case named(String name) {
        String[] parts = name.split(":", -1);
        if (parts.length != 3) {
            throw new IllegalArgumentException("Expected a case such as sl2:20:32003, but found " + name);
        }
        int n = Integer.parseInt(parts[1]);
        Field field = parts[2].equals("0") ? Fields.Q : Fields.gf(Integer.parseInt(parts[2]));
        return switch (parts[0]) {
            case "sl2" -> sl2(field, n);
            case "sl3" -> sl3(field, n);
            case "weyl" -> weyl(field, n);
            default -> throw new IllegalArgumentException("Expected sl2, sl3 or weyl, but found " + parts[0]);
        };
    }

    private static Case sl2(Field field, int n) {
        PbwAlgebra algebra =
                PbwAlgebras.enveloping(field, List.of("e", "f", "h"), "[e, f] = h", "[h, e] = 2*e", "[h, f] = -2*f");
        Element weights = algebra.one();
        for (int i = 0; i < n; i++) {
            weights = weights.times(algebra.parse("h").plus(n - 1L - 2L * i));
        }
        PbwSubmodule ideal = algebra.leftIdeal(List.of(algebra.monomial(n, 0, 0), algebra.monomial(0, n, 0), weights));
        return new Case("U(sl2), left, n = " + n, algebra, ideal, "dp", "std");
    }

    /** The two-sided ideal of the n-th power of the highest root vector. */
    private static Case sl3(Field field, int n) {
        String brackets = "[x1, x2] = x3; [x1, y1] = h1; [x1, y3] = -y2; [x2, y2] = h2; [x2, y3] = y1;"
                + " [x3, y1] = -x2; [x3, y2] = x1; [x3, y3] = h1 + h2; [y1, y2] = -y3;"
                + " [h1, x1] = 2*x1; [h1, x2] = -x2; [h1, x3] = x3; [h1, y1] = -2*y1; [h1, y2] = y2; [h1, y3] = -y3;"
                + " [h2, x1] = -x1; [h2, x2] = 2*x2; [h2, x3] = x3; [h2, y1] = y1; [h2, y2] = -2*y2; [h2, y3] = -y3";
        PbwAlgebra algebra = PbwAlgebras.enveloping(
                field, List.of("x1", "x2", "x3", "y1", "y2", "y3", "h1", "h2"), brackets.split(";", -1));
        return new Case("U(sl3), two-sided, n = " + n, algebra, algebra.ideal("x3^" + n), "dp", "twostd");
    }

    /**
     * The ideal from which Oaku's method reads off the annihilator of f^s, under the order that eliminates the central
     * u and v. The curve is Reiffen's f = x^a + y^b + x*y^(b-1), where the size is 100a + b.
     */
    private static Case weyl(Field field, int size) {
        int a = size / 100;
        int b = size % 100;
        PbwAlgebra algebra = PbwAlgebra.of(
                field,
                List.of("u", "v", "t", "x", "y", "dt", "dx", "dy"),
                MonomialOrder.parse("weighted(1, 1, 0, 0, 0, 0, 0, 0; 1, 1, 1, 1, 1, 1, 1, 1)"),
                List.of("dt*t = t*dt + 1", "dx*x = x*dx + 1", "dy*y = y*dy + 1"));
        String f = "(x^" + a + " + y^" + b + " + x*y^" + (b - 1) + ")";
        PbwSubmodule ideal = algebra.leftIdeal(
                "t - u*" + f,
                "dx + u*(dx*" + f + " - " + f + "*dx)*dt",
                "dy + u*(dy*" + f + " - " + f + "*dy)*dt",
                "u*v - 1");
        return new Case("Weyl, Ann f^s, Reiffen (" + a + ", " + b + ")", algebra, ideal, "(a(1, 1), Dp)", "std");
    }

    /** Prints the processor time in milliseconds of the completion alone, and then the reduced basis. */
    private static String script(Case problem) {
        PbwAlgebra algebra = problem.algebra;
        int n = algebra.variables().size();
        StringBuilder out = new StringBuilder("system(\"--ticks-per-sec\", 1000);\n");
        out.append("ring r = " + algebra.field().characteristic() + ", (" + join(algebra.variables()) + "), "
                + problem.order + ";\nmatrix D[" + n + "][" + n + "];\n");
        for (Commutation rule : algebra.commutation()) {
            Element rest = rule.product().minus(algebra.element(rule.product().tip()));
            out.append(
                    "D[" + (rule.earlier().index() + 1) + ", " + (rule.later().index() + 1) + "] = " + rest + ";\n");
        }
        List<Element> generators =
                problem.ideal.generators().stream().map(row -> row.get(0)).toList();
        return out + "def A = nc_algebra(1, D); setring A; short = 0; option(redSB); option(redTail);\n"
                + "ideal I = " + join(generators) + ";\n"
                + "int start = timer; ideal G = " + problem.command + "(I); timer - start;\n"
                + "G = simplify(G, 3); for (int i = 1; i <= ncols(G); i++) { print(string(G[i])); }\nquit;\n";
    }

    private static String join(List<Element> elements) {
        return elements.stream().map(Element::toString).collect(Collectors.joining(", "));
    }

    private static Set<Element> basis(PbwAlgebra algebra, List<String> lines) {
        return lines.stream().map(algebra::parse).collect(Collectors.toCollection(HashSet::new));
    }
}
