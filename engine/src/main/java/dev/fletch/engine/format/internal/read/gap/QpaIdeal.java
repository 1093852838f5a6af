package dev.fletch.engine.format.internal.read.gap;

import dev.fletch.engine.format.internal.read.script.LazyElement;
import dev.fletch.engine.format.internal.read.script.Opaque;
import dev.fletch.engine.format.internal.read.script.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A two-sided ideal of a path algebra, by generators that need not be the ones that GAP would list. */
final class QpaIdeal {
    final QpaAlgebra algebra;
    final List<LazyElement> generators;
    final Token place;

    /** Why GAP may take this for another ideal. */
    @Nullable
    Opaque doubt;

    QpaIdeal(QpaAlgebra algebra, List<LazyElement> generators, Token place) {
        this.algebra = algebra;
        this.generators = generators;
        this.place = place;
    }
}
