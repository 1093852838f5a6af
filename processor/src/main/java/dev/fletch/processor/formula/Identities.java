package dev.fletch.processor.formula;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.OpenExpression;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.format.internal.DeclarationItem;
import dev.fletch.engine.format.internal.FamilyExpander;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.processor.straightline.NumberType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Proves claimed identities between formulas. A mistake is thrown as an {@link InputException}. */
final class Identities {
    private static final Pattern WORD = Pattern.compile("(for\\s+)?([\\p{L}_][\\p{L}\\p{Nd}_']*)(\\[)?");

    private final FormulaScope scope;

    /** One claim, with the types that are written before it. */
    record Claim(DeclarationItem item, Map<String, ValueType> declared) {}

    Identities(FormulaScope scope) {
        this.scope = scope;
    }

    /** Splits an entry. Types before a colon hold for the rest of their line. */
    List<Claim> claims(String entry) {
        List<Claim> claims = new ArrayList<>();
        FamilyExpander families = new FamilyExpander();
        for (String whole : entry.lines().toList()) {
            String line = whole.split("#", -1)[0];
            int colon = line.indexOf(':');
            Map<String, ValueType> declared = colon < 0 ? Map.of() : declarations(line.substring(0, colon));
            families.members(line.substring(colon + 1)).forEach(item -> claims.add(new Claim(item, declared)));
        }
        return claims;
    }

    private Map<String, ValueType> declarations(String text) {
        Map<String, ValueType> declared = new LinkedHashMap<>();
        for (String declaration : text.split(",", -1)) {
            String[] words = declaration.strip().split("\\s+", -1);
            if (words.length != 2 || declared.put(words[1], type(words[0])) != null) {
                throw new InputException("Expected a type and a new name before the colon, as in Quat q, but found "
                        + Excerpts.quote(declaration.strip()));
            }
        }
        return declared;
    }

    private ValueType type(String name) {
        NumberType number = NumberType.of(name);
        List<ValueType> found = scope.formulas.stream()
                .flatMap(formula -> formula.types().stream())
                .filter(type -> type.name.equals(name))
                .distinct()
                .toList();
        if (number == null && found.size() != 1) {
            throw new InputException(
                    "Expected a number type, or the name of one span that these formulas use, but found "
                            + Excerpts.quote(name));
        }
        return number == null ? found.get(0) : ValueType.of(number);
    }

    /** Proves a claim, and returns it with the types of its variables. */
    String prove(Claim claim) {
        DeclarationItem item = claim.item;
        Set<String> words = variables(claim);
        List<ValueType> hints = new ArrayList<>(claim.declared.values());
        for (Matcher word = WORD.matcher(item.text()); hints.isEmpty() && word.find(); ) {
            scope.formulas.stream()
                    .filter(formula -> formula.name().equals(word.group(2)))
                    .limit(1)
                    .forEach(formula -> hints.addAll(formula.types()));
        }
        if (hints.isEmpty()) {
            words.stream().sorted().limit(1).forEach(word -> hints.addAll(namesakes(word)));
        }
        return scope.evaluate(item, words, hints, (claimed, evaluation) -> {
            Map<String, ValueType> types = types(claimed, claim.declared);
            Field field = evaluation.variables.field();
            if (types.values().stream().anyMatch(type -> !isOver(type, field))) {
                throw new InputException("The variables must all have types over " + field);
            }
            String difference =
                    evaluation.nonzeroTerms(evaluation.evaluate(claimed, types).element());
            String variables = types.entrySet().stream()
                    .map(variable -> variable.getValue().name + " " + variable.getKey())
                    .collect(Collectors.joining(", "));
            String indices = item.indices().isEmpty() ? "" : " for " + item.indices();
            if (difference != null) {
                throw new InputException("This is false" + indices + ". "
                        + (types.isEmpty() ? "Its" : "With " + variables + ", its") + " sides differ by " + difference);
            }
            return (types.isEmpty() ? "" : variables + ": ") + item.text() + indices;
        });
    }

    private static boolean isOver(ValueType type, Field field) {
        return type.algebra == null
                ? type.coordinates.get(0).type().holds(field)
                : type.algebra.algebra().field().equals(field);
    }

    /** Returns the words that may be variables. A parameter's name hides an algebra's, as it does in its formula. */
    private Set<String> variables(Claim claim) {
        Set<String> words = new HashSet<>();
        Set<String> indices = new HashSet<>();
        for (Matcher word = WORD.matcher(claim.item.lineText()); word.find(); ) {
            String name = word.group(2);
            if (word.group(1) != null) {
                indices.add(name);
            } else if (!namesakes(name).isEmpty()
                    || (word.group(3) == null && !scope.isConstant(name) && !scope.isFunction(name))) {
                words.add(name);
            }
        }
        words.removeAll(indices);
        words.addAll(claim.declared.keySet());
        return words;
    }

    /** Returns the types of the parameters with a name. */
    private List<ValueType> namesakes(String name) {
        return scope.formulas.stream()
                .filter(formula -> formula.parameters().containsKey(name))
                .map(formula -> formula.parameters().get(name))
                .distinct()
                .toList();
    }

    private Map<String, ValueType> types(OpenExpression claimed, Map<String, ValueType> declared) {
        Uses uses = new Uses();
        String unused = claimed.evaluate(uses);
        Map<String, ValueType> types = new LinkedHashMap<>();
        uses.passedAs.forEach((name, passed) -> {
            // A variable that is passed as two types must lie in both, which each call goes on to check.
            List<ValueType> possible = declared.containsKey(name)
                    ? List.of(declared.get(name))
                    : passed.stream().min(Comparator.comparingInt(type -> type.coordinates.size())).stream()
                            .toList();
            possible = possible.isEmpty() ? namesakes(name) : possible;
            if (possible.size() != 1) {
                throw new InputException("The type of " + name + " is not known; write it before the identity, as in "
                        + Excerpts.quote("double " + name + ": ..."));
            }
            types.put(name, possible.get(0));
        });
        return types;
    }

    /** Finds the parameters that each variable is passed to. The value of a variable is its name, and others are empty. */
    private final class Uses implements OpenExpression.Values<String> {
        final Map<String, List<ValueType>> passedAs = new LinkedHashMap<>();

        @Override
        public String variable(String name) {
            passedAs.putIfAbsent(name, new ArrayList<>());
            return name;
        }

        @Override
        public String call(String function, List<String> arguments) {
            if (scope.map(function) == null) {
                List<ValueType> types =
                        List.copyOf(scope.formula(function).parameters().values());
                for (int i = 0; i < types.size(); i++) {
                    passedAs.getOrDefault(arguments.get(i), new ArrayList<>()).add(types.get(i));
                }
            }
            return "";
        }

        @Override
        public String constant(Element element) {
            return "";
        }

        @Override
        public String plus(String left, String right) {
            return "";
        }

        @Override
        public String times(String left, String right) {
            return "";
        }

        @Override
        public String scaled(String value, Scalar factor) {
            return "";
        }

        @Override
        public String inverse(String value) {
            return "";
        }
    }
}
