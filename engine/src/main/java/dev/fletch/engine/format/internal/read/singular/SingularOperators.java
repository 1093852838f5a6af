package dev.fletch.engine.format.internal.read.singular;

import dev.fletch.engine.format.internal.read.script.CallArguments;
import dev.fletch.engine.format.internal.read.script.LazyElement;
import dev.fletch.engine.format.internal.read.script.Opaque;
import dev.fletch.engine.format.internal.read.script.ScriptEvaluator;
import dev.fletch.engine.format.internal.read.script.Token;
import dev.fletch.engine.format.internal.read.singular.SingularValue.Column;
import dev.fletch.engine.format.internal.read.singular.SingularValue.Grid;
import dev.fletch.engine.format.internal.read.singular.SingularValue.Integers;
import dev.fletch.engine.format.internal.read.singular.SingularValue.Listed;
import dev.fletch.engine.internal.InputLimits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Singular's operators on every kind of value. */
final class SingularOperators {
    private final SingularEvaluator script;

    SingularOperators(SingularEvaluator script) {
        this.script = script;
    }

    static BigInteger truth(boolean holds) {
        return holds ? BigInteger.ONE : BigInteger.ZERO;
    }

    Object prefix(Token sign, Object value) {
        if (sign.is("!") || sign.is("not")) {
            return truth(!script.isTrue(value, sign));
        } else if (sign.is("+")) {
            return value;
        }
        return value instanceof BigInteger || value instanceof LazyElement
                ? script.negative(value, sign)
                : infix(sign.saying("*"), BigInteger.ONE.negate(), value);
    }

    Object infix(Token sign, Object left, Object right) {
        // Nearly all operations of a large script are of this kind.
        if (right instanceof LazyElement
                && (left instanceof LazyElement || left instanceof BigInteger)
                && (sign.is("*") || sign.is("+") || sign.is("-"))) {
            return polynomials(sign, left, right);
        }
        CallArguments operands = new CallArguments(sign, List.of(left, right));
        if (sign.is("+") && (left instanceof SingularRing || right instanceof SingularRing)) {
            return SingularRing.unknown(script, sign, Opaque.notUnderstood(sign, "A sum of rings"));
        } else if (left instanceof Opaque || right instanceof Opaque) {
            return left instanceof Opaque ? left : right;
        }
        return switch (sign.text()) {
            case "and", "&&", "&" -> truth(script.isTrue(left, sign) && script.isTrue(right, sign));
            case "or", "||", "|" -> truth(script.isTrue(left, sign) || script.isTrue(right, sign));
            case "==", "!=", "<>" -> truth(equal(left, right, sign) == sign.is("=="));
            case "<", "<=", ">", ">=" ->
                truth(ScriptEvaluator.isOrdered(sign, operands.number(0).compareTo(operands.number(1))));
            case ".." -> {
                int from = operands.integer(0, -Integer.MAX_VALUE, Integer.MAX_VALUE);
                int to = operands.integer(1, -Integer.MAX_VALUE, Integer.MAX_VALUE);
                yield new Integers(script.range(from, from <= to ? 1 : -1, to, sign));
            }
            case ":" ->
                new Integers(script.types.integers(
                        Collections.nCopies(operands.integer(1, 1, InputLimits.NAMES), operands.number(0)), sign));
            default -> arithmetic(operands);
        };
    }

    private boolean equal(Object left, Object right, Token sign) {
        if (left instanceof LazyElement || right instanceof LazyElement) {
            SingularRing ring = script.variables.ring(sign);
            return ring.exactValue(ring.polynomial(left, sign)).equals(ring.exactValue(ring.polynomial(right, sign)));
        } else if ((left instanceof BigInteger || left instanceof String)
                && left.getClass().equals(right.getClass())) {
            return left.equals(right);
        }
        throw Opaque.notUnderstood(sign, "This comparison").reached();
    }

    private Object arithmetic(CallArguments operands) {
        Token sign = operands.name();
        Object left = operands.get(0);
        Object right = operands.get(1);
        if (left instanceof BigInteger a && right instanceof BigInteger b) {
            return integers(sign, a, b);
        } else if (left instanceof SingularIdeal || right instanceof SingularIdeal) {
            return ideals(operands);
        } else if (left instanceof Grid || right instanceof Grid) {
            return matrices(operands);
        } else if (left instanceof Column || right instanceof Column) {
            return vectors(operands);
        } else if (left instanceof Integers || right instanceof Integers) {
            return integerVectors(operands);
        } else if (sign.is("+") && left instanceof String && right instanceof String) {
            return script.types.text(operands.all(), sign);
        } else if (sign.is("+") && left instanceof Listed a && right instanceof Listed b) {
            return script.types.list(
                    Stream.concat(a.entries().stream(), b.entries().stream()).toList(), sign);
        }
        return polynomials(sign, left, right);
    }

