package dev.fletch.engine.quiver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.InputException;
import org.junit.jupiter.api.Test;

class QuiverTest {
    private static Quiver.Builder kronecker() {
        return Quiver.builder().arrow("b", "2", "1").arrow("a", "2", "1");
    }

    @Test
    void verticesAndArrowsKeepTheOrderOfAppearance() {
        Quiver quiver = kronecker().vertex("lone").build();
        assertThat(quiver.vertices()).extracting(Vertex::name).containsExactly("2", "1", "lone");
        assertThat(quiver.arrowsFrom(quiver.vertices().get(0)))
                .extracting(Arrow::name)
                .containsExactly("b", "a");
        assertThat(quiver.arrowsFrom(quiver.vertices().get(1))).isEmpty();
    }

    @Test
    void aNumberedVertexIsWrittenWithAV() {
        Quiver quiver = kronecker().build();
        assertThat(quiver.find("v1").orElseThrow().source().name()).isEqualTo("1");
        assertThat(quiver.find("1")).isEmpty();
        assertThatThrownBy(() -> kronecker().arrow("v1", "1", "1")).isInstanceOf(InputException.class);
    }

    @Test
    void namesMustDiffer() {
        assertThatThrownBy(() -> kronecker().arrow("a", "1", "2")).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> kronecker().vertex("b")).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> Quiver.free("x", "x")).isInstanceOf(InputException.class);
    }

    @Test
    void aNameMustReadBackInAnExpression() {
        for (String name : new String[] {"", "2x", "a*b", "a b", "x²", "'"}) {
            assertThatThrownBy(() -> Quiver.free(name)).isInstanceOf(InputException.class);
        }
        assertThat(Quiver.free("α", "a'", "$", "x₁", "X", "x", "class").arrows())
                .hasSize(7);
    }

    @Test
    void aQuiverNeedsAVertex() {
        assertThatThrownBy(() -> Quiver.builder().build()).isInstanceOf(InputException.class);
    }

    @Test
    void equalListsMakeEqualQuiversThatSharePaths() {
        Quiver first = kronecker().build();
        Quiver second = kronecker().build();
        assertThat(first).isEqualTo(second).hasSameHashCodeAs(second);
        assertThat(first.path(1)).isEqualTo(second.path(1));
        assertThat(first)
                .isNotEqualTo(Quiver.builder()
                        .arrow("a", "2", "1")
                        .arrow("b", "2", "1")
                        .build());
    }

    @Test
    void aBuiltQuiverIgnoresLaterAdditions() {
        Quiver.Builder builder = kronecker();
        Quiver quiver = builder.build();
        builder.arrow("c", "1", "3");
        assertThat(quiver.arrows()).hasSize(2);
        assertThat(quiver.vertices()).hasSize(2);
    }

    @Test
    void theOppositeTurnsEveryArrowRound() {
        Quiver quiver = kronecker().build();
        assertThat(quiver.opposite().arrows()).extracting(Arrow::toString).containsExactly("b: 1 -> 2", "a: 1 -> 2");
        assertThat(quiver.opposite().opposite()).isEqualTo(quiver);
    }

    @Test
    void partsOfAnotherQuiverAreRefused() {
        Quiver quiver = kronecker().build();
        Quiver other = Quiver.builder().arrow("x", "u", "v").build();
        assertThatThrownBy(() -> quiver.path(other.arrows().get(0))).hasMessageContaining("another quiver");
        assertThatThrownBy(() -> quiver.path(other.vertices().get(0))).hasMessageContaining("another quiver");
    }
}
