package dev.fletch.engine.format.internal.read.gap;

import dev.fletch.engine.format.internal.DeclarationItem;
import dev.fletch.engine.format.internal.read.OrderText;
import dev.fletch.engine.format.internal.read.script.CallArguments;
import dev.fletch.engine.format.internal.read.script.Opaque;
import dev.fletch.engine.format.internal.read.script.Syntax;
import dev.fletch.engine.format.internal.read.script.Syntax.Kind;
import dev.fletch.engine.format.internal.read.script.Token;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.internal.InputLimits;
import dev.fletch.engine.internal.Names;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads a rewriting system of KBMAG: one record in GAP's syntax, whose generators are bare names. */
final class KbmagRecord {
    private final GapEvaluator script;
    private final Token place;
    private final Map<String, Syntax> components = new HashMap<>();
    private final Map<String, Integer> numbers = new LinkedHashMap<>();
    private final Map<Integer, Integer> inverses = new TreeMap<>();
    private final FpMonoid free;

    private KbmagRecord(GapEvaluator script, Syntax record) {
        this.script = script;
        place = record.token();
        for (int i = 0; i < record.parts().size(); i += 2) {
            components.put(record.part(i).token().text(), record.part(i + 1));
        }
        if (!components.containsKey("generatorOrder")) {
            throw script.refusal(place, "Expected generatorOrder in this rewriting system");
        }
        for (Syntax generator : list("generatorOrder")) {
            if (numbers.put(name(generator), numbers.size() + 1) != null) {
                throw script.refusal(generator.token(), "This generator is given twice; all names must differ");
            }
        }
        free = new FpMonoid(List.copyOf(numbers.keySet()), true, List.of(), place, null);
    }

    /** Returns whether a record says that it is a rewriting system. */
    static boolean isRewritingSystem(Syntax record) {
        return !record.parts().isEmpty() && record.part(0).token().text().equals("isRWS");
    }

    /** Returns the monoid that has KBMAG's alphabet, in which the inverses are generators too. */
    static FpMonoid read(GapEvaluator script, Syntax record) {
        return new KbmagRecord(script, record).monoid();
    }

    private FpMonoid monoid() {
        List<Syntax> named = list("inverses");
        for (int i = 0; i < named.size(); i++) {
            if (named.get(i).kind() != Kind.BLOCK) {
                inverses.put(i + 1, number(named.get(i)));
            }
        }
        List<FpMonoid.Equation> equations = new ArrayList<>();
        inverses.forEach((generator, inverse) -> {
            Token token = named.get(generator - 1).token();
            if (!generator.equals(inverses.get(inverse))) {
                throw script.refusal(token, "Expected each generator to be the inverse of its inverse");
            }
            equations.add(new FpMonoid.Equation(
                    new FpWord(free, List.of(generator, inverse)), new FpWord(free, List.of()), token.position()));
        });
        for (Syntax equation : list("equations")) {
            if (equation.kind() != Kind.LIST || equation.parts().size() != 2) {
                throw script.refusal(equation.token(), "Expected each equation as a list of two words");
            }
            equations.add(new FpMonoid.Equation(
                    word(equation.part(0), false),
                    word(equation.part(1), false),
                    equation.token().position()));
        }
        FpMonoid monoid = new FpMonoid(free.names, false, equations, place, free);
        monoid.order = order();
        return monoid;
    }

    private DeclarationItem order() {
        Syntax ordering = components.get("ordering");
        DeclarationItem item =
                script.source().saying((ordering == null ? place : ordering.token()).position(), "deglex");
        String name = ordering == null ? "shortlex" : ordering.token().text();
        if (name.equals("wtlex")) {
            List<Syntax> weights = list("weight");
            int[] row = new int[weights.size()];
            Arrays.setAll(
                    row,
                    i -> CallArguments.integer(
                            script.value(weights.get(row.length - 1 - i)), place, 1, InputLimits.EXPONENT));
            return item.saying(OrderText.weighted(List.of(row), false));
        } else if (name.equals("recursive") || name.equals("rt_recursive")) {
            return item.saying(name.equals("recursive") ? "recursive" : "recursiveleft");
        } else if (!name.equals("shortlex")) {
            throw item.error("Fletch has no order for KBMAG's " + Excerpts.quote(name)
                    + "; it has those for shortlex, wtlex, recursive and rt_recursive");
        }
        return item;
    }

    // Nothing cancels here: the inverse of a generator is another generator.
    private FpWord word(Syntax syntax, boolean inverted) {
        List<Integer> letters = new ArrayList<>();
        Deque<Syntax> factors = new ArrayDeque<>();
        Syntax first = syntax;
        for (; first.kind() == Kind.INFIX && first.token().is("*"); first = first.part(0)) {
            factors.push(first.part(1));
        }
        factors.push(first);
        while (!factors.isEmpty()) {
            Syntax factor = inverted ? factors.removeLast() : factors.removeFirst();
            letters.addAll(script.operators.deeper(place, () -> factor(factor, inverted)));
        }
        return new FpWord(free, letters);
    }

    private List<Integer> factor(Syntax factor, boolean inverted) {
        Token token = factor.token();
        if (factor.kind() == Kind.INFIX && token.is("^")) {
            int exponent = CallArguments.integer(
                    script.value(factor.part(1)), token, -InputLimits.EXPONENT, InputLimits.EXPONENT);
            return script.groups
                    .power(word(factor.part(0), inverted != exponent < 0), Math.abs(exponent), token)
                    .letters();
        } else if (factor.kind() == Kind.INFIX && token.is("*")) {
            return word(factor, inverted).letters();
        } else if (token.is("IdWord")) {
            return List.of();
        }
        Integer letter = inverted ? inverses.get(number(factor)) : Integer.valueOf(number(factor));
        if (letter == null) {
            throw script.refusal(token, "This generator has no inverse");
        }
        return List.of(letter);
    }

    private int number(Syntax generator) {
        Integer number = numbers.get(name(generator));
        if (number == null) {
            throw Opaque.unknownName(generator.token().saying(name(generator)), numbers::keySet)
                    .refusal(script.source(), "");
        }
        return number;
    }

    // Names such as g.10 and a^-1 are allowed.
    private String name(Syntax generator) {
        if (generator.kind() == Kind.COMPONENT && generator.part(0).isName()) {
            return generator.part(0).token().text() + "."
                    + generator.part(1).token().text();
        } else if (generator.token().is("^")
                && generator.part(0).isName()
                && script.value(generator.part(1)).equals(BigInteger.ONE.negate())) {
            return Names.plain(Names.inverse(generator.part(0).token().text()));
        } else if (!generator.isName()) {
            throw script.refusal(
                    generator.token(),
                    "Expected a generator, but found " + generator.token().shown());
        }
        return generator.token().text();
    }

    private List<Syntax> list(String name) {
        Syntax list = components.get(name);
        if (list != null && list.kind() != Kind.LIST) {
            throw script.refusal(list.token(), "Expected " + name + " to be written out as a list");
        }
        return list == null ? List.of() : list.parts();
    }
}
