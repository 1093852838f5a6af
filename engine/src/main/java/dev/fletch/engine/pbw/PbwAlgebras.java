package dev.fletch.engine.pbw;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.quiver.Quiver;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Ready-made G-algebras, under {@link MonomialOrder#DEGREVLEX}; {@link PbwAlgebra#withOrder} changes that. */
public final class PbwAlgebras {
    private static final Pattern BRACKET = Pattern.compile("\\s*\\[([^,\\]]+),([^,\\]]+)]\\s*=(.*)");

    /** The structure constants of a Lie algebra with basis x0, x1, and so on. */
    @FunctionalInterface
    public interface StructureConstants {
        /** Returns the coefficient of xk in [xi, xj]. It is asked only for i &lt; j. */
        Scalar get(int i, int j, int k);
    }

    private PbwAlgebras() {}

    /** Returns the commutative polynomial ring. */
    public static PbwAlgebra polynomialRing(Field field, String... variables) {
        return PbwAlgebra.of(field, List.of(variables), MonomialOrder.DEGREVLEX, List.of());
    }

    /** Returns the Weyl algebra on x1 to xn and dx1 to dxn. */
    public static PbwAlgebra weyl(Field field, int n) {
        if (n < 0) {
            throw new InputException("The number of coordinates cannot be negative, but is " + n);
        }
        return weyl(field, IntStream.rangeClosed(1, n).mapToObj(i -> "x" + i).toArray(String[]::new));
    }

    /** Returns the Weyl algebra on the coordinates, followed by dx for each coordinate x, with dx*x = x*dx + 1. */
    public static PbwAlgebra weyl(Field field, String... coordinates) {
        List<String> variables = new ArrayList<>(List.of(coordinates));
        List<String> rules = new ArrayList<>();
        for (String x : coordinates) {
            variables.add("d" + x);
            rules.add("d" + x + "*" + x + " = " + x + "*d" + x + " + 1");
        }
        return PbwAlgebra.of(field, variables, MonomialOrder.DEGREVLEX, rules);
    }

    /** Returns the quantum affine space over the field of q, with y*x = q*x*y whenever x is listed before y. */
    public static PbwAlgebra quantumAffineSpace(Scalar q, String... variables) {
        return quantumAffineSpace(q.field(), List.of(variables), (i, j) -> q);
    }

    /** Returns the quantum affine space with xj*xi = q(i, j)*xi*xj for i &lt; j, counted from 0. */
    public static PbwAlgebra quantumAffineSpace(
            Field field, List<String> variables, BiFunction<Integer, Integer, Scalar> q) {
        PathAlgebra free = PathAlgebra.of(field, Quiver.free(variables));
        List<Element> rules = new ArrayList<>();
        for (int j = 0; j < variables.size(); j++) {
            for (int i = 0; i < j; i++) {
                rules.add(word(free, j, i).minus(word(free, i, j).times(q.apply(i, j))));
            }
        }
        return PbwAlgebra.of(free, MonomialOrder.DEGREVLEX, rules);
    }

    /**
     * Returns the universal enveloping algebra of a Lie algebra.
     *
     * @throws InputException listing the triples for which the Jacobi identity fails
     */
    public static PbwAlgebra enveloping(Field field, List<String> basis, StructureConstants constants) {
        PathAlgebra free = PathAlgebra.of(field, Quiver.free(basis));
        List<Element> rules = new ArrayList<>();
        for (int j = 0; j < basis.size(); j++) {
            for (int i = 0; i < j; i++) {
                Element rule = word(free, i, j).minus(word(free, j, i));
                for (int k = 0; k < basis.size(); k++) {
                    rule = rule.minus(word(free, k).times(constants.get(i, j, k)));
                }
                rules.add(rule);
            }
        }
        return PbwAlgebra.of(free, MonomialOrder.DEGREVLEX, rules);
    }

    /**
     * Returns the universal enveloping algebra from brackets such as {@code [h, e] = 2*e}. The others are zero.
     *
     * @throws InputException for a faulty bracket, or listing the triples for which the Jacobi identity fails
     */
    public static PbwAlgebra enveloping(Field field, List<String> basis, String... brackets) {
        PathAlgebra free = PathAlgebra.of(field, Quiver.free(basis));
        List<Element> rules = new ArrayList<>();
        for (String bracket : brackets) {
            Matcher parts = BRACKET.matcher(bracket);
            int i = parts.matches() ? basis.indexOf(parts.group(1).strip()) : -1;
            int j = i < 0 ? -1 : basis.indexOf(parts.group(2).strip());
            if (j < 0 || i == j) {
                throw new InputException("Expected the bracket of two different elements of " + basis
                        + ", as in [h, e] = 2*e, but found '" + bracket + "'");
            }
            Element value = free.parse(parts.group(3));
            if (!value.isZero() && (value.degree() != 1 || !value.isHomogeneous())) {
                throw new InputException("The bracket '" + bracket + "' is no linear combination of " + basis);
            }
            rules.add(word(free, i, j).minus(word(free, j, i)).minus(value));
        }
        return PbwAlgebra.of(free, MonomialOrder.DEGREVLEX, rules);
    }

    private static Element word(PathAlgebra free, int... letters) {
        return free.element(free.quiver().path(letters));
    }
}
