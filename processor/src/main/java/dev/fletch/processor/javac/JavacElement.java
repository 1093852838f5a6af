package dev.fletch.processor.javac;

import dev.fletch.processor.source.Annotated;
import dev.fletch.processor.source.Attributes;
import dev.fletch.processor.source.Place;
import dev.fletch.processor.source.TypeUse;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.annotation.processing.Messager;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** What types and methods share: their annotations, and the places for messages. */
abstract class JavacElement implements Annotated {
    final Messager messager;
    private final Element element;

    JavacElement(Element element, Messager messager) {
        this.element = element;
        this.messager = messager;
    }

    @Override
    public final Attributes attributes(Class<? extends Annotation> annotation) {
        AnnotationMirror mirror = mirror(annotation.getName());
        if (mirror == null) {
            return Attributes.absent(annotation, place());
        }
        Map<String, Attributes.Written> written = new HashMap<>();
        mirror.getElementValues()
                .forEach((method, value) -> written.put(method.getSimpleName().toString(), written(mirror, value)));
        return Attributes.of(annotation, written, place(mirror, null));
    }

    final @Nullable AnnotationMirror mirror(String annotation) {
        for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
            TypeElement found = (TypeElement) mirror.getAnnotationType().asElement();
            if (found.getQualifiedName().contentEquals(annotation)) {
                return mirror;
            }
        }
        return null;
    }

    private Attributes.Written written(AnnotationMirror mirror, AnnotationValue whole) {
        List<Attributes.Value> values = new ArrayList<>();
        for (Object item : whole.getValue() instanceof List<?> items ? items : List.of(whole)) {
            AnnotationValue value = (AnnotationValue) item;
            values.add(new Attributes.Value(constant(value.getValue()), place(mirror, value)));
        }
        return new Attributes.Written(values, place(mirror, whole));
    }

    // The compiler puts a marker in place of a value that it does not know.
    private @Nullable Object constant(Object value) {
        if (value instanceof TypeMirror type) {
            return use(type).declared();
        }
        return value.equals("<error>") ? null : value;
    }

    final TypeUse use(TypeMirror type) {
        TypeKind kind = type.getKind();
        return new TypeUse(
                kind.isPrimitive() ? kind.name().toLowerCase(Locale.ROOT) : type.toString(),
                kind == TypeKind.DECLARED
                        ? new JavacType((TypeElement) ((DeclaredType) type).asElement(), messager)
                        : null,
                kind != TypeKind.ERROR);
    }

    @Override
    public final Place place() {
        return place(null, null);
    }

    private Place place(@Nullable AnnotationMirror mirror, @Nullable AnnotationValue value) {
        return (severity, message) ->
                messager.printMessage(Diagnostic.Kind.valueOf(severity.name()), message, element, mirror, value);
    }
}