    private Object polynomials(Token sign, Object left, Object right) {
        SingularRing ring = script.variables.ring(sign);
        boolean power = sign.is("^") || sign.is("**");
        return script.arithmetic(sign, ring.polynomial(left, sign), power ? right : ring.polynomial(right, sign));
    }

    private Object integers(Token sign, BigInteger a, BigInteger b) {
        boolean small = a.bitLength() < Integer.SIZE && b.bitLength() < Integer.SIZE;
        boolean divides = sign.is("/") || sign.is("div");
        if (divides || sign.is("%") || sign.is("mod")) {
            BigInteger[] result = a.divideAndRemainder(script.divisor(a, b, sign));
            if (result[1].signum() != 0 && !small && (a.signum() < 0 || b.signum() < 0)) {
                return Opaque.notUnderstood(sign, "This division of large numbers");
            } else if (result[1].signum() != 0 && sign.is("/")) {
                script.note(sign, "Singular rounds this division of integers; a fraction has no spaces, as in 1/2");
            }
            return result[divides ? 0 : 1];
        }
        Object result = script.arithmetic(sign, a, b);
        return result instanceof BigInteger whole && (!small || whole.bitLength() < Integer.SIZE)
                ? whole
                : Opaque.because(sign, "This is no int of Singular, which has 32 bits; compute it as a number");
    }

    private Object ideals(CallArguments operands) {
        Token sign = operands.name();
        boolean module = operands.all().stream()
                .anyMatch(value -> value instanceof Column || (value instanceof SingularIdeal ideal && ideal.module));
        if (operands.all().stream().anyMatch(Grid.class::isInstance)) {
            return operands.notUnderstood();
        }
        SingularIdeal left = script.types.ideal(operands.all().subList(0, 1), module, sign);
        if ((sign.is("^") || sign.is("**")) && !module) {
            return power(left, operands.integer(1, 0, InputLimits.EXPONENT), false, sign);
        }
        SingularIdeal right = script.types.ideal(operands.all().subList(1, 2), module, sign);
        if (sign.is("+")) {
            return left.plus(right, sign);
        } else if (!sign.is("*") || module) {
            return operands.notUnderstood();
        }
        List<Object> products = new ArrayList<>();
        for (Object f : left.entries()) {
            script.spend(right.entries().size(), sign.position());
            right.entries().forEach(g -> products.add(times(f, g, sign)));
        }
        SingularIdeal product = SingularIdeal.of(left.ring, false, products, sign);
        boolean both = operands.get(0) instanceof SingularIdeal && operands.get(1) instanceof SingularIdeal;
        return both
                ? product.plus(SingularIdeal.of(left.ring, false, List.of(), sign), sign)
                        .blurred(sign)
                : product;
    }

    /** Returns the products of so many generators: in any order, or else, as Singular's power has it, in theirs. */
    SingularIdeal power(SingularIdeal ideal, int exponent, boolean anyOrder, Token place) {
        if (ideal.ring.degreeBound > 0 && !anyOrder) {
            throw Opaque.because(place, "Letterplace has no powers of ideals").reached();
        }
        List<Object> factors = ideal.entries();
        // Each product, with the number of its last factor.
        List<Map.Entry<Object, Integer>> products = List.of(Map.entry(ideal.ring.constant(BigInteger.ONE, place), 0));
        for (int step = 0; step < exponent; step++) {
            List<Map.Entry<Object, Integer>> longer = new ArrayList<>();
            for (Map.Entry<Object, Integer> product : products) {
                for (int i = anyOrder ? 0 : product.getValue(); i < factors.size(); i++) {
                    script.spend(2, place.position());
                    longer.add(Map.entry(times(product.getKey(), factors.get(i), place), i));
                }
            }
            products = longer;
        }
        return SingularIdeal.of(
                        ideal.ring,
                        false,
                        products.stream().map(Map.Entry::getKey).toList(),
                        place)
                .blurred(place);
    }

