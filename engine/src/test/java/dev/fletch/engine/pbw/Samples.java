package dev.fletch.engine.pbw;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Algebras and random elements for the tests. */
final class Samples {
    private Samples() {}

    static PbwAlgebra sl2(Field field) {
        return PbwAlgebras.enveloping(field, List.of("e", "f", "h"), "[e, f] = h", "[h, e] = 2*e", "[h, f] = -2*f");
    }

    /** Returns e^n, f^n and the product of the h + n - 1 - 2i, which kill the representation of dimension n. */
    static List<Element> powers(PbwAlgebra sl2, int n) {
        Element weights = sl2.one();
        for (int i = 0; i < n; i++) {
            weights = weights.times(sl2.parse("h").plus(n - 1L - 2L * i));
        }
        return List.of(sl2.parse("e").pow(n), sl2.parse("f").pow(n), weights);
    }

    static PbwAlgebra algebra(Random random) {
        Field field = List.of(Fields.Q, Fields.gf(7), Fields.gf(2147483647)).get(random.nextInt(3));
        List<List<String>> rules = List.of(
                List.of(),
                List.of("y*x = x*y - z", "z*x = x*z + 2*x", "z*y = y*z - 2*y"),
                List.of("y*x = x*y - z"),
                List.of("z*x = x*z + 1"),
                List.of("y*x = 2*x*y", "z*x = -x*z", "z*y = 3*y*z"),
                List.of("y*x = 2*x*y + y^2"),
                List.of("y*x = 4*x*y - 2*z", "z*x = 1/4*x*z + 1/2*y", "z*y = 4*y*z - 2*x"));
        List<MonomialOrder> orders =
                List.of(MonomialOrder.DEGREVLEX, MonomialOrder.DEGLEX, MonomialOrder.weighted(new int[] {3, 2, 2}));
        return PbwAlgebra.of(
                field,
                List.of("x", "y", "z"),
                orders.get(random.nextInt(orders.size())),
                rules.get(random.nextInt(rules.size())));
    }

    static Element element(PbwAlgebra algebra, int degree, Random random) {
        List<Element> variables = algebra.variables();
        Element sum = algebra.zero();
        for (int term = 0; term < 2; term++) {
            Element word = algebra.one().times(random.nextInt(7) - 3L);
            for (int i = random.nextInt(2); i < degree; i++) {
                word = word.times(variables.get(random.nextInt(variables.size())));
            }
            sum = sum.plus(word);
        }
        return sum;
    }

    static List<Element> elements(PbwAlgebra algebra, int count, int degree, Random random) {
        List<Element> elements = new ArrayList<>();
        while (elements.size() < count) {
            elements.add(element(algebra, degree, random));
        }
        return elements;
    }
}
