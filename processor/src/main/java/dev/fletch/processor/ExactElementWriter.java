package dev.fletch.processor;

import static dev.fletch.processor.GeneratedTypes.ANY;
import static dev.fletch.processor.GeneratedTypes.R;
import static dev.fletch.processor.GeneratedTypes.S;
import static dev.fletch.processor.GeneratedTypes.T;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.fletch.dsl.runtime.GeneratedAccumulator;
import dev.fletch.dsl.runtime.GeneratedElement;
import dev.fletch.dsl.runtime.Unital;
import dev.fletch.dsl.runtime.Value;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the exact element types and their accumulators. */
final class ExactElementWriter {
    private static final String PRODUCT = "Returns this followed by {@code other}.";

    private final AlgebraModel model;
    private final GeneratedTypes types;
    private final String ends;

    ExactElementWriter(AlgebraModel model, GeneratedTypes types) {
        this.model = model;
        this.types = types;
        ends = types.typed ? " from {@code S} to {@code T}" : "";
    }

    List<TypeSpec> write() {
        List<TypeSpec> classes = new ArrayList<>();
        classes.add(element());
        classes.add(GeneratedTypes.wrapper(
                        types.path,
                        types.of(types.element, S, T),
                        "A product of " + (types.typed ? "arrows" : "generators") + ends
                                + ". Like any element, it compares and prints as its normal form.")
                .addTypeVariables(types.variables(S, T))
                .addMethod(composition(types.path))
                .build());
        classes.add(GeneratedTypes.wrapper(
                        types.arrow, types.of(types.path, S, T), types.typed ? "An arrow" + ends + "." : "A generator.")
                .addModifiers(Modifier.FINAL)
                .addTypeVariables(types.variables(S, T))
                .build());
        if (types.typed) {
            classes.add(GeneratedTypes.wrapper(
                            types.vertex, types.of(types.path, S, S), "The path of length 0 at {@code S}.")
                    .addModifiers(Modifier.FINAL)
                    .addTypeVariable(S)
                    .build());
            classes.add(mixed());
            classes.add(accumulator(true));
        }
        classes.add(accumulator(false));
        return classes;
    }

    private TypeSpec element() {
        TypeName self = types.of(types.element, S, T);
        TypeSpec.Builder out = exact(types.element, self, "An element" + ends + ", in normal form. Immutable.")
                .addTypeVariables(types.variables(S, T))
                .addMethod(composition(types.element));
        if (types.typed) {
            out.addMethods(mixedArithmetic(types.whole));
            out.addMethod(types.returning(
                    GeneratedTypes.method("toMixed", types.whole, "Returns this without the types of its ends."),
                    types.whole,
                    "$N.part(this, $N.zero())"));
        } else {
            out.addMethods(numberArithmetic());
        }
        return out.build();
    }

    private TypeSpec mixed() {
        TypeName block = types.of(types.element, S, T);
        return exact(types.whole, types.whole, "An element whose terms may have any ends, in normal form. Immutable.")
                .addModifiers(Modifier.FINAL)
                .addMethod(binary("times", PRODUCT + " Paths that do not meet multiply to zero.", types.whole))
                .addMethods(mixedArithmetic(types.of(types.element, ANY, ANY)))
                .addMethods(numberArithmetic())
                .addMethod(types.returning(
                        between("part", "Returns the terms that go from one vertex to another."),
                        block,
                        "$N.part(this, $N.zero(source, target))"))
                .addMethod(types.returning(
                        between(
                                "as",
                                "Returns this with its ends typed; throws {@code IllegalArgumentException} if a term has"
                                        + " others."),
                        block,
                        "$N.as(this, $N.zero(source, target))"))
                .build();
    }

