package dev.fletch.examples.tour;

import dev.fletch.engine.StoppedException;
import java.io.PrintStream;
import java.util.List;

/** Runs the example that the first argument names, or the tour. */
public final class Examples {
    private static final String USAGE = """
            Usage: examples/run [NAME [ARGUMENT...]]

              tour                       three algebras in a page of Java (the default)
              robot [YAW LIFT BEND]      a robot arm in Cl(3,0,1); angles in degrees
              rotation                   a vector, rotated by a quaternion
              spheres                    a point, inverted in a sphere in Cl(4,1)
              derivatives                a derivative, by dual numbers
              coxeter [WORD...]          the word problem of the affine Coxeter group A2; words in a, b, c
              knot [WORD...]             the word problem of the trefoil knot's group; words such as a*b^-2
              casimir                    the Casimir element of U(sl2)
              hecke [N]                  the Hecke algebra of the symmetric group on N letters, over Q(q)
              heisenberg                 a chain of 30 spins, with complex doubles
              kotlin                     the tour in Kotlin
            """;

    private Examples() {}

    /** Exits with status 2 for bad arguments, and 3 at a limit. */
    public static void main(String[] arguments) {
        System.exit(run(List.of(arguments), System.out, System.err));
    }

    static int run(List<String> words, PrintStream out, PrintStream err) {
        String name = words.isEmpty() ? "tour" : words.get(0);
        List<String> arguments = words.stream().skip(1).toList();
        try {
            switch (name) {
                case "tour" -> Tour.run(out);
                case "robot" -> RobotArm.run(arguments, out);
                case "rotation" -> Rotations.run(out);
                case "spheres" -> Spheres.run(out);
                case "derivatives" -> Derivatives.run(out);
                case "coxeter" -> WordProblem.run(arguments, out);
                case "knot" -> KnotGroup.run(arguments, out);
                case "casimir" -> Casimir.run(out);
                case "hecke" -> Hecke.run(arguments, out);
                case "heisenberg" -> Heisenberg.run(out);
                case "-h", "--help" -> out.print(USAGE);
                default -> throw new IllegalArgumentException("There is no example called " + name);
            }
            return 0;
        } catch (IllegalArgumentException e) {
            err.println(
                    e instanceof NumberFormatException ? "Expected numbers, but found " + arguments : e.getMessage());
            err.print(USAGE);
            return 2;
        } catch (StoppedException e) {
            err.println(e.getMessage());
            return 3;
        }
    }
}
