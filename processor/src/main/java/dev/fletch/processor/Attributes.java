package dev.fletch.processor;

import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** The values of one annotation on a type, each with its place. An absent annotation has none. */
final class Attributes {
    private final @Nullable AnnotationMirror mirror;
    private final Map<String, AnnotationValue> written = new LinkedHashMap<>();
    private final Map<String, ExecutableElement> methods = new LinkedHashMap<>();

    /** One string of an attribute. */
    record Entry(String attribute, String text, Place place) {}

    private Attributes(@Nullable AnnotationMirror mirror) {
        this.mirror = mirror;
        if (mirror != null) {
            for (ExecutableElement method : ElementFilter.methodsIn(
                    mirror.getAnnotationType().asElement().getEnclosedElements())) {
                methods.put(method.getSimpleName().toString(), method);
            }
            mirror.getElementValues()
                    .forEach((method, value) ->
                            written.put(method.getSimpleName().toString(), value));
        }
    }

    static Attributes of(TypeElement type, Class<? extends Annotation> annotation) {
        for (AnnotationMirror mirror : type.getAnnotationMirrors()) {
            TypeElement found = (TypeElement) mirror.getAnnotationType().asElement();
            if (found.getQualifiedName().contentEquals(annotation.getName())) {
                return new Attributes(mirror);
            }
        }
        return new Attributes(null);
    }

    boolean isPresent() {
        return mirror != null;
    }

    /** Returns whether every value is known. The compiler puts a marker in place of one that is not. */
    boolean isResolved() {
        for (String name : written.keySet()) {
            ExecutableElement method = methods.get(name);
            TypeKind kind =
                    method == null ? TypeKind.ERROR : method.getReturnType().getKind();
            for (AnnotationValue value : values(name)) {
                Object known = value.getValue();
                boolean fits = switch (kind) {
                    case BOOLEAN -> known instanceof Boolean;
                    case INT, LONG -> known instanceof Number;
                    default -> known instanceof String && !known.equals("<error>");
                };
                if (!fits) {
                    return false;
                }
            }
        }
        return true;
    }

    boolean has(String name) {
        return written.containsKey(name);
    }

    Place place() {
        return new Place(mirror, null);
    }

    Place place(String name) {
        return new Place(mirror, written.get(name));
    }

    long number(String name) {
        return ((Number) single(name)).longValue();
    }

    boolean flag(String name) {
        return (Boolean) single(name);
    }

    String text(String name) {
        return single(name).toString();
    }

    /** Returns the strings, or the one number as a string, that are written for an attribute. */
    List<Entry> entries(String name) {
        List<Entry> entries = new ArrayList<>();
        for (AnnotationValue value : values(name)) {
            entries.add(new Entry(name, value.getValue().toString(), new Place(mirror, value)));
        }
        return entries;
    }

    private Object single(String name) {
        AnnotationValue value = written.get(name);
        ExecutableElement method = Objects.requireNonNull(methods.get(name));
        return Objects.requireNonNull(value == null ? method.getDefaultValue() : value)
                .getValue();
    }

    private List<AnnotationValue> values(String name) {
        AnnotationValue value = written.get(name);
        if (value == null) {
            return List.of();
        }
        if (!(value.getValue() instanceof List<?> list)) {
            return List.of(value);
        }
        List<AnnotationValue> values = new ArrayList<>();
        for (Object item : list) {
            values.add((AnnotationValue) item);
        }
        return values;
    }
}
