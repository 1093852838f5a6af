package dev.fletch.engine.module;

import dev.fletch.engine.quiver.Path;

/**
 * A path at one position of a {@link Row}. Monomials compare by path, then by position, the first being greatest.
 *
 * @param position the position, counted from 0
 * @param path the path that stands there
 */
public record Monomial(int position, Path path) {}