    /** Starts a direct subclass of {@link GeneratedElement}, with what every such class has. */
    private TypeSpec.Builder exact(ClassName name, TypeName self, String javadoc) {
        TypeSpec.Builder out = GeneratedTypes.wrapper(
                        name, ParameterizedTypeName.get(ClassName.get(GeneratedElement.class), self), javadoc)
                .addMethod(types.returning(
                        GeneratedTypes.override("wrap", self, Modifier.PROTECTED)
                                .addParameter(Value.class, "value"),
                        self,
                        "value"));
        if (self.equals(types.whole)) {
            out.addSuperinterface(ParameterizedTypeName.get(ClassName.get(Unital.class), self));
        }
        if (model.isFinite()) {
            String corner = self.equals(types.whole) ? "" : " among the elements from its vertex to itself";
            out.addMethod(types.returning(
                    GeneratedTypes.method(
                            "inverse",
                            self,
                            "Returns the inverse" + corner + "; throws {@code ArithmeticException} if there is none."),
                    self,
                    "$N.inverse(this)"));
        } else if (!types.typed && model.algebra().quiver().hasInverses()) {
            out.addMethod(GeneratedTypes.method(
                            "inverse",
                            self,
                            "Returns the inverse of a multiple of a product of invertible generators; throws"
                                    + " {@code ArithmeticException} for any other normal form.")
                    .addStatement("return fromEngine(toEngine().inverse())")
                    .build());
        }
        if (model.coordinates() != null) {
            String basis = self.equals(types.whole) ? "basis()" : "basis(source, target)";
            out.addMethod(GeneratedTypes.method(
                            "coordinates", GeneratedTypes.SCALARS, "Returns the coordinates on {@code " + basis + "}.")
                    .addStatement("return $L.coordinates(this)", types.kernel)
                    .build());
        }
        if (model.hasDoubles()) {
            out.addMethod(
                    GeneratedTypes.method("toDoubles", types.doubles, "Returns this with its coefficients rounded.")
                            .addStatement(
                                    "return new $T($L.$L(this))",
                                    types.doubles,
                                    types.kernel,
                                    DoubleElementWriter.isDense(model) ? "toDoubles" : "rounded")
                            .build());
        }
        return out;
    }

    private MethodSpec composition(ClassName kind) {
        return types.returning(
                GeneratedTypes.method("times", TypeName.VOID, PRODUCT)
                        .addTypeVariables(types.variables(R))
                        .addParameter(types.of(kind, T, R), "other"),
                types.of(kind, S, R),
                "$N.times(this, other)");
    }

    private List<MethodSpec> mixedArithmetic(TypeName other) {
        return List.of(
                binary("times", PRODUCT + " Paths that do not meet multiply to zero.", other),
                binary("plus", "Returns the sum.", other),
                binary("minus", "Returns the difference.", other));
    }

    private MethodSpec binary(String name, String javadoc, TypeName other) {
        return types.returning(
                GeneratedTypes.method(name, types.whole, javadoc).addParameter(other, "other"),
                types.whole,
                "$N." + name + "(this, other)");
    }

    private List<MethodSpec> numberArithmetic() {
        List<MethodSpec> methods = new ArrayList<>();
        for (String name : List.of("plus", "minus")) {
            methods.add(
                    GeneratedTypes.method(name, types.whole, "Returns this " + name + " a multiple of the identity.")
                            .addAnnotation(Override.class)
                            .addParameter(long.class, "number")
                            .addStatement("return $L(one().times(number))", name)
                            .build());
        }
        return methods;
    }

    private MethodSpec.Builder between(String name, String javadoc) {
        return GeneratedTypes.method(name, TypeName.VOID, javadoc)
                .addTypeVariables(List.of(S, T))
                .addParameter(types.of(types.vertex, S), "source")
                .addParameter(types.of(types.vertex, T), "target");
    }

    private TypeSpec accumulator(boolean block) {
        ClassName name = block ? types.accumulator : types.wholeAccumulator;
        TypeName self = block ? types.of(name, S, T) : name;
        TypeName element = block ? types.of(types.element, S, T) : types.whole;
        return GeneratedTypes.wrapper(
                        name,
                        ClassName.get(GeneratedAccumulator.class),
                        "A sum" + (block ? ends : "") + " that changes in place. For one thread at a time.")
                .addModifiers(Modifier.FINAL)
                .addTypeVariables(block ? List.of(S, T) : List.of())
                .addMethod(GeneratedTypes.method("add", self, "Adds an element, and returns this.")
                        .addParameter(element, "summand")
                        .addStatement("accumulate(summand)")
                        .addStatement("return this")
                        .build())
                .addMethod(GeneratedTypes.method("multiplyAdd", self, "Adds a product, and returns this.")
                        .addTypeVariables(block ? List.of(R) : List.of())
                        .addParameter(block ? types.of(types.element, S, R) : element, "left")
                        .addParameter(block ? types.of(types.element, R, T) : element, "right")
                        .addStatement("accumulate(left, right)")
                        .addStatement("return this")
                        .build())
                .addMethod(types.returning(
                        GeneratedTypes.method("toElement", element, "Returns the sum so far."), element, "sum()"))
                .build();
    }
}
