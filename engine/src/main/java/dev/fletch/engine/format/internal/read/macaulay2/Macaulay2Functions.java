package dev.fletch.engine.format.internal.read.macaulay2;

import dev.fletch.engine.format.internal.Conway;
import dev.fletch.engine.format.internal.read.macaulay2.Macaulay2Ring.Kind;
import dev.fletch.engine.format.internal.read.script.CallArguments;
import dev.fletch.engine.format.internal.read.script.LazyElement;
import dev.fletch.engine.format.internal.read.script.Opaque;
import dev.fletch.engine.format.internal.read.script.ScriptEvaluator;
import dev.fletch.engine.format.internal.read.script.Token;
import dev.fletch.engine.internal.InputLimits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Macaulay2's operators and functions on numbers, lists, rings and ideals. */
final class Macaulay2Functions {
    /** A name without a value. An indexed one such as x_1 is written x[1]. */
    record Symbol(Token name) {}

    /** An option, as in {@code Degrees => {1, 2}}. */
    private record Option(String name, Object value) {}

    /** A two-sided ideal, or a basis that stands for it. */
    record Generators(Macaulay2Ring ring, List<LazyElement> elements, Token place) {}

    final Macaulay2Findings findings;

    private final Macaulay2Reader script;
    // The quotients that no variable has held yet.
    private final Set<Object> unnamed = Collections.newSetFromMap(new IdentityHashMap<>());
    // The name of each generator, which may name one of a later ring too.
    private final Map<LazyElement, String> generators = new HashMap<>();

    Macaulay2Functions(Macaulay2Reader script) {
        this.script = script;
        findings = new Macaulay2Findings(script);
    }

    /** Returns the value of a name that is always there, or null. */
    @Nullable
    Object constant(Token name) {
        return switch (name.text()) {
            case "QQ" -> field("Q", List.of(), name);
            case "true", "false" -> name.is("true");
            default -> null;
        };
    }

    private static Macaulay2Ring field(String text, List<String> parameters, Token place) {
        return new Macaulay2Ring(text, Kind.FIELD, parameters, List.of(), List.of(), place);
    }

    static List<?> list(Object value, Token place) {
        return CallArguments.as(List.class, known(value), place, "a list");
    }

    private static Object known(Object value) {
        return value instanceof Symbol symbol ? Opaque.unknownName(symbol.name(), List::of) : value;
    }

    Object prefix(Token sign, Object value) {
        return switch (sign.text()) {
            case "-" -> script.negative(known(value), sign);
            case "#" -> BigInteger.valueOf(list(value, sign).size());
            case "not" -> !CallArguments.as(Boolean.class, value, sign, "true or false");
            default -> value;
        };
    }

    Object operate(CallArguments operands) {
        Token sign = operands.name();
        Object left = operands.get(0);
        Object right = operands.get(1);
        return switch (sign.text()) {
            case "=>" ->
                new Option(
                        operands.get(0, Symbol.class, "the name of an option")
                                .name()
                                .text(),
                        right);
            case ".." -> range(operands);
            case ":" -> join(Collections.nCopies(operands.integer(0, 0, InputLimits.NAMES), List.of(right)), sign);
            case "|" -> join(operands.all(), sign);
            case "_", "#" -> part(operands);
            case "==", "!=", "===", "=!=" ->
                operands.number(0).equals(operands.number(1)) != sign.text().contains("!");
            case "<", "<=", ">", ">=" ->
                ScriptEvaluator.isOrdered(sign, operands.number(0).compareTo(operands.number(1)));
            case "%", "//" -> {
                BigInteger rest =
                        operands.number(0).mod(script.divisor(left, right, sign).abs());
                yield sign.is("%") ? rest : operands.number(0).subtract(rest).divide(operands.number(1));
            }
            default -> {
                if (sign.is("/")
                        && left instanceof Symbol symbol
                        && symbol.name().is("ZZ")) {
                    yield field("GF(" + operands.integer(1, 2, Integer.MAX_VALUE) + ")", List.of(), sign);
                } else if (sign.is("/") && (left instanceof Macaulay2Ring || right instanceof Generators)) {
                    yield quotient(left, right, sign);
                } else if (sign.is("+") && (left instanceof Generators || right instanceof Generators)) {
                    yield ideal(operands.all(), sign);
                }
                yield arithmetic(sign, known(left), known(right));
            }
        };
    }

