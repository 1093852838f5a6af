package dev.fletch.processor;

import dev.fletch.dsl.Formula;
import dev.fletch.processor.source.Attributes;
import dev.fletch.processor.source.SourceMethod;
import dev.fletch.processor.source.SourceType;
import dev.fletch.processor.source.TypeUse;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds out whether the compiler knows all that a declaration uses, or another processor may still have to write it. */
final class Readiness {
    private final Set<String> seen = new HashSet<>();

    private Readiness() {}

    static boolean isReady(SourceType type) {
        return new Readiness().knows(type);
    }

    /** Returns Fletch's annotations on a type and on its methods. */
    static List<Attributes> annotations(SourceType type) {
        List<Attributes> all = new ArrayList<>();
        Generator.ANNOTATIONS.forEach(annotation -> all.add(type.attributes(annotation)));
        type.methods().forEach(method -> all.add(method.attributes(Formula.class)));
        all.removeIf(attributes -> !attributes.isPresent());
        return all;
    }

    private boolean knows(SourceType type) {
        return !seen.add(type.qualifiedName())
                || (annotations(type).stream().allMatch(this::knows)
                        && type.methods().stream().allMatch(this::knows));
    }

    private boolean knows(Attributes attributes) {
        return attributes.isResolved() && attributes.types().stream().allMatch(this::knows);
    }

    private boolean knows(SourceMethod method) {
        return !method.attributes(Formula.class).isPresent()
                || (knows(method.returnType())
                        && method.parameters().stream().allMatch(parameter -> knows(parameter.type())));
    }

    private boolean knows(TypeUse use) {
        SourceType declared = use.declared();
        return use.isResolved() && (declared == null || knows(declared));
    }
}
