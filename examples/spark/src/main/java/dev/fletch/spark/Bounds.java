package dev.fletch.spark;

import dev.fletch.engine.Limits;
import java.io.Serializable;
import java.time.Duration;
import java.util.OptionalInt;
import org.apache.spark.TaskContext;

/**
 * The limits for each algebra, in a form that can be sent to executors. Zero means no limit.
 *
 * @param seconds the time
 * @param maxDegree the degree, in place of the algebra's own
 * @param maxSteps the work, which unlike the time gives the same table on every machine
 * @param megabytes how much the executor's live heap may grow
 * @param certify whether results over Q are proved in exact arithmetic
 */
public record Bounds(double seconds, int maxDegree, long maxSteps, long megabytes, boolean certify)
        implements Serializable {
    /** Refuses a negative limit. */
    public Bounds {
        if (!(seconds >= 0) || maxDegree < 0 || maxSteps < 0 || megabytes < 0) {
            throw new IllegalArgumentException("A limit cannot be negative");
        }
    }

    /** Returns the limits that are left after some time. Spark supplies the parallelism, so there is one thread. */
    Limits limits(OptionalInt ownDegree, long elapsedNanos) {
        Limits limits = Limits.none().withThreads(1).withCertification(certify);
        if (seconds > 0) {
            limits = limits.withTimeout(Duration.ofNanos(Math.max(0, (long) (seconds * 1e9) - elapsedNanos)));
        }
        if (maxDegree > 0 || ownDegree.isPresent()) {
            limits = limits.withMaxDegree(maxDegree > 0 ? maxDegree : ownDegree.getAsInt());
        }
        if (maxSteps > 0) {
            limits = limits.withMaxSteps(maxSteps);
        }
        if (megabytes > 0) {
            limits = limits.withMaxMemory(Math.min(megabytes, Integer.MAX_VALUE) << 20);
        }
        TaskContext task = TaskContext.get();
        return task == null ? limits : limits.withCancellation(task::isInterrupted);
    }
}
