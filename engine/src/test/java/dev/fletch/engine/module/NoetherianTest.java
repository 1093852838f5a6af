package dev.fletch.engine.module;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.Draws;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NoetherianTest {
    @Test
    void aLoopWithAnExitIsNoetherianOnTheLeftOnly() {
        PathAlgebra algebra = PathAlgebra.of(
                Fields.Q,
                Quiver.builder().arrow("a", "u", "u").arrow("b", "u", "v").build());
        assertThat(Noetherian.test(Side.RIGHT, algebra))
                .hasToString("not right noetherian: the cycle a has the exit b");
        assertThat(Noetherian.test(Side.LEFT, algebra).verdict()).isEqualTo(Verdict.YES);
        assertThat(Noetherian.test(Side.RIGHT, QuotientAlgebra.of(algebra.withRelations("a*b")))
                        .verdict())
                .isEqualTo(Verdict.YES);
    }

    @Test
    void aFailedTestProvesNothingUnlessTheRelationsArePaths() {
        assertThat(Noetherian.test(Side.RIGHT, Examples.xyModulo("x*y")).verdict())
                .isEqualTo(Verdict.NO);
        assertThat(Noetherian.test(Side.RIGHT, Examples.xyModulo("x*y = y*x")).verdict())
                .isEqualTo(Verdict.UNKNOWN);
    }

    // Without a witness, long normal paths never branch.
    @Property(tries = 200, seed = "1")
    void aWitnessGivesAnAntichainAndOtherwiseLongPathsDoNotBranch(@ForAll long seed) {
        Draws draws = new Draws(seed);
        PathAlgebra free = draws.algebra();
        Side side = draws.oneOf(List.of(Side.values()));
        List<Element> relations = IntStream.range(0, draws.below(5))
                .mapToObj(i -> free.element(draws.path(free.quiver(), 3)))
                .toList();
        QuotientAlgebra algebra = QuotientAlgebra.of(Presentation.of(free, relations));
        Noetherian.Witness witness = Noetherian.test(side, algebra).witness().orElse(null);
        if (witness == null) {
            Set<Path> stems = new HashSet<>();
            algebra.normalPaths().stream(21)
                    .filter(p -> p.length() == 21)
                    .forEach(p -> assertThat(stems.add(side == Side.RIGHT ? p.subpath(0, 20) : p.subpath(1, 21)))
                            .isTrue());
            return;
        }
        List<Row> chain = IntStream.range(0, 4)
                .mapToObj(n -> Row.of(algebra.element(witness.stem()))
                        .times(side, algebra.element(witness.cycle()).pow(n))
                        .times(side, algebra.element(free.quiver().path(witness.arrow()))))
                .toList();
        assertThat(Submodule.of(side, algebra, 1, chain).basis().orThrow()).hasSize(4);
    }
}
