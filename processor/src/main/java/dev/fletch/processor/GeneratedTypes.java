package dev.fletch.processor;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.fletch.dsl.runtime.Value;
import dev.fletch.engine.field.Scalar;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * The names of one generated class and its members, for the writers to share.
 *
 * <p>A constant may have any name, and would hide a type or a package of that name in an expression. So generated
 * code calls no static method through a type, and reads no static field through one.
 */
final class GeneratedTypes {
    static final TypeVariableName S = TypeVariableName.get("S");
    static final TypeVariableName T = TypeVariableName.get("T");
    static final TypeVariableName R = TypeVariableName.get("R");
    static final TypeName ANY = WildcardTypeName.subtypeOf(Object.class);
    static final TypeName SCALARS = ParameterizedTypeName.get(List.class, Scalar.class);

    final boolean typed;
    final JavaNames names;
    final String kernel;
    final ClassName outer;
    final ClassName element;
    final ClassName path;
    final ClassName arrow;
    final ClassName vertex;
    final ClassName accumulator;
    final ClassName doubles;
    final ClassName specialised;

    /** The type of an element of the whole algebra, and that of its accumulator. */
    final ClassName whole;

    final ClassName wholeAccumulator;

    GeneratedTypes(AlgebraModel model, String packageName, String className) {
        typed = model.isTyped();
        names = new JavaNames(model.algebra().quiver(), className);
        kernel = names.kernel();
        outer = ClassName.get(packageName, className);
        element = outer.nestedClass("Element");
        path = outer.nestedClass("Path");
        arrow = outer.nestedClass("Arrow");
        vertex = outer.nestedClass("Vertex");
        accumulator = outer.nestedClass("Accumulator");
        doubles = outer.nestedClass("DoubleElement");
        specialised = outer.nestedClass("Specialised");
        whole = typed ? outer.nestedClass("Mixed") : element;
        wholeAccumulator = typed ? outer.nestedClass("MixedAccumulator") : accumulator;
    }

    /** Returns a class with its ends as type arguments, if this algebra has any. */
    TypeName of(ClassName type, TypeName... ends) {
        return typed ? ParameterizedTypeName.get(type, ends) : type;
    }

    List<TypeVariableName> variables(TypeVariableName... ends) {
        return typed ? List.of(ends) : List.of();
    }

    static MethodSpec.Builder method(String name, TypeName returns, String javadoc) {
        return MethodSpec.methodBuilder(name)
                .addJavadoc("$L\n", javadoc)
                .addModifiers(Modifier.PUBLIC)
                .returns(returns);
    }

    static MethodSpec.Builder function(String name, TypeName returns, String javadoc) {
        return method(name, returns, javadoc).addModifiers(Modifier.STATIC);
    }

    static MethodSpec.Builder override(String name, TypeName returns, Modifier visibility) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(visibility)
                .returns(returns);
    }

    /** Starts a nested class whose private constructor passes a value on. */
    static TypeSpec.Builder wrapper(ClassName name, TypeName superclass, String javadoc) {
        return TypeSpec.classBuilder(name)
                .addJavadoc("$L\n", javadoc)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .superclass(superclass)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addParameter(Value.class, "value")
                        .addStatement("super(value)")
                        .build());
    }

    /** Ends a method that returns a new wrapper of a value. In its code, {@code $N} is the kernel. */
    MethodSpec returning(MethodSpec.Builder method, TypeName type, String value) {
        String code = value.replace("$N", kernel);
        return (type instanceof ParameterizedTypeName generic
                        ? method.addStatement("return new $T<>($L)", generic.rawType(), code)
                        : method.addStatement("return new $T($L)", type, code))
                .returns(type)
                .build();
    }
}
