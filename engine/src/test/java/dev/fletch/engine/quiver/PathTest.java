package dev.fletch.engine.quiver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.Draws;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PathTest {
    private static final Quiver QUIVER = Quiver.builder()
            .arrow("w", "u", "u")
            .arrow("x", "u", "v")
            .arrow("y", "v", "u")
            .build();

    @Test
    void pathsComposeLeftToRightAndRunsArePowers() {
        Path path = QUIVER.path(0, 0).times(QUIVER.path(0, 1));
        assertThat(path).hasToString("w^3*x");
        assertThat(path.source()).hasToString("u");
        assertThat(path.target()).hasToString("v");
        assertThat(path.subpath(4, 4)).hasToString("v");
    }

    @Test
    void pathsThatDoNotMeetAreRefused() {
        assertThatThrownBy(() -> QUIVER.path(1).times(QUIVER.path(0))).hasMessage("x ends at v, but w starts at u");
        assertThatThrownBy(() -> QUIVER.path(1, 0)).hasMessageContaining("do not meet");
        assertThatThrownBy(() -> QUIVER.path(0).times(Quiver.free("w").path(0)))
                .hasMessageContaining("different quivers");
    }

    @Test
    void arraysAreCopiedInAndOut() {
        int[] word = {0, 1};
        Path path = QUIVER.path(word);
        word[0] = 2;
        path.arrowIndices()[1] = 2;
        assertThat(path).hasToString("w*x");
    }

    @Property(tries = 500, seed = "1")
    void searchingAgreesWithSearchingText(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Quiver quiver = draws.quiver();
        Path path = draws.path(quiver, 8);
        Path part = draws.path(quiver, 2);
        int at = spell(path).indexOf(spell(part));
        assertThat(path.indexOf(part)).isEqualTo(at < 0 ? -1 : at / 2);
        assertThat(path.startsWith(part)).isEqualTo(spell(path).startsWith(spell(part)));
        assertThat(path.endsWith(part)).isEqualTo(spell(path).endsWith(spell(part)));
        assertThat(path.equals(part)).isEqualTo(spell(path).equals(spell(part)));
    }

    @Property(tries = 200, seed = "2")
    void aPathIsItsPrefixTimesItsSuffixAndReversingSwapsThem(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Quiver quiver = draws.quiver();
        Path path = draws.path(quiver, 8);
        int cut = draws.below(path.length() + 1);
        Path prefix = path.subpath(0, cut);
        Path suffix = path.subpath(cut, path.length());
        assertThat(prefix.times(suffix)).isEqualTo(path).hasSameHashCodeAs(path);
        Quiver opposite = quiver.opposite();
        assertThat(suffix.reversedIn(opposite).times(prefix.reversedIn(opposite)))
                .isEqualTo(path.reversedIn(opposite));
    }

    /** Writes a digit for each vertex that is visited, and a letter for each arrow between them. */
    private static String spell(Path path) {
        StringBuilder text = new StringBuilder().append(path.source().index());
        for (Arrow arrow : path.arrows()) {
            text.append((char) ('a' + arrow.index())).append(arrow.target().index());
        }
        return text.toString();
    }
}
