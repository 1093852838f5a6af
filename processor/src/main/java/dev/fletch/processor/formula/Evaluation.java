package dev.fletch.processor.formula;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.OpenExpression;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.quiver.Path;
import dev.fletch.processor.map.DeclaredMap;
import dev.fletch.processor.polynomial.Polynomial;
import dev.fletch.processor.polynomial.Variables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One formula or identity, evaluated on generic elements. A mistake is thrown as an {@link InputException}. */
final class Evaluation {
    private static final int TERMS_SHOWN = 3;

    final Variables variables;
    private final FormulaScope scope;
    private final Algebra numbers;
    private final Map<Algebra, GenericInverses> algebras = new HashMap<>();
    private final TripleProduct regrouping;
    private boolean mixed;
    private boolean triples;

    /**
     * A generic element. A number lies in the algebra of {@link FormulaScope#numbers}, and joins any other.
     *
     * @param inverseOf what this is the inverse of, if it was made as one
     * @param factors the two that this is the product of, if it was made as one
     */
    record Operand(GenericElement element, @Nullable GenericElement inverseOf, List<GenericElement> factors) {
        Operand(GenericElement element) {
            this(element, null, List.of());
        }
    }

    Evaluation(FormulaScope scope, Field field) {
        this(scope, field, TripleProduct.AS_WRITTEN);
    }

    private Evaluation(FormulaScope scope, Field field, TripleProduct regrouping) {
        this.scope = scope;
        this.regrouping = regrouping;
        variables = new Variables(field);
        numbers = FormulaScope.numbers(field);
    }

    /** Returns a new evaluation for a formula that this one has proved. It has the same values, so it checks no type. */
    Evaluation regrouped(TripleProduct other) {
        return new Evaluation(scope, variables.field(), other);
    }

    boolean hasTripleProducts() {
        return triples;
    }

    /** Returns the coordinates of a formula's result, once it is proved to lie in the return type. */
    List<Polynomial> result(OpenExpression body, Signature formula) {
        return coordinates(evaluate(body, formula.parameters()), formula.result(), "The result");
    }

    /** Returns the value of an expression, with a new generic element for each variable. */
    Operand evaluate(OpenExpression expression, Map<String, ValueType> types) {
        Map<String, Operand> arguments = new HashMap<>();
        types.forEach((name, type) -> {
            List<String> labels = type.coordinates.stream()
                    .map(coordinate -> type.isNumber() ? name : name + "." + coordinate.name())
                    .toList();
            arguments.put(name, operand(type, variables.inputs(labels)));
        });
        return expression.evaluate(new Frame(arguments));
    }

    private Operand operand(ValueType type, List<Polynomial> coordinates) {
        return type.span == null ? number(coordinates.get(0)) : new Operand(type.span.element(coordinates));
    }

    private Operand number(Polynomial value) {
        return new Operand(GenericElement.of(numbers.one(), value));
    }

    /** Returns the coordinates of a value, once it is proved to lie in a type. The error starts with {@code what}. */
    private List<Polynomial> coordinates(Operand value, ValueType type, String what) {
        Subspace span = type.span;
        if (span == null) {
            span = new Subspace(value.element.algebra());
            if (!span.extend(span.algebra.one()).isZero()) {
                throw new InputException(what + " lies in an algebra that is zero, and so is no number");
            }
        }
        GenericElement f = in(span.algebra, value.element, what);
        String outside = regrouping == TripleProduct.AS_WRITTEN ? nonzeroTerms(span.outside(f)) : null;
        if (outside != null) {
            throw new InputException(what + " has a part outside " + type.name
                    + (type.isNumber() ? ", the multiples of the identity: " : ": ") + outside);
        }
        return variables.name(span.coordinates(f));
    }

    /** Returns the first terms of an element that are not zero for all arguments, as text; or null if it has none. */
    @Nullable
    String nonzeroTerms(GenericElement f) {
        List<String> shown = new ArrayList<>();
        for (Iterator<Path> paths = f.terms().keySet().iterator(); paths.hasNext(); ) {
            Path path = paths.next();
            if (!variables.isZero(f.coefficient(path))) {
                if (shown.size() == TERMS_SHOWN) {
                    shown.add("...");
                    break;
                }
                shown.add("(" + variables.describe(f.coefficient(path)) + ")*"
                        + f.algebra().element(path));
            }
        }
        return shown.isEmpty() ? null : String.join(" + ", shown);
    }

