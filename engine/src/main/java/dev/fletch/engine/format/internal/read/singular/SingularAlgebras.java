package dev.fletch.engine.format.internal.read.singular;

import dev.fletch.engine.format.internal.read.script.CallArguments;
import dev.fletch.engine.format.internal.read.script.LazyElement;
import dev.fletch.engine.format.internal.read.script.Opaque;
import dev.fletch.engine.format.internal.read.script.Token;
import dev.fletch.engine.format.internal.read.singular.SingularOrder.Block;
import dev.fletch.engine.format.internal.read.singular.SingularValue.Grid;
import dev.fletch.engine.internal.InputLimits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One call of a function that makes a noncommutative ring. The variables have the names and places that they have in Singular. */
final class SingularAlgebras {
    private static final int GREATEST_RANK = 1000;
    private static final int GREATEST_MATRIX = 16;
    private static final Set<String> OTHERS =
            Set.of(("ring opposite envelope findimAlgebra weightedRing GKZsystem setLetterplaceAttributes"
                            + " create_ring changechar changeord changevar ringtensor extendring defring defringp defrings addvarsTo"
                            + " SuperCommutative crs ademRelations baumslagGroup baumslagSolitar dyckGroup1 dyckGroup2"
                            + " dyckGroup3 fibonacciGroup tetrahedronGroup triangularGroup operatorAlgebra")
                    .split(" ", -1));

    private final SingularEvaluator script;
    private final CallArguments call;
    private final Token place;

    SingularAlgebras(SingularEvaluator script, CallArguments call) {
        this.script = script;
        this.call = call;
        place = call.name();
    }

    /** Returns the ring, which may be an unknown one, or null if the function makes none. */
    @Nullable
    SingularRing make() {
        try {
            SingularRing ring = known();
            String name = place.text();
            boolean other = OTHERS.contains(name) || name.startsWith("make") || name.startsWith("fpa");
            return ring != null || !other ? ring : SingularRing.unknown(script, place, call.notUnderstood());
        } catch (Opaque.Reached unknown) {
            return SingularRing.unknown(script, place, unknown.value());
        }
    }

    private @Nullable SingularRing known() {
        return switch (call.signature()) {
            case "freeAlgebra/2", "freeAlgebra/3" -> {
                SingularRing ring = letterplace(call.get(0, SingularRing.class, "a ring"), 1);
                ring.extraLetters = call.size() == 2 ? 0 : call.integer(2, 0, InputLimits.NAMES);
                yield ring;
            }
            case "makeLetterplaceRing/1" -> letterplace(base(), 0);
            case "nc_algebra/2" -> plural();
            case "Weyl/0", "Weyl/1" -> weyl(fresh(base()), optional(0, 0) != 0);
            case "Exterior/0", "superCommutative/0", "superCommutative/1", "superCommutative/2" -> exterior();
            case "makeWeyl/1", "makeWeyl/2" -> {
                int count = call.integer(0, 1, GREATEST_RANK);
                yield weyl(
                        ring(optional(1, 0), count == 1 ? List.of("x", "D") : indexed(count, "x", "D"), "dp"), false);
            }
            case "makeHeisenberg/1", "makeHeisenberg/2", "makeHeisenberg/3" -> heisenberg();
            case "makeUgl/1", "makeUgl/2" -> generalLinear(call.integer(0, 2, GREATEST_MATRIX));
            case "makeUsl/1", "makeUsl/2" -> lie("sl" + call.integer(0, 2, GREATEST_MATRIX), optional(1, 0));
            case "makeUso3/0", "makeUso3/1" ->
                rules(
                        ring(optional(0, 0), List.of("x", "y", "z"), "dp"),
                        "y*x = x*y - z",
                        "z*x = x*z + y",
                        "z*y = y*z - x");
            case "makeQso3/0", "makeQso3/1" ->
                rules(
                        quantum("Q", List.of("x", "y", "z"), 2),
                        "y*x = Q^2*x*y - Q*z",
                        "z*x = 1/Q^2*x*z + 1/Q*y",
                        "z*y = Q^2*y*z - Q*x");
            case "makeQsl2/0", "makeQsl2/1" -> quantumSpecialLinear();
            default ->
                place.text().startsWith("makeU") && call.size() < 2
                        ? lie(place.text().substring("makeU".length()), optional(0, 0))
                        : null;
        };
    }

    private SingularRing letterplace(SingularRing base, int bound) {
        SingularRing ring = fresh(base);
        ring.degreeBound = call.integer(bound, 1, Integer.MAX_VALUE);
        return ring;
    }

