package dev.fletch.engine.format.internal.read.gap;

import dev.fletch.engine.format.internal.read.gap.FpMonoid.Equation;
import dev.fletch.engine.format.internal.read.script.CallArguments;
import dev.fletch.engine.format.internal.read.script.Opaque;
import dev.fletch.engine.format.internal.read.script.ScriptEvaluator;
import dev.fletch.engine.format.internal.read.script.Token;
import dev.fletch.engine.internal.InputLimits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** GAP's functions and operators on free and finitely presented groups and monoids. */
final class FpGroupFunctions {
    private final GapEvaluator script;

    FpGroupFunctions(GapEvaluator script) {
        this.script = script;
    }

    /** Returns the value of a call, or null if the function is not one of these or is not about words. */
    @Nullable
    Object call(CallArguments call) {
        Token name = call.name();
        if (name.is("FreeGroup") || name.is("FreeMonoid")) {
            boolean group = name.is("FreeGroup");
            try {
                return script.findings.made(
                        new FpMonoid(generatorNames(call, 0, group ? "f" : "m"), group, List.of(), name, null));
            } catch (Opaque.Reached unknown) {
                return script.findings.made(unknown.value().holding(List.of(), false));
            }
        } else if (call.size() > 0 && call.get(0) instanceof FpWord word) {
            return switch (call.signature()) {
                case "Comm/2" -> {
                    FpWord other = word(word.monoid(), call.get(1), name);
                    yield times(inverse(times(other, word, name), name), times(word, other, name), name);
                }
                case "One/1" -> word.power(0);
                case "Length/1" ->
                    word.monoid().isFree() ? BigInteger.valueOf(word.letters().size()) : null;
                case "UnderlyingElement/1" -> word.monoid().isFree() ? word : null;
                default -> null;
            };
        }
        return call.size() > 0 && call.get(0) instanceof FpMonoid monoid ? onMonoid(monoid, call) : null;
    }

    private @Nullable Object onMonoid(FpMonoid monoid, CallArguments call) {
        Token name = call.name();
        return switch (call.signature()) {
            case "GeneratorsOfGroup/1", "GeneratorsOfMonoid/1" ->
                monoid.group == name.is("GeneratorsOfGroup") ? generators(monoid, name) : null;
            case "FreeGeneratorsOfFpGroup/1", "FreeGeneratorsOfFpMonoid/1" -> generators(monoid.free, name);
            case "FreeGroupOfFpGroup/1", "FreeMonoidOfFpMonoid/1" -> monoid.free;
            case "One/1", "Identity/1" -> new FpWord(monoid, List.of());
            case "RelatorsOfFpGroup/1" -> {
                GapList relators = new GapList(
                        script,
                        monoid.equations.stream()
                                .map(e -> new FpWord(
                                        monoid.free,
                                        e.left().times(e.right().inverse()).letters()))
                                .toList(),
                        name);
                relators.inexact = Opaque.notUnderstood(name, "A single one of these relators");
                yield monoid.group ? relators : null;
            }
            case "FactorGroupFpGroupByRels/2", "FactorFreeMonoidByRelations/2" ->
                script.operators.quotient(monoid, call.get(1), name);
            case "ParseRelators/2" ->
                new GapList(
                        script,
                        new RelatorParser(this, monoid, GapList.text(script, call.get(1), name), name).relators(),
                        name);
            case "AssignGeneratorVariables/1" -> {
                List<Object> words = generators(monoid, name).entries;
                for (int i = 0; i < words.size(); i++) {
                    script.globals.put(monoid.names.get(i), Objects.requireNonNullElse(script.doubt(), words.get(i)));
                }
                yield ScriptEvaluator.NOTHING;
            }
            default -> null;
        };
    }

