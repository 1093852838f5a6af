package dev.fletch.processor;

import dev.fletch.dsl.QuiverAlgebra;
import dev.fletch.dsl.Verify;
import dev.fletch.processor.source.Attributes;
import dev.fletch.processor.source.Reporter;
import dev.fletch.processor.source.SourceType;
import dev.fletch.processor.source.Workspace;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;

/** Checks annotated types and writes their classes, for any compiler. One generator serves one compilation. */
public final class Generator {
    /** The annotations that a front end looks for. One on a method stands for the type that declares the method. */
    public static final List<Class<? extends Annotation>> ANNOTATIONS = List.of(QuiverAlgebra.class, Verify.class);

    private final Workspace workspace;

    public Generator(Workspace workspace) {
        this.workspace = workspace;
    }

    /**
     * Processes the annotated types of one round, each listed once.
     *
     * @return the types to offer again in the next round, since they use something that another processor may still
     *     generate; in the last round that is an error, and none are returned
     */
    public List<SourceType> process(List<SourceType> types, boolean lastRound) {
        List<SourceType> deferred = new ArrayList<>();
        for (SourceType type : types) {
            Reporter reporter = new Reporter(type);
            Attributes algebra = type.attributes(QuiverAlgebra.class);
            Attributes claims = type.attributes(Verify.class);
            if (!algebra.isPresent()) {
                reporter.error(claims.place(), "@Verify needs a @QuiverAlgebra on the same type");
            } else if (algebra.isResolved() && claims.isResolved()) {
                Model unused = new AlgebraGenerator(type, workspace, reporter).generate();
            } else if (lastRound) {
                reporter.error(
                        (algebra.isResolved() ? claims : algebra).place(),
                        "A value here is not a constant of its type");
            } else {
                deferred.add(type);
            }
        }
        return deferred;
    }
}