    // A coefficient lives anywhere, so only the generators of a free algebra have a home.
    private Object arithmetic(Token sign, Object left, Object right) {
        if (left instanceof LazyElement a
                && right instanceof LazyElement b
                && a.home() != null
                && b.home() != null
                && !Objects.equals(a.home(), b.home())) {
            throw Opaque.because(sign, "The two sides of " + sign.shown() + " lie in different rings")
                    .reached();
        }
        return script.arithmetic(sign, left, right);
    }

    private Object part(CallArguments operands) {
        Token sign = operands.name();
        Object left = operands.get(0);
        if (left instanceof List<?> list) {
            return list.get(Math.floorMod(operands.integer(1, -list.size(), list.size() - 1), list.size()));
        } else if (left instanceof Macaulay2Ring ring) {
            return generator(
                    ring, ring.symbols(), operands.integer(1, 0, ring.names().size() - 1), sign);
        } else if (left instanceof BigInteger && operands.get(1) instanceof Macaulay2Ring ring) {
            return script.formula(left, sign).moved(ring.kind() == Kind.FREE ? ring : null, sign.position());
        }
        List<?> indices =
                operands.get(1) instanceof List<?> list ? list : operands.all().subList(1, 2);
        String stem = name(left, sign);
        return script.lookUp(sign.saying(stem
                + indices.stream()
                        .map(index -> CallArguments.integer(index, sign, 0, Integer.MAX_VALUE))
                        .toList()));
    }

    private Object range(CallArguments ends) {
        Token sign = ends.name();
        if (ends.get(0) instanceof BigInteger) {
            return script.range(
                    ends.integer(0, -Integer.MAX_VALUE, Integer.MAX_VALUE),
                    1,
                    ends.integer(1, -Integer.MAX_VALUE, Integer.MAX_VALUE),
                    sign);
        }
        String from = name(ends.get(0), sign);
        String to = name(ends.get(1), sign);
        Matcher indexed = Pattern.compile("(.+)\\[(\\d{1,9})] \\1\\[(\\d{1,9})]")
                .matcher(from.length() < 80 ? from + " " + to : "");
        if (indexed.matches()) {
            return script
                    .range(Integer.parseInt(indexed.group(2)), 1, Integer.parseInt(indexed.group(3)), sign)
                    .stream()
                    .map(i -> script.lookUp(sign.saying(indexed.group(1) + "[" + i + "]")))
                    .toList();
        } else if (!(from + to).matches("[a-z]{2}|[A-Z]{2}")) {
            throw ends.notUnderstood().reached();
        }
        return IntStream.rangeClosed(from.charAt(0), to.charAt(0))
                .mapToObj(c -> script.lookUp(sign.saying(Character.toString(c))))
                .toList();
    }

    private String name(Object value, Token place) {
        String name = value instanceof LazyElement f ? generators.get(f) : null;
        return name != null
                ? name
                : CallArguments.as(Symbol.class, value, place, "a name").name().text();
    }

    private List<Object> join(List<?> lists, Token place) {
        List<Object> all = new ArrayList<>();
        for (Object list : lists) {
            script.spend(1 + list(list, place).size() / 8, place.position());
            all.addAll(list(list, place));
        }
        return all;
    }

    private List<Object> flatten(List<?> values, Token place) {
        return join(
                values.stream()
                        .map(value -> value instanceof List || value instanceof Opaque ? value : List.of(value))
                        .toList(),
                place);
    }

