package dev.fletch.examples.tour;

import static dev.fletch.examples.tour.MotionsAlgebra.*;

import java.io.PrintStream;
import java.util.List;
import java.util.Locale;

/**
 * Finds where the hand of a three-joint arm is. A rigid motion is one element m of {@link Motions}, which moves a point
 * p to m*p*m^-1. The motions along the arm multiply.
 */
final class RobotArm {
    static final double COLUMN = 0.5;
    static final double UPPER_ARM = 0.4;
    static final double FOREARM = 0.3;

    // The point (x, y, z) is ORIGIN + x*X + y*Y + z*Z.
    private static final Element ORIGIN = parse("e1*e2*e3");
    private static final Element X = parse("e0*e3*e2");
    private static final Element Y = parse("e0*e1*e3");
    private static final Element Z = parse("e0*e2*e1");

    /** A place in space, in metres. */
    record Point(double x, double y, double z) {}

    private RobotArm() {}

    /** Returns the rotation that turns one axis towards another. */
    private static DoubleElement turn(Element from, Element towards, double degrees) {
        double half = Math.toRadians(degrees) / 2;
        return from.times(towards).toDoubles().times(-Math.sin(half)).plus(Math.cos(half));
    }

    /** Returns the translation along an axis. */
    private static DoubleElement slide(Element axis, double distance) {
        return e0.times(axis).toDoubles().times(-distance / 2).plus(1);
    }

    /** Returns where the hand is when the column has turned, the shoulder has lifted and the elbow has bent. */
    static Point hand(double yaw, double lift, double bend) {
        DoubleElement motion = turn(e1, e2, yaw)
                .times(slide(e3, COLUMN))
                .times(turn(e1, e3, lift))
                .times(slide(e1, UPPER_ARM))
                .times(turn(e1, e3, bend))
                .times(slide(e1, FOREARM));
        DoubleElement hand = motion.times(ORIGIN.toDoubles()).times(motion.inverse());
        return new Point(hand.coefficient(X), hand.coefficient(Y), hand.coefficient(Z));
    }

    static void run(List<String> arguments, PrintStream out) {
        if (!arguments.isEmpty() && arguments.size() != 3) {
            throw new IllegalArgumentException("Expected three angles, but found " + arguments);
        }
        out.println("    yaw    lift    bend         x       y       z");
        if (arguments.isEmpty()) {
            for (int step = 0; step <= 6; step++) {
                print(15 * step, 10 * step, -20 * step, out);
            }
        } else {
            double[] angles = arguments.stream().mapToDouble(RobotArm::angle).toArray();
            print(angles[0], angles[1], angles[2], out);
        }
    }

    private static double angle(String text) {
        double degrees = Double.parseDouble(text);
        if (!Double.isFinite(degrees)) {
            throw new IllegalArgumentException("Expected a finite angle, but found " + text);
        }
        return degrees;
    }

    private static void print(double yaw, double lift, double bend, PrintStream out) {
        Point p = hand(yaw, lift, bend);
        out.printf(Locale.ROOT, "%7.1f %7.1f %7.1f   %7.4f %7.4f %7.4f%n", yaw, lift, bend, p.x(), p.y(), p.z());
    }
}
