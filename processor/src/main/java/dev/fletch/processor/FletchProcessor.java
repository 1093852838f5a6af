package dev.fletch.processor;

import com.google.auto.service.AutoService;
import dev.fletch.dsl.QuiverAlgebra;
import dev.fletch.dsl.Verify;
import dev.fletch.engine.StoppedException;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Generates a class for each type that is annotated with {@link QuiverAlgebra}. The compiler finds it by itself. */
@AutoService(Processor.class)
public final class FletchProcessor extends AbstractProcessor {
    // Types whose annotations use a constant that another processor may still generate.
    private final Set<String> deferred = new LinkedHashSet<>();

    /** Makes the processor. */
    public FletchProcessor() {}

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Set.of(QuiverAlgebra.class.getName(), Verify.class.getName());
    }

    @Override
    public Set<String> getSupportedOptions() {
        return Set.of(QuiverFile.OPTION);
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations") // unclaimed, they would make -Xlint:all warn in every user's build
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        Set<TypeElement> types = new LinkedHashSet<>();
        for (String name : deferred) {
            types.add(processingEnv.getElementUtils().getTypeElement(name));
        }
        deferred.clear();
        types.addAll(ElementFilter.typesIn(round.getElementsAnnotatedWith(QuiverAlgebra.class)));
        types.addAll(ElementFilter.typesIn(round.getElementsAnnotatedWith(Verify.class)));
        for (TypeElement type : types) {
            process(type, round.processingOver());
        }
        return true;
    }

    private void process(TypeElement type, boolean lastRound) {
        Reporter reporter = new Reporter(processingEnv.getMessager(), type);
        Attributes algebra = Attributes.of(type, QuiverAlgebra.class);
        Attributes claims = Attributes.of(type, Verify.class);
        if (!algebra.isPresent()) {
            reporter.error(claims.place(), "@Verify needs a @QuiverAlgebra on the same type");
        } else if (algebra.isResolved() && claims.isResolved()) {
            try {
                generate(type, algebra, claims, reporter);
            } catch (StoppedException e) {
                reporter.error(
                        algebra.place(),
                        "The checks stopped because " + e.stop().description());
            } catch (OutOfMemoryError e) {
                reporter.error(
                        algebra.place(),
                        "The compiler ran out of memory on this algebra; give it a larger heap, or set maxDegree");
            }
        } else if (lastRound) {
            reporter.error(
                    (algebra.isResolved() ? claims : algebra).place(), "A value here is not a constant of its type");
        } else {
            deferred.add(type.getQualifiedName().toString());
        }
    }

    private void generate(TypeElement type, Attributes algebra, Attributes claims, Reporter reporter) {
        String packageName = processingEnv
                .getElementUtils()
                .getPackageOf(type)
                .getQualifiedName()
                .toString();
        Declared declared = DeclarationReader.read(algebra, packageName, processingEnv, reporter);
        if (declared == null) {
            return;
        }
        Verifier verifier = new Verifier(claims, reporter);
        Model model = declared.isSound() ? new Solver(declared, reporter).solve() : null;
        if (model == null) {
            verifier.checkSpelling(declared.declaration());
            return;
        }
        verifier.check(model);
        if (!reporter.hasErrors()) {
            try {
                new Output(model, type, packageName).writeTo(processingEnv);
            } catch (IOException e) {
                reporter.error(algebra.place(), "Cannot write " + JavaNames.className(type) + ": " + e.getMessage());
            }
        }
    }
}
