package dev.fletch.processor.formula;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.internal.ExpressionParser;
import dev.fletch.engine.algebra.internal.OpenExpression;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.format.internal.DeclarationItem;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.processor.map.DeclaredMap;
import dev.fletch.processor.map.NamedAlgebra;
import dev.fletch.processor.straightline.NumberType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What the formulas of one interface can name: its maps, each other, and the algebras of their types. */
final class FormulaScope {
    final List<Signature> formulas;
    private final Map<String, DeclaredMap> maps;
    private final Map<Algebra, String> algebras = new LinkedHashMap<>();
    private final Map<Signature, OpenExpression> bodies = new HashMap<>();

    /** Ends an evaluation that calls a formula which has not been proved. */
    static final class Unproved extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient Signature callee;

        Unproved(Signature callee) {
            this.callee = callee;
        }
    }

    FormulaScope(List<Signature> formulas, Map<String, DeclaredMap> maps) {
        this.formulas = formulas;
        this.maps = maps;
        List<NamedAlgebra> all = new ArrayList<>();
        formulas.forEach(formula -> all.addAll(algebrasOf(formula.types())));
        maps.values().forEach(map -> all.addAll(List.of(map.to(), map.from())));
        all.forEach(named -> algebras.putIfAbsent(named.algebra(), named.name()));
    }

    /** Returns a field as an algebra. */
    static Algebra numbers(Field field) {
        return PathAlgebra.of(field, Quiver.free());
    }

    private static List<NamedAlgebra> algebrasOf(Collection<ValueType> types) {
        return types.stream().map(type -> type.algebra).filter(Objects::nonNull).toList();
    }

    String nameOf(Algebra algebra) {
        return algebras.getOrDefault(algebra, algebra.field().toString());
    }

    /** Returns whether a word names a vertex or an arrow of some algebra here. */
    boolean isConstant(String word) {
        return algebras.keySet().stream()
                .anyMatch(algebra -> algebra.quiver().find(word).isPresent());
    }

    boolean isFunction(String word) {
        return maps.containsKey(word) || !named(word).isEmpty();
    }

    @Nullable
    DeclaredMap map(String name) {
        return maps.get(name);
    }

    Signature formula(String name) {
        List<Signature> named = named(name);
        if (named.size() > 1) {
            throw new InputException("Several formulas are named " + name + "; one that is called needs its own name");
        }
        return named.get(0);
    }

    private List<Signature> named(String name) {
        return formulas.stream().filter(formula -> formula.name().equals(name)).toList();
    }

    /** Lets other formulas call this one. */
    void proved(Signature formula, OpenExpression body) {
        bodies.put(formula, body);
    }

    OpenExpression body(Signature formula) {
        OpenExpression body = bodies.get(formula);
        if (body == null) {
            throw new Unproved(formula);
        }
        return body;
    }

    /** Returns the field of some types: that of their spans, or else the one here that their numbers can hold. */
    Field fieldOf(Collection<ValueType> types) {
        List<Field> fields = algebrasOf(types).stream()
                .map(named -> named.algebra().field())
                .distinct()
                .toList();
        List<NumberType> numbers = types.stream()
                .map(type -> type.coordinates)
                .flatMap(List::stream)
                .map(ValueType.Coordinate::type)
                .toList();
        if (fields.isEmpty()) {
            fields = numbers.stream().anyMatch(number -> number.holds(Fields.Q))
                    ? List.of(Fields.Q)
                    : algebras.keySet().stream()
                            .map(Algebra::field)
                            .filter(field -> numbers.stream().allMatch(number -> number.holds(field)))
                            .distinct()
                            .toList();
        }
        if (fields.size() != 1) {
            throw new InputException(
                    fields.isEmpty()
                            ? "Residues need a span over GF(p) among these formulas, to say what p is"
                            : "The types must have one field, but there are " + fields);
        }
        for (NumberType number : numbers) {
            if (!number.holds(fields.get(0))) {
                throw new InputException("Found the type " + number + ", but " + NumberType.advice(fields.get(0)));
            }
        }
        return fields.get(0);
    }

    /**
     * Reads a text in the algebra that its names belong to, and hands it on for evaluation. That of the first span is
     * tried first, and its error stands unless the names fit another algebra here.
     */
    <T> T evaluate(
            DeclarationItem text,
            Set<String> variables,
            Collection<ValueType> types,
            BiFunction<OpenExpression, Evaluation, T> work) {
        InputException first = null;
        for (Algebra algebra : candidates(types, fieldOf(types))) {
            OpenExpression expression = null;
            Evaluation evaluation = new Evaluation(this, algebra.field());
            try {
                expression = parse(algebra, text, variables);
                return work.apply(expression, evaluation);
            } catch (InputException e) {
                if (expression != null && !evaluation.hasMixedAlgebras()) {
                    throw e;
                }
                first = first == null ? withAdvice(e, text.text()) : first;
            }
        }
        throw Objects.requireNonNull(first);
    }

    private static InputException withAdvice(InputException error, String text) {
        return error.reason().startsWith("Unknown name")
                        && text.substring(error.column() - 1).matches("(?s)\\w+\\(.*")
                ? new InputException(
                        error.reason() + " (a map must be listed in @Formulas(maps = ...), and have this field)",
                        0,
                        error.column(),
                        text)
                : error;
    }

    private List<Algebra> candidates(Collection<ValueType> types, Field field) {
        List<Algebra> candidates = new ArrayList<>();
        algebrasOf(types).forEach(named -> candidates.add(named.algebra()));
        candidates.addAll(algebras.keySet());
        candidates.removeIf(algebra -> !algebra.field().equals(field));
        return candidates.isEmpty()
                ? List.of(numbers(field))
                : candidates.stream().distinct().toList();
    }

    /** Reads a text, which can call the maps and the formulas over its algebra's field. */
    private OpenExpression parse(Algebra algebra, DeclarationItem text, Set<String> variables) {
        Map<String, List<Algebra>> functions = new HashMap<>();
        for (Signature formula : formulas) {
            List<Algebra> domains = formula.parameters().values().stream()
                    .map(type -> type.algebra == null ? algebra : type.algebra.algebra())
                    .toList();
            if (isOver(formula, algebra.field())) {
                functions.putIfAbsent(formula.name(), domains);
            }
        }
        maps.forEach((name, map) -> {
            if (map.from().algebra().field().equals(algebra.field())) {
                functions.put(name, List.of(map.from().algebra()));
            }
        });
        return ExpressionParser.parseOpen(algebra, text.text(), text.indices(), variables, functions);
    }

    private boolean isOver(Signature formula, Field field) {
        try {
            return fieldOf(formula.types()).equals(field);
        } catch (InputException reportedWithThatFormula) {
            return false;
        }
    }
}
