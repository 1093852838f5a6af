package dev.fletch.engine.format;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.Groebner;
import dev.fletch.engine.groebner.PartialBasis;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Saves and loads a complete or partial basis, with its presentation, and keeps checkpoints of a completion.
 *
 * <p>A file has a version and a checksum, and is replaced atomically: after a crash it holds the old basis or the new
 * one. The checksum detects damage, not forgery. Loading does not repeat the mathematics.
 */
public final class BasisFile {
    private BasisFile() {}

    /**
     * Writes a basis, in time linear in its size.
     *
     * @throws InputException if the file exists and holds something other than a saved basis
     */
    public static void save(Completion basis, Path file) throws IOException {
        BasisEnvelope.write(file, out -> new BasisWriter(out).write(basis));
    }

    /**
     * Checks, before a long run, that {@link #save} will accept a file. It writes nothing.
     *
     * @throws InputException if the folder is missing or read-only, or the file holds something else
     */
    public static void checkWritable(Path file) throws IOException {
        BasisEnvelope.requireWritable(file);
    }

    /**
     * Reads a basis as it was saved: complete or partial, certified or not.
     *
     * @throws InputException if the file is damaged, is no saved basis, or needs a later version of Fletch
     */
    public static Completion load(Path file) throws IOException {
        return BasisEnvelope.read(file, in -> new BasisReader(in).read());
    }

    /**
     * Reads a basis of the given presentation.
     *
     * @throws InputException as {@link #load(Path)} does, or if the field, quiver, order or list of relations differs
     */
    public static Completion load(Path file, Presentation presentation) throws IOException {
        Completion saved = load(file);
        if (!saved.presentation().equals(presentation)) {
            throw new InputException(
                    file + " was saved for another algebra: " + difference(saved.presentation(), presentation));
        }
        return saved;
    }

    /**
     * Goes on from a saved basis within new limits, leaving the file as it is. A basis that is complete, or already
     * reaches the degree limit, is returned at once, unless it lacks the certification that the limits ask for.
     *
     * @throws InputException as {@link #load(Path, Presentation)} does
     */
    public static Completion resume(Path file, Presentation presentation, Limits limits) throws IOException {
        return proceed(presentation, load(file, presentation), limits, null);
    }

    /**
     * Completes with a checkpoint: goes on from {@code file} as {@link #resume} does if it exists, and saves to it
     * after a degree is finished and at the end. A checkpoint is passed over if writing would take more than a fifth
     * of the time. Calling this again after any stop or crash leads to the basis of an unbroken run.
     *
     * @throws InputException as {@link #load(Path, Presentation)} does; the file is then left alone
     */
    public static Completion complete(Path file, Presentation presentation, Limits limits) throws IOException {
        Completion saved = Files.exists(file) && Files.size(file) > 0 ? load(file, presentation) : null;
        checkWritable(file);
        Checkpoints checkpoints = new Checkpoints(file, saved);
        try {
            Completion result = proceed(presentation, saved, limits, checkpoints);
            checkpoints.keep(result);
            return result;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static Completion proceed(
            Presentation presentation,
            @Nullable Completion saved,
            Limits limits,
            @Nullable Consumer<PartialBasis> checkpoints) {
        if (saved == null || (limits.certification() && !saved.isCertified())) {
            return checkpoints == null
                    ? Groebner.complete(presentation, limits)
                    : Groebner.complete(presentation, limits, checkpoints);
        }
        if (saved instanceof PartialBasis from
                && from.degree() <= limits.maxDegree().orElse(Integer.MAX_VALUE)) {
            return checkpoints == null ? Groebner.resume(from, limits) : Groebner.resume(from, limits, checkpoints);
        }
        return saved;
    }

    private static String difference(Presentation saved, Presentation wanted) {
        PathAlgebra had = saved.algebra();
        PathAlgebra has = wanted.algebra();
        if (!had.field().equals(has.field())) {
            return "its field is " + had.field() + ", not " + has.field();
        }
        if (!had.quiver().equals(has.quiver())) {
            return "its vertices or arrows differ, or are listed in another order";
        }
        if (!had.order().equals(has.order())) {
            return "its order is " + had.order() + ", not " + has.order();
        }
        int common = Math.min(saved.relations().size(), wanted.relations().size());
        for (int i = 0; i < common; i++) {
            if (!saved.relations().get(i).equals(wanted.relations().get(i))) {
                return "it has the relation " + saved.relations().get(i) + " in place of "
                        + wanted.relations().get(i);
            }
        }
        return "its relations number " + saved.relations().size() + ", not "
                + wanted.relations().size();
    }

    /** Writes what a completion finds, and never replaces a basis by one that has come less far. */
    private static final class Checkpoints implements Consumer<PartialBasis> {
        private static final int WORK_PER_WRITE = 4;

        private final Path file;
        private long savedRank;
        private long due = System.nanoTime();

        Checkpoints(Path file, @Nullable Completion saved) {
            this.file = file;
            savedRank = saved == null ? Long.MIN_VALUE : rank(saved);
        }

        @Override
        public void accept(PartialBasis basis) {
            long start = System.nanoTime();
            if (start - due >= 0) {
                try {
                    keep(basis);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                long end = System.nanoTime();
                due = end + WORK_PER_WRITE * (end - start);
            }
        }

        void keep(Completion basis) throws IOException {
            if (rank(basis) > savedRank) {
                save(basis, file);
                savedRank = rank(basis);
            }
        }

        private static long rank(Completion basis) {
            long degree = basis instanceof PartialBasis partial ? partial.degree() : 1L << 32;
            return 2 * degree + (basis.isCertified() ? 1 : 0);
        }
    }
}
