package dev.fletch.examples.tour;

import dev.fletch.dsl.AlgebraMap;
import dev.fletch.dsl.Formula;
import dev.fletch.dsl.Formulas;
import dev.fletch.dsl.QuiverAlgebra;
import dev.fletch.dsl.Span;
import java.io.PrintStream;

/** Rotates a vector by a quaternion. */
@Formulas(maps = Rotations.Conjugate.class, identities = "norm(rotate(q, v)) = norm(q)^2*norm(v)")
interface Rotations {
    @QuiverAlgebra(generators = "j, i", relations = "i^2 = -1, j^2 = -1, j*i = -i*j")
    interface Quaternions {}

    @AlgebraMap(from = Quaternions.class, to = Quaternions.class, images = "i -> -i, j -> -j", reverses = true)
    interface Conjugate {}

    @Span(of = Quaternions.class, basis = "1, i, j, i*j")
    record Quat(double w, double x, double y, double z) {}

    @Span(of = Quaternions.class, basis = "i, j, i*j")
    record Vec(double x, double y, double z) {}

    @Formula("q*v*Conjugate(q)")
    Vec rotate(Quat q, Vec v);

    @Formula("q*Conjugate(q)")
    double norm(Quat q);

    static void run(PrintStream out) {
        Quat third = new Quat(0.5, 0.5, 0.5, 0.5);
        out.println("A third of a turn about the diagonal takes (1, 2, 3) to "
                + RotationsFormulas.rotate(third, new Vec(1, 2, 3)));
    }
}
