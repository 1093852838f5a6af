package dev.fletch.engine.map.internal;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.format.internal.DeclarationItem;
import dev.fletch.engine.format.internal.FamilyExpander;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.internal.Spelling;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Collects the images of vertices and arrows. Each method throws {@link InputException} for a mistake.
 *
 * @param <T> the type of the images
 */
public final class ImageReader<T> {
    private final Algebra source;
    private final Quiver quiver;
    private final Codomain<T> codomain;
    private final FamilyExpander families = new FamilyExpander();
    private final Map<Path, T> images = new HashMap<>();

    /** Starts with no images. */
    public ImageReader(Algebra source, Codomain<T> codomain) {
        this.source = source;
        this.codomain = codomain;
        quiver = source.quiver();
    }

    /** Starts a map between algebras, which must have one field. */
    public static ImageReader<Element> between(Algebra source, Algebra target) {
        if (!source.field().equals(target.field())) {
            throw new InputException("A map keeps the field, but this one would lead from an algebra over "
                    + source.field() + " to one over " + target.field());
        }
        return new ImageReader<>(source, new AlgebraCodomain(target));
    }

    /** Reads any number of items, such as {@code a -> -a, s[i] -> t for i in 1..4}. */
    public ImageReader<T> read(String entry) {
        for (DeclarationItem item : families.members(withBracketsOnOneLine(entry))) {
            int arrow = item.text().indexOf("->");
            if (arrow <= 0) {
                throw item.error(
                        "Expected a name and its image, as in x -> -x, but found " + Excerpts.quote(item.text()));
            }
            T image = codomain.read(item.part(arrow + 2, item.text().length()));
            for (DeclarationItem name : families.names(item.part(0, arrow))) {
                try {
                    put(name.text(), image);
                } catch (InputException e) {
                    throw name.place(e);
                }
            }
        }
        return this;
    }

    // A matrix is written with a row on each line.
    private static String withBracketsOnOneLine(String entry) {
        StringBuilder out = new StringBuilder();
        long depth = 0;
        for (String line : entry.lines().toList()) {
            String text = line.split("#", -1)[0];
            depth += text.chars().map(c -> c == '[' ? 1 : c == ']' ? -1 : 0).sum();
            out.append(text).append(depth > 0 ? ' ' : '\n');
        }
        return out.toString();
    }

    /** Gives the image of the vertex or the arrow with this name. */
    public void put(String name, T image) {
        Path path = quiver.find(name).orElse(null);
        if (path == null) {
            List<String> names = new ArrayList<>();
            quiver.arrows().forEach(arrow -> names.add(arrow.name()));
            (quiver.isFree() ? List.<Vertex>of() : quiver.vertices()).forEach(vertex -> names.add(vertex.symbol()));
            throw new InputException("The source has no " + Excerpts.brief(name) + "; expected one of "
                    + Excerpts.brief(String.join(", ", names)) + Spelling.suggestion(name, names));
        }
        if (images.put(path, image) != null) {
            throw new InputException(name + " is given two images");
        }
    }

    /** Returns the map, once it is proved to be one. An error shows a relation as {@code quote} does. */
    public Substitution<T> toMap(boolean reverses, Function<Element, String> quote) {
        List<String> missing = new ArrayList<>();
        List<T> vertices = new ArrayList<>();
        for (Vertex vertex : quiver.vertices()) {
            collect(image(vertex), vertex.symbol(), vertices, missing);
        }
        List<T> arrows = new ArrayList<>();
        for (Arrow arrow : quiver.arrows()) {
            collect(image(arrow), arrow.name(), arrows, missing);
        }
        if (!missing.isEmpty()) {
            throw new InputException("No image is given for " + Excerpts.brief(String.join(", ", missing)));
        }
        Substitution<T> map = new Substitution<>(source, codomain, vertices, arrows, reverses);
        new MapProof<>(map).check(quote);
        return map;
    }

    private void collect(@Nullable T image, String name, List<T> found, List<String> missing) {
        if (image == null) {
            missing.add(name);
        } else {
            found.add(image);
        }
    }

    private @Nullable T image(Vertex vertex) {
        T given = images.get(quiver.path(vertex));
        if (given != null) {
            return given;
        }
        return quiver.vertices().size() == 1 ? codomain.one() : codomain.vertex(vertex.symbol());
    }

    private @Nullable T image(Arrow arrow) {
        T given = images.get(quiver.path(arrow));
        Arrow inverse = quiver.inverse(arrow).orElse(null);
        T inverted = inverse == null ? null : images.get(quiver.path(inverse));
        if (given != null || inverted == null || quiver.vertices().size() > 1) {
            return given;
        }
        try {
            return codomain.inverse(inverted);
        } catch (ArithmeticException e) {
            throw new InputException("No image is given for " + arrow.name() + ", and none follows: " + e.getMessage());
        }
    }
}
