package dev.fletch.engine.format.internal.read.gap;

import dev.fletch.engine.format.internal.read.script.CallArguments;
import dev.fletch.engine.format.internal.read.script.Opaque;
import dev.fletch.engine.format.internal.read.script.ScriptEvaluator;
import dev.fletch.engine.format.internal.read.script.Token;
import dev.fletch.engine.internal.InputLimits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** GAP's operators on every kind of value. */
final class GapOperators {
    /** GAP's {@code fail}. */
    static final Object FAIL = new Object();

    private final GapEvaluator script;
    private int depth;

    GapOperators(GapEvaluator script) {
        this.script = script;
    }

    Object prefix(Token sign, Object value) {
        if (sign.is("not")) {
            return !CallArguments.as(Boolean.class, value, sign, "true or false");
        } else if (sign.is("+")) {
            return value;
        } else if (value instanceof QpaElement element) {
            return element.negated(sign);
        }
        return value instanceof GapList
                ? infix(sign.saying("*"), BigInteger.ONE.negate(), value)
                : script.negative(value, sign);
    }

    Object infix(Token sign, Object left, Object right) {
        return switch (sign.text()) {
            case "=", "<>" -> equal(left, right, sign) == sign.is("=");
            case "<", "<=", ">", ">=" -> ScriptEvaluator.isOrdered(sign, compare(left, right, sign));
            case "in" -> position(GapList.entries(right, sign), left, sign) > 0;
            case "mod" -> {
                BigInteger divisor = script.divisor(left, right, sign);
                yield ((BigInteger) left).mod(divisor.abs());
            }
            case "{" -> {
                List<Object> part = new ArrayList<>();
                for (Object index : GapList.entries(right, sign)) {
                    part.add(script.index(left, List.of(index), sign));
                }
                yield new GapList(script, part, sign);
            }
            default -> arithmetic(sign, left, right);
        };
    }

    private Object arithmetic(Token sign, Object left, Object right) {
        if (sign.is("/") && script.findings.isQuotient(left, right)) {
            return quotient(left, right, sign);
        } else if (left instanceof Opaque || right instanceof Opaque) {
            return left instanceof Opaque ? left : right;
        } else if (left instanceof GapList || right instanceof GapList) {
            return deeper(sign, () -> entrywise(sign, left, right));
        } else if (left instanceof FpWord || right instanceof FpWord) {
            return script.groups.arithmetic(new CallArguments(sign, List.of(left, right)));
        } else if (left instanceof QpaElement || right instanceof QpaElement) {
            return QpaElement.arithmetic(script, sign, left, right);
        }
        return script.arithmetic(sign, left, right);
    }

    /** Returns the quotient of an algebra, a group or a monoid, which is the script's algebra even if it is unknown. */
    Object quotient(Object left, Object right, Token place) {
        Object quotient;
        try {
            quotient = left instanceof FpMonoid monoid
                    ? script.groups.quotient(monoid, right, place)
                    : script.qpa.quotient(CallArguments.as(QpaAlgebra.class, left, place, "an algebra"), right, place);
        } catch (Opaque.Reached unknown) {
            quotient = unknown.value().holding(List.of(), false);
        }
        return script.findings.made(quotient);
    }

    // The rules for lists of different depths are intricate, so only the plain cases are followed.
    private Object entrywise(Token sign, Object left, Object right) {
        List<Object> result = new ArrayList<>();
        if (left instanceof GapList && right instanceof GapList) {
            List<Object> first = GapList.entries(left, sign);
            List<Object> second = GapList.entries(right, sign);
            boolean flat = Stream.concat(first.stream(), second.stream()).noneMatch(GapList.class::isInstance);
            if (first.size() != second.size() || first.isEmpty() || !flat || sign.is("/") || sign.is("^")) {
                throw new CallArguments(sign, List.of()).notUnderstood().reached();
            }
            for (int i = 0; i < first.size(); i++) {
                result.add(arithmetic(sign, first.get(i), second.get(i)));
            }
            script.spend(result.size(), sign.position());
            return sign.is("*")
                    ? result.stream()
                            .reduce((a, b) -> arithmetic(sign.saying("+"), a, b))
                            .orElseThrow()
                    : new GapList(script, result, sign);
        }
        if (sign.is("^") || (sign.is("/") && right instanceof GapList)) {
            throw new CallArguments(sign, List.of()).notUnderstood().reached();
        }
        for (Object entry : List.copyOf(GapList.entries(left instanceof GapList ? left : right, sign))) {
            script.spend(1, sign.position());
            result.add(left instanceof GapList ? arithmetic(sign, entry, right) : arithmetic(sign, left, entry));
        }
        return new GapList(script, result, sign);
    }

    /** Goes one level into a list, which may hold itself. */
    <T> T deeper(Token place, Supplier<T> work) {
        try {
            if (++depth > InputLimits.NESTING / 4) {
                throw Opaque.because(place, "Lists are nested deeper than the limit of " + InputLimits.NESTING / 4)
                        .reached();
            }
            return work.get();
        } finally {
            depth--;
        }
    }

    /** Returns where a value first stands in a list, from 1, or else 0. */
    int position(List<Object> entries, Object value, Token place) {
        for (int i = 0; i < entries.size(); i++) {
            if (equal(entries.get(i), value, place)) {
                return i + 1;
            }
        }
        return 0;
    }

    boolean equal(Object left, Object right, Token place) {
        script.spend(1, place.position());
        if (left instanceof Opaque || right instanceof Opaque) {
            throw ((Opaque) (left instanceof Opaque ? left : right)).reached();
        } else if (left instanceof QpaElement a && right instanceof QpaElement b) {
            return a.isEqualTo(b, place);
        } else if (left instanceof FpWord a
                && right instanceof FpWord b
                && a.monoid().isFree()
                && a.monoid().equals(b.monoid())) {
            script.spend(a.letters().size() / 8, place.position());
            return a.letters().equals(b.letters());
        } else if (left instanceof GapList && right instanceof GapList) {
            List<Object> first = GapList.entries(left, place);
            List<Object> second = GapList.entries(right, place);
            return first.size() == second.size()
                    && deeper(
                            place,
                            () -> IntStream.range(0, first.size())
                                    .allMatch(i -> equal(first.get(i), second.get(i), place)));
        } else if (left instanceof Boolean || right instanceof Boolean || left.equals(FAIL) || right.equals(FAIL)) {
            return left.equals(right);
        }
        return compare(left, right, place) == 0;
    }

    /** Compares whole numbers, characters, and lists of those. */
    int compare(Object left, Object right, Token place) {
        script.spend(1, place.position());
        if (left instanceof BigInteger a && right instanceof BigInteger b) {
            return a.compareTo(b);
        } else if (left instanceof Character a && right instanceof Character b) {
            return a.compareTo(b);
        } else if (left instanceof Opaque || right instanceof Opaque) {
            throw ((Opaque) (left instanceof Opaque ? left : right)).reached();
        } else if (!(left instanceof GapList && right instanceof GapList)) {
            throw Opaque.notUnderstood(place, "This comparison").reached();
        }
        List<Object> first = GapList.entries(left, place);
        List<Object> second = GapList.entries(right, place);
        return deeper(place, () -> {
            for (int i = 0; i < Math.min(first.size(), second.size()); i++) {
                int difference = compare(first.get(i), second.get(i), place);
                if (difference != 0) {
                    return difference;
                }
            }
            return first.size() - second.size();
        });
    }
}
