package dev.fletch.engine.internal.lifting.parameters;

import dev.fletch.engine.internal.linear.Modulus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The results of a tape along a line, at the points of a progression. They are computed as they are asked for. */
final class SampledLine {
    private static final int BATCH = 2 * Tape.LANES;

    private final Tape.Player player;
    private final Specialization origin;
    private final int[] direction;
    private final Progression points;
    private final Modulus modulus;
    private final List<int[]> samples = new ArrayList<>();

    SampledLine(Tape.Player player, Specialization origin, int[] direction, Progression points) {
        this.player = player;
        this.origin = origin;
        this.direction = direction;
        this.points = points;
        modulus = new Modulus(origin.prime.value());
    }

    /** Returns all the results at a point. */
    int[] at(int i) {
        while (samples.size() <= i) {
            List<Specialization> batch = new ArrayList<>();
            while (batch.size() < BATCH) {
                long t = points.point(samples.size() + batch.size());
                int[] point = new int[direction.length];
                for (int v = 0; v < point.length; v++) {
                    point[v] = modulus.reduce(origin.point[v] + t * direction[v]);
                }
                batch.add(new Specialization(origin.prime, point));
            }
            samples.addAll(Arrays.asList(player.play(batch)));
        }
        return samples.get(i);
    }
}
