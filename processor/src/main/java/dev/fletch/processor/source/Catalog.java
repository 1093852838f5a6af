package dev.fletch.processor.source;

import java.lang.annotation.Annotation;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the types with one annotation declare, for other declarations to use. A type from an earlier compilation is
 * read from its class file, and checked again, when it is first used.
 *
 * @param <T> what a sound declaration gives
 */
public final class Catalog<T> {
    private final Class<? extends Annotation> annotation;
    private final BiFunction<SourceType, Reporter, @Nullable T> reader;
    private final Function<SourceType, @Nullable T> unannotated;
    private final Map<String, Optional<T>> known = new HashMap<>();

    /** Takes a reader that reports a type's mistakes and returns null, or else returns what the type declares. */
    public Catalog(Class<? extends Annotation> annotation, BiFunction<SourceType, Reporter, @Nullable T> reader) {
        this(annotation, reader, type -> null);
    }

    /** Also takes a way to find what a type declares whose class file lacks the annotation. */
    public Catalog(
            Class<? extends Annotation> annotation,
            BiFunction<SourceType, Reporter, @Nullable T> reader,
            Function<SourceType, @Nullable T> unannotated) {
        this.annotation = annotation;
        this.reader = reader;
        this.unannotated = unannotated;
    }

    /** Records what a type of this compilation declares, or null if its mistakes have been reported. */
    public void put(SourceType type, @Nullable T declared) {
        known.put(type.qualifiedName(), Optional.ofNullable(declared));
    }

    /** Returns what a type declares, or null. The reason for null is reported once, so a use adds no second error. */
    public @Nullable T find(SourceType type, Place use, Reporter user) {
        Attributes attributes = type.attributes(annotation);
        String name = "@" + annotation.getSimpleName();
        if (!attributes.isPresent()) {
            Optional<T> found =
                    known.computeIfAbsent(type.qualifiedName(), key -> Optional.ofNullable(unannotated.apply(type)));
            if (found.isEmpty()) {
                user.error(use, type.qualifiedName() + " has no " + name);
            }
            return found.orElse(null);
        }
        if (!known.containsKey(type.qualifiedName())) {
            Reporter silent = Reporter.silent(type);
            put(type, attributes.isResolved() ? reader.apply(type, silent) : null);
            if (silent.hasErrors() || !attributes.isResolved()) {
                String reason = silent.hasErrors() ? silent.errors().get(0) : "it names a class that is missing";
                user.error(use, "The " + name + " of " + type.qualifiedName() + " cannot be read here: " + reason);
            }
        }
        return known.getOrDefault(type.qualifiedName(), Optional.empty()).orElse(null);
    }
}
