package dev.fletch.engine.map;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.map.internal.AlgebraCodomain;
import dev.fletch.engine.map.internal.ImageReader;
import dev.fletch.engine.map.internal.Substitution;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A map between two algebras over one field. Each may be a path algebra, a G-algebra, or a quotient of either. A vertex
 * without an image goes to the target's vertex of the same name.
 */
public final class Homomorphism extends CheckedMap<Element> {
    private final Substitution<Element> map;

    private Homomorphism(Substitution<Element> map) {
        super(map, Function.identity());
        this.map = map;
    }

    /** Returns the map with these images that keeps products, checked within {@link Limits#standard}. */
    public static Homomorphism of(Algebra source, Algebra target, String... images) {
        return of(source, target, List.of(images), false, Limits.standard());
    }

    /** Returns the map with these images that reverses products, checked within {@link Limits#standard}. */
    public static Homomorphism reversing(Algebra source, Algebra target, String... images) {
        return of(source, target, List.of(images), true, Limits.standard());
    }

    /**
     * Returns the map with images such as {@code i -> -i, j -> -j}.
     *
     * @throws InputException for faulty text or a missing image, or with each relation that does not go to zero
     */
    public static Homomorphism of(
            Algebra source, Algebra target, List<String> images, boolean reverses, Limits limits) {
        return new Homomorphism(prove(ImageReader.between(source, target), images, reverses, limits));
    }

    /**
     * Returns the map with these images by name, each taken by its {@link Algebra#image} in the target.
     *
     * @throws InputException for an unknown name or a missing image, or with each relation that does not go to zero
     */
    public static Homomorphism of(
            Algebra source, Algebra target, Map<String, Element> images, boolean reverses, Limits limits) {
        ImageReader<Element> reader = ImageReader.between(source, target);
        return Budget.start(limits).call(() -> {
            images.forEach((name, image) -> reader.put(name, target.image(image)));
            return of(reader, reverses);
        });
    }

    private static Homomorphism of(ImageReader<Element> reader, boolean reverses) {
        return new Homomorphism(prove(reader, List.of(), reverses, Limits.none()));
    }

    /** Returns the algebra that this leads to. */
    public Algebra target() {
        return ((AlgebraCodomain) map.codomain()).algebra();
    }

    /** Returns this followed by another map, within {@link Limits#standard}. */
    public Homomorphism andThen(Homomorphism next) {
        return andThen(next, Limits.standard());
    }

    /**
     * Returns this followed by another map. It reverses products if just one of the two does.
     *
     * @throws IllegalArgumentException unless the other map starts where this ends
     */
    public Homomorphism andThen(Homomorphism next, Limits limits) {
        return new Homomorphism(Budget.start(limits).call(() -> next.map.after(map)));
    }

    /** Returns this followed by a representation of the target, within {@link Limits#standard}. */
    public MatrixRepresentation andThen(MatrixRepresentation next) {
        return andThen(next, Limits.standard());
    }

    /**
     * Returns this followed by a representation of the target.
     *
     * @throws IllegalArgumentException if it represents another algebra
     */
    public MatrixRepresentation andThen(MatrixRepresentation next, Limits limits) {
        return Budget.start(limits).call(() -> next.after(map));
    }
}
