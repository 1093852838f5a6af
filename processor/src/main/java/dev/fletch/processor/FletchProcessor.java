package dev.fletch.processor;

import com.google.auto.service.AutoService;
import dev.fletch.processor.javac.JavacType;
import dev.fletch.processor.javac.JavacWorkspace;
import dev.fletch.processor.source.SourceType;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Checks Fletch's annotations and generates their classes, in javac and kapt. The compiler finds it by itself. */
@AutoService(Processor.class)
public final class FletchProcessor extends AbstractProcessor {
    private List<String> deferred = List.of();
    private @Nullable Generator generator;

    /** Makes the processor. */
    public FletchProcessor() {}

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Generator.ANNOTATIONS.stream().map(Class::getName).collect(Collectors.toSet());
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
        if (generator == null) {
            generator = new Generator(new JavacWorkspace(processingEnv));
        }
        List<SourceType> types = new ArrayList<>();
        for (TypeElement type : annotatedTypes(round)) {
            types.add(new JavacType(type, processingEnv.getMessager()));
        }
        deferred = generator.process(types, round.processingOver()).stream()
                .map(SourceType::qualifiedName)
                .toList();
        return true;
    }

    private Set<TypeElement> annotatedTypes(RoundEnvironment round) {
        Set<TypeElement> types = new LinkedHashSet<>();
        for (String name : deferred) {
            types.add(processingEnv.getElementUtils().getTypeElement(name));
        }
        for (Class<? extends Annotation> annotation : Generator.ANNOTATIONS) {
            for (Element element : round.getElementsAnnotatedWith(annotation)) {
                if (element instanceof TypeElement type) {
                    types.add(type);
                } else if (element.getEnclosingElement() instanceof TypeElement type) {
                    types.add(type);
                }
            }
        }
        return types;
    }
}
