package dev.fletch.engine.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.Limits;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ElementListTest {
    @Test
    void theRowsBeforeAStopAreHandedOver() {
        Declaration endless =
                Declaration.parse("generators: x, y\nrelations: x^2 - x*y\nmax-degree: 3\nelements: x^2, y^9, x");
        List<List<Element>> rows = new ArrayList<>();
        assertThatThrownBy(() -> endless.forEachRow("", endless.algebra(Limits.none()), rows::add))
                .isInstanceOf(StoppedException.class);
        assertThat(rows).hasToString("[[x*y]]");
    }
}
