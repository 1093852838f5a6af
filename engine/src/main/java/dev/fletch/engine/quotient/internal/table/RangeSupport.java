package dev.fletch.engine.quotient.internal.table;

/** Keeps one range for each vector. That suits dense factors, and graded algebras, whose coordinates go by degree. */
final class RangeSupport implements WalkSupport {
    private final TableWalk walk;
    private final WalkPlan plan;

    // Invariant: vector v is zero outside low[v] to high[v].
    private final int[] low;
    private final int[] high;

    RangeSupport(TableWalk walk, WalkPlan plan) {
        this.walk = walk;
        this.plan = plan;
        low = new int[plan.levels];
        high = new int[plan.levels];
    }

    @Override
    public boolean start(int vector, int size) {
        low[vector] = 0;
        high[vector] = size;
        return trim(vector);
    }

    @Override
    public boolean step(int vector, int firstRow, int image) {
        int from = plan.leastColumnFrom[firstRow + low[vector]];
        int to = plan.columnEndUpTo[firstRow + high[vector] - 1];
        if (from >= to) {
            return false;
        }
        walk.clear(image, low[image], high[image]);
        low[image] = from;
        high[image] = to;
        walk.apply(vector, low[vector], high[vector], firstRow, image);
        walk.settle(image, from, to);
        walk.charge(2L * (to - from));
        return trim(image);
    }

    @Override
    public void collect(int vector, int coordinate, int length) {
        walk.collect(vector, low[vector], high[vector], coordinate, length);
    }

    @Override
    public void clear() {
        for (int vector = 0; vector < low.length; vector++) {
            if (low[vector] < high[vector]) {
                walk.clear(vector, low[vector], high[vector]);
                high[vector] = low[vector];
            }
        }
    }

    private boolean trim(int vector) {
        while (low[vector] < high[vector] && walk.isZero(vector, low[vector])) {
            low[vector]++;
        }
        while (low[vector] < high[vector] && walk.isZero(vector, high[vector] - 1)) {
            high[vector]--;
        }
        return low[vector] < high[vector];
    }
}
