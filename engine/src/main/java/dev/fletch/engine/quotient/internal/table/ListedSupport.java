package dev.fletch.engine.quotient.internal.table;

/** Lists the nonzero coordinates of each vector, so that a few terms in a large block cost little for each arrow. */
final class ListedSupport implements WalkSupport {
    private final TableWalk walk;
    private final int[][] positions;
    private final int[] counts;
    private final boolean[] listed; // all false between steps

    ListedSupport(TableWalk walk, WalkPlan plan) {
        this.walk = walk;
        positions = new int[plan.levels][plan.largestBlock];
        counts = new int[plan.levels];
        listed = new boolean[plan.largestBlock];
    }

    @Override
    public boolean start(int vector, int size) {
        for (int i = 0; i < size; i++) {
            if (!walk.isZero(vector, i)) {
                positions[vector][counts[vector]++] = i;
            }
        }
        return counts[vector] > 0;
    }

    @Override
    public boolean step(int vector, int firstRow, int image) {
        clear(image);
        int[] columns = positions[image];
        for (int k = 0; k < counts[vector]; k++) {
            int row = firstRow + positions[vector][k];
            for (int entry = walk.rowStarts[row]; entry < walk.rowStarts[row + 1]; entry++) {
                if (!listed[walk.columns[entry]]) {
                    listed[walk.columns[entry]] = true;
                    columns[counts[image]++] = walk.columns[entry];
                }
            }
        }
        for (int k = 0; k < counts[image]; k++) {
            listed[columns[k]] = false;
        }
        // The list is whole before this, which may overflow and throw.
        for (int k = 0; k < counts[vector]; k++) {
            walk.apply(vector, positions[vector][k], positions[vector][k] + 1, firstRow, image);
        }
        int nonzero = 0;
        for (int k = 0; k < counts[image]; k++) {
            walk.settle(image, columns[k], columns[k] + 1);
            if (!walk.isZero(image, columns[k])) {
                columns[nonzero++] = columns[k];
            }
        }
        counts[image] = nonzero;
        walk.charge((long) counts[vector] + nonzero);
        return nonzero > 0;
    }

    @Override
    public void collect(int vector, int coordinate, int length) {
        for (int k = 0; k < counts[vector]; k++) {
            walk.collect(vector, positions[vector][k], positions[vector][k] + 1, coordinate, length);
        }
    }

    @Override
    public void clear() {
        for (int vector = 0; vector < counts.length; vector++) {
            clear(vector);
        }
    }

    private void clear(int vector) {
        for (int k = 0; k < counts[vector]; k++) {
            walk.clear(vector, positions[vector][k], positions[vector][k] + 1);
        }
        counts[vector] = 0;
    }
}
