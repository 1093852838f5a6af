package dev.fletch.engine.format.internal.read.singular;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.format.internal.read.script.CallArguments;
import dev.fletch.engine.format.internal.read.script.ElementExpander;
import dev.fletch.engine.format.internal.read.script.LazyElement;
import dev.fletch.engine.format.internal.read.script.Opaque;
import dev.fletch.engine.format.internal.read.script.Token;
import dev.fletch.engine.format.internal.read.singular.SingularIdeal.Span;
import dev.fletch.engine.format.internal.read.singular.SingularValue.Column;
import dev.fletch.engine.format.internal.read.singular.SingularValue.Grid;
import dev.fletch.engine.format.internal.read.singular.SingularValue.Integers;
import dev.fletch.engine.format.internal.read.singular.SingularValue.Listed;
import dev.fletch.engine.internal.InputLimits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Singular's functions on numbers, polynomials, ideals, matrices and lists. */
final class SingularFunctions {
    private final SingularEvaluator script;

    SingularFunctions(SingularEvaluator script) {
        this.script = script;
    }

    /** Returns the side for which a function of this name computes a basis in a G-algebra; null for any other. */
    static @Nullable Span side(String name) {
        return switch (name) {
            case "twostd", "letplaceGBasis" -> Span.TWO_SIDED;
            case "std", "slimgb", "groebner", "sba", "modStd", "stdfglm", "stdhilb", "ncmodslimgb" -> Span.LEFT;
            case "rightstd", "rightStd" -> Span.RIGHT;
            default -> null;
        };
    }

    /** Returns the value of a call, or null if the function is not one of these. */
    @Nullable
    Object call(CallArguments call) {
        Token name = call.name();
        SingularTypes types = script.types;
        return switch (name.text()) {
            case "ideal" ->
                call.size() == 1 && call.get(0) instanceof SingularRing ring
                        ? SingularIdeal.of(
                                        ring.known(),
                                        false,
                                        ring.relations.stream()
                                                .<Object>map(f -> f.moved(ring, call.position()))
                                                .toList(),
                                        name)
                                .basis(Span.TWO_SIDED, name)
                        : types.ideal(call.all(), false, name);
            case "module", "intvec", "poly", "number", "vector", "int", "bigint", "string" ->
                types.convert(name.text(), call.all(), null, name);
            case "list" -> types.list(call.all(), name);
            case "subst" -> call.size() == 3 ? substitute(call) : null;
            default -> {
                Object result = onRings(call);
                yield result != null ? result : onValues(call);
            }
        };
    }

    private @Nullable Object onRings(CallArguments call) {
        Token name = call.name();
        return switch (call.signature()) {
            case "var/1" ->
                base(call).generator(call.integer(0, 1, base(call).variables.size()) - 1, name);
            case "par/1" ->
                base(call)
                        .generator(
                                base(call).variables.size()
                                        + call.integer(
                                                0, 1, base(call).parameters.size())
                                        - 1,
                                name);
            case "nvars/1" -> BigInteger.valueOf(letters(ring(call)) * Math.max(1, ring(call).degreeBound));
            case "lpVarBlockSize/1" -> ring(call).degreeBound > 0 ? BigInteger.valueOf(letters(ring(call))) : null;
            case "lpDegBound/1" -> ring(call).degreeBound > 0 ? BigInteger.valueOf(ring(call).degreeBound) : null;
            case "npars/1" -> BigInteger.valueOf(ring(call).parameters.size());
            case "char/1" -> ring(call).parameters.isEmpty() ? BigInteger.valueOf(ring(call).characteristic) : null;
            case "maxideal/1" -> {
                SingularRing ring = base(call);
                SingularIdeal all = SingularIdeal.of(
                        ring,
                        false,
                        IntStream.range(0, ring.variables.size())
                                .<Object>mapToObj(i -> ring.generator(i, name))
                                .toList(),
                        name);
                int exponent = call.integer(0, 0, InputLimits.EXPONENT);
                yield ring.extraLetters > 0
                        ? null
                        : exponent == 1 ? all : script.operators.power(all, exponent, ring.degreeBound > 0, name);
            }
            case "gen/1" -> {
                List<LazyElement> entries = new ArrayList<>(Collections.nCopies(
                        call.integer(0, 1, InputLimits.NAMES), base(call).constant(BigInteger.ZERO, name)));
                script.spend(entries.size() / 8, call.position());
                entries.set(entries.size() - 1, base(call).constant(BigInteger.ONE, name));
                yield new Column(entries);
            }
            case "bracket/2", "lieBracket/2", "bracket/3", "lieBracket/3" -> {
                LazyElement a = base(call).polynomial(call.get(0), name);
                LazyElement b = base(call).polynomial(call.get(1), name);
                for (int i = call.size() == 2 ? 1 : call.integer(2, 1, 20); i > 0; i--) {
                    b = a.times(b, call.position()).minus(b.times(a, call.position()), call.position());
                }
                yield b;
            }
            case "rootofUnity/1" ->
                base(call).parameters.isEmpty()
                        ? null
                        : SingularAlgebras.cyclotomic(base(call), call.integer(0, 1, 1000), name);
            default -> null;
        };
    }