    /** Returns the free algebra for {@code <|} and the polynomial ring for {@code [}. */
    Object ring(Token bracket, Object coefficients, List<Object> items) {
        Object ring = ScriptEvaluator.attempt(() -> {
            Macaulay2Ring field = CallArguments.as(Macaulay2Ring.class, known(coefficients), bracket, "a field");
            if (field.kind() != Kind.FIELD || (bracket.is("[") && !field.names().isEmpty())) {
                throw Opaque.because(bracket, "Expected a field of coefficients before " + bracket.shown())
                        .reached();
            }
            List<String> names = new ArrayList<>();
            List<Integer> weights = new ArrayList<>();
            for (Object item : flatten(flatten(items, bracket), bracket)) {
                if (item instanceof Option option && option.name().equals("Degrees")) {
                    flatten(list(option.value(), bracket), bracket)
                            .forEach(weight ->
                                    weights.add(CallArguments.integer(weight, bracket, 1, InputLimits.EXPONENT)));
                } else {
                    names.add(name(item, bracket));
                }
            }
            if (new HashSet<>(names).size() < names.size() || (!weights.isEmpty() && weights.size() != names.size())) {
                throw Opaque.because(bracket, "Expected names that all differ, and one degree for each")
                        .reached();
            }
            Macaulay2Ring made = new Macaulay2Ring(
                    field.field(), bracket.is("[") ? Kind.COMMUTATIVE : Kind.FREE, names, weights, List.of(), bracket);

            return use(made, bracket);
        });
        return bracket.is("[") ? ring : findings.made(ring);
    }

    /** Hears that a variable was assigned. Once a quotient has a name, the generators are its own. */
    void assigned(Token name, Object value) {
        if (unnamed.remove(value)) {
            use((Macaulay2Ring) value, name);
        }
        findings.assigned(name.text(), value);
    }

    private Macaulay2Ring use(Macaulay2Ring ring, Token place) {
        List<String> symbols = ring.symbols();
        script.spend(3L * symbols.size(), place.position());
        for (int i = 0; i < symbols.size(); i++) {
            script.globals.put(
                    ring.names().get(i),
                    Objects.requireNonNullElse(script.doubt(), generator(ring, symbols, i, place)));
        }
        return ring;
    }

    private LazyElement generator(Macaulay2Ring ring, List<String> symbols, int index, Token place) {
        boolean free = ring.kind() == Kind.FREE;
        LazyElement generator = LazyElement.name(symbols.get(index), free ? ring : null, !free, place.position());
        generators.put(generator, ring.names().get(index));
        return generator;
    }

    private Object quotient(Object left, Object right, Token sign) {
        if (left instanceof Macaulay2Ring ring && ring.kind() == Kind.COMMUTATIVE) {
            List<Object> given = flatten(List.of(right instanceof Generators ideal ? ideal.elements() : right), sign);
            return ring.quotient(
                    given.stream().map(f -> script.formula(known(f), sign)).toList(), sign);
        }
        return findings.made(ScriptEvaluator.attempt(() -> {
            Macaulay2Ring ring = CallArguments.as(Macaulay2Ring.class, known(left), sign, "an algebra");
            Generators ideal = ideal(List.of(right), sign);
            if (!ideal.ring().equals(ring)) {
                throw Opaque.because(sign, "This ideal lies in another ring").reached();
            }
            Macaulay2Ring quotient = ring.quotient(ideal.elements(), sign);
            script.spend(quotient.relations().size() / 8, sign.position());
            unnamed.add(quotient);
            return quotient;
        }));
    }

