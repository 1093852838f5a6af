package dev.fletch.processor.straightline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Scalar;
import dev.fletch.processor.polynomial.Polynomial;
import dev.fletch.processor.polynomial.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SimplifierProperties {
    private static List<Scalar> run(Program program, List<Scalar> inputs) {
        List<Scalar> values = new ArrayList<>();
        for (Program.Instruction step : program.instructions()) {
            values.add(
                    switch (step.opcode()) {
                        case INPUT -> inputs.get(step.left());
                        case CONSTANT -> step.value();
                        case NEGATE -> values.get(step.left()).unaryMinus();
                        case ADD -> values.get(step.left()).plus(values.get(step.right()));
                        case SUBTRACT -> values.get(step.left()).minus(values.get(step.right()));
                        case MULTIPLY -> values.get(step.left()).times(values.get(step.right()));
                        case DIVIDE -> values.get(step.left()).div(values.get(step.right()));
                    });
        }
        return program.outputs().stream().map(values::get).toList();
    }

    /** Builds random polynomials and quotients, beside their values at a point. */
    @Property(tries = 300, seed = "1")
    void theProgramHasTheValuesOfTheExpressions(@ForAll long seed) {
        Random random = new Random(seed);
        Field field =
                List.of(Fields.Q, Fields.gf(2), Fields.gf(5), Fields.gf(32003)).get(random.nextInt(4));
        Variables variables = new Variables(field);
        List<Polynomial> polynomials = new ArrayList<>(variables.inputs(List.of("a", "b")));
        polynomials.addAll(variables.inputs(List.of("c", "d")));
        List<Scalar> point = random.ints(4, -1000, 1000).mapToObj(field::of).toList();
        List<Scalar> values = new ArrayList<>(point);
        for (int step = 0; step < 24; step++) {
            int i = random.nextInt(values.size());
            int j = random.nextInt(values.size());
            Polynomial f = polynomials.get(i);
            Scalar c = field.of(random.nextInt(7) - 3, random.nextInt(4) == 0 ? 3 : 1);
            int choice = random.nextInt(10);
            if (choice < 3 && f.size() * polynomials.get(j).size() < 40) {
                polynomials.add(f.times(polynomials.get(j)));
                values.add(values.get(i).times(values.get(j)));
            } else if (choice == 3) {
                polynomials.add(
                        variables.name(List.of(f.plus(Polynomial.constant(c)))).get(0));
                values.add(values.get(i).plus(c));
            } else if (choice == 4 && !values.get(i).isZero()) {
                polynomials.add(variables.reciprocal(f));
                values.add(values.get(i).inverse());
            } else {
                polynomials.add(f.plus(polynomials.get(j).times(c)));
                values.add(values.get(i).plus(values.get(j).times(c)));
            }
        }
        Program program = Simplifier.simplify(variables, polynomials.subList(20, 28));
        assertThat(run(program, point)).isEqualTo(values.subList(20, 28));
    }

    @Test
    void aProductOfSumsIsFoundAgain() {
        Variables variables = new Variables(Fields.Q);
        List<Polynomial> x = variables.inputs(List.of("a", "b", "c", "d", "e"));
        Polynomial product =
                x.get(0).plus(x.get(1)).times(x.get(2).minus(x.get(3)).plus(x.get(4)));
        assertThat(Simplifier.simplify(variables, List.of(product)).operations())
                .isEqualTo("1 multiplication and 3 additions");
    }

    @Test
    void aConvolutionOverTheCubeIsDoneByButterflies() {
        Variables variables = new Variables(Fields.Q);
        List<Polynomial> a = variables.inputs(List.of("abcdefgh".split("")));
        List<Polynomial> b = variables.inputs(List.of("ijklmnop".split("")));
        List<Scalar> point =
                new Random(1).ints(16, -99, 99).mapToObj(Fields.Q::of).toList();
        List<Polynomial> sums = new ArrayList<>();
        List<Scalar> expected = new ArrayList<>();
        for (int k = 0; k < 8; k++) {
            Polynomial sum = Polynomial.ZERO;
            Scalar value = Fields.Q.zero();
            for (int i = 0; i < 8; i++) {
                sum = sum.plus(a.get(i).times(b.get(i ^ k)));
                value = value.plus(point.get(i).times(point.get(8 + (i ^ k))));
            }
            sums.add(sum);
            expected.add(value);
        }
        Program program = Simplifier.simplify(variables, sums);
        assertThat(run(program, point)).isEqualTo(expected);
        // Three Walsh-Hadamard transforms of 24 additions, 8 products and 8 scalings, in place of 120 operations.
        assertThat(program.cost()).isLessThanOrEqualTo(88);
    }
}
