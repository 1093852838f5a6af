package dev.fletch.processor.javac;

import dev.fletch.processor.source.SourceMethod;
import dev.fletch.processor.source.TypeUse;
import java.util.List;
import javax.annotation.processing.Messager;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;

/** A method as javac sees it. */
final class JavacMethod extends JavacElement implements SourceMethod {
    private final ExecutableElement method;

    JavacMethod(ExecutableElement method, Messager messager) {
        super(method, messager);
        this.method = method;
    }

    @Override
    public String name() {
        return method.getSimpleName().toString();
    }

    @Override
    public List<Parameter> parameters() {
        return method.getParameters().stream()
                .map(parameter -> new Parameter(parameter.getSimpleName().toString(), use(parameter.asType())))
                .toList();
    }

    @Override
    public TypeUse returnType() {
        return use(method.getReturnType());
    }

    @Override
    public boolean isAbstract() {
        return method.getModifiers().contains(Modifier.ABSTRACT);
    }
}