    /** Returns the G-algebra in which x_j*x_i = C[i,j]*x_i*x_j + D[i,j] for i before j. */
    private SingularRing plural() {
        SingularRing base = base();
        SingularRing ring = fresh(base);
        ring.plural = true;
        int count = ring.variables.size();
        int[] same = base.identity();
        script.spend((long) count * count, place.position());
        for (int i = 0; i < count; i++) {
            for (int j = i + 1; j < count; j++) {
                LazyElement factor = entry(0, i, j);
                LazyElement tail = entry(1, i, j);
                if (factor.is("0") || !factor.isScalar()) {
                    throw call.fail("The matrix of coefficients has " + (factor.is("0") ? "0" : "no number") + " at ["
                            + (i + 1) + "," + (j + 1)
                            + "]; every entry above the diagonal must be set, to 1 for variables that commute");
                }
                // The tail was computed where the variables commute.
                ring.addRule(
                        i,
                        j,
                        factor,
                        tail.isScalar()
                                ? tail
                                : ring.written(base.value(tail), same, place).moved(ring, tail.position()),
                        place);
            }
        }
        return ring;
    }

    private LazyElement entry(int argument, int i, int j) {
        Object value = call.get(argument);
        int count = base().variables.size();
        if (value instanceof Grid grid
                && grid.entries().size() > 1
                && (grid.rows() < count - 1 || grid.columns() < count)) {
            throw call.fail("Expected matrices of " + count + " rows and columns, one for each variable");
        }
        return base().polynomial(
                        value instanceof Grid grid
                                ? (grid.entries().size() == 1 ? grid.get(0, 0) : grid.get(i, j))
                                : value,
                        place);
    }

    /** Makes the derivatives the second half of the variables, or else every second one. */
    private SingularRing weyl(SingularRing ring, boolean alternating) {
        int half = ring.variables.size() / 2;
        if (ring.variables.size() % 2 != 0) {
            throw call.fail("A Weyl algebra needs an even number of variables");
        }
        for (int i = 0; i < half; i++) {
            ring.addRule(alternating ? 2 * i : i, alternating ? 2 * i + 1 : half + i, number(1), number(1), place);
        }
        return ring;
    }

    private SingularRing exterior() {
        SingularRing ring = fresh(base());
        int count = ring.variables.size();
        int first = call.size() > 0 ? call.integer(0, 1, count) : 1;
        int last = call.size() > 1 ? call.integer(1, first, count) : count;
        script.spend((long) count * count, place.position());
        for (int i = first - 1; i < last; i++) {
            ring.relations.add(ring.monomial(new int[] {i, i}, place));
            // In characteristic 2 the ring stays commutative, and its ideals two-sided.
            for (int j = i + 1; j < last && ring.characteristic != 2; j++) {
                ring.addRule(i, j, number(-1), number(0), place);
            }
        }
        return ring;
    }

    private SingularRing heisenberg() {
        int count = call.integer(0, 1, GREATEST_RANK);
        List<String> names = new ArrayList<>(indexed(count, "x", "y"));
        names.add("h");
        SingularRing ring = ring(optional(1, 0), names, "lp");
        for (int i = 0; i < count; i++) {
            ring.addRule(
                    i,
                    count + i,
                    number(1),
                    ring.generator(2 * count, place).power(BigInteger.valueOf(optional(2, 1)), place.position()),
                    place);
        }
        return ring;
    }

    private SingularRing generalLinear(int size) {
        List<String> names = IntStream.range(0, size * size)
                .mapToObj(at -> "e_" + (at / size + 1) + "_" + (at % size + 1))
                .toList();
        return enveloping(ring(optional(1, 0), names, "dp"), (a, b) -> {
            // The commutator of two matrix units.
            Map<Integer, Integer> sum = new TreeMap<>();
            if (a % size == b / size) {
                sum.merge(a / size * size + b % size, 1, Integer::sum);
            }
            if (b % size == a / size) {
                sum.merge(b / size * size + a % size, -1, Integer::sum);
            }
            return sum;
        });
    }

    private @Nullable SingularRing lie(String type, int characteristic) {
        ChevalleyBasis basis = ChevalleyBasis.of(type);
        if (basis == null) {
            return null;
        }
        boolean small = type.startsWith("sl") || type.equals("g2");
        List<String> names = new ArrayList<>(indexed(basis.positiveRoots(), small ? "x" : "X", small ? "y" : "Y"));
        names.addAll(type.equals("g2") ? List.of("Ha", "Hb") : indexed(basis.rank(), small ? "h" : "H"));
        return enveloping(
                ring(characteristic, type.equals("sl2") ? List.of("e", "f", "h") : names, "dp"), basis::bracket);
    }

    private SingularRing enveloping(SingularRing ring, BiFunction<Integer, Integer, Map<Integer, Integer>> bracket) {
        int count = ring.variables.size();
        script.spend((long) count * count, place.position());
        for (int i = 0; i < count; i++) {
            for (int j = i + 1; j < count; j++) {
                LazyElement tail = bracket.apply(j, i).entrySet().stream()
                        .filter(term -> term.getValue() != 0)
                        .map(term -> multiple(term.getValue(), ring.generator(term.getKey(), place)))
                        .reduce((sum, term) -> sum.plus(term, place.position()))
                        .orElse(number(0));
                ring.addRule(i, j, number(1), tail, place);
            }
        }
        return ring;
    }

