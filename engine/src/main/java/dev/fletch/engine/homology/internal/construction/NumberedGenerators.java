package dev.fletch.engine.homology.internal.construction;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.internal.InputLimits;
import java.util.ArrayList;
import java.util.List;

/** A free algebra on families numbered from 1. Later generators are greater, so sorted products are normal. */
final class NumberedGenerators {
    private final PathAlgebra algebra;

    /** Lists one family after another: x1, x2, d1, d2. */
    NumberedGenerators(Field field, long size, String... stems) {
        this(field, size, stems, false);
    }

    private NumberedGenerators(Field field, long size, String[] stems, boolean bySite) {
        int count = checkedCount(size * stems.length);
        QuiverDraft draft = new QuiverDraft(field, true);
        draft.vertex("1");
        for (int i = count - 1; i >= 0; i--) {
            String name = bySite
                    ? stems[i % stems.length] + (i / stems.length + 1)
                    : stems[(int) (i / size)] + (i % size + 1);
            draft.arrow(name, 0, 0);
        }
        algebra = draft.algebra();
    }

    /** Lists one index after another: X1, Y1, X2, Y2. */
    static NumberedGenerators bySite(Field field, long size, String... stems) {
        return new NumberedGenerators(field, size, stems, true);
    }

    static int checkedCount(long count) {
        if (count < 0) {
            throw new InputException("The number of generators cannot be negative");
        }
        if (count > InputLimits.PRESET_GENERATORS) {
            throw new InputException(
                    "This takes " + count + " generators, past the limit of " + InputLimits.PRESET_GENERATORS);
        }
        return (int) count;
    }

    /** Returns the generators, least first. */
    List<Element> all() {
        List<Element> generators = new ArrayList<>();
        for (int arrow = algebra.quiver().arrows().size() - 1; arrow >= 0; arrow--) {
            generators.add(algebra.element(algebra.quiver().path(arrow)));
        }
        return generators;
    }

    Presentation with(List<Element> relations) {
        return Presentation.of(algebra, relations);
    }
}