    private Generators ideal(List<Object> values, Token place) {
        List<LazyElement> elements = new ArrayList<>();
        Macaulay2Ring ring = null;
        for (Object value : flatten(flatten(values, place), place)) {
            for (Object element : value instanceof Generators ideal ? ideal.elements() : List.of(known(value))) {
                LazyElement f = script.formula(element, place);
                Macaulay2Ring home = (Macaulay2Ring) f.home();
                if (ring != null && home != null && !ring.equals(home)) {
                    throw Opaque.because(place, "These elements lie in different rings")
                            .reached();
                }
                ring = home == null ? ring : home;
                script.spend(1, place.position());
                elements.add(f);
            }
        }
        return new Generators(ring == null ? field("", List.of(), place) : ring, elements, place);
    }

    /** Returns the value of a call, or null if the function is not one of these. */
    @Nullable
    Object call(CallArguments call) {
        Token name = call.name();
        if (name.is("ideal")) {
            return call.size() == 1 && call.get(0) instanceof Generators ? call.get(0) : ideal(call.all(), name);
        } else if (name.is("NCGB")) {
            return findings.asked(call.get(0, Generators.class, "an ideal"));
        }
        return switch (call.signature()) {
            case "freeAlgebra/2" -> ring(name, call.get(0), call.all().subList(1, 2));
            case "GF/1" ->
                Conway.degreeOf(call.integer(0, 2, InputLimits.EXPONENT)) == 1
                        ? field("GF(" + call.number(0) + ")", List.of(), name)
                        : null;
            case "frac/1", "toField/1" -> extension(call.get(0, Macaulay2Ring.class, "a ring"), name);
            case "use/1" -> use(call.get(0, Macaulay2Ring.class, "a ring"), name);
            case "gens/1", "generators/1" -> {
                if (call.get(0) instanceof Generators ideal) {
                    yield ideal;
                }
                Macaulay2Ring ring = call.get(0, Macaulay2Ring.class, "a ring");
                List<String> symbols = ring.symbols();
                script.spend(symbols.size(), call.position());
                yield IntStream.range(0, symbols.size())
                        .mapToObj(i -> generator(ring, symbols, i, name))
                        .toList();
            }
            case "numgens/1" ->
                BigInteger.valueOf(
                        call.get(0, Macaulay2Ring.class, "a ring").names().size());
            case "toList/1", "toSequence/1" -> list(call.get(0), name);
            case "flatten/1" -> flatten(list(call.get(0), name), name);
            case "join/2", "join/3" -> join(call.all(), name);
            case "append/2" -> join(List.of(call.get(0), List.of(call.get(1))), name);
            case "apply/2", "scan/2" -> mapped(call);
            case "sum/1", "sum/2", "product/1", "product/2" ->
                (call.size() == 1 ? join(call.all(), name) : mapped(call))
                        .stream()
                                .reduce((a, b) -> arithmetic(name.saying(name.is("sum") ? "+" : "*"), a, b))
                                .orElse(name.is("sum") ? BigInteger.ZERO : BigInteger.ONE);
            default -> null;
        };
    }

    private List<Object> mapped(CallArguments call) {
        List<?> domain = call.get(0) instanceof BigInteger
                ? script.range(0, 1, call.integer(0, 0, Integer.MAX_VALUE) - 1, call.name())
                : list(call.get(0), call.name());
        List<Object> images = new ArrayList<>();
        for (Object entry : domain) {
            script.spend(1, call.position());
            images.add(script.apply(call.get(1), List.of(entry), call.name()));
        }
        return images;
    }

    private @Nullable Macaulay2Ring extension(Macaulay2Ring ring, Token name) {
        String parameters = String.join(", ", ring.symbols());
        script.spend(parameters.length(), name.position());
        if (ring.kind() != Kind.COMMUTATIVE) {
            return null;
        } else if (ring.relations().isEmpty() && name.is("frac")) {
            return field(ring.field() + "(" + parameters + ")", ring.names(), name);
        }
        return ring.relations().size() == 1 && ring.names().size() == 1
                ? field(
                        ring.field() + "[" + parameters + "]/("
                                + script.text(ring.relations().get(0)) + ")",
                        ring.names(),
                        name)
                : null;
    }
}
