package dev.fletch.engine.homology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.InputException;
import dev.fletch.engine.field.Fields;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class RightModuleTest {
    private final Homology square = Samples.bound("a 1 2, b 2 4, c 1 3, d 3 4", "a*b = c*d");

    @Test
    void projectivesAndInjectivesAreTheRowsAndColumnsOfTheCartanMatrix() {
        assertThat(square.projective("2").dimensionVector()).containsExactly(0, 1, 1, 0);
        assertThat(square.injective("2").dimensionVector()).containsExactly(1, 1, 0, 0);
        RightModule big = square.projective("1");
        assertThat(square.injective("4").hom(big)).singleElement().matches(f -> f.isInjective() && f.isSurjective());
        assertThat(big.top()).isEqualTo(square.simple("1"));
        assertThat(big.socle()).isEqualTo(square.simple("v4"));
        assertThat(big.radical().top()).isEqualTo(square.simple("2").plus(square.simple("3")));
        assertThat(big.dual().dual()).isEqualTo(big);
    }

    @Test
    void matricesAreCheckedAgainstTheRelations() {
        RightModule.Builder builder = square.module(1, 1, 1, 1)
                .arrow("a", new long[] {2})
                .arrow("b", new long[] {3})
                .arrow("c", new long[] {6});
        assertThatThrownBy(builder::build).isInstanceOf(InputException.class).hasMessageContaining("a*b - c*d");
        RightModule module = builder.arrow("d", new long[] {1}).build();
        assertThat(module.matrix("c")).hasToString("[[6]]");
        assertThat(module.resolution().projectiveDimension(0)).isEqualTo(new HomologicalDimension.Finite(0));
    }

    @Test
    void badArgumentsAreRefusedWithTheReason() {
        assertThatThrownBy(() -> square.module(1, 1)).hasMessageContaining("4 vertices");
        assertThatThrownBy(() -> square.module(1, 1, -1, 1)).hasMessageContaining("negative");
        assertThatThrownBy(() -> square.module(1, 2, 1, 1).arrow("a", new long[] {1}))
                .hasMessageContaining("1 rows of length 2");
        assertThatThrownBy(() -> square.module(1, 1, 1, 1).arrow("e")).hasMessageContaining("no arrow e");
        assertThatThrownBy(() -> square.simple("5")).hasMessageContaining("no vertex 5");
        assertThatThrownBy(() -> square.simple("1").hom(square.simple("1").dual()))
                .hasMessageContaining("different algebras");
        assertThatThrownBy(() -> square.cokernel(2, List.of(List.of()))).hasMessageContaining("Row 1");
        assertThatThrownBy(() -> square.simple("1")
                        .mapTo(
                                square.projective("1"),
                                List.of(List.of(List.of(Fields.Q.one())), List.of(), List.of(), List.of())))
                .hasMessageContaining("do not commute");
    }

    @Test
    void regularKroneckerModulesMeetOnlyInTheirOwnTube() {
        Homology kronecker = Homology.of(Constructions.pathAlgebra(Fields.Q, Quivers.kronecker(2)));
        IntFunction<RightModule> regular = t -> kronecker
                .module(1, 1)
                .arrow("a1", new long[] {1})
                .arrow("a2", new long[] {t})
                .build();
        assertThat(regular.apply(2).resolution().ext(regular.apply(2), 2)).containsExactly(1, 1, 0);
        assertThat(regular.apply(2).resolution().ext(regular.apply(3), 2)).containsExactly(0, 0, 0);
        assertThat(regular.apply(2).presentation().rows()).hasToString("[[a1 - 1/2*a2]]");
        assertThat(regular.apply(2).presentation().toModule().hom(regular.apply(2)))
                .hasSize(1);
    }

    @Test
    void mapsFormAVectorSpace() {
        ModuleMap one = square.projective("1").identity();
        assertThat(one.plus(one)).isEqualTo(one.times(Fields.Q.of(2)));
        assertThat(one.minus(one.times(one)).isZero()).isTrue();
    }

    @Test
    void aCyclicModuleSplitsOverTheVertices() {
        assertThat(square.cyclic().toModule().dimension()).isEqualTo(9);
        assertThat(square.cyclic("a + b", "v3").toModule().dimensionVector()).containsExactly(1, 1, 1, 1);
    }

    @Test
    void theRadicalIsRefusedWhereTheArrowsDoNotGenerateIt() {
        Homology homology = Homology.of(Samples.free(Fields.Q, "x", "x^3 = x^2"));
        assertThatThrownBy(() -> homology.projective("1").radical()).hasMessageContaining("admissible");
        assertThat(homology.cyclic("x^2").toModule().radical().dimension()).isEqualTo(1);
    }

    @Test
    void aProjectiveOfFiniteDimensionExistsOverAnInfiniteAlgebra() {
        Homology homology = Samples.bound("a 1 1, b 1 2, c 2 3");
        assertThat(homology.projective("2").dimensionVector()).containsExactly(0, 1, 1);
        assertThatThrownBy(() -> homology.projective("1")).hasMessageContaining("infinite dimension");
    }
}
