package dev.fletch.processor;

import com.palantir.javapoet.TypeSpec;
import dev.fletch.dsl.AlgebraMap;
import dev.fletch.dsl.Formula;
import dev.fletch.dsl.Formulas;
import dev.fletch.dsl.MatrixMap;
import dev.fletch.dsl.QuiverAlgebra;
import dev.fletch.dsl.Span;
import dev.fletch.dsl.Verify;
import dev.fletch.processor.formula.FormulaChecker;
import dev.fletch.processor.formula.SpanChecker;
import dev.fletch.processor.formula.ValueType;
import dev.fletch.processor.map.DeclaredMap;
import dev.fletch.processor.map.GeneratedEarlier;
import dev.fletch.processor.map.MapChecker;
import dev.fletch.processor.map.MapWriter;
import dev.fletch.processor.map.NamedAlgebra;
import dev.fletch.processor.source.Attributes;
import dev.fletch.processor.source.Catalog;
import dev.fletch.processor.source.JavaSources;
import dev.fletch.processor.source.Reporter;
import dev.fletch.processor.source.SourceMethod;
import dev.fletch.processor.source.SourceType;
import dev.fletch.processor.source.Workspace;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Checks annotated types and writes their classes, for any compiler. One generator serves one compilation. */
public final class Generator {
    /** The annotations that a front end looks for. One on a method stands for the type that declares the method. */
    public static final List<Class<? extends Annotation>> ANNOTATIONS = List.of(
            QuiverAlgebra.class,
            Verify.class,
            AlgebraMap.class,
            MatrixMap.class,
            Span.class,
            Formulas.class,
            Formula.class);

    private final Workspace workspace;
    private final Catalog<NamedAlgebra> algebras;
    private final Catalog<DeclaredMap> maps;
    private final Catalog<ValueType> spans;
    private final MapChecker mapChecker;
    private final SpanChecker spanChecker;

    public Generator(Workspace workspace) {
        this.workspace = workspace;
        algebras = new Catalog<>(
                QuiverAlgebra.class,
                (type, reporter) -> named(type, new AlgebraGenerator(type, workspace, reporter).solveAgain()),
                type -> GeneratedEarlier.find(type, workspace));
        mapChecker = new MapChecker(algebras);
        spanChecker = new SpanChecker(algebras);
        maps = new Catalog<>(AlgebraMap.class, mapChecker::map);
        spans = new Catalog<>(Span.class, spanChecker::check);
    }

    /**
     * Processes the annotated types of one round, each listed once.
     *
     * @return the types to offer again in the next round, since they use something that another processor may still
     *     generate; in the last round that is an error, and none are returned
     */
    public List<SourceType> process(List<SourceType> types, boolean lastRound) {
        List<SourceType> deferred = new ArrayList<>();
        List<SourceType> ready = new ArrayList<>();
        for (SourceType type : types) {
            if (!lastRound && !Readiness.isReady(type)) {
                deferred.add(type);
            } else if (isWellFormed(type)) {
                ready.add(type);
                // At once, so that the mistakes in declarations of algebras come in the order of the source.
                forEach(List.of(type), QuiverAlgebra.class, this::algebra);
            } else {
                List.of(algebras, maps, spans).forEach(catalog -> catalog.put(type, null));
            }
        }
        // Each kind uses only algebras and the kinds before it.
        forEach(ready, AlgebraMap.class, this::map);
        forEach(ready, MatrixMap.class, this::matrices);
        forEach(ready, Span.class, (type, reporter) -> spans.put(type, spanChecker.check(type, reporter)));
        forEach(ready, Formulas.class, this::formulas);
        return deferred;
    }

    private static boolean isWellFormed(SourceType type) {
        Reporter reporter = new Reporter(type);
        Attributes claims = type.attributes(Verify.class);
        if (claims.isPresent() && !type.attributes(QuiverAlgebra.class).isPresent()) {
            reporter.error(claims.place(), "@Verify needs a @QuiverAlgebra on the same type");
            return false;
        }
        for (SourceMethod method : type.methods()) {
            Attributes formula = method.attributes(Formula.class);
            if (formula.isPresent() && !type.attributes(Formulas.class).isPresent()) {
                reporter.error(formula.place(), "@Formula needs @Formulas on the interface around it");
                return false;
            }
        }
        Readiness.annotations(type).stream()
                .filter(attributes -> !attributes.isResolved())
                .limit(1)
                .forEach(
                        attributes -> reporter.error(attributes.place(), "A value here is not a constant of its type"));
        return !reporter.hasErrors();
    }

    private static void forEach(
            List<SourceType> types, Class<? extends Annotation> annotation, BiConsumer<SourceType, Reporter> action) {
        for (SourceType type : types) {
            if (type.attributes(annotation).isPresent()) {
                action.accept(type, new Reporter(type));
            }
        }
    }

    private void algebra(SourceType type, Reporter reporter) {
        algebras.put(type, named(type, new AlgebraGenerator(type, workspace, reporter).generate()));
    }

    private static @Nullable NamedAlgebra named(SourceType type, @Nullable AlgebraModel model) {
        return model == null ? null : NamedAlgebra.of(type, model.declared().declaration(), model.algebra());
    }

    private void map(SourceType type, Reporter reporter) {
        DeclaredMap map = mapChecker.map(type, reporter);
        maps.put(type, map);
        write(map == null ? null : MapWriter.write(type, map), type, reporter);
    }

    private void matrices(SourceType type, Reporter reporter) {
        MapChecker.DeclaredMatrices map = mapChecker.matrices(type, reporter);
        write(map == null ? null : MapWriter.write(type, map), type, reporter);
    }

    private void formulas(SourceType type, Reporter reporter) {
        write(new FormulaChecker(type, spans, maps, reporter).check(), type, reporter);
    }

    private void write(@Nullable TypeSpec generated, SourceType type, Reporter reporter) {
        if (generated != null) {
            try {
                JavaSources.write(generated, type, workspace);
            } catch (IOException e) {
                reporter.error(type.place(), "Cannot write " + generated.name() + ": " + e.getMessage());
            }
        }
    }
}
