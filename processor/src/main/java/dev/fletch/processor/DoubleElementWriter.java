package dev.fletch.processor;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.fletch.dsl.runtime.Complex;
import dev.fletch.dsl.runtime.FloatingValue;
import dev.fletch.dsl.runtime.GeneratedComplexElement;
import dev.fletch.dsl.runtime.GeneratedDoubleElement;
import dev.fletch.dsl.runtime.GeneratedSparseElement;
import dev.fletch.dsl.runtime.Kernel;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quotient.internal.table.ActionTable;
import dev.fletch.engine.quotient.internal.table.PathNumbering;
import dev.fletch.engine.quotient.internal.table.StructureConstants;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import javax.lang.model.element.Modifier;

/**
 * Writes the element in floating point. Real coordinates are fields with straight-line code if they are few, and else
 * an array. Any other element wraps a value of the run time.
 */
final class DoubleElementWriter {
    private static final TypeName ARRAY = ArrayTypeName.of(double.class);
    // A constructor takes at most 127 doubles.
    private static final int MOST_FIELDS = 64;
    // Java refuses a literal that rounds to zero or to infinity.
    private static final int LITERAL_BITS = 1000;
    private static final MathContext LITERAL_DIGITS = new MathContext(25);

    private final ActionTable table;
    private final GeneratedTypes types;
    private final ClassName self;
    private final int dimension;
    private final TypeSpec.Builder out;

    private DoubleElementWriter(ActionTable table, GeneratedTypes types) {
        this.table = table;
        this.types = types;
        self = types.doubles;
        dimension = table.basis().dimension();
        out = TypeSpec.classBuilder(self);
    }

    /** Returns whether the class holds real coordinates itself. */
    static boolean isDense(AlgebraModel model) {
        return model.table() != null && model.algebra().field().equals(Fields.Q);
    }

    static TypeSpec write(AlgebraModel model, GeneratedTypes types) {
        ActionTable table = model.table();
        TypeSpec.Builder out =
                table != null && isDense(model) ? new DoubleElementWriter(table, types).dense() : wrapper(model, types);
        return out.addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addMethod(GeneratedTypes.override("kernel", ClassName.get(Kernel.class), Modifier.PROTECTED)
                        .addStatement("return $L", types.kernel)
                        .build())
                .build();
    }

    private static TypeSpec.Builder wrapper(AlgebraModel model, GeneratedTypes types) {
        boolean real = model.algebra().field().equals(Fields.Q);
        ClassName self = types.doubles;
        ClassName parent = ClassName.get(real ? GeneratedSparseElement.class : GeneratedComplexElement.class);
        TypeSpec.Builder out = TypeSpec.classBuilder(self)
                .addJavadoc(
                        "An element with $L coefficients in floating point. Immutable.\n", real ? "real" : "complex")
                .superclass(ParameterizedTypeName.get(parent, self))
                .addMethod(constructor()
                        .addParameter(FloatingValue.class, "value")
                        .addStatement("super(value)")
                        .build())
                .addMethod(types.returning(
                        GeneratedTypes.override("wrap", self, Modifier.PROTECTED)
                                .addParameter(FloatingValue.class, "value"),
                        self,
                        "value"));
        PathNumbering basis = model.coordinates();
        if (basis != null) {
            out.addMethod(types.returning(
                    of(self, real ? ARRAY : ArrayTypeName.of(Complex.class), basis.dimension()),
                    self,
                    real ? "$N.fromDoubles(coordinates)" : "$N.fromComplex(coordinates)"));
        }
        return basis != null && real ? out.addMethod(multiplyAddByTable(types)) : out;
    }

    private static MethodSpec.Builder of(ClassName self, TypeName array, int dimension) {
        return GeneratedTypes.function("of", self, "Returns the element with these " + dimension + " coordinates.")
                .addParameter(array, "coordinates")
                .varargs();
    }

    private static MethodSpec multiplyAddByTable(GeneratedTypes types) {
        return multiplyAdd()
                .addStatement("$L.multiplyAdd(a, b, sum)", types.kernel)
                .build();
    }

    private TypeSpec.Builder dense() {
        out.addJavadoc("An element with a {@code double} for each normal path of {@code basis()}. Immutable.\n")
                .superclass(ParameterizedTypeName.get(ClassName.get(GeneratedDoubleElement.class), self))
                .addMethod(of(self, ARRAY, dimension)
                        .addStatement("$L.requireCoordinates(coordinates, $L)", types.kernel, dimension)
                        .addStatement("return new $T(coordinates.clone())", self)
                        .build());
        StructureConstants.of(table, Budget.unlimited())
                .filter(products -> dimension <= MOST_FIELDS)
                .filter(products ->
                        products.coordinates().stream().flatMap(List::stream).allMatch(DoubleElementWriter::hasLiteral))
                .ifPresentOrElse(this::withFields, this::withArray);
        return out.addMethod(GeneratedTypes.override("wrap", self, Modifier.PROTECTED)
                .addParameter(ARRAY, "coordinates")
                .addStatement("return new $T(coordinates)", self)
                .build());
    }

    private void withArray() {
        out.addField(ARRAY, "values", Modifier.PRIVATE, Modifier.FINAL)
                .addMethod(constructor()
                        .addParameter(ARRAY, "values")
                        .addStatement("this.values = values")
                        .build())
                .addMethod(multiplyAddByTable(types))
                .addMethod(binary("times")
                        .addStatement("double[] product = new double[$L]", dimension)
                        .addStatement("multiplyAdd(values, b.values, product)")
                        .addStatement("return new $T(product)", self)
                        .build())
                .addMethod(get().addStatement("return values[index]").build())
                .addMethod(coordinates().addStatement("return values.clone()").build());
    }

