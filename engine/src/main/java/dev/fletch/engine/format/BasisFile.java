package dev.fletch.engine.format;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.Groebner;
import dev.fletch.engine.groebner.PartialBasis;
import dev.fletch.engine.module.Ideal;
import dev.fletch.engine.module.RelationBasis;
import dev.fletch.engine.module.internal.pbw.PbwRelationBasis;
import dev.fletch.engine.pbw.PbwAlgebra;
import dev.fletch.engine.quotient.PresentedAlgebra;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Saves and loads a complete or partial basis, with its algebra and relations, and keeps checkpoints of a completion.
 * The methods on a {@link RelationBasis} and an {@link Ideal} serve path algebras and G-algebras alike.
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
     * @throws IOException with the file's name, if the write fails; the file is then as it was
     */
    public static void save(RelationBasis basis, Path file) throws IOException {
        int listed = basis.completion().isPresent() ? BasisEnvelope.PATH_ALGEBRA : BasisEnvelope.G_ALGEBRA;
        int version = basis.regular().isPresent() ? BasisEnvelope.REGULAR : listed;
        BasisEnvelope.write(file, version, out -> new BasisWriter(out).write(basis));
    }

    /** Writes a basis in a path algebra, as {@link #save(RelationBasis, Path)} does, after {@link #checkWritable}. */
    public static void save(Completion basis, Path file) throws IOException {
        checkWritable(file);
        save(RelationBasis.of(basis), file);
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
    public static RelationBasis read(Path file) throws IOException {
        return BasisEnvelope.read(file, (version, in) -> new BasisReader(in).read(version));
    }

    /**
     * Reads a basis in a path algebra. Of a regular one it gives the first elements, and {@link #read} the whole.
     *
     * @throws InputException as {@link #read} does, or if the basis lies in a G-algebra
     */
    public static Completion load(Path file) throws IOException {
        return read(file)
                .completion()
                .orElseThrow(() -> new InputException(file + " holds a basis in a G-algebra; use BasisFile.read"));
    }

    /**
     * Reads a basis of the given presentation.
     *
     * @throws InputException as {@link #read} does, or if the field, quiver, order or list of relations differs
     */
    public static Completion load(Path file, Presentation presentation) throws IOException {
        return readOf(file, Ideal.of(presentation)).completion().orElseThrow();
    }

    /**
     * Goes on from a saved basis within new limits, leaving the file as it is. A basis that is complete, or already
     * reaches the degree limit, is used whole, unless it lacks the certification that the limits ask for.
     *
     * @param relations an ideal of kQ or of a G-algebra, such as {@link Declaration#ideal}; not one of a quotient
     * @throws InputException as {@link #read} does, or if the algebra or the list of generators differs
     */
    public static RelationBasis resume(Path file, Ideal relations, Limits limits) throws IOException {
        requireAmbient(relations);
        return proceed(relations, readOf(file, relations), limits, null);
    }

    /** Goes on from a saved basis in a path algebra, as {@link #resume(Path, Ideal, Limits)} does. */
    public static Completion resume(Path file, Presentation presentation, Limits limits) throws IOException {
        return resume(file, Ideal.of(presentation), limits).completion().orElseThrow();
    }

    /**
     * Completes with a checkpoint: goes on from {@code file} as {@link #resume(Path, Ideal, Limits)} does if it exists,
     * and saves to it after a degree is finished and at the end. A checkpoint is passed over if writing would take more
     * than a fifth of the time. Calling this again after any stop or crash leads to the basis of an unbroken run.
     *
     * @throws InputException as that method does; the file is then left alone
     * @throws UnsavedBasisException with the result, if it cannot be written; no failed write ends the completion
     */
    public static RelationBasis complete(Path file, Ideal relations, Limits limits) throws IOException {
        requireAmbient(relations);
        RelationBasis saved = Files.exists(file) && Files.size(file) > 0 ? readOf(file, relations) : null;
        checkWritable(file);
        BasisCheckpoints checkpoints = new BasisCheckpoints(file, saved);
        RelationBasis result = proceed(relations, saved, limits, checkpoints);
        checkpoints.keep(result);
        return result;
    }

    /** Completes in a path algebra with a checkpoint, as {@link #complete(Path, Ideal, Limits)} does. */
    public static Completion complete(Path file, Presentation presentation, Limits limits) throws IOException {
        return complete(file, Ideal.of(presentation), limits).completion().orElseThrow();
    }

    private static void requireAmbient(Ideal relations) {
        if (relations.algebra() instanceof PresentedAlgebra quotient && !quotient.equals(quotient.ambient())) {
            throw new InputException("A saved basis belongs to an ideal of a path algebra or of a G-algebra, but this"
                    + " ideal lies in a quotient. Add its generators to the relations");
        }
    }

    private static RelationBasis readOf(Path file, Ideal relations) throws IOException {
        RelationBasis saved = read(file);
        String difference = difference(saved, relations.algebra(), relations.generators());
        if (difference != null) {
            throw new InputException(file + " was saved for another algebra: " + difference);
        }
        return saved;
    }

    private static RelationBasis proceed(
            Ideal relations, @Nullable RelationBasis saved, Limits limits, @Nullable BasisCheckpoints checkpoints) {
        RelationBasis from = saved == null || (limits.certification() && !saved.isCertified()) ? null : saved;
        if (relations.algebra() instanceof PbwAlgebra algebra) {
            return (from instanceof PbwRelationBasis known
                            ? known
                            : PbwRelationBasis.start(algebra, relations.generators()))
                    .resume(limits, checkpoints);
        }
        Consumer<PartialBasis> degrees =
                checkpoints == null ? null : partial -> checkpoints.accept(() -> RelationBasis.of(partial));
        if (from == null) {
            return degrees == null
                    ? relations.complete(limits)
                    : RelationBasis.of(Groebner.complete(relations.presentation(), limits, degrees));
        }
        if (from.regular().isPresent()) {
            return limits.maxDegree().isEmpty()
                    ? from
                    : RelationBasis.of(
                            from.regular().get().upTo(limits.maxDegree().getAsInt(), limits));
        }
        if (from.completion().orElseThrow() instanceof PartialBasis partial
                && partial.degree() <= limits.maxDegree().orElse(Integer.MAX_VALUE)) {
            return RelationBasis.of(
                    degrees == null ? Groebner.resume(partial, limits) : Groebner.resume(partial, limits, degrees));
        }
        return from;
    }

    private static @Nullable String difference(RelationBasis saved, Algebra has, List<Element> relations) {
        Algebra had = saved.ambient();
        if (had.getClass() != has.getClass()) {
            return had instanceof PbwAlgebra ? "it is a G-algebra" : "it is a path algebra";
        }
        if (!had.field().equals(has.field())) {
            return "its field is " + had.field() + ", not " + has.field();
        }
        if (!had.quiver().equals(has.quiver())) {
            return "its " + (had instanceof PbwAlgebra ? "variables" : "vertices or arrows")
                    + " differ, or are listed in another order";
        }
        if (!had.order().equals(has.order())) {
            return "its order is " + had.order() + ", not " + has.order();
        }
        if (!had.equals(has)) {
            return "its rules of commutation differ";
        }
        for (int i = 0; i < Math.min(saved.relations().size(), relations.size()); i++) {
            if (!saved.relations().get(i).equals(relations.get(i))) {
                return "it has the relation " + saved.relations().get(i) + " in place of " + relations.get(i);
            }
        }
        return saved.relations().size() == relations.size()
                ? null
                : "its relations number " + saved.relations().size() + ", not " + relations.size();
    }
}
