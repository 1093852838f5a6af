package dev.fletch.cli;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Runs the common commands on small algebras, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
    private static final List<String> ALGEBRAS = List.of(
            "arrows: a: 1 -> 1, b: 1 -> 2, c: 2 -> 1\nrelations: a^2 = 2/3*b*c, (c*b)^2, c*a*b\nelements: a^3 + b\n",
            "generators: x, y\nmax-degree: 7\nrelations: x^2 - 3*x*y + y^2\nelements: x^3\n",
            "generators: x, y\nrelations: x^2 - 1, y^3 - 1, x*y*x - y^2\nelements: x*y\n",
            "generators: x, y\nrelations: x^2 - 1, y^3 - 1, (x*y)^7 - 1, (x*y*x*y^2)^7 - 1\nelements: x*y\n",
            "generators: x, y\nrelations: x*y - 2*y*x - y\nelements: x*y\n",
            "pbw: x, y\ncommutation: y*x = x*y + x\nrelations: x^2, y^3 - y\nelements: y*x\n",
            "generators: x, y, z\nmax-degree: 6\nrelations: (x + y + z)^2 + (x - 2*z)*(y + 5*z),"
                    + " (x + 3*y - z)^2 + (y + 7*z)*(x - z)\nelements: x^3\n");

    // The first degrees over these fields are exact, and the last are interpolated.
    private static final String WITH_PARAMETERS = """
            generators: x, y, z
            max-degree: 8
            relations: y*z + (q + 2)*z*y + 2*x^2, z*x + (q + 2)*x*z + 2*y^2, x*y + (q + 2)*y*x + 2*z^2
            """;

    private static final String WITH_LONG_ELEMENTS = """
            generators: x, y, z
            max-degree: 8
            relations: x*x*y - 1009*y*z*x + z*y*y - 5*z*z*x, x*y*z + 2003*y*x*x - z*x*y + z*z*z
            """;

    private static final String WITH_MODULES = """
            arrows: a: 1 -> 2, b: 2 -> 1, c: 3 -> 2
            relations: a*b*a, b*a*b, c*b*a
            module M: [2, 2, 1], a = [[1, 2], [0, 0]], c = [[1, 1]]
            module N: [1, 1, 0], b = [[1]]
            """;

    private Rehearsal() {}

    /** Runs the rehearsal, and prints nothing. */
    public static void main(String[] args) {
        for (String algebra : ALGEBRAS) {
            for (String command : List.of("basis", "info", "reduce")) {
                run(algebra, command, "-");
                run(algebra, command, "--json", "--timeout", "10", "--field", "GF(32003)", "-");
            }
        }
        run(WITH_LONG_ELEMENTS, "basis", "--json", "-");
        run("generators: b, a\ninvertible: a, b\nrelations: b*a*b = a*b*a\n", "basis", "--json", "-");
        for (String command : List.of("module", "knit", "invariants", "tilting")) {
            run(WITH_MODULES, command, "-");
            run(WITH_MODULES, command, "--json", "--timeout", "10", "--field", "GF(3)", "-");
        }
        for (String field : List.of("Q(q)", "Q[q]/(q^2 + 1)")) {
            run("field: " + field + "\n" + WITH_PARAMETERS, "basis", "--json", "--timeout", "10", "-");
        }
        run("field: Q(a, b)\ngenerators: x, y\nrelations: x^2 - a*y^2, y*x - (a^3 - b^3)*x*y\n", "info", "-");
        run("", "info", "--json", System.getProperty("java.home") + "/release");
        Terminal.ofProcess(System.err, false).exit(ExitStatus.DONE);
    }

    private static void run(String input, String... words) {
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        Main.run(List.of(words), new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), nowhere, nowhere);
    }
}
