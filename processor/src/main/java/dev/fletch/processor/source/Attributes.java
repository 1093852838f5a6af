package dev.fletch.processor.source;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values of one annotation, each with its place. An absent annotation has none. */
public final class Attributes {
    private final Map<String, Method> methods = new HashMap<>();
    private final Map<String, Written> written;
    private final Place place;
    private final boolean present;

    /** A string, a number, a boolean or a {@link SourceType}; or null where the compiler knows no constant. */
    public record Value(@Nullable Object constant, Place place) {}

    /** What is written for one attribute: the items of an array, or else one value. */
    public record Written(List<Value> values, Place place) {}

    /** One string of an attribute. */
    public record Entry(String attribute, String text, Place place) {}

    private Attributes(
            Class<? extends Annotation> annotation, Map<String, Written> written, Place place, boolean present) {
        for (Method method : annotation.getDeclaredMethods()) {
            methods.put(method.getName(), method);
        }
        this.written = Map.copyOf(written);
        this.place = place;
        this.present = present;
    }

    /** Returns an annotation with the attributes that are written in the source. The others have their defaults. */
    public static Attributes of(Class<? extends Annotation> annotation, Map<String, Written> written, Place place) {
        return new Attributes(annotation, written, place, true);
    }

    /** Returns an annotation that the declaration at this place lacks. */
    public static Attributes absent(Class<? extends Annotation> annotation, Place declaration) {
        return new Attributes(annotation, Map.of(), declaration, false);
    }

    public boolean isPresent() {
        return present;
    }

    /** Returns whether every value is known, and none that is required is left out. */
    public boolean isResolved() {
        for (Method method : methods.values()) {
            if (present && method.getDefaultValue() == null && !has(method.getName())) {
                return false;
            }
        }
        for (String name : written.keySet()) {
            Method method = methods.get(name);
            if (method == null
                    || (!method.getReturnType().isArray() && values(name).size() != 1)) {
                return false;
            }
            for (Value value : values(name)) {
                if (!fits(method.getReturnType(), value.constant())) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean fits(Class<?> type, @Nullable Object constant) {
        if (type.isArray()) {
            return fits(type.getComponentType(), constant);
        }
        if (type.isPrimitive()) {
            return type == boolean.class ? constant instanceof Boolean : constant instanceof Number;
        }
        return type == Class.class ? constant instanceof SourceType : constant instanceof String;
    }

    public boolean has(String name) {
        return written.containsKey(name);
    }

    public Place place() {
        return place;
    }

    /** Returns the place of an attribute, or that of the annotation if it is not written. */
    public Place place(String name) {
        Written attribute = written.get(name);
        return attribute == null ? place : attribute.place();
    }

    public long number(String name) {
        return ((Number) single(name)).longValue();
    }

    public boolean flag(String name) {
        return (Boolean) single(name);
    }

    public String text(String name) {
        return single(name).toString();
    }

    public SourceType type(String name) {
        return (SourceType) single(name);
    }

    /** Returns the classes that are written for all attributes. */
    public List<SourceType> types() {
        return written.keySet().stream().flatMap(name -> types(name).stream()).toList();
    }

    /** Returns the classes that are written for an attribute. */
    public List<SourceType> types(String name) {
        List<SourceType> types = new ArrayList<>();
        for (Value value : values(name)) {
            if (value.constant() instanceof SourceType type) {
                types.add(type);
            }
        }
        return types;
    }

    /** Returns the strings, or the one number as a string, that are written for an attribute. */
    public List<Entry> entries(String name) {
        List<Entry> entries = new ArrayList<>();
        for (Value value : values(name)) {
            entries.add(new Entry(name, String.valueOf(value.constant()), value.place()));
        }
        return entries;
    }

    private Object single(String name) {
        return Objects.requireNonNull(
                has(name)
                        ? values(name).get(0).constant()
                        : Objects.requireNonNull(methods.get(name)).getDefaultValue());
    }

    private List<Value> values(String name) {
        Written attribute = written.get(name);
        return attribute == null ? List.of() : attribute.values();
    }
}
