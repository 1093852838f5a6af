package dev.fletch.benchmarks.formulas;

import dev.fletch.benchmarks.formulas.Geometry.Dual;
import dev.fletch.benchmarks.formulas.Geometry.Motor;
import dev.fletch.benchmarks.formulas.Geometry.Point;
import dev.fletch.benchmarks.formulas.Geometry.Quat;
import dev.fletch.benchmarks.formulas.Geometry.Vec;

/** The shortest known forms of the small formulas. Like the generated ones, they assume no norm to be 1. */
final class ByHand {
    private ByHand() {}

    /** With u the vector part, this is (w^2 - u.u) v + 2 (u.v) u + 2 w (u x v), in 38 operations. */
    static Vec rotate(Quat q, Vec v) {
        double scale = q.w() * q.w() - (q.x() * q.x() + q.y() * q.y() + q.z() * q.z());
        double along = 2 * (q.x() * v.x() + q.y() * v.y() + q.z() * v.z());
        double across = 2 * q.w();
        return new Vec(
                scale * v.x() + along * q.x() + across * (q.y() * v.z() - q.z() * v.y()),
                scale * v.y() + along * q.y() + across * (q.z() * v.x() - q.x() * v.z()),
                scale * v.z() + along * q.z() + across * (q.x() * v.y() - q.y() * v.x()));
    }

    /** With u and t the two bivector parts and c = p x u - w t, this is |m|^2 p + 2 (s c + c x u - w v u), in 54. */
    static Point move(Motor m, Point p) {
        double s = m.s();
        double ux = m.yz();
        double uy = m.zx();
        double uz = m.xy();
        double x = p.x();
        double y = p.y();
        double z = p.z();
        double w = p.w();
        double norm = s * s + ux * ux + uy * uy + uz * uz;
        double cx = y * uz - z * uy - w * m.x();
        double cy = z * ux - x * uz - w * m.y();
        double cz = x * uy - y * ux - w * m.z();
        double pitch = w * m.v();
        return new Point(
                norm * x + 2 * (s * cx + cy * uz - cz * uy - pitch * ux),
                norm * y + 2 * (s * cy + cz * ux - cx * uz - pitch * uy),
                norm * z + 2 * (s * cz + cx * uy - cy * ux - pitch * uz),
                norm * w);
    }

    /** Three products of quaternions, in 88 operations. */
    static Motor compose(Motor m, Motor n) {
        return new Motor(
                m.s() * n.s() - m.yz() * n.yz() - m.zx() * n.zx() - m.xy() * n.xy(),
                m.s() * n.yz() + m.yz() * n.s() - m.zx() * n.xy() + m.xy() * n.zx(),
                m.s() * n.zx() + m.zx() * n.s() - m.xy() * n.yz() + m.yz() * n.xy(),
                m.s() * n.xy() + m.xy() * n.s() - m.yz() * n.zx() + m.zx() * n.yz(),
                (m.s() * n.x() - m.yz() * n.v() - m.zx() * n.z() + m.xy() * n.y())
                        + (m.x() * n.s() - m.v() * n.yz() - m.y() * n.xy() + m.z() * n.zx()),
                (m.s() * n.y() - m.zx() * n.v() - m.xy() * n.x() + m.yz() * n.z())
                        + (m.y() * n.s() - m.v() * n.zx() - m.z() * n.yz() + m.x() * n.xy()),
                (m.s() * n.z() - m.xy() * n.v() - m.yz() * n.y() + m.zx() * n.x())
                        + (m.z() * n.s() - m.v() * n.xy() - m.x() * n.zx() + m.y() * n.yz()),
                (m.s() * n.v() + m.yz() * n.x() + m.zx() * n.y() + m.xy() * n.z())
                        + (m.v() * n.s() + m.x() * n.yz() + m.y() * n.zx() + m.z() * n.xy()));
    }

    /** The quotient rule, with one division. */
    static Dual divide(Dual a, Dual b) {
        double reciprocal = 1 / b.value();
        double quotient = a.value() * reciprocal;
        return new Dual(quotient, (a.slope() - quotient * b.slope()) * reciprocal);
    }
}