    private @Nullable Object onValues(CallArguments call) {
        Token name = call.name();
        return switch (call.signature()) {
            case "size/1" -> size(call.get(0), name);
            case "ncols/1" ->
                BigInteger.valueOf(
                        call.get(0) instanceof Grid grid
                                ? grid.columns()
                                : ideal(call).entries().size());
            case "nrows/1" ->
                call.get(0) instanceof Grid grid
                        ? BigInteger.valueOf(grid.rows())
                        : call.get(0) instanceof Integers ? size(call.get(0), name) : null;
            case "typeof/1" ->
                (call.get(0) instanceof LazyElement f && f.isScalar())
                                || SingularTypes.of(call.get(0)).equals("def")
                        ? null
                        : SingularTypes.of(call.get(0));
            case "absValue/1" -> call.number(0).abs();
            case "simplify/2" -> simplify(call);
            case "matrix/1" ->
                call.get(0) instanceof SingularIdeal ideal && !ideal.module
                        ? new Grid(1, ideal.entries().size(), ideal.entries())
                        : script.types.convert("matrix", call.all(), null, name);
            case "UpOneMatrix/1", "unitmat/1" -> {
                int size = script.types
                        .zeros(call.integer(0, 1, InputLimits.NAMES), call.integer(0, 1, InputLimits.NAMES), name)
                        .rows();
                Grid grid = new Grid(
                        size,
                        size,
                        IntStream.range(0, size * size)
                                .<Object>mapToObj(at -> SingularOperators.truth(
                                        name.is("unitmat") ? at / size == at % size : at / size < at % size))
                                .toList());
                yield name.is("unitmat") ? script.types.convert("matrix", List.of(grid), null, name) : grid;
            }
            case "transpose/1" -> {
                Grid grid = call.get(0, Grid.class, "a matrix");
                script.spend(grid.entries().size() / 4, call.position());
                yield new Grid(
                        /* rows= */ grid.columns(),
                        /* columns= */ grid.rows(),
                        IntStream.range(0, grid.entries().size())
                                .mapToObj(at -> grid.get(at % grid.rows(), at / grid.rows()))
                                .toList());
            }
            case "insert/2", "insert/3", "delete/2" -> {
                List<Object> entries =
                        new ArrayList<>(call.get(0, Listed.class, "a list").entries());
                if (name.is("delete")) {
                    entries.remove(call.integer(1, 1, entries.size()) - 1);
                } else {
                    entries.add(call.size() == 2 ? 0 : call.integer(2, 0, entries.size()), call.get(1));
                }
                yield script.types.list(entries, name);
            }
            default -> null;
        };
    }

    private static long letters(SingularRing ring) {
        return ring.variables.size() + (long) ring.extraLetters;
    }

    private @Nullable BigInteger size(Object value, Token place) {
        if (value instanceof SingularIdeal ideal && !ideal.module) {
            return BigInteger.valueOf(nonzero(ideal, place).size());
        } else if (value instanceof LazyElement f && !f.isScalar()) {
            SingularRing ring = script.variables.ring(place);
            return BigInteger.valueOf(ring.exactValue(ring.polynomial(f, place)).size());
        }
        return value instanceof Listed list
                ? BigInteger.valueOf(list.entries().size())
                : value instanceof Integers vector
                        ? BigInteger.valueOf(vector.entries().size())
                        : null;
    }

    private List<Object> nonzero(SingularIdeal ideal, Token place) {
        script.spend(ideal.entries().size() / 8, place.position());
        return ideal.entries().stream()
                .filter(f -> !SingularValue.isPlainZero(f)
                        && !ideal.ring.exactValue((LazyElement) f).isZero())
                .toList();
    }

    // The bits 1, 2, 4 and 8 scale generators, and drop zeros and multiples. The others change the ideal.
    private Object simplify(CallArguments call) {
        SingularIdeal ideal = ideal(call);
        try {
            if (call.integer(1, 0, 15) == 2 && !ideal.module) {
                return SingularIdeal.of(ideal.ring, false, nonzero(ideal, call.name()), call.name());
            }
        } catch (Opaque.Reached unknown) {
            int unused = call.integer(1, 0, 15);
        }
        return ideal.blurred(call.name());
    }

