package dev.fletch.engine.format.internal.read;

import dev.fletch.engine.format.internal.Conway;
import dev.fletch.engine.format.internal.read.SingularRing.Block;
import dev.fletch.engine.internal.InputLimits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the declaration of a ring, and derives the noncommutative ones. */
final class SingularRings {
    private static final int DEFAULT_PRIME = 32003;

    /** A matrix, with only the entries that were set, by their place in row order. */
    record Matrix(int rows, int columns, Map<Long, Formula> entries) {}

    private final Script script;

    SingularRings(Script script) {
        this.script = script;
    }

    SingularRing usual(Token place) {
        return plain(place, "GF(" + DEFAULT_PRIME + ")", List.of("x", "y", "z"));
    }

    private SingularRing plain(Token place, String field, List<String> variables) {
        Block dp = new Block(new Token(Token.Kind.WORD, "dp", place.position()), List.of());
        return new SingularRing(script, place, field, List.of(), variables, List.of(dp));
    }

    /** Reads what follows {@code ring r =}. */
    SingularRing declaration() {
        Token place = script.peek();
        boolean bracket = script.take("(");
        Token start = script.peek();
        int order = characteristic();
        List<String> parameters = new ArrayList<>();
        while (bracket && script.take(",")) {
            names(parameters);
        }
        if (bracket) {
            script.expect(")");
        }
        String field = field(order, parameters, start);
        if (script.take("[")) {
            return plain(place, field, names("]"));
        }
        script.expect(",");
        List<String> variables = new ArrayList<>();
        if (script.take("(")) {
            variables = names(")");
        } else {
            names(variables);
        }
        script.expect(",");
        List<Block> ordering = new ArrayList<>();
        boolean several = script.take("(");
        do {
            ordering.add(block());
        } while (several && script.take(","));
        if (several) {
            script.expect(")");
        }
        return new SingularRing(script, place, field, parameters, variables, ordering);
    }

    private int characteristic() {
        Token start = script.peek();
        if (script.take("QQ")) {
            return 0;
        }
        if (start.is("ZZ") && script.token(script.at + 1).is("/")) {
            script.at += 2;
            return script.integer(script.primary(), start, 2, Integer.MAX_VALUE);
        }
        if (start.is("real") || start.is("complex") || start.is("integer") || start.is("ZZ")) {
            throw script.error(
                    start, "Expected an exact field, of characteristic 0 or a prime, but found " + start.shown());
        }
        return script.integer(script.expression(), start, 0, Integer.MAX_VALUE);
    }

    private String field(int order, List<String> parameters, Token start) {
        script.spend((long) Math.sqrt(order), start);
        if (parameters.size() == 1 && order <= Conway.GREATEST_ORDER && Conway.degreeOf(order) > 1) {
            script.spend(20L * order, start);
            return Conway.field(order, parameters.get(0));
        }
        String prime = Orders.primeField(Integer.toString(order));
        return parameters.isEmpty() ? prime : prime + "(" + String.join(", ", parameters) + ")";
    }

    private List<String> names(String close) {
        List<String> names = new ArrayList<>();
        do {
            names(names);
        } while (script.take(","));
        script.expect(close);
        return names;
    }

    // x(1..2)(1..2) is x1_1, x1_2, x2_1, x2_2.
    private void names(List<String> all) {
        Token name = script.name();
        List<String> names = List.of(name.text());
        for (String joint = ""; script.take("("); joint = "_") {
            int from = script.integer(script.expression(), name, 0, InputLimits.NAMES);
            int to = script.take("..") ? script.integer(script.expression(), name, 0, InputLimits.NAMES) : from;
            script.expect(")");
            List<String> longer = new ArrayList<>();
            for (String stem : names) {
                for (int i = 0; i <= Math.abs(to - from); i++) {
                    script.spend(20L + stem.length(), name);
                    longer.add(stem + joint + (from <= to ? from + i : from - i));
                }
            }
            names = longer;
        }
        all.addAll(names);
    }

    private Block block() {
        Token name = script.name();
        List<Integer> numbers = new ArrayList<>();
        for (Object value : script.take("(") ? script.list(")") : List.of()) {
            for (Object number : value instanceof List<?> vector ? vector : List.of(value)) {
                script.spend(4, name);
                numbers.add(script.integer(number, name, 0, Integer.MAX_VALUE));
            }
        }
        return new Block(name, numbers);
    }

