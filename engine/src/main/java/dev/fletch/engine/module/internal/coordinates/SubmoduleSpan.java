package dev.fletch.engine.module.internal.coordinates;

import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.Echelon;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.module.internal.coordinates.ModuleCoordinates.NormalPath;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Quiver;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A growing submodule of a free module, as an echelon form in each block. A row's pivot is its least column:
 * multiplying by an arrow tends to raise that, so the rows fall into a band and meet few pivots.
 */
final class SubmoduleSpan {
    private final ModuleCoordinates coordinates;
    private final int rank;
    private final Accumulator sum;
    private final Echelon[] echelons;
    private long dimension;

    SubmoduleSpan(ModuleCoordinates coordinates, int rank, Accumulator sum) {
        this.coordinates = coordinates;
        this.rank = rank;
        this.sum = sum;
        echelons = new Echelon[coordinates.blocks()];
        Arrays.setAll(echelons, block -> Echelon.byFirstColumn());
    }

    /** Returns whether this is all of the free module. */
    boolean isWhole() {
        return dimension == freeDimension(rank);
    }

    private long freeDimension(int ofRank) {
        return (long) ofRank * coordinates.paths().size();
    }

    Echelon block(int block) {
        return echelons[block];
    }

    /** Adds what some vectors generate, given by their parts in each block, and returns this. */
    SubmoduleSpan generate(SparseVector[][] generators) {
        List<UniformRow> rows = new ArrayList<>();
        for (SparseVector[] parts : generators) {
            for (int block = 0; block < parts.length; block++) {
                if (!parts[block].isZero()) {
                    rows.add(new UniformRow(block, parts[block]));
                }
            }
        }
        generate(rows, freeDimension(rank));
        return this;
    }

    /** Adds rows and all their multiples, stopping once the dimension is {@code bound}. */
    private void generate(List<UniformRow> rows, long bound) {
        Queue<UniformRow> open = new ArrayDeque<>();
        rows.forEach(row -> add(row.block(), row.entries(), open));
        addMultiples(open, bound);
    }

    private void addMultiples(Queue<UniformRow> open, long bound) {
        Quiver quiver = coordinates.quiver();
        while (!open.isEmpty() && dimension < bound) {
            UniformRow row = open.remove();
            for (Arrow arrow : quiver.arrowsFrom(quiver.vertices().get(row.block()))) {
                add(arrow.target().index(), coordinates.times(row.entries(), arrow, rank, sum), open);
            }
        }
    }

    private void add(int block, SparseVector v, Queue<UniformRow> open) {
        SparseVector rest = echelons[block].add(v, sum);
        if (!rest.isZero()) {
            dimension++;
            open.add(new UniformRow(block, rest));
        }
    }

    /**
     * Adds the image of each monomial of A^n under the map with these n generators, in ascending order. The image is
     * labelled with the column of its monomial, after those of a free module of rank {@code skipped}.
     *
     * <p>A monomial whose image depends on earlier ones is the tip of a relation, and its multiples are left out. So
     * the relations are the reduced basis of the kernel of the map into the factor module by what was here before.
     * Returns the dimension of that kernel.
     */
    long addImages(SparseVector[][] generators, int skipped, List<UniformRow> relations) {
        int count = generators.length;
        long before = dimension;
        List<NormalPath> paths = coordinates.paths();
        // The images of a path are kept until its last extension has used them.
        int[] extensions = new int[paths.size()];
        paths.stream().filter(path -> path.parent() >= 0).forEach(path -> extensions[path.parent()]++);
        Map<Integer, @Nullable SparseVector[]> kept = new HashMap<>();
        int reported = -1;
        for (int index = 0; index < paths.size(); index++) {
            NormalPath path = paths.get(index);
            if (path.path().length() > reported) {
                reported = path.path().length();
                sum.budget().report(reported, relations.size(), kept.size());
            }
            @Nullable SparseVector[] shorter = kept.get(path.parent());
            @Nullable SparseVector[] images = new SparseVector[count];
            sum.budget().poll(count);
            for (int i = count - 1; i >= 0; i--) {
                SparseVector image = shorter == null ? generators[i][path.block()] : shorter[i];
                if (image != null) {
                    image = shorter == null ? image : coordinates.times(image, path.lastArrow(), rank, sum);
                    int label = coordinates.width(path.block(), skipped) + ModuleCoordinates.column(path, i, count);
                    SparseVector relation = echelons[path.block()].addOrRelate(label, image, sum);
                    if (relation.isZero()) {
                        dimension++;
                        images[i] = image;
                    } else {
                        relations.add(new UniformRow(path.block(), relation));
                    }
                }
            }
            if (extensions[index] > 0) {
                kept.put(index, images);
            }
            if (path.parent() >= 0 && --extensions[path.parent()] == 0) {
                kept.remove(path.parent());
            }
        }
        return freeDimension(count) - (dimension - before);
    }

    /**
     * Returns the indices of few of the rows that generate what they all do, a module M of this dimension. A basis
     * modulo M times the arrows goes first. If the arrows are nilpotent, that generates M, and no shorter list does
     * (Nakayama's lemma).
     */
    static List<Integer> fewGenerators(
            ModuleCoordinates coordinates, List<UniformRow> rows, int rank, long dimension, Accumulator sum) {
        SubmoduleSpan radical = new SubmoduleSpan(coordinates, rank, sum);
        rows.forEach(row -> radical.addMultiples(new ArrayDeque<>(List.of(row)), dimension));
        List<Integer> all = IntStream.range(0, rows.size()).boxed().toList();
        List<Integer> candidates = radical.needed(rows, all, dimension);
        candidates.addAll(all);
        return new SubmoduleSpan(coordinates, rank, sum).needed(rows, candidates, dimension);
    }

    private List<Integer> needed(List<UniformRow> rows, List<Integer> candidates, long bound) {
        List<Integer> needed = new ArrayList<>();
        for (int i = 0; i < candidates.size() && dimension < bound; i++) {
            long before = dimension;
            generate(List.of(rows.get(candidates.get(i))), bound);
            if (dimension > before) {
                needed.add(candidates.get(i));
            }
        }
        return needed;
    }
}
