package dev.fletch.processor;

import static dev.fletch.processor.GeneratedTypes.S;
import static dev.fletch.processor.GeneratedTypes.T;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.fletch.dsl.runtime.Kernel;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import dev.fletch.engine.quotient.internal.table.PathNumbering;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the outer class: its constants, its static methods, and its marker types. */
final class AlgebraWriter {
    private final AlgebraModel model;
    private final GeneratedTypes types;
    private final Quiver quiver;
    private final TypeSpec.Builder out;

    AlgebraWriter(AlgebraModel model, GeneratedTypes types) {
        this.model = model;
        this.types = types;
        quiver = model.algebra().quiver();
        out = TypeSpec.classBuilder(types.outer);
    }

    TypeSpec write(TypeSpec kernel) {
        out.addJavadoc("$L", AlgebraJavadoc.of(model))
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addField(
                        FieldSpec.builder(Kernel.class, types.kernel, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                                .initializer("new $T()", types.specialised)
                                .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
        constants();
        out.addMethods(FamilyWriter.write(model, types));
        conversions();
        spaces(false);
        if (types.typed) {
            spaces(true);
        }
        factories();
        out.addTypes(new ExactElementWriter(model, types).write());
        if (model.hasDoubles()) {
            out.addType(DoubleElementWriter.write(model, types));
        }
        return out.addType(kernel).build();
    }

    private void constants() {
        for (Vertex vertex : types.typed ? quiver.vertices() : List.<Vertex>of()) {
            out.addType(TypeSpec.interfaceBuilder(marker(vertex))
                    .addJavadoc("Marks the vertex $L in types.\n", vertex)
                    .addModifiers(Modifier.PUBLIC)
                    .build());
            out.addField(constant(types.of(types.vertex, marker(vertex)), types.names.constant(vertex))
                    .addJavadoc("The vertex $L.\n", vertex)
                    .initializer("vertexAt($L)", vertex.index())
                    .build());
        }
        for (Arrow arrow : quiver.arrows()) {
            TypeName type =
                    types.typed ? types.of(types.arrow, marker(arrow.source()), marker(arrow.target())) : types.arrow;
            String ends = types.typed ? ", from " + arrow.source() + " to " + arrow.target() : "";
            out.addField(constant(type, types.names.constant(arrow))
                    .addJavadoc("The $L $L$L.\n", types.typed ? "arrow" : "generator", arrow.name(), ends)
                    .initializer("arrowAt($L)", arrow.index())
                    .build());
        }
    }

    private static FieldSpec.Builder constant(TypeName type, String name) {
        return FieldSpec.builder(type, name, Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL);
    }

    private ClassName marker(Vertex vertex) {
        return types.outer.nestedClass(types.names.marker(vertex));
    }

    private void conversions() {
        ClassName algebra = ClassName.get(model.algebra().getClass());
        out.addMethod(GeneratedTypes.function(
                        "algebra", algebra, "Returns the engine's view of this algebra. Nothing is completed.")
                .addStatement("return ($T) $L.algebra()", algebra, types.kernel)
                .build());
        out.addMethod(GeneratedTypes.function(
                        "parse",
                        types.whole,
                        "Evaluates an expression; throws {@code InputException}, with the column, if it is none.")
                .addParameter(String.class, "expression")
                .addStatement("return fromEngine(algebra().parse(expression))")
                .build());
        out.addMethod(types.returning(
                GeneratedTypes.function(
                                "fromEngine",
                                types.whole,
                                "Returns the image of an element of any algebra with the same field and quiver.")
                        .addParameter(Element.class, "element"),
                types.whole,
                "$N.fromEngine(element)"));
        out.addMethod(GeneratedTypes.function("one", types.whole, "Returns the identity.")
                .addStatement("return fromEngine(algebra().one())")
                .build());
    }

    /** Adds the methods about the whole algebra, or about the block between two vertices. */
    private void spaces(boolean block) {
        TypeName element = block ? types.of(types.element, S, T) : types.whole;
        String like = block ? "$N.zero(source, target)" : "$N.zero()";
        String where = block ? " from one vertex to another" : "";
        out.addMethod(types.returning(space(block, "zero", "Returns zero" + where + "."), element, like));
        out.addMethod(types.returning(
                space(block, "accumulator", "Returns a new sum" + where + " that is zero, and changes in place."),
                block ? types.of(types.accumulator, S, T) : types.wholeAccumulator,
                like));
        PathNumbering basis = model.coordinates();
        if (basis == null) {
            return;
        }
        ClassName unit = block || !types.typed ? types.path : types.whole;
        out.addMethod(space(block, "basis", "Returns the normal paths" + where + ", in the order of coordinates.")
                .returns(ParameterizedTypeName.get(ClassName.get(List.class), block ? types.of(unit, S, T) : unit))
                .addStatement("return $L.basis($L, $T::new)", types.kernel, like.replace("$N", types.kernel), unit)
                .build());
        String javadoc = "Returns the element" + where + " with these coordinates on the {@code basis}.";
        String value = "$N.fromCoordinates(" + like + ", coordinates)";
        TypeName scalars =
                ParameterizedTypeName.get(ClassName.get(List.class), WildcardTypeName.subtypeOf(Scalar.class));
        out.addMethod(types.returning(
                space(block, "fromCoordinates", javadoc).addParameter(scalars, "coordinates"), element, value));
        out.addMethod(types.returning(
                space(block, "fromCoordinates", javadoc)
                        .addParameter(long[].class, "coordinates")
                        .varargs(),
                element,
                value));
        if (!block) {
            out.addMethod(GeneratedTypes.function("dimension", TypeName.INT, "Returns the dimension.")
                    .addStatement("return $L", basis.dimension())
                    .build());
        }
    }

    private MethodSpec.Builder space(boolean block, String name, String javadoc) {
        MethodSpec.Builder method = GeneratedTypes.function(name, TypeName.VOID, javadoc);
        return block
                ? method.addTypeVariables(List.of(S, T))
                        .addParameter(types.of(types.vertex, S), "source")
                        .addParameter(types.of(types.vertex, T), "target")
                : method;
    }

    // A call for each constant is half the size of a constructor, and the class initialiser has a limit.
    private void factories() {
        if (types.typed) {
            out.addMethod(types.returning(
                    factory("vertexAt").addTypeVariable(S), types.of(types.vertex, S), "$N.vertex(index)"));
        }
        if (!quiver.arrows().isEmpty()) {
            out.addMethod(types.returning(
                    factory("arrowAt").addTypeVariables(types.variables(S, T)),
                    types.of(types.arrow, S, T),
                    "$N.arrow(index)"));
        }
    }

    private static MethodSpec.Builder factory(String name) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .addParameter(int.class, "index");
    }
}