    /** Follows a request for a basis, and returns what stands for that basis. */
    Object basis(CallArguments call, Span asked) {
        Token name = call.name();
        // Further arguments are more generators, or hints for the computation.
        List<Object> given = new ArrayList<>(call.all());
        given.subList(Math.min(1, call.size()), call.size())
                .removeIf(value -> value instanceof Integers
                        || value instanceof String
                        || (value instanceof BigInteger && !name.is("std")));
        boolean module = call.get(0) instanceof Column
                || call.get(0) instanceof Grid
                || (call.get(0) instanceof SingularIdeal ideal && ideal.module);
        SingularIdeal ideal = script.types.ideal(given, module, name);
        SingularRing ring = ideal.ring;
        Span side = ring.isCommutative()
                ? (module ? Span.LEFT : Span.TWO_SIDED)
                : asked == Span.LEFT && !ring.plural ? Span.TWO_SIDED : asked;
        SingularIdeal basis = ideal.basis(side, name);
        script.findings.asked(ideal, side, basis);
        return basis;
    }

    private Object substitute(CallArguments call) {
        Token place = call.name();
        SingularRing ring = base(call);
        Element letter = ring.value(ring.polynomial(call.get(1), place));
        if (ring.plural
                || !ring.relations.isEmpty()
                || letter.size() != 1
                || letter.degree() != 1
                || !letter.tipCoefficient().isOne()) {
            return call.notUnderstood();
        }
        LazyElement image = ring.polynomial(call.get(2), place);
        int replaced = letter.tip().arrowIndex(0);
        UnaryOperator<Object> map = f -> ElementExpander.rewritten(
                script,
                ring.value(ring.polynomial(f, place)),
                ring,
                call.position(),
                path -> Arrays.stream(path.arrowIndices())
                        .mapToObj(i -> i == replaced ? image : ring.generator(i, place))
                        .reduce((a, b) -> a.times(b, call.position()))
                        .orElse(ring.constant(BigInteger.ONE, place)));
        return call.get(0) instanceof SingularIdeal ideal && !ideal.module && !ideal.hasBasis()
                ? ideal.mapped(ring, map, place)
                : map.apply(call.get(0));
    }

    /** Returns the image of a value under {@code imap}, which goes by names, or {@code fetch}, which goes by places. */
    Object map(SingularRing from, Object value, Token call) {
        SingularRing to = script.variables.ring(call).known();
        if (from.equals(to) || value instanceof Opaque || value instanceof BigInteger) {
            return value;
        }
        int[] images = from.known().identity();
        Arrays.setAll(images, i -> call.text().startsWith("fetch") ? i : to.indexOf(from.variables.get(i)));
        script.spend(images.length + (from.commutation.size() + from.relations.size()) / 4, call.position());
        boolean alike = from.variables.equals(to.variables)
                && from.commutation.equals(to.commutation)
                && (from.degreeBound > 0) == (to.degreeBound > 0);
        boolean ordered =
                IntStream.range(1, images.length).allMatch(i -> images[i - 1] >= 0 && images[i - 1] < images[i]);
        if (!from.mapsCoefficientsTo(to)
                || !to.relations.containsAll(new HashSet<>(from.relations))
                || Arrays.stream(images).anyMatch(i -> i >= to.variables.size())
                || !(alike || to.isCommutative() || ordered)
                || (value instanceof SingularIdeal ideal
                        && ideal.hasBasis()
                        && !(alike && from.field().equals(to.field())))) {
            throw Opaque.notUnderstood(call, "This " + call.text()).reached();
        }
        UnaryOperator<Object> image = entry -> {
            Element f = from.value(from.polynomial(entry, call));
            // Singular puts all the letters of a commutative monomial into the first place of a word.
            if ((from.degreeBound > 0 || to.degreeBound > 0) && !alike && f.degree() > 1) {
                throw Opaque.because(
                                call,
                                call.text()
                                        + " makes no words of monomials; write the relations in the Letterplace ring")
                        .reached();
            }
            return to.written(f, images, call);
        };
        if (value instanceof SingularIdeal ideal) {
            return ideal.mapped(
                    to,
                    entry -> entry instanceof Column column
                            ? new Column(column.entries().stream()
                                    .map(f -> (LazyElement) image.apply(f))
                                    .toList())
                            : image.apply(entry),
                    call);
        }
        return value instanceof Grid grid
                ? new Grid(
                        grid.rows(),
                        grid.columns(),
                        grid.entries().stream().map(image).toList())
                : image.apply(value);
    }

    private SingularRing base(CallArguments call) {
        return script.variables.ring(call.name()).known();
    }

    private static SingularRing ring(CallArguments call) {
        return call.get(0, SingularRing.class, "a ring").known();
    }

    private static SingularIdeal ideal(CallArguments call) {
        return call.get(0, SingularIdeal.class, "an ideal");
    }
}
