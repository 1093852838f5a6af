package dev.fletch.examples.tour;

import dev.fletch.dsl.AlgebraMap;
import dev.fletch.dsl.Formula;
import dev.fletch.dsl.Formulas;
import dev.fletch.dsl.QuiverAlgebra;
import dev.fletch.dsl.Span;

/** The geometric algebra Cl(3,0,1). The planes x = 0, y = 0 and z = 0 are e1, e2 and e3, and e4 lies at infinity. */
@QuiverAlgebra(preset = "clifford(3, 0, 1)")
@Formulas(maps = Motions.Reverse.class, identities = "move(compose(m, n), p) = move(m, move(n, p))")
interface Motions {
    @AlgebraMap(from = Motions.class, to = Motions.class, images = "e[i] -> e[i] for i in 1..4", reverses = true)
    interface Reverse {}

    /** A rigid motion: a rotation, a translation, or a screw. */
    @Span(of = Motions.class, basis = "1, e2*e3, e3*e1, e1*e2, e4*e1, e4*e2, e4*e3, e4*e1*e2*e3")
    record Motor(double s, double yz, double zx, double xy, double x, double y, double z, double xyz) {}

    /** The place (x, y, z), if the weight is 1. */
    @Span(of = Motions.class, basis = "e4*e3*e2, e4*e1*e3, e4*e2*e1, e1*e2*e3")
    record Point(double x, double y, double z, double weight) {}

    @Formula("m*n")
    Motor compose(Motor m, Motor n);

    @Formula("m*p*Reverse(m)")
    Point move(Motor m, Point p);

    @Formula("1 - e4*(x*e1 + y*e2 + z*e3)/2")
    Motor slide(double x, double y, double z);
}