    /** Reads names from an argument on: a number with perhaps a stem, several strings, or a list of them. */
    List<String> generatorNames(CallArguments call, int from, String stem) {
        Token place = call.name();
        Object first = call.get(from);
        if (first instanceof BigInteger && call.size() <= from + 2) {
            int count = call.integer(from, 0, InputLimits.NAMES);
            String given = call.size() == from + 1
                    ? stem
                    : GapList.text(script, call.get(from + 1), place) + (stem.endsWith(".") ? "." : "");
            script.spend(count * (1L + given.length() / 4), place.position());
            return QpaQuiver.numbered(given, count);
        }
        boolean listed = call.size() == from + 1 && !GapList.isString(first);
        int start = first instanceof BigInteger ? from + 1 : from;
        List<String> names = (listed
                        ? GapList.entries(first, place)
                        : call.all().subList(start, call.size()))
                .stream().map(name -> GapList.text(script, name, place)).toList();
        if (new HashSet<>(names).size() < names.size()) {
            throw call.fail("A name is given twice; all names must differ");
        }
        return names;
    }

    private GapList generators(FpMonoid monoid, Token place) {
        return new GapList(
                script,
                IntStream.rangeClosed(1, monoid.names.size())
                        .mapToObj(i -> new FpWord(monoid, List.of(i)))
                        .toList(),
                place);
    }

    FpMonoid quotient(FpMonoid monoid, Object relations, Token place) {
        List<Equation> equations = new ArrayList<>(monoid.equations);
        for (Object entry : CallArguments.as(GapList.class, relations, place, "a list of relations")
                .generators()) {
            if (monoid.group && !(entry instanceof GapList)) {
                equations.add(
                        new Equation(word(monoid, entry, place), new FpWord(monoid, List.of()), place.position()));
                continue;
            }
            List<Object> sides = GapList.entries(entry, place);
            if (sides.size() != 2) {
                throw Opaque.because(place, "Expected each relation as a list of two words")
                        .reached();
            }
            equations.add(new Equation(
                    word(monoid, sides.get(0), place), word(monoid, sides.get(1), place), place.position()));
        }
        script.spend(equations.size(), place.position());
        return new FpMonoid(monoid.names, monoid.group, equations, place, monoid.free);
    }

    /** Applies a product, a quotient, a power or a conjugation. */
    FpWord arithmetic(CallArguments operands) {
        Token sign = operands.name();
        FpWord left = operands.get(0, FpWord.class, "a word");
        if (sign.is("^") && operands.get(1) instanceof BigInteger) {
            return power(left, operands.integer(1, -InputLimits.EXPONENT, InputLimits.EXPONENT), sign);
        }
        FpWord right = word(left.monoid(), operands.get(1), sign);
        return switch (sign.text()) {
            case "*" -> times(left, right, sign);
            case "/" -> times(left, inverse(right, sign), sign);
            case "^" -> times(inverse(right, sign), times(left, right, sign), sign);
            default -> throw operands.notUnderstood().reached();
        };
    }

    FpWord times(FpWord left, FpWord right, Token place) {
        script.spend(1 + (left.letters().size() + right.letters().size()) / 32, place.position());
        return left.times(right);
    }

    FpWord power(FpWord word, int exponent, Token place) {
        script.spend(1 + (long) word.letters().size() * Math.abs(exponent) / 4, place.position());
        return (exponent < 0 ? inverse(word, place) : word).power(Math.abs(exponent));
    }

    private FpWord inverse(FpWord word, Token place) {
        if (!word.monoid().group) {
            throw Opaque.because(place, "The words of a monoid have no inverses")
                    .reached();
        }
        script.spend(word.letters().size() / 8, place.position());
        return word.inverse();
    }

    private static FpWord word(FpMonoid monoid, Object value, Token place) {
        FpWord word = CallArguments.as(FpWord.class, value, place, "a word");
        if (!word.monoid().free.equals(monoid.free)) {
            throw Opaque.because(place, "A word at " + place.shown() + " has other generators")
                    .reached();
        }
        return word;
    }
}