    private SingularRing quantumSpecialLinear() {
        SingularRing ring = rules(
                quantum("q", List.of("E", "F", "Ke", "Kf"), 1),
                "F*E = E*F - q/(q^2 - 1)*(Ke - Kf)",
                "Ke*E = q^2*E*Ke",
                "Kf*E = 1/q^2*E*Kf",
                "Ke*F = 1/q^2*F*Ke",
                "Kf*F = q^2*F*Kf");
        script.variables.offer(
                ring,
                "Qideal",
                SingularIdeal.of(
                        ring, false, List.of(LazyElement.text("Ke*Kf - 1", ring, false, place.position())), place));
        return ring;
    }

    /** Returns a ring whose parameter is generic, or else a root of unity whose order is a multiple of the argument. */
    private SingularRing quantum(String parameter, List<String> variables, int multiple) {
        SingularRing ring = new SingularRing(script, place, 0, List.of(parameter), variables, Block.only("dp", place));
        if (call.size() > 0) {
            ring.setMinimalPolynomial(cyclotomic(ring, multiple * call.integer(0, 2, GREATEST_RANK), place), place);
        }
        return ring;
    }

    /** Returns the minimal polynomial of a primitive root of unity, in the first parameter of a ring. */
    static LazyElement cyclotomic(SingularRing ring, int order, Token place) {
        ring.script.spend((long) order * order / 8, place.position());
        Map<Integer, long[]> factors = new TreeMap<>();
        for (int d : IntStream.rangeClosed(1, order)
                .filter(divisor -> order % divisor == 0)
                .toArray()) {
            // Divide t^d - 1 by the polynomials of the proper divisors, each of which is monic.
            long[] rest = new long[d + 1];
            rest[0] = -1;
            rest[d] = 1;
            for (Map.Entry<Integer, long[]> factor : factors.entrySet()) {
                rest = d % factor.getKey() == 0 ? divided(rest, factor.getValue()) : rest;
            }
            factors.put(d, rest);
        }
        long[] coefficients = Objects.requireNonNull(factors.get(order));
        LazyElement root = ring.generator(ring.variables.size(), place);
        return IntStream.range(0, coefficients.length)
                .map(i -> coefficients.length - 1 - i)
                .filter(i -> coefficients[i] != 0)
                .mapToObj(i -> i == 0
                        ? ring.constant(BigInteger.valueOf(coefficients[0]), place)
                        : multiple(coefficients[i], root.power(BigInteger.valueOf(i), place.position())))
                .reduce((sum, term) -> sum.plus(term, place.position()))
                .orElseThrow();
    }

    private static long[] divided(long[] dividend, long[] monic) {
        long[] quotient = new long[dividend.length - monic.length + 1];
        for (int i = quotient.length - 1; i >= 0; i--) {
            quotient[i] = dividend[i + monic.length - 1];
            for (int j = 0; j < monic.length; j++) {
                dividend[i + j] -= quotient[i] * monic[j];
            }
        }
        return quotient;
    }

    private static LazyElement multiple(long factor, LazyElement f) {
        LazyElement size = Math.abs(factor) == 1
                ? f
                : LazyElement.of(Math.abs(factor), f.position()).times(f, f.position());
        return factor < 0 ? size.negated(f.position()) : size;
    }

    private SingularRing rules(SingularRing ring, String... rules) {
        ring.plural = true;
        Arrays.stream(rules)
                .forEach(rule -> ring.commutation.add(LazyElement.text(rule, null, false, place.position())));
        return ring;
    }

    private SingularRing ring(int characteristic, List<String> variables, String ordering) {
        return new SingularRing(script, place, characteristic, List.of(), variables, Block.only(ordering, place));
    }

    private static List<String> indexed(int count, String... stems) {
        return Arrays.stream(stems)
                .flatMap(stem -> IntStream.rangeClosed(1, count).mapToObj(i -> stem + "(" + i + ")"))
                .toList();
    }

    private SingularRing fresh(SingularRing base) {
        if (!base.known().isCommutative() || !base.relations.isEmpty()) {
            throw call.fail("Expected a commutative ring without relations for " + place.text());
        }
        return base.derived(place);
    }

    private SingularRing base() {
        return script.variables.ring(place).known();
    }

    private int optional(int index, int usual) {
        return index < call.size() ? call.integer(index, 0, Integer.MAX_VALUE) : usual;
    }

    private LazyElement number(int value) {
        return LazyElement.of(value, place.position());
    }
}