    private GenericElement in(Algebra algebra, GenericElement f, String what) {
        if (f.algebra().equals(algebra)) {
            return f;
        }
        if (!f.algebra().equals(numbers)) {
            mixed = true;
            throw new InputException(what + " lies in " + scope.nameOf(f.algebra()) + ", not in "
                    + scope.nameOf(algebra) + "; a map that is listed under maps can carry it there");
        }
        return GenericElement.of(algebra.one(), f.coefficient(numbers.one().tip()));
    }

    /** Returns whether this failed because an element turned up in the wrong algebra. */
    boolean hasMixedAlgebras() {
        return mixed;
    }

    private GenericInverses inverses(Algebra algebra) {
        return algebras.computeIfAbsent(algebra, key -> new GenericInverses(new GenericArithmetic(key, variables)));
    }

    /** The operations, with the arguments of one call. */
    private final class Frame implements OpenExpression.Values<Operand> {
        private final Map<String, Operand> arguments;

        Frame(Map<String, Operand> arguments) {
            this.arguments = arguments;
        }

        @Override
        public Operand constant(Element element) {
            Scalar first = element.isZero() ? numbers.field().zero() : element.tipCoefficient();
            return element.equals(element.algebra().scalar(first))
                    ? number(Polynomial.constant(first))
                    : new Operand(GenericElement.of(
                            element, Polynomial.constant(numbers.field().one())));
        }

        @Override
        public Operand variable(String name) {
            return Objects.requireNonNull(arguments.get(name));
        }

        private Algebra common(Operand left, Operand right) {
            return (left.element.algebra().equals(numbers) ? right : left).element.algebra();
        }

        @Override
        public Operand plus(Operand left, Operand right) {
            Algebra algebra = common(left, right);
            return new Operand(in(algebra, left.element, "A term").plus(in(algebra, right.element, "A term")));
        }

        @Override
        public Operand times(Operand left, Operand right) {
            Algebra algebra = common(left, right);
            GenericElement f = in(algebra, left.element, "A factor");
            GenericElement g = in(algebra, right.element, "A factor");
            GenericInverses inverses = inverses(algebra);
            if (!left.factors.isEmpty() && left.element.algebra().equals(algebra)) {
                triples = true;
                if (regrouping != TripleProduct.AS_WRITTEN) {
                    GenericElement a = left.factors.get(0);
                    return new Operand(regrouping.product(
                            a, left.factors.get(1), g, a.equals(right.inverseOf), inverses.arithmetic));
                }
            }
            GenericElement quotient = right.inverseOf == null
                    ? null
                    : inverses.bySubstitution(f, in(algebra, right.inverseOf, "A factor"));
            return new Operand(quotient != null ? quotient : inverses.arithmetic.times(f, g), null, List.of(f, g));
        }

        @Override
        public Operand scaled(Operand value, Scalar factor) {
            return new Operand(value.element.times(Polynomial.constant(factor)));
        }

        @Override
        public Operand inverse(Operand value) {
            return new Operand(inverses(value.element.algebra()).inverse(value.element), value.element, List.of());
        }

        @Override
        public Operand call(String function, List<Operand> values) {
            DeclaredMap map = scope.map(function);
            if (map != null) {
                GenericElement f = in(map.from().algebra(), values.get(0).element, "The argument of " + function);
                return new Operand(f.map(map.to().algebra(), map.images()::apply));
            }
            Signature callee = scope.formula(function);
            Map<String, Operand> passed = new HashMap<>();
            callee.parameters().forEach((name, type) -> {
                String what = "The argument " + name + " of " + function;
                passed.put(name, operand(type, coordinates(values.get(passed.size()), type, what)));
            });
            Operand result = scope.body(callee).evaluate(new Frame(passed));
            return operand(callee.result(), coordinates(result, callee.result(), "The result of " + function));
        }
    }
}
