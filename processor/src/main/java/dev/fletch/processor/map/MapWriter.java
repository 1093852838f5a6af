package dev.fletch.processor.map;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.fletch.dsl.AlgebraMap;
import dev.fletch.dsl.MatrixMap;
import dev.fletch.engine.Limits;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.map.Homomorphism;
import dev.fletch.engine.map.MatrixRepresentation;
import dev.fletch.engine.map.internal.Substitution;
import dev.fletch.processor.map.MapChecker.DeclaredMatrices;
import dev.fletch.processor.source.Attributes;
import dev.fletch.processor.source.JavadocText;
import dev.fletch.processor.source.SourceType;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the class of a map. As it loads it proves the map again, so a library that has changed is noticed. */
public final class MapWriter {
    private final Attributes attributes;
    private final NamedAlgebra from;
    private final TypeSpec.Builder out;

    private MapWriter(SourceType type, Attributes attributes, NamedAlgebra from, String what, Substitution<?> images) {
        this.attributes = attributes;
        this.from = from;
        out = TypeSpec.classBuilder(type.generatedName("Map"))
                .addJavadoc(
                        "$L that $L products: $L.\n",
                        what,
                        images.reverses() ? "reverses" : "keeps",
                        JavadocText.code(images.toString()))
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
    }

    /** Returns the class for an {@link AlgebraMap}. */
    public static TypeSpec write(SourceType type, DeclaredMap map) {
        String what = "The map from " + map.from().name() + " to " + map.to().name();
        ClassName target = map.to().generated();
        return new MapWriter(type, type.attributes(AlgebraMap.class), map.from(), what, map.images())
                .finish(
                        Homomorphism.class,
                        CodeBlock.of("$T.algebra(), $T.algebra()", map.from().generated(), target),
                        whole(map.to()),
                        CodeBlock.of("$T.fromEngine(MAP.apply(element.toEngine()))", target));
    }

    /** Returns the class for a {@link MatrixMap}. */
    public static TypeSpec write(SourceType type, DeclaredMatrices map) {
        String what = "The representation of " + map.from().name();
        return new MapWriter(type, type.attributes(MatrixMap.class), map.from(), what, map.images())
                .finish(
                        MatrixRepresentation.class,
                        CodeBlock.of("$T.algebra()", map.from().generated()),
                        ParameterizedTypeName.get(
                                ClassName.get(List.class), ParameterizedTypeName.get(List.class, Scalar.class)),
                        CodeBlock.of("MAP.apply(element.toEngine())"));
    }

    private static ClassName whole(NamedAlgebra algebra) {
        return algebra.generated().nestedClass(algebra.algebra().quiver().isFree() ? "Element" : "Mixed");
    }

    private TypeSpec finish(Class<?> engine, CodeBlock algebras, TypeName image, CodeBlock applied) {
        CodeBlock texts = attributes.entries("images").stream()
                .map(entry -> CodeBlock.of("$S", entry.text()))
                .collect(CodeBlock.joining(",\n"));
        out.addField(FieldSpec.builder(engine, "MAP", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .initializer(
                        "$T.of(\n$>$>$L,\n$T.<$T>of($L),\n$L,\n$T.none())$<$<",
                        engine,
                        algebras,
                        List.class,
                        String.class,
                        texts,
                        attributes.flag("reverses"),
                        Limits.class)
                .build());
        out.addMethod(function("map", ClassName.get(engine))
                .addJavadoc("Returns the engine's view of this map, which composes and has a kernel and an image.\n")
                .addStatement("return MAP")
                .build());
        TypeName any = WildcardTypeName.subtypeOf(Object.class);
        TypeName withEnds = ParameterizedTypeName.get(from.generated().nestedClass("Element"), any, any);
        for (TypeName element :
                from.algebra().quiver().isFree() ? List.of(whole(from)) : List.of(whole(from), withEnds)) {
            out.addMethod(function("apply", image)
                    .addJavadoc("Returns the image of an element.\n")
                    .addParameter(element, "element")
                    .addStatement("return $L", applied)
                    .build());
        }
        return out.build();
    }

    private static MethodSpec.Builder function(String name, TypeName returns) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(returns);
    }
}
