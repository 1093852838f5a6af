package dev.fletch.processor.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A class, an interface or a record, from this compilation or from the class path. */
public interface SourceType extends Annotated {
    /** Where Java code can name a type, given the types around it. */
    enum Visibility {
        PRIVATE,
        PACKAGE,
        PUBLIC
    }

    /** A component of a record or a Kotlin data class, with the name of the Java method that reads it. */
    record Component(String name, TypeUse type, String accessor) {}

    /** Returns the package's name, which is empty for the unnamed package. */
    String packageName();

    /** Returns the names of the types around this one, outermost first, and then its own. */
    List<String> simpleNames();

    Visibility visibility();

    boolean isInterface();

    boolean isGeneric();

    /** Returns the components in the constructor's order; or null unless this is a record or a Kotlin data class. */
    @Nullable
    List<Component> components();

    /** Returns the methods that this type itself declares, in order. */
    List<SourceMethod> methods();

    default String simpleName() {
        return simpleNames().get(simpleNames().size() - 1);
    }

    default String qualifiedName() {
        return (packageName().isEmpty() ? "" : packageName() + ".") + String.join(".", simpleNames());
    }

    /** Returns the name of a class generated from this: {@code Outer_InnerAlgebra} for the suffix {@code Algebra}. */
    default String generatedName(String suffix) {
        return String.join("_", simpleNames()) + suffix;
    }
}
