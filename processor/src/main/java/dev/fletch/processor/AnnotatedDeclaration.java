package dev.fletch.processor;

import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.format.Key;
import dev.fletch.processor.source.Attributes;
import dev.fletch.processor.source.Place;
import org.jspecify.annotations.Nullable;

/** A declaration as it was read, with its annotation, and its file if it has one. */
record AnnotatedDeclaration(
        Declaration declaration,
        Attributes attributes,
        @Nullable QuiverResource file) {
    boolean isSound() {
        return declaration.problems().isEmpty() && maxSteps() > 0;
    }

    /** Returns the limits for each stage of the compiler's work. */
    Limits limits() {
        return Limits.none().withCertification(true).withThreads(1).withMaxSteps(maxSteps());
    }

    /** Returns an algebra on the declared names, whatever else is faulty; or null if a name or the field is. */
    @Nullable
    Algebra withoutRelations() {
        Declaration names = declaration.toBuilder()
                .clear(Key.RELATIONS)
                .clear(Key.COMMUTATION)
                .clear(Key.ORDER)
                .clear(Key.MAX_DEGREE)
                .build();
        return names.problems().isEmpty() ? names.ambient() : null;
    }

    long maxSteps() {
        return attributes.number("maxSteps");
    }

    /** Returns the place of the first of these attributes that is written, or else that of the file or annotation. */
    Place place(String... names) {
        for (String name : names) {
            if (attributes.has(name)) {
                return attributes.place(name);
            }
        }
        return attributes.place("file");
    }
}
