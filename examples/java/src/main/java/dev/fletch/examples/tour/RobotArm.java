package dev.fletch.examples.tour;

import static dev.fletch.examples.tour.MotionsFormulas.compose;
import static dev.fletch.examples.tour.MotionsFormulas.move;
import static dev.fletch.examples.tour.MotionsFormulas.slide;

import dev.fletch.examples.tour.Motions.Motor;
import dev.fletch.examples.tour.Motions.Point;
import java.io.PrintStream;
import java.util.List;
import java.util.Locale;

/** Finds where the hand of a three-joint arm is. Each joint and each link is a motor of {@link Motions}. */
final class RobotArm {
    static final double COLUMN = 0.5;
    static final double UPPER_ARM = 0.4;
    static final double FOREARM = 0.3;

    private RobotArm() {}

    /** Returns the rotation about an axis through the origin, which is given as a unit vector. */
    private static Motor turn(double x, double y, double z, double degrees) {
        double half = Math.toRadians(degrees) / 2;
        double sine = -Math.sin(half);
        return new Motor(Math.cos(half), sine * x, sine * y, sine * z, 0, 0, 0, 0);
    }

    /** Returns where the hand is, in metres, when the column has turned, the shoulder lifted and the elbow bent. */
    static Point hand(double yaw, double lift, double bend) {
        Motor column = compose(turn(0, 0, 1, yaw), slide(0, 0, COLUMN));
        Motor upperArm = compose(turn(0, -1, 0, lift), slide(UPPER_ARM, 0, 0));
        Motor forearm = compose(turn(0, -1, 0, bend), slide(FOREARM, 0, 0));
        return move(compose(column, compose(upperArm, forearm)), new Point(0, 0, 0, 1));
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
