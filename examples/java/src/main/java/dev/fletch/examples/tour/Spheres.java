package dev.fletch.examples.tour;

import dev.fletch.dsl.Formula;
import dev.fletch.dsl.Formulas;
import dev.fletch.dsl.QuiverAlgebra;
import dev.fletch.dsl.Span;
import java.io.PrintStream;

/** Inverts a point in a sphere, in the conformal geometric algebra Cl(4,1). */
@QuiverAlgebra(preset = "clifford(4, 1)")
@Formulas(identities = "invert(s, invert(s, p)) = p")
interface Spheres {
    /** A sphere, or a point if its square is 0. The last two elements are the origin and the point at infinity. */
    @Span(of = Spheres.class, basis = "e1, e2, e3, (e5 - e4)/2, e4 + e5")
    record Sphere(double x, double y, double z, double weight, double far) {}

    @Formula("x*e1 + y*e2 + z*e3 + (e5 - e4)/2 + (x^2 + y^2 + z^2 - r^2)*(e4 + e5)/2")
    Sphere sphere(double x, double y, double z, double r);

    @Formula("-s*p/s")
    Sphere invert(Sphere s, Sphere p);

    static void run(PrintStream out) {
        Sphere p = SpheresFormulas.invert(SpheresFormulas.sphere(1, 1, 1, 2), SpheresFormulas.sphere(2, 2, 1, 0));
        out.printf(
                "The sphere of radius 2 about (1, 1, 1) takes (2, 2, 1) to (%s, %s, %s)%n",
                p.x() / p.weight(), p.y() / p.weight(), p.z() / p.weight());
    }
}
