package dev.fletch.engine.format.internal.read.gap;

import dev.fletch.engine.format.internal.Conway;
import dev.fletch.engine.format.internal.read.script.CallArguments;
import dev.fletch.engine.format.internal.read.script.LazyElement;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** GAP's functions on whole numbers and fields. */
final class GapScalars {
    private static final int LARGEST_FACTORIAL = 2000;

    private final GapEvaluator script;
    private final Map<Integer, Integer> degrees = new HashMap<>();

    GapScalars(GapEvaluator script) {
        this.script = script;
    }

    /** Returns the value of a call, or null if the function is not one of these. */
    @Nullable
    Object call(CallArguments call) {
        int at = call.position();
        return switch (call.signature()) {
            case "GF/1", "GaloisField/1", "FiniteField/1", "GF/2", "GaloisField/2", "FiniteField/2" -> field(call);
            case "ZmodnZ/1", "ZmodpZ/1" -> primeField(call, 0);
            case "Z/1", "Z/2" -> field(call).generator(at);
            case "ZmodpZObj/2", "ZmodnZObj/2" -> {
                GapField field = primeField(call, 1);
                yield field.element(call.number(0).mod(BigInteger.valueOf(field.order())), at);
            }
            case "PrimitiveRoot/1" ->
                call.get(0) instanceof GapField field && field.order() > 0 ? field.generator(at) : null;
            case "One/1", "Identity/1", "Zero/1" -> {
                BigInteger value = call.name().is("Zero") ? BigInteger.ZERO : BigInteger.ONE;
                yield call.get(0) instanceof GapField field
                        ? field.element(value, at)
                        : call.get(0) instanceof LazyElement
                                ? LazyElement.of(value, at)
                                : call.get(0) instanceof BigInteger ? value : null;
            }
            case "Characteristic/1" -> {
                int order = call.get(0, GapField.class, "a field").order();
                script.spend((long) Math.sqrt(order) / 32, at);
                yield BigInteger.valueOf(order == 0 ? 0 : Conway.primeOf(order));
            }
            case "Inverse/1" -> script.operators.infix(call.name().saying("^"), call.get(0), BigInteger.ONE.negate());
            case "QuoInt/2" -> call.number(0).divide(script.divisor(call.get(0), call.get(1), call.name()));
            case "RemInt/2" -> call.number(0).remainder(script.divisor(call.get(0), call.get(1), call.name()));
            case "Int/1" -> call.number(0);
            case "AbsInt/1", "AbsoluteValue/1" -> call.number(0).abs();
            case "SignInt/1" -> BigInteger.valueOf(call.number(0).signum());
            case "IsEvenInt/1", "IsOddInt/1" ->
                call.number(0).testBit(0) == call.name().is("IsOddInt");
            case "Gcd/2", "GcdInt/2" -> small(call, 0).gcd(small(call, 1));
            case "Factorial/1" -> binomial(call, call.integer(0, 0, LARGEST_FACTORIAL), false);
            case "Binomial/2" -> binomial(call, call.integer(1, 0, LARGEST_FACTORIAL), true);
            default -> null;
        };
    }

    private static BigInteger small(CallArguments call, int index) {
        return BigInteger.valueOf(call.integer(index, -Integer.MAX_VALUE, Integer.MAX_VALUE));
    }

    private BigInteger binomial(CallArguments call, int factors, boolean divided) {
        BigInteger product = BigInteger.ONE;
        for (int i = 0; i < factors; i++) {
            script.spend(1 + product.bitLength() / 512, call.position());
            product = product.multiply(small(call, 0).subtract(BigInteger.valueOf(i)));
            product = divided ? product.divide(BigInteger.valueOf(i + 1L)) : product;
        }
        return product;
    }

    private GapField primeField(CallArguments call, int index) {
        int order = call.integer(index, 2, Integer.MAX_VALUE);
        if (degree(order, call) != 1) {
            throw call.fail("The residues modulo " + order + " are no field");
        }
        return new GapField(order);
    }

    private GapField field(CallArguments call) {
        BigInteger size = BigInteger.valueOf(call.integer(0, 2, Integer.MAX_VALUE))
                .pow(call.size() == 1 ? 1 : call.integer(1, 1, Integer.SIZE));
        int order = CallArguments.integer(size, call.name(), 2, Integer.MAX_VALUE);
        if (degree(order, call) == 0) {
            throw call.fail("There is no field with " + order + " elements: that is no power of a prime");
        }
        if (degree(order, call) > 1 && order > Conway.GREATEST_ORDER) {
            throw call.fail("GF(" + order + ") is past the limit of " + Conway.GREATEST_ORDER
                    + " elements for a field that is not prime");
        }
        return new GapField(order);
    }

    private int degree(int order, CallArguments call) {
        return degrees.computeIfAbsent(order, key -> {
            script.spend((long) Math.sqrt(order) / 8, call.position());
            return Conway.degreeOf(order);
        });
    }
}