    private Object matrices(CallArguments operands) {
        Token sign = operands.name();
        Object left = operands.get(0);
        Object right = operands.get(1);
        Grid grid = (Grid) (left instanceof Grid ? left : right);
        boolean both = left instanceof Grid && right instanceof Grid;
        Object other = left instanceof Grid ? right : left;
        List<Object> entries = new ArrayList<>();
        script.spend(grid.entries().size(), sign.position());
        if (both && sign.is("*") && grid.columns() == ((Grid) right).rows()) {
            Grid second = (Grid) right;
            script.spend((long) grid.entries().size() * second.columns(), sign.position());
            for (int at = 0; at < grid.rows() * second.columns(); at++) {
                Object sum = BigInteger.ZERO;
                for (int k = 0; k < grid.columns(); k++) {
                    sum = entry(
                            sign.saying("+"),
                            sum,
                            times(grid.get(at / second.columns(), k), second.get(k, at % second.columns()), sign));
                }
                entries.add(sum);
            }
            return uniform(new Grid(grid.rows(), second.columns(), entries), sign);
        } else if (both
                && (sign.is("+") || sign.is("-"))
                && other instanceof Grid second
                && second.rows() == grid.rows()
                && second.columns() == grid.columns()) {
            IntStream.range(0, grid.entries().size())
                    .forEach(at -> entries.add(
                            entry(sign, grid.entries().get(at), second.entries().get(at))));
        } else if (sign.is("*") && (other instanceof BigInteger || other instanceof LazyElement)) {
            grid.entries()
                    .forEach(entry ->
                            entries.add(left instanceof Grid ? times(entry, other, sign) : times(other, entry, sign)));
        } else if ((sign.is("+") || sign.is("-"))
                && left instanceof Grid
                && (other instanceof BigInteger || other instanceof LazyElement)) {
            // A scalar stands for a multiple of the identity.
            for (int at = 0; at < grid.entries().size(); at++) {
                boolean diagonal = at / grid.columns() == at % grid.columns();
                entries.add(
                        diagonal
                                ? entry(sign, grid.entries().get(at), other)
                                : grid.entries().get(at));
            }
        } else {
            return operands.notUnderstood();
        }
        return uniform(new Grid(grid.rows(), grid.columns(), entries), sign);
    }

    private Object uniform(Grid grid, Token sign) {
        return script.types.convert(SingularTypes.of(grid), List.of(grid), null, sign);
    }

    private Object vectors(CallArguments operands) {
        Token sign = operands.name();
        Object left = operands.get(0);
        Object right = operands.get(1);
        SingularRing ring = script.variables.ring(sign);
        List<LazyElement> first = script.types.column(left, sign).entries();
        List<LazyElement> second = script.types.column(right, sign).entries();
        boolean scales = (sign.is("*") && !(left instanceof Column && right instanceof Column))
                || (sign.is("/") && !(right instanceof Column));
        if (!scales && !sign.is("+") && !sign.is("-")) {
            return operands.notUnderstood();
        }
        List<LazyElement> entries = new ArrayList<>();
        for (int i = 0; i < Math.max(first.size(), second.size()); i++) {
            Object a = scales && !(left instanceof Column) ? left : i < first.size() ? first.get(i) : BigInteger.ZERO;
            Object b =
                    scales && !(right instanceof Column) ? right : i < second.size() ? second.get(i) : BigInteger.ZERO;
            entries.add(ring.polynomial(entry(sign, ring.polynomial(a, sign), b), sign));
        }
        return new Column(entries);
    }

    private Object integerVectors(CallArguments operands) {
        Token sign = operands.name();
        List<Object> first = script.types.integers(operands.all().subList(0, 1), sign);
        List<Object> second = script.types.integers(operands.all().subList(1, 2), sign);
        boolean scalarFirst = operands.get(0) instanceof BigInteger;
        boolean scalarSecond = operands.get(1) instanceof BigInteger;
        boolean adds = sign.is("+") || sign.is("-");
        if ((scalarFirst || scalarSecond)
                ? !(sign.is("*") || (adds && scalarSecond))
                : !adds || first.size() != second.size()) {
            return operands.notUnderstood();
        }
        return new Integers(script.types.integers(
                IntStream.range(0, Math.max(first.size(), second.size()))
                        .mapToObj(i -> infix(sign, first.get(scalarFirst ? 0 : i), second.get(scalarSecond ? 0 : i)))
                        .toList(),
                sign));
    }

    private Object times(Object left, Object right, Token place) {
        return entry(place.saying("*"), left, right);
    }

    // Most entries are 0 or 1, and stay as plain as they are.
    private Object entry(Token sign, Object left, Object right) {
        boolean polynomials = (left instanceof LazyElement || right instanceof LazyElement)
                && !(left instanceof Opaque || right instanceof Opaque);
        if (!polynomials || sign.is("/")) {
            return infix(sign, left, right);
        }
        SingularRing ring = script.variables.ring(sign);
        LazyElement a = ring.polynomial(left, sign);
        LazyElement b = ring.polynomial(right, sign);
        if (sign.is("*")) {
            return a.is("0") || b.is("1") ? a : b.is("0") || a.is("1") ? b : a.times(b, sign.position());
        }
        return b.is("0") ? a : a.is("0") && sign.is("+") ? b : infix(sign, a, b);
    }
}
