package dev.fletch.engine.groebner;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.TermSum;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Two ways to rewrite one path: it starts with the tip of {@link #first}, and has the tip of {@link #second} at
 * {@link #offset}. The second tip runs past the end of the first or, in an inclusion, lies within it.
 */
public final class Overlap {
    private final Element first;
    private final Element second;
    private final int offset;

    Overlap(Element first, Element second, int offset) {
        this.first = first;
        this.second = second;
        this.offset = offset;
    }

    /**
     * Returns all ways to write tip(f) = uw and tip(g) = wv with u, w and v of positive length, shortest w first.
     * The elements may be equal. Inclusions are not returned.
     *
     * @throws IllegalArgumentException unless both are uniform elements of one path algebra
     */
    public static List<Overlap> between(Element f, Element g) {
        Operands.requireUniform(List.of(f, g));
        if (f.isZero() || g.isZero()) {
            return List.of();
        }
        Path p = f.tip();
        Path q = g.tip();
        List<Overlap> overlaps = new ArrayList<>();
        for (int shared = 1; shared < Math.min(p.length(), q.length()); shared++) {
            int matched = 0;
            while (matched < shared && p.arrowIndex(p.length() - shared + matched) == q.arrowIndex(matched)) {
                matched++;
            }
            if (matched == shared) {
                overlaps.add(new Overlap(f, g, p.length() - shared));
            }
        }
        return List.copyOf(overlaps);
    }

    /** Returns the element whose tip starts the path. */
    public Element first() {
        return first;
    }

    /** Returns the other element. */
    public Element second() {
        return second;
    }

    /** Returns how many arrows of the path come before the tip of the second element. */
    public int offset() {
        return offset;
    }

    /** Returns the path that the two tips cover. */
    public Path path() {
        Path tip = first.tip();
        return offset + second.tip().length() <= tip.length()
                ? tip
                : tip.subpath(0, offset).times(second.tip());
    }

    /** Returns the multiple of the first element less that of the second, each monic with the path as its tip. */
    public Element sPolynomial() {
        TermSum sum = new TermSum();
        addPlaced(sum, first.tipCoefficient().inverse(), first, 0);
        addPlaced(sum, second.tipCoefficient().inverse().unaryMinus(), second, offset);
        return sum.toElement(first.algebra());
    }

    private void addPlaced(TermSum sum, Scalar factor, Element f, int at) {
        Path path = path();
        sum.add(factor, path.subpath(0, at), f, path.subpath(at + f.tip().length(), path.length()));
    }

    @Override
    public String toString() {
        return "the overlap " + path() + " of " + first + " and " + second;
    }
}
