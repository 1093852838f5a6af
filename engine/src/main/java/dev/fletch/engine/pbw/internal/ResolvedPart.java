package dev.fletch.engine.pbw.internal;

import java.util.List;

/**
 * How far a completion has come. With the generators, it is enough to go on from.
 *
 * @param elements monic members, by ascending tips of which none divides another, each by descending terms
 * @param degree under a graded order, the degree up to which the generators, the pairs of elements and their products
 *     with a variable reduce to zero; otherwise -1
 */
public record ResolvedPart(List<Terms> elements, int degree) {
    /** The state before any work. */
    public static final ResolvedPart NONE = new ResolvedPart(List.of(), -1);
}