    private void withFields(StructureConstants products) {
        MethodSpec.Builder constructor = constructor();
        MethodSpec.Builder get = get().addCode("return switch (index) {\n$>");
        for (int i = 0; i < dimension; i++) {
            out.addField(FieldSpec.builder(double.class, "c" + i, Modifier.PRIVATE, Modifier.FINAL)
                    .addJavadoc("The coefficient of $L.\n", table.basis().path(i))
                    .build());
            constructor.addParameter(double.class, "c" + i).addStatement("this.c$L = c$L", i, i);
            get.addStatement("case $L -> c$L", i, i);
        }
        get.addStatement("default -> throw new $T(index)", IndexOutOfBoundsException.class)
                .addCode("$<};\n");
        out.addMethod(constructor.build())
                .addMethod(constructor()
                        .addParameter(ARRAY, "c")
                        .addStatement("this($L)", each(i -> "c[" + i + "]"))
                        .build());
        products(products);
        out.addMethod(returning(binary("plus"), i -> "c" + i + " + b.c" + i))
                .addMethod(returning(binary("minus"), i -> "c" + i + " - b.c" + i))
                .addMethod(returning(
                        GeneratedTypes.override("times", self, Modifier.PUBLIC).addParameter(double.class, "factor"),
                        i -> "c" + i + " * factor"))
                .addMethod(get.build())
                .addMethod(coordinates()
                        .addStatement("return new double[] {$L}", each(i -> "c" + i))
                        .build());
    }

    /** Adds both products. If one method would be too long for the JIT, each coordinate gets its own. */
    private void products(StructureConstants products) {
        boolean split = products.size() > StructureConstants.LONGEST_SUM;
        MethodSpec.Builder times = binary("times");
        MethodSpec.Builder multiplyAdd =
                multiplyAdd().addStatement("$L.requireOperands(a, b, sum, $L)", types.kernel, dimension);
        List<MethodSpec> parts = new ArrayList<>();
        for (int i = 0; i < dimension; i++) {
            List<StructureConstants.Term> terms = products.coordinates().get(i);
            String onFields = sum(terms, j -> "c" + j, j -> "b.c" + j);
            String onArrays = sum(terms, j -> "a[" + j + "]", j -> "b[" + j + "]");
            if (split) {
                parts.add(part(i, onFields).addParameter(self, "b").build());
                parts.add(part(i, onArrays)
                        .addModifiers(Modifier.STATIC)
                        .addParameter(ARRAY, "a")
                        .addParameter(ARRAY, "b")
                        .build());
            }
            times.addStatement("double p$L = $L", i, split ? "product" + i + "(b)" : onFields);
            // Stored last, since the JIT must assume that a store changes the factors.
            multiplyAdd.addStatement("double p$L = $L", i, split ? "product" + i + "(a, b)" : onArrays);
        }
        for (int i = 0; i < dimension; i++) {
            multiplyAdd.addStatement("sum[$L] += p$L", i, i);
        }
        out.addMethod(returning(times, i -> "p" + i))
                .addMethod(multiplyAdd.build())
                .addMethods(parts);
    }

    private static MethodSpec.Builder part(int coordinate, String sum) {
        return MethodSpec.methodBuilder("product" + coordinate)
                .addModifiers(Modifier.PRIVATE)
                .returns(double.class)
                .addStatement("return $L", sum);
    }

    private static String sum(
            List<StructureConstants.Term> terms, IntFunction<String> left, IntFunction<String> right) {
        return SumLayout.of(terms.stream()
                .map(term -> SumLayout.term(literal(term), left.apply(term.left()) + " * " + right.apply(term.right())))
                .toList());
    }

    private static boolean hasLiteral(StructureConstants.Term term) {
        Rational constant = (Rational) term.constant();
        return Math.abs(constant.numerator().bitLength()
                        - constant.denominator().bitLength())
                < LITERAL_BITS;
    }

    // Not Double.toString, whose digits differ between JDKs.
    private static String literal(StructureConstants.Term term) {
        Rational constant = (Rational) term.constant();
        String digits = new BigDecimal(constant.numerator())
                .divide(new BigDecimal(constant.denominator()), LITERAL_DIGITS)
                .toString();
        return digits.matches("-?1|.*[.E].*") ? digits : digits + ".0";
    }

    private MethodSpec returning(MethodSpec.Builder method, IntFunction<String> coordinate) {
        return method.addStatement("return new $T($L)", self, each(coordinate)).build();
    }

    private String each(IntFunction<String> coordinate) {
        StringBuilder list = new StringBuilder();
        for (int i = 0; i < dimension; i++) {
            list.append(i == 0 ? "" : i % 6 == 0 ? ",\n" : ", ").append(coordinate.apply(i));
        }
        return list.toString();
    }

    private static MethodSpec.Builder constructor() {
        return MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE);
    }

    private MethodSpec.Builder binary(String name) {
        return GeneratedTypes.override(name, self, Modifier.PUBLIC).addParameter(self, "b");
    }

    private static MethodSpec.Builder multiplyAdd() {
        return GeneratedTypes.function(
                        "multiplyAdd",
                        TypeName.VOID,
                        "Adds a product to {@code sum}, on coordinates and without allocating. The sum is not a factor.")
                .addParameter(ARRAY, "a")
                .addParameter(ARRAY, "b")
                .addParameter(ARRAY, "sum");
    }

    private static MethodSpec.Builder get() {
        return GeneratedTypes.override("get", TypeName.DOUBLE, Modifier.PUBLIC).addParameter(int.class, "index");
    }

    private static MethodSpec.Builder coordinates() {
        return GeneratedTypes.override("coordinates", ARRAY, Modifier.PUBLIC);
    }
}
