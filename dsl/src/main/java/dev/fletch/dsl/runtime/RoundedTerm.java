package dev.fletch.dsl.runtime;

import dev.fletch.engine.quiver.Path;

/**
 * An exact element that is a number times one normal path, as a floating-point element looks it up.
 *
 * @param kernel its algebra
 * @param path the normal path
 * @param coordinate the number of the path, or -1 unless elements are stored as coordinates
 * @param re the real part of the number
 * @param im its imaginary part
 */
record RoundedTerm(Kernel kernel, Path path, int coordinate, double re, double im) {}
