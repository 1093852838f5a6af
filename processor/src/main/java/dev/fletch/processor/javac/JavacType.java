package dev.fletch.processor.javac;

import dev.fletch.processor.source.SourceMethod;
import dev.fletch.processor.source.SourceType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** A type as javac sees it. That of a Kotlin class comes from kapt's stub, or from its class file. */
public final class JavacType extends JavacElement implements SourceType {
    final TypeElement type;

    public JavacType(TypeElement type, Messager messager) {
        super(type, messager);
        this.type = type;
    }

    @Override
    public String packageName() {
        Element at = type;
        while (!(at instanceof PackageElement found)) {
            at = Objects.requireNonNull(at.getEnclosingElement());
        }
        return found.getQualifiedName().toString();
    }

    @Override
    public List<String> simpleNames() {
        List<String> names = new ArrayList<>();
        for (Element at = type; at instanceof TypeElement; at = at.getEnclosingElement()) {
            names.add(0, at.getSimpleName().toString());
        }
        return names;
    }

    @Override
    public Visibility visibility() {
        Visibility visibility = Visibility.PUBLIC;
        for (Element at = type; at instanceof TypeElement; at = at.getEnclosingElement()) {
            if (at.getModifiers().contains(Modifier.PRIVATE)) {
                return Visibility.PRIVATE;
            }
            if (!at.getModifiers().contains(Modifier.PUBLIC)) {
                visibility = Visibility.PACKAGE;
            }
        }
        return visibility;
    }

    @Override
    public boolean isInterface() {
        return type.getKind() == ElementKind.INTERFACE;
    }

    @Override
    public boolean isGeneric() {
        return !type.getTypeParameters().isEmpty();
    }

    @Override
    public @Nullable List<Component> components() {
        if (type.getKind() == ElementKind.RECORD) {
            return type.getRecordComponents().stream()
                    .map(component -> {
                        String name = component.getSimpleName().toString();
                        return new Component(name, use(component.asType()), name);
                    })
                    .toList();
        }
        return mirror("kotlin.Metadata") == null ? null : dataComponents();
    }

    // A data class has componentN() for each property of its constructor, and the fields of those come first.
    private @Nullable List<Component> dataComponents() {
        List<Component> components = new ArrayList<>();
        for (VariableElement field : ElementFilter.fieldsIn(type.getEnclosedElements())) {
            String accessor = "component" + (components.size() + 1);
            ExecutableElement method = method(accessor);
            if (method != null && !field.getModifiers().contains(Modifier.STATIC)) {
                components.add(new Component(field.getSimpleName().toString(), use(method.getReturnType()), accessor));
            }
        }
        return components.isEmpty() || method("copy") == null ? null : components;
    }

    private @Nullable ExecutableElement method(String name) {
        return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                .filter(method -> method.getSimpleName().contentEquals(name))
                .findFirst()
                .orElse(null);
    }

    @Override
    public List<SourceMethod> methods() {
        return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                .<SourceMethod>map(method -> new JavacMethod(method, messager))
                .toList();
    }
}
