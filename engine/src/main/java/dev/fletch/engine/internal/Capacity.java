package dev.fletch.engine.internal;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;

/** How arrays grow. */
public final class Capacity {
    private static final int MOST = Integer.MAX_VALUE - 16;

    private Capacity() {}

    /** Returns a length with room to spare beyond {@code needed}; stops the run if no array is that long. */
    public static int grown(long needed) {
        if (needed < 0 || needed > MOST) {
            throw new StoppedException(Stop.MEMORY);
        }
        return (int) Math.min(MOST, 2 * needed);
    }
}
