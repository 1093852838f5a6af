package dev.fletch.engine.pbw.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.lifting.parameters.RecordingField;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RecordedCompletionTest {
    private static List<String> text(BasisSolver.Solution solution) {
        return solution.basis().stream()
                .flatMap(f ->
                        IntStream.range(0, f.size()).mapToObj(i -> f.coefficient(i) + Arrays.toString(f.monomial(i))))
                .toList();
    }

    @Property(seed = "5", tries = 20)
    void theLiftedBasisInAQuantumPlaneIsTheExactOne(@ForAll long seed) {
        Random random = new Random(seed);
        Field field = Fields.parse(random.nextBoolean() ? "Q(q)" : "Q[q]/(q^2 - 3)");
        Scalar q = field.parameters().get("q");
        Terms product = new Terms(new int[][] {{1, 1, 0}}, new Scalar[] {q});
        CommutationStructure plane = new CommutationStructure(
                field,
                2,
                new Ordering(new int[][] {{1, 1}}, false),
                List.of(new CommutationStructure.Rule(1, 0, product)));
        List<Terms> generators = IntStream.of(2, 3)
                .mapToObj(d -> new Terms(new int[][] {{d, 1, 0}, {1, d, 0}, {0, d + 1, 0}}, new Scalar[] {
                    field.one(), q.plus(field.of(random.nextInt(9))), field.of(1 + random.nextInt(9))
                }))
                .toList();
        BasisProblem problem = new BasisProblem(plane, generators, BasisProblem.Goal.LEFT);
        Budget budget = Budget.unlimited();
        assertThat(text(new RecordedCompletion(RecordingField.of(field, budget)).lift(problem, budget)))
                .isNotEmpty()
                .isEqualTo(text(BasisSolver.exactly(problem, CoefficientArithmetic.of(field), budget, null)));
    }
}
