package dev.fletch.engine.map;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.map.internal.ImageReader;
import dev.fletch.engine.map.internal.KernelAndImage;
import dev.fletch.engine.map.internal.Substitution;
import dev.fletch.engine.module.Ideal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A linear map from an algebra that keeps the identity, and keeps or reverses products. It is given by the images of
 * the arrows and the vertices, and exists only once it is proved to send every relation to zero. Immutable.
 *
 * <p>Images are written as {@code x -> x + y}, with commas or line ends between them, and may be families, as in
 * {@code s[i] -> t for i in 1..4}. A quiver's only vertex needs none, and then neither does {@code a^-1} if the image of
 * {@code a} has an {@linkplain Element#inverse() inverse}. At a limit, a method throws
 * {@link dev.fletch.engine.StoppedException}.
 *
 * @param <T> the type of the images
 */
public abstract sealed class CheckedMap<T> permits Homomorphism, MatrixRepresentation {
    private final Shown<?, T> map;

    /** A map, with the public form of its images. */
    record Shown<V, T>(Substitution<V> substitution, Function<V, T> form) {
        T apply(Element f) {
            return form.apply(substitution.applyChecked(f));
        }

        Map<String, T> images() {
            return Collections.unmodifiableMap(substitution.byName(form));
        }

        List<T> image() {
            return KernelAndImage.byGenerators(substitution).image().stream()
                    .map(form)
                    .toList();
        }
    }

    <V> CheckedMap(Substitution<V> substitution, Function<V, T> form) {
        map = new Shown<>(substitution, form);
    }

    static <V> Substitution<V> prove(ImageReader<V> reader, List<String> images, boolean reverses, Limits limits) {
        return Budget.start(limits).call(() -> {
            images.forEach(reader::read);
            return reader.toMap(reverses, relation -> Excerpts.brief(relation.toString()));
        });
    }

    /** Returns the algebra that this leads from. */
    public final Algebra source() {
        return map.substitution.source();
    }

    /** Returns whether the image of f*g is that of g times that of f. */
    public final boolean reverses() {
        return map.substitution.reverses();
    }

    /** Returns the images of the vertices, unless the algebra is given by generators, and of the arrows, by name. */
    public final Map<String, T> images() {
        return map.images();
    }

    /** Returns the image of an element, as {@link #apply(Element, Limits)} does. Only an interrupt stops it. */
    public final T apply(Element f) {
        return map.apply(f);
    }

    /**
     * Returns the image of an element. This takes a product for each distinct prefix of its paths.
     *
     * @throws IllegalArgumentException unless the element lies in the source
     */
    public final T apply(Element f, Limits limits) {
        return Budget.start(limits).call(() -> map.apply(f));
    }

    /** Returns the kernel within {@link Limits#standard}. */
    public final Ideal kernel() {
        return kernel(Limits.standard());
    }

    /**
     * Returns the kernel as an ideal of the source. The work depends on the image's dimension, not on the source's.
     *
     * @throws InputException unless the source or the target has a finite dimension
     */
    public final Ideal kernel(Limits limits) {
        return Budget.start(limits)
                .call(() -> Ideal.of(
                        source(), KernelAndImage.byGenerators(map.substitution).kernel()));
    }

    /** Returns a basis of the kernel within {@link Limits#standard}. */
    public final List<Element> kernelBasis() {
        return kernelBasis(Limits.standard());
    }

    /**
     * Returns a basis of the kernel over the field, which is empty if this is injective.
     *
     * @throws InputException unless the source has a finite dimension
     */
    public final List<Element> kernelBasis(Limits limits) {
        return Budget.start(limits)
                .call(() -> KernelAndImage.byBasis(map.substitution).kernel());
    }

    /** Returns a basis of the image within {@link Limits#standard}. */
    public final List<T> imageBasis() {
        return imageBasis(Limits.standard());
    }

    /**
     * Returns a basis of the image over the field: the images of some paths, shortest first.
     *
     * @throws InputException unless the source or the target has a finite dimension
     */
    public final List<T> imageBasis(Limits limits) {
        return Budget.start(limits).call(map::image);
    }

    /** Returns whether the other map has the same source and images, and reverses products if this does. */
    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof CheckedMap<?> that
                && reverses() == that.reverses()
                && source().equals(that.source())
                && apply(source().one()).equals(that.apply(source().one()))
                && images().equals(that.images());
    }

    @Override
    public final int hashCode() {
        return images().hashCode();
    }

    /** Returns the images, as text that reads back. */
    @Override
    public final String toString() {
        return map.substitution.toString();
    }
}