    void setMinimalPolynomial(SingularRing ring, Formula polynomial, Token place) {
        String ending = ring.parameters.size() == 1 ? "(" + ring.parameters.get(0) + ")" : "";
        if (ending.isEmpty() || !ring.field.endsWith(ending) || ring.field.contains("/")) {
            throw script.error(place, "minpoly needs a ring with one parameter and no minimal polynomial yet");
        }
        String prime = ring.field.substring(0, ring.field.length() - ending.length());
        ring.field = prime + "[" + ring.parameters.get(0) + "]/(" + polynomial.text() + ")";
    }

    SingularRing letterplace(SingularRing base, Object bound, Token place) {
        SingularRing ring = fresh(base, place);
        ring.degreeBound = script.integer(bound, place, 1, Integer.MAX_VALUE);
        return ring;
    }

    private SingularRing fresh(SingularRing base, Token place) {
        if (!base.isCommutative() || !base.relations.isEmpty()) {
            throw script.error(place, "Expected a commutative ring without relations for " + place.text());
        }
        return base.derived(place);
    }

    /** Returns the G-algebra in which x_j*x_i = C[i,j]*x_i*x_j + D[i,j] for i before j. */
    SingularRing plural(SingularRing base, Object c, Object d, Token place) {
        SingularRing ring = fresh(base, place);
        ring.plural = true;
        int count = base.variables.size();
        script.spend(10L * count * count, place);
        for (int i = 0; i < count; i++) {
            for (int j = i + 1; j < count; j++) {
                Formula factor = entry(c, i, j, count, place);
                Formula tail = base.standard(entry(d, i, j, count, place));
                if (factor.text().equals("0")) {
                    throw script.error(
                            place,
                            "The matrix of coefficients has 0 at [" + (i + 1) + "," + (j + 1)
                                    + "]; every entry above the diagonal must be set, to 1 for variables that commute");
                }
                addRule(ring, i, j, factor, tail);
            }
        }
        return ring;
    }

    private void addRule(SingularRing ring, int i, int j, Formula factor, Formula tail) {
        boolean one = factor.text().equals("1");
        boolean zero = tail.text().equals("0");
        if (!one || !zero) {
            String first = ring.variables.get(i);
            String second = ring.variables.get(j);
            String text = second + "*" + first + " = " + (one ? "" : factor.within(Formula.PRODUCT) + "*") + first + "*"
                    + second + (zero ? "" : " + " + tail.text());
            script.spend(text.length(), ring.place);
            ring.commutation.add(
                    new Formula(text.replace(" + -", " - "), Formula.SUM, (zero ? factor : tail).position()));
        }
    }

    private Formula entry(Object value, int i, int j, int count, Token place) {
        if (!(value instanceof Matrix matrix)) {
            return script.formula(value, place);
        }
        if (matrix.rows() < count - 1 || matrix.columns() < count) {
            throw script.error(place, "Expected matrices of " + count + " rows and columns, one for each variable");
        }
        return matrix.entries().getOrDefault((long) i * matrix.columns() + j, constant(0, place));
    }

    private static Formula constant(int value, Token place) {
        return Formula.of(BigInteger.valueOf(value), place.position());
    }

    Matrix upperOnes(int size, Token place) {
        script.spend(20L * size * size, place);
        Map<Long, Formula> entries = new HashMap<>();
        for (long i = 0; i < size; i++) {
            for (long j = i; j < size; j++) {
                entries.put(i * size + j, constant(1, place));
            }
        }
        return new Matrix(size, size, entries);
    }

    /** Returns the Weyl algebra in which the derivatives are the second half, or else every second variable. */
    SingularRing weyl(SingularRing base, boolean alternating, Token place) {
        SingularRing ring = fresh(base, place);
        ring.plural = true;
        int half = ring.variables.size() / 2;
        if (ring.variables.size() % 2 != 0) {
            throw script.error(place, "A Weyl algebra needs an even number of variables");
        }
        for (int i = 0; i < half; i++) {
            addRule(
                    ring,
                    alternating ? 2 * i : i,
                    alternating ? 2 * i + 1 : half + i,
                    constant(1, place),
                    constant(1, place));
        }
        return ring;
    }

    SingularRing sl2(int characteristic, Token place) {
        SingularRing ring = plain(place, Orders.primeField(Integer.toString(characteristic)), List.of("e", "f", "h"));
        ring.plural = true;
        for (String rule : List.of("f*e = e*f - h", "h*e = e*h + 2*e", "h*f = f*h - 2*f")) {
            ring.commutation.add(new Formula(rule, Formula.SUM, place.position()));
        }
        return ring;
    }
}
