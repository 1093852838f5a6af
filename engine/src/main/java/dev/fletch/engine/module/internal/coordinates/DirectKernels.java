package dev.fletch.engine.module.internal.coordinates;

import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.SparseVector;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds kernels by row reduction in the algebra's own field. */
final class DirectKernels implements KernelMethod {
    private final ModuleCoordinates coordinates;
    private final int rank;
    private final Accumulator sum;

    DirectKernels(ModuleCoordinates coordinates, int rank, Accumulator sum) {
        this.coordinates = coordinates;
        this.rank = rank;
        this.sum = sum;
    }

    private SubmoduleSpan span() {
        return new SubmoduleSpan(coordinates, rank, sum);
    }

    @Override
    public void kernel(SparseVector[][] map, SparseVector[][] modulo, boolean few, List<UniformRow> found) {
        long dimension = span().generate(modulo).addImages(map, 0, found);
        if (few) {
            prune(found, map.length, dimension);
        }
    }

    @Override
    public void intersection(SparseVector[][] first, SparseVector[][] second, List<UniformRow> found) {
        SubmoduleSpan one = span().generate(first);
        SubmoduleSpan both = span().generate(second);
        for (int block = 0; block < coordinates.blocks(); block++) {
            List<SparseVector> rows = one.block(block).rows();
            for (int i = 0; i < rows.size(); i++) {
                SparseVector common = sum.apply(both.block(block).addOrRelate(i, rows.get(i), sum), rows);
                if (!common.isZero()) {
                    found.add(new UniformRow(block, sum.monic(common, common.size() - 1)));
                }
            }
        }
        // Short paths first, since those tend to generate the rest.
        found.sort(sum.budget().polling(coordinates.byLeastMonomial(rank)));
        prune(found, rank, found.size());
    }

    @Override
    public Optional<List<UniformRow>> preimage(SparseVector[][] map, SparseVector[] target, boolean track) {
        SubmoduleSpan image = span();
        if (track) {
            image.addImages(map, 0, new ArrayList<>());
        } else {
            image.generate(map);
        }
        List<UniformRow> parts = new ArrayList<>();
        for (int block = 0; block < target.length; block++) {
            SparseVector part = image.block(block).solve(target[block], sum);
            if (part == null) {
                return Optional.empty();
            }
            parts.add(new UniformRow(block, part));
        }
        return Optional.of(parts);
    }

    private void prune(List<UniformRow> rows, int ofRank, long dimension) {
        List<UniformRow> kept = SubmoduleSpan.fewGenerators(coordinates, rows, ofRank, dimension, sum).stream()
                .map(rows::get)
                .toList();
        rows.clear();
        rows.addAll(kept);
    }
}
