package dev.fletch.processor;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.fletch.dsl.runtime.internal.Basis;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Residue;
import dev.fletch.engine.quiver.Quiver;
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
    private static final int SAFE_BITS = 62;

    private final Products products;
    private final Basis basis;
    private final Quiver quiver;
    private final int modulus;
    private final BigInteger denominator;

    // No coordinate of a product exceeds this times the greatest coordinates of the factors.
    private final BigInteger norm;

    ProductWriter(Products products, Model model) {
        this.products = products;
        basis = products.basis();
        quiver = model.algebra().quiver();
        modulus = model.algebra().field().characteristic();
        BigInteger common = BigInteger.ONE;
        for (Products.Term term : products.terms()) {
            if (term.constant() instanceof Rational fraction) {
                common = common.multiply(fraction.denominator().divide(common.gcd(fraction.denominator())));
            }
        }
        denominator = common;
        BigInteger greatest = BigInteger.ONE;
        for (List<Products.Term> terms : products.coordinates()) {
            greatest = greatest.max(
                    terms.stream().map(term -> integer(term).abs()).reduce(BigInteger.ZERO, BigInteger::add));
        }
        norm = greatest;
    }

    /** Returns the methods of the kernel, or none if the table serves better. */
    List<MethodSpec> write() {
        if (quiver.vertices().size() > MOST_VERTICES || (modulus == 0 && norm.bitLength() > SAFE_BITS / 2)) {
            return List.of();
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
            return List.of();
        }
        List<MethodSpec> all = new ArrayList<>();
        all.add(constant("spareBits", TypeName.INT, modulus == 0 ? SAFE_BITS - norm.bitLength() : 0));
        if (!denominator.equals(BigInteger.ONE)) {
            all.add(constant("denominator", TypeName.LONG, denominator));
        }
        all.add(dispatch(cases.build()));
        all.addAll(parts);
        if (modulus != 0) {
            all.add(MethodSpec.methodBuilder("mod")
                    .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                    .returns(long.class)
                    .addParameter(long.class, "number")
                    .addStatement("long remainder = number % MODULUS")
                    .addStatement("return remainder + ((remainder >> 63) & MODULUS)")
                    .build());
        }
        return all;
    }

    private static MethodSpec constant(String name, TypeName type, Object value) {
        return Types.override(name, type, Modifier.PROTECTED)
                .addStatement("return $L", value)
                .build();
    }

    private MethodSpec dispatch(CodeBlock cases) {
        int count = quiver.vertices().size();
        return operands(Types.override("multiply", TypeName.VOID, Modifier.PROTECTED)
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

    /** Sorts the terms by their three vertices, as one number, and then by the coordinate that they add to. */
    private Map<Integer, Map<Integer, List<Products.Term>>> byRoute() {
        int count = quiver.vertices().size();
        Map<Integer, Map<Integer, List<Products.Term>>> routes = new TreeMap<>();
        for (int path = 0; path < basis.dimension(); path++) {
            int block = basis.blockOf(path);
            for (Products.Term term : products.coordinates().get(path)) {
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

    private List<MethodSpec> methods(int route, Map<Integer, List<Products.Term>> coordinates, int first) {
        List<MethodSpec.Builder> methods = new ArrayList<>();
        int room = 0;
        for (Map.Entry<Integer, List<Products.Term>> coordinate : coordinates.entrySet()) {
            if (coordinate.getValue().size() > room) {
                methods.add(part(route, first + methods.size()));
                room = Products.METHOD_TERMS;
            }
            room -= coordinate.getValue().size();
            String sum = Sums.of(coordinate.getValue().stream().map(this::term).toList());
            methods.get(methods.size() - 1)
                    .addStatement("c[$L] = $L", local(coordinate.getKey()), modulus == 0 ? sum : "mod(" + sum + ")");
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

    private String term(Products.Term term) {
        String product = "a[" + local(term.left()) + "] * b[" + local(term.right()) + "]";
        BigInteger constant = integer(term);
        if (norm.multiply(BigInteger.valueOf(modulus).pow(2)).bitLength() <= SAFE_BITS) {
            return Sums.term(constant.toString(), product);
        }
        // The prime is so large that each term must be reduced on its own.
        return constant.abs().equals(BigInteger.ONE)
                ? Sums.term(constant.toString(), product + " % MODULUS")
                : constant + " * (" + product + " % MODULUS) % MODULUS";
    }

    private int local(int path) {
        return path - basis.start(basis.blockOf(path));
    }

    /** Returns a term's constant as the least residue, or as a numerator over the common denominator. */
    private BigInteger integer(Products.Term term) {
        if (term.constant() instanceof Residue residue) {
            return BigInteger.valueOf(residue.value() > modulus / 2 ? residue.value() - modulus : residue.value());
        }
        Rational fraction = (Rational) term.constant();
        return fraction.numerator().multiply(denominator.divide(fraction.denominator()));
    }
}
