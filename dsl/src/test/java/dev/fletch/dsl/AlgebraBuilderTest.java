package dev.fletch.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.groebner.PartialBasis;
import dev.fletch.engine.homology.Constructions;
import dev.fletch.engine.quiver.PathOrder;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class AlgebraBuilderTest {
    private static AlgebraBuilder bridge() {
        return Fletch.over(Fields.Q)
                .arrow("w", "u", "u")
                .arrows("x: u -> v, y: v -> u", "z: v -> v")
                .relations("w^2 = 2*x*y", "z^2 = 1/2*y*x", "x*z*y", "y*w*x");
    }

    /** Has the infinite basis x*y^i*x - x*y^(i+1) (Lorke, Example 2.36.1). */
    private static AlgebraBuilder endless() {
        return Fletch.over(Fields.Q).generators("x", "y").relations("x^2 - x*y");
    }

    private static int dimension(AlgebraBuilder builder) {
        return builder.build().dimension().map(BigInteger::intValueExact).orElseThrow();
    }

    @Test
    void perlingsExample24HasDimensionTwenty() {
        assertThat(dimension(bridge())).isEqualTo(20);
    }

    @Test
    void aLineBuiltInALoopGivesTriangularMatrices() {
        AlgebraBuilder line = Fletch.over("GF(2)");
        for (int i = 1; i < 30; i++) {
            line.arrow("a" + i, "" + i, "" + (i + 1));
        }
        assertThat(dimension(line)).isEqualTo(30 * 31 / 2);
    }

    @Test
    void theFieldDecidesWhetherARelationVanishes() {
        List<String> relations = List.of("x^5", "3*x^2");
        assertThat(dimension(Fletch.over(Fields.Q).generators("x").relations(relations)))
                .isEqualTo(2);
        assertThat(dimension(Fletch.over(Fields.gf(3)).generators("x").relations(relations)))
                .isEqualTo(5);
    }

    @Test
    void callsMayComeInAnyOrderAndTextBlocksHoldSeveralItems() {
        AlgebraBuilder shuffled = Fletch.over("Q")
                .relations("""
                        w^2 = 2*x*y  # a comment
                        z^2 = 1/2*y*x
                        x*z*y, y*w*x
                        """)
                .arrows("w: u -> u, x: u -> v, y: v -> u, z: v -> v")
                .vertices("u", "v");
        assertThat(shuffled.presentation()).isEqualTo(bridge().presentation());
    }

    @Test
    void noGeneratorsLeaveTheField() {
        assertThat(dimension(Fletch.over(Fields.Q).generators())).isEqualTo(1);
    }

    @Test
    void theLastOrderHoldsAndCanMakeTheBasisFinite() {
        assertThat(endless()
                        .order(PathOrder.TOTALLEX)
                        .order("weighted(1, 2)")
                        .build()
                        .basis())
                .hasToString("[x*y - x^2]");
    }

    @Test
    void aBuilderGoesOnFromAFileOrAConstruction() {
        Declaration file = Declaration.parse(bridge().declaration().toString());
        assertThat(Fletch.from(file).build()).isEqualTo(bridge().build());
        assertThat(dimension(Fletch.from(file).relations("w, x, y, z"))).isEqualTo(2);
        assertThat(dimension(Fletch.from(Constructions.exterior(Fields.Q, 4)).order(PathOrder.DEGRIGHTLEX)))
                .isEqualTo(16);
    }

    @Test
    void aResultIgnoresLaterCalls() {
        AlgebraBuilder builder = bridge();
        QuotientAlgebra before = builder.build();
        assertThat(builder.relations("x").build().parse("x").isZero()).isTrue();
        assertThat(before.parse("x").isZero()).isFalse();
    }

    @Test
    void everyMistakeIsReportedAndQuoted() {
        assertThatThrownBy(() -> bridge().relations("x*w*y", "2*t").build())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("x*w*y")
                .satisfies(e ->
                        assertThat(e.getSuppressed()).singleElement().asString().contains("2*t"));
    }

    @Test
    void contradictoryOrMissingDeclarationsAreRefused() {
        for (AlgebraBuilder builder : List.of(
                Fletch.over(Fields.Q),
                Fletch.over("GF(6)").generators("x"),
                bridge().generators("t"),
                bridge().vertices("u"),
                bridge().order("lex"),
                bridge().maxDegree(-1))) {
            assertThatThrownBy(builder::complete).isInstanceOf(InputException.class);
        }
    }

    @Test
    void anInfiniteBasisComesBackPartialOrSaysWhatToDo() {
        assertThat(endless().complete().isComplete()).isFalse();
        assertThatThrownBy(endless().maxDegree(5)::build)
                .isInstanceOf(StoppedException.class)
                .hasMessageContainingAll("complete()", "buildUpTo");
    }

    @Test
    void theLesserDegreeLimitHolds() {
        Limits four = Limits.none().withMaxDegree(4);
        assertThat(endless().maxDegree(9).limits(four).complete().elements())
                .hasToString("[x^2 - x*y, x*y*x - x*y^2, x*y^2*x - x*y^3]");
        assertThat(endless().limits(four).maxDegree(3).complete().elements()).hasSize(2);
    }

    @Test
    void cancellationReachesTheCompletion() {
        AlgebraBuilder cancelled = endless().limits(Limits.none().withCancellation(() -> true));
        assertThat(((PartialBasis) cancelled.complete()).stop()).isEqualTo(Stop.CANCELLED);
        assertThatThrownBy(() -> cancelled.buildUpTo(1_000_000)).isInstanceOf(StoppedException.class);
    }

    @Test
    void buildingUpToADegreeIsExactThere() {
        Algebra low = endless().maxDegree(2).buildUpTo(5);
        assertThat(low.parse("x").pow(5)).hasToString("x*y^4");
        assertThatThrownBy(() -> low.parse("x").pow(6)).isInstanceOf(StoppedException.class);
        assertThat(bridge().buildUpTo(20)).isEqualTo(bridge().build());
        assertThatThrownBy(() -> endless().generators("z").relations("z^2 = 1").buildUpTo(5))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("homogeneous");
    }
}
