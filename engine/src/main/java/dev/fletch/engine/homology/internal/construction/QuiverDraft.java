package dev.fletch.engine.homology.internal.construction;

import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.internal.Names;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A quiver being put together. A name that is taken, also by a parameter of the field, gains underscores. */
public final class QuiverDraft {
    private final Field field;
    private final boolean free;
    private final Set<String> taken;
    private final List<String> vertices = new ArrayList<>();
    private final List<String> arrows = new ArrayList<>();
    private final Quiver.Builder builder = Quiver.builder();

    /** Starts with no vertices. A free draft must get exactly one. */
    public QuiverDraft(Field field, boolean free) {
        this.field = field;
        this.free = free;
        this.taken = new HashSet<>(field.parameters().keySet());
    }

    public static QuiverDraft withVerticesOf(Field field, Quiver quiver) {
        QuiverDraft draft = new QuiverDraft(field, quiver.isFree());
        quiver.vertices().forEach(vertex -> draft.vertex(vertex.name()));
        return draft;
    }

    public static QuiverDraft copyOf(Field field, Quiver quiver) {
        QuiverDraft draft = withVerticesOf(field, quiver);
        for (Arrow arrow : quiver.arrows()) {
            draft.arrow(arrow.name(), arrow.source().index(), arrow.target().index());
        }
        return draft;
    }

    public void vertex(String wanted) {
        String name = wanted;
        if (!free) {
            String symbol = new Vertex(0, wanted).symbol();
            String claimed = claim(symbol);
            name = claimed.equals(symbol) ? wanted : claimed;
            builder.vertex(name);
        }
        vertices.add(name);
    }

    /** Adds an arrow, and returns its index. */
    public int arrow(String wanted, int source, int target) {
        String name = claim(wanted);
        if (!free) {
            builder.arrow(name, vertices.get(source), vertices.get(target));
        }
        arrows.add(name);
        return arrows.size() - 1;
    }

    private String claim(String wanted) {
        String name = Names.isInverse(wanted) ? wanted : Names.plain(wanted);
        while (!taken.add(name)) {
            name = Names.plain(name) + "_";
        }
        return name;
    }

    public PathAlgebra algebra() {
        return PathAlgebra.of(field, free ? Quiver.free(arrows) : builder.build());
    }
}
