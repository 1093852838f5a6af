package dev.fletch.engine.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.internal.ExpressionParser;
import dev.fletch.engine.algebra.internal.Indices;
import dev.fletch.engine.algebra.internal.OpenExpression;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.quiver.Quiver;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenExpressionTest {
    private static final PathAlgebra FREE = PathAlgebra.of(Fields.Q, Quiver.free("x", "y", "b"));
    private static final PathAlgebra OTHER = PathAlgebra.of(Fields.Q, Quiver.free("z"));
    private static final Map<String, String> VARIABLES = Map.of("a", "x + 1", "b", "y", "t", "2");

    /** Size counts the terms of an element of the other algebra, and Swap multiplies backwards. */
    private static final class Substitution implements OpenExpression.Values<Element> {
        @Override
        public Element constant(Element element) {
            return element;
        }

        @Override
        public Element variable(String name) {
            return FREE.parse(VARIABLES.get(name));
        }

        @Override
        public Element plus(Element left, Element right) {
            return left.plus(right);
        }

        @Override
        public Element times(Element left, Element right) {
            return left.times(right);
        }

        @Override
        public Element scaled(Element value, Scalar factor) {
            return value.times(factor);
        }

        @Override
        public Element inverse(Element value) {
            return value.inverse();
        }

        @Override
        public Element call(String function, List<Element> arguments) {
            return function.equals("Size")
                    ? FREE.one().times(arguments.get(0).size())
                    : arguments.get(1).times(arguments.get(0));
        }
    }

    private static Element value(String text) {
        Set<String> names = VARIABLES.keySet();
        Map<String, List<Algebra>> functions = Map.of("Size", List.of(OTHER), "Swap", List.of(FREE, FREE));
        return ExpressionParser.parseOpen(FREE, text, Indices.NONE, names, functions)
                .evaluate(new Substitution());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x*y*a*y*x*b*x - 3         | x*y*(x + 1)*y*x*y*x - 3
            t*[a, b]/2 + {x, b}       | 2*x*y
            ab^3 = (a - 1)^2(x + y)   | (x + 1)*y^3 - x^2*(x + y)
            a/t^2 + t^-1 + a^0        | x/4 + 7/4
            -Swap(a, 2b)^2            | -4*(y*(x + 1))^2
            Size((z + 1)^2)*x         | 3*x
            t[a, b]                   | 2*x*y - 2*y*x
            5                         | 5
            """)
    void variablesAndCallsTakeTheirValues(String text, String expected) {
        assertThat(value(text)).isEqualTo(FREE.parse(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x + a^-1      | 5  | finite dimension
            Swap(a)       | 7  | takes 2 arguments
            Size(z, z)    | 7  | takes 1 argument
            Size(x)       | 6  | Unknown name x
            Swop(a, b)    | 1  | Did you mean Swap
            """)
    void aMistakeHasItsColumn(String text, int column, String words) {
        InputException error = catchThrowableOfType(InputException.class, () -> value(text));
        assertThat(error.reason()).contains(words);
        assertThat(error.column()).isEqualTo(column);
    }
}
