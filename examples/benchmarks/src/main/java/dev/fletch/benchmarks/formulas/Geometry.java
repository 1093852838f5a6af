package dev.fletch.benchmarks.formulas;

import dev.fletch.dsl.AlgebraMap;
import dev.fletch.dsl.Formula;
import dev.fletch.dsl.Formulas;
import dev.fletch.dsl.QuiverAlgebra;
import dev.fletch.dsl.Span;

/** The formulas that are measured, with their algebras and types. */
@Formulas(maps = {Geometry.Conjugate.class, Geometry.Reverse.class})
public interface Geometry {
    @Formula("q*v*Conjugate(q)")
    Vec rotate(Quat q, Vec v);

    @Formula("m*p*Reverse(m)")
    Point move(Motor m, Point p);

    @Formula("m*n")
    Motor compose(Motor m, Motor n);

    @Formula("a*b")
    Conformal times(Conformal a, Conformal b);

    @Formula("a/b")
    Dual divide(Dual a, Dual b);

    /** The quaternions, where e1 and e2 are i and j. */
    @QuiverAlgebra(preset = "clifford(0, 2)")
    interface Quaternions {}

    /** Conjugates a quaternion. */
    @AlgebraMap(from = Quaternions.class, to = Quaternions.class, images = "e1 -> -e1, e2 -> -e2", reverses = true)
    interface Conjugate {}

    /** A quaternion. */
    @Span(of = Quaternions.class, basis = "1, e1, e2, e1*e2")
    record Quat(double w, double x, double y, double z) {}

    /** A pure quaternion. */
    @Span(of = Quaternions.class, basis = "e1, e2, e1*e2")
    record Vec(double x, double y, double z) {}

    /** Projective geometric algebra, where e4 has the square 0. */
    @QuiverAlgebra(preset = "clifford(3, 0, 1)")
    interface Rigid {}

    /** Reverses a motor. */
    @AlgebraMap(from = Rigid.class, to = Rigid.class, images = "e[i] -> e[i] for i in 1..4", reverses = true)
    interface Reverse {}

    /** An even element. */
    @Span(of = Rigid.class, basis = "1, e2*e3, e3*e1, e1*e2, e4*e[i] for i in 1..3, e4*e1*e2*e3")
    record Motor(double s, double yz, double zx, double xy, double x, double y, double z, double v) {}

    /** A point with a weight. */
    @Span(of = Rigid.class, basis = "e4*e3*e2, e4*e1*e3, e4*e2*e1, e1*e2*e3")
    record Point(double x, double y, double z, double w) {}

    /** Conformal geometric algebra. */
    @QuiverAlgebra(preset = "clifford(4, 1)")
    interface Round {}

    /** Any element of Cl(4,1). */
    @Span(of = Round.class, basis = """
            1, e[1..5], e[i]*e[j] for i in 1..5 for j in i+1..5
            e[i]*e[j]*e[k] for i in 1..5 for j in i+1..5 for k in j+1..5
            e1*e2*e3*e4, e1*e2*e3*e5, e1*e2*e4*e5, e1*e3*e4*e5, e2*e3*e4*e5, e1*e2*e3*e4*e5
            """)
    record Conformal(
            double s,
            double e1,
            double e2,
            double e3,
            double e4,
            double e5,
            double e12,
            double e13,
            double e14,
            double e15,
            double e23,
            double e24,
            double e25,
            double e34,
            double e35,
            double e45,
            double e123,
            double e124,
            double e125,
            double e134,
            double e135,
            double e145,
            double e234,
            double e235,
            double e245,
            double e345,
            double e1234,
            double e1235,
            double e1245,
            double e1345,
            double e2345,
            double e12345) {}

    /** The dual numbers. */
    @QuiverAlgebra(generators = "e", relations = "e^2")
    interface Duals {}

    /** A value with its derivative. */
    @Span(of = Duals.class, basis = "1, e")
    record Dual(double value, double slope) {}
}
