package dev.fletch.engine.format;

import dev.fletch.engine.InputException;
import dev.fletch.engine.groebner.PartialBasis;
import dev.fletch.engine.module.RelationBasis;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes what a completion finds, and never replaces a basis by one that has come less far. */
final class BasisCheckpoints implements Consumer<Supplier<RelationBasis>> {
    private static final int WORK_PER_WRITE = 4;

    private final Path file;
    private long savedRank;
    private long due = System.nanoTime();

    BasisCheckpoints(Path file, @Nullable RelationBasis saved) {
        this.file = file;
        savedRank = saved == null ? Long.MIN_VALUE : rank(saved);
    }

    @Override
    public void accept(Supplier<RelationBasis> basis) {
        long start = System.nanoTime();
        if (start - due >= 0) {
            try {
                keep(basis.get());
            } catch (UnsavedBasisException ignored) {
                // The run goes on. There may be room later, and if the last write fails too, that is reported.
            }
            long end = System.nanoTime();
            due = end + WORK_PER_WRITE * (end - start);
        }
    }

    void keep(RelationBasis basis) throws UnsavedBasisException {
        // In a G-algebra the resolved degree can fall as the work goes on, so the later basis is the further one.
        boolean unranked = !basis.isComplete() && basis.completion().isEmpty();
        if (rank(basis) > savedRank || (unranked && rank(basis) == savedRank)) {
            try {
                BasisFile.save(basis, file);
            } catch (IOException | InputException e) {
                throw new UnsavedBasisException(basis, e);
            }
            savedRank = rank(basis);
        }
    }

    private static long rank(RelationBasis basis) {
        long degree = basis.completion().orElse(null) instanceof PartialBasis partial ? partial.degree() : 0;
        return 2 * (basis.isComplete() || basis.regular().isPresent() ? 1L << 32 : degree)
                + (basis.isCertified() ? 1 : 0);
    }
}
