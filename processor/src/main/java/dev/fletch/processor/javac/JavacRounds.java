package dev.fletch.processor.javac;

import dev.fletch.processor.Generator;
import dev.fletch.processor.LocalTypeCheck;
import dev.fletch.processor.StandIns;
import dev.fletch.processor.source.SourceType;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Hands the annotated types of each round of javac to the {@link Generator}. */
public final class JavacRounds {
    private final ProcessingEnvironment environment;
    private final JavacWorkspace workspace;
    private final HeldMessages messages;
    private final Generator generator;
    private List<String> deferred = List.of();

    public JavacRounds(ProcessingEnvironment environment) {
        this.environment = environment;
        workspace = new JavacWorkspace(environment);
        messages = new HeldMessages(environment);
        generator = new Generator(workspace);
        try {
            LocalTypes.watch(
                    environment,
                    type -> LocalTypeCheck.check(new JavacType(type, environment.getMessager()), workspace));
        } catch (IllegalArgumentException | LinkageError notJavac) {
            // Other compilers, and build tools that wrap javac's environment, give no way to local types.
        }
    }

    public void process(RoundEnvironment round) {
        List<SourceType> types = new ArrayList<>();
        for (TypeElement type : annotatedTypes(round)) {
            types.add(new JavacType(type, messages));
        }
        deferred = generator.process(types, round.processingOver()).stream()
                .map(SourceType::qualifiedName)
                .toList();
        if (round.processingOver()) {
            workspace.deleteStandIns();
            messages.release();
        } else if (messages.hasErrors()) {
            for (SourceType type : types) {
                if (!deferred.contains(type.qualifiedName())) {
                    StandIns.of(type, workspace).forEach(standIn -> workspace.writeStandIn(type, standIn));
                }
            }
        }
    }

    private Set<TypeElement> annotatedTypes(RoundEnvironment round) {
        Set<TypeElement> types = new LinkedHashSet<>();
        for (String name : deferred) {
            types.add(environment.getElementUtils().getTypeElement(name));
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
