package dev.fletch.processor;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.internal.table.PathNumbering;
import dev.fletch.engine.quotient.internal.table.StructureConstants;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.element.Modifier;

/** Writes the exact straight-line products, over Q or GF(p): a method for each three vertices. */
final class ProductWriter {
    // These keep the switch within what the JIT compiles, and its keys within an int.
    private static final int MOST_METHODS = 256;
    private static final int MOST_VERTICES = 1000;

    private final StructureConstants products;
    private final PathNumbering basis;
    private final Quiver quiver;
    private final int modulus;

    ProductWriter(StructureConstants products) {
        this.products = products;
        basis = products.basis();
        quiver = basis.rules.algebra.quiver();
        modulus = basis.rules.algebra.field().characteristic();
    }

    /** Adds the methods to the kernel, unless the table serves better. */
    void addTo(TypeSpec.Builder kernel) {
        if (quiver.vertices().size() > MOST_VERTICES || products.spareBits() < 0) {
            return;
        }
        List<MethodSpec> parts = new ArrayList<>();
        CodeBlock.Builder cases = CodeBlock.builder();
        byRoute().forEach((route, coordinates) -> {
            List<MethodSpec> methods = methods(route, coordinates, parts.size());
            parts.addAll(methods);
            cases.beginControlFlow("case $L ->", route);
            methods.forEach(method -> cases.addStatement("$N(a, b, c)", method));
            cases.endControlFlow();
        });
        if (parts.size() > MOST_METHODS) {
            return;
        }

        kernel.addMethod(constant("spareBits", TypeName.INT, products.spareBits()));
        if (!products.denominator().equals(BigInteger.ONE)) {
            kernel.addMethod(constant("denominator", TypeName.LONG, products.denominator()));
        }
        kernel.addMethod(dispatch(cases.build()));
        kernel.addMethods(parts);
        if (modulus != 0) {
            kernel.addField(FieldSpec.builder(long.class, "MODULUS", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                    .initializer("$L", modulus)
                    .build());
            kernel.addMethod(MethodSpec.methodBuilder("mod")
                    .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                    .returns(long.class)
                    .addParameter(long.class, "number")
                    .addStatement("long remainder = number % MODULUS")
                    .addStatement("return remainder + ((remainder >> 63) & MODULUS)")
                    .build());
        }
    }

    private static MethodSpec constant(String name, TypeName type, Object value) {
        return GeneratedTypes.override(name, type, Modifier.PROTECTED)
                .addStatement("return $L", value)
                .build();
    }

    private MethodSpec dispatch(CodeBlock cases) {
        int count = quiver.vertices().size();
        return operands(GeneratedTypes.override("multiply", TypeName.VOID, Modifier.PROTECTED)
                        .addParameter(int.class, "source")
                        .addParameter(int.class, "middle")
                        .addParameter(int.class, "target"))
                .beginControlFlow("switch ((source * $L + middle) * $L + target)", count, count)
                .addCode(cases)
                .addCode("default -> {}\n")
                .endControlFlow()
                .build();
    }

    private static MethodSpec.Builder operands(MethodSpec.Builder method) {
        return method.addParameter(long[].class, "a")
                .addParameter(long[].class, "b")
                .addParameter(long[].class, "c");
    }

    /** Returns the terms by their three vertices, as the digits of one number, and then by their coordinate. */
    private Map<Integer, Map<Integer, List<StructureConstants.Term>>> byRoute() {
        int count = quiver.vertices().size();
        Map<Integer, Map<Integer, List<StructureConstants.Term>>> routes = new TreeMap<>();
        for (int path = 0; path < basis.dimension(); path++) {
            int block = basis.blockOf(path);
            for (StructureConstants.Term term : products.coordinates().get(path)) {
                int middle = basis.target(basis.blockOf(term.left()));
                routes.computeIfAbsent(
                                (basis.source(block) * count + middle) * count + basis.target(block),
                                route -> new TreeMap<>())
                        .computeIfAbsent(path, key -> new ArrayList<>())
                        .add(term);
            }
        }
        return routes;
    }

    private List<MethodSpec> methods(int route, Map<Integer, List<StructureConstants.Term>> coordinates, int first) {
        List<MethodSpec.Builder> methods = new ArrayList<>();
        int room = 0;
        for (Map.Entry<Integer, List<StructureConstants.Term>> coordinate : coordinates.entrySet()) {
            if (coordinate.getValue().size() > room) {
                methods.add(part(route, first + methods.size()));
                room = StructureConstants.LONGEST_SUM;
            }
            room -= coordinate.getValue().size();
            String sum =
                    SumLayout.of(coordinate.getValue().stream().map(this::term).toList());
            methods.get(methods.size() - 1)
                    .addStatement(
                            "c[$L] = $L", basis.offset(coordinate.getKey()), modulus == 0 ? sum : "mod(" + sum + ")");
        }
        return methods.stream().map(MethodSpec.Builder::build).toList();
    }

    private MethodSpec.Builder part(int route, int number) {
        int count = quiver.vertices().size();
        MethodSpec.Builder method =
                operands(MethodSpec.methodBuilder("multiply" + number)).addModifiers(Modifier.PRIVATE, Modifier.STATIC);
        return quiver.isFree()
                ? method
                : method.addJavadoc(
                        "From $L through $L to $L.\n",
                        quiver.vertices().get(route / count / count),
                        quiver.vertices().get(route / count % count),
                        quiver.vertices().get(route % count));
    }

    private String term(StructureConstants.Term term) {
        String product = "a[" + basis.offset(term.left()) + "] * b[" + basis.offset(term.right()) + "]";
        BigInteger constant = products.integer(term);
        if (!products.sumsOverflow()) {
            return SumLayout.term(constant.toString(), product);
        }

        return constant.abs().equals(BigInteger.ONE)
                ? SumLayout.term(constant.toString(), product + " % MODULUS")
                : constant + " * (" + product + " % MODULUS) % MODULUS";
    }
}
