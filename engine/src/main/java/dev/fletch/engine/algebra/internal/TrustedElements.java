package dev.fletch.engine.algebra.internal;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.lifting.Prime;
import dev.fletch.engine.internal.lifting.parameters.RecordingField;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes elements without checking or reducing them, for code that knows its paths to be normal. */
public final class TrustedElements {
    private static volatile @Nullable Factory factory;

    /** The way to {@link Element}'s hidden constructor. */
    public interface Factory {
        /** See {@link TrustedElements#ofSorted}. */
        Element make(Algebra algebra, Path[] paths, Scalar[] coefficients);

        /** See {@link TrustedElements#ofPacked}. */
        Element make(Algebra algebra, PackedTerms terms);

        /** See {@link TrustedElements#packed}. */
        @Nullable
        PackedTerms packed(Element f);

        /** See {@link TrustedElements#moved}. */
        Element move(Algebra algebra, Element f);
    }

    private TrustedElements() {}

    /** Called once, as {@link Element} is initialised. */
    public static void install(Factory given) {
        factory = given;
    }

    /** Wraps strictly descending normal paths and nonzero coefficients. The arrays must not change afterwards. */
    public static Element ofSorted(Algebra algebra, Path[] paths, Scalar[] coefficients) {
        return factory(algebra).make(algebra, paths, coefficients);
    }

    /** Wraps terms whose paths are normal and strictly descending. */
    public static Element ofPacked(Algebra algebra, PackedTerms terms) {
        return factory(algebra).make(algebra, terms);
    }

    /** Returns the terms of an element, if it keeps them packed. */
    public static @Nullable PackedTerms packed(Element f) {
        return factory(f.algebra()).packed(f);
    }

    /** Returns the terms of {@code f} as an element of {@code algebra}, sorted but not reduced. */
    public static Element moved(Algebra algebra, Element f) {
        return factory(algebra).move(algebra, f);
    }

    private static Factory factory(Algebra algebra) {
        if (factory == null) {
            Element unused = algebra.zero(); // initialises Element
        }
        return Objects.requireNonNull(factory);
    }

    /**
     * Returns the image of an element over Q in an algebra modulo a prime, on the same quiver. It is not normalised.
     *
     * @throws dev.fletch.engine.internal.lifting.UnluckyPrimeException if the prime divides a denominator
     */
    public static Element modulo(Prime prime, Algebra target, Element f) {
        int[] residues = prime.residues(f.terms().values().toArray(new Scalar[0]));
        TermSum image = new TermSum();
        for (int k = 0; k < residues.length; k++) {
            image.add(f.path(k), target.field().of(residues[k]));
        }
        return image.toElement(target);
    }

    /** Returns what stands for some elements in an algebra on the same quiver over a recording field. */
    public static List<Element> recorded(RecordingField field, Algebra target, List<Element> elements) {
        List<Element> images = new ArrayList<>();
        for (Element element : elements) {
            Path[] paths = new Path[element.size()];
            Scalar[] coefficients = new Scalar[paths.length];
            for (int k = 0; k < paths.length; k++) {
                paths[k] = element.path(k);
                coefficients[k] = field.image(element.coefficient(k));
            }
            images.add(ofSorted(target, paths, coefficients));
        }
        return images;
    }
}
