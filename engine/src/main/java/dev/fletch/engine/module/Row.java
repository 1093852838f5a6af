package dev.fletch.engine.module;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A list of elements of one algebra A: a member of the free module A^n, from either side. Immutable.
 *
 * <p>Arithmetic on rows of unequal length, or of different algebras, throws {@link IllegalArgumentException}.
 */
public final class Row {
    private final List<Element> entries;

    private Row(List<Element> entries) {
        this.entries = entries;
    }

    /** Returns the row with these entries; throws {@link InputException} if their algebras differ. */
    public static Row of(Element... entries) {
        return of(List.of(entries));
    }

    /** Returns the row with these entries; throws {@link InputException} if their algebras differ. */
    public static Row of(List<Element> entries) {
        List<Element> own = List.copyOf(entries);
        for (int i = 1; i < own.size(); i++) {
            if (!own.get(i).algebra().equals(own.get(0).algebra())) {
                throw new InputException("Entry " + (i + 1) + " of the row belongs to another algebra than entry 1: "
                        + own.get(i).algebra() + ", not " + own.get(0).algebra());
            }
        }
        return new Row(own);
    }

    /** Returns the row whose entries {@link Algebra#parse} reads from these expressions. */
    public static Row parse(Algebra algebra, String... entries) {
        return new Row(Arrays.stream(entries).map(algebra::parse).toList());
    }

    /** Returns the number of entries. */
    public int size() {
        return entries.size();
    }

    /** Returns the entry at a position, counted from 0. */
    public Element get(int position) {
        return entries.get(position);
    }

    /** Returns the entries. */
    public List<Element> entries() {
        return entries;
    }

    /** Returns whether every entry is zero. */
    public boolean isZero() {
        return entries.stream().allMatch(Element::isZero);
    }

    /** Returns the greatest length of a path that occurs, or -1 for zero. */
    public int degree() {
        int degree = -1;
        for (Element entry : entries) {
            degree = Math.max(degree, entry.degree());
        }
        return degree;
    }

    /** Returns the greatest path, where it first occurs; throws {@link ArithmeticException} if this is zero. */
    public Monomial tip() {
        Monomial tip = null;
        for (int i = 0; i < size(); i++) {
            Element entry = get(i);
            if (!entry.isZero() && (tip == null || entry.algebra().order().compare(entry.tip(), tip.path()) > 0)) {
                tip = new Monomial(i, entry.tip());
            }
        }
        if (tip == null) {
            throw new ArithmeticException("Zero has no tip");
        }
        return tip;
    }

    /** Returns the sum. */
    public Row plus(Row other) {
        if (other.size() != size()) {
            throw new InputException("Rows of length " + size() + " and " + other.size() + " cannot be added");
        }
        return new Row(IntStream.range(0, size())
                .mapToObj(i -> get(i).plus(other.get(i)))
                .toList());
    }

    /** Returns the difference. */
    public Row minus(Row other) {
        return plus(other.unaryMinus());
    }

    /** Returns the negative. */
    public Row unaryMinus() {
        return new Row(entries.stream().map(Element::unaryMinus).toList());
    }

    /** Returns this with each entry followed by {@code factor}. */
    public Row times(Element factor) {
        return times(Side.RIGHT, factor);
    }

    /** Returns this with each entry multiplied by {@code factor} from one side. */
    public Row times(Side side, Element factor) {
        return new Row(entries.stream()
                .map(f -> side == Side.RIGHT ? f.times(factor) : factor.times(f))
                .toList());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Row that && entries.equals(that.entries);
    }

    @Override
    public int hashCode() {
        return entries.hashCode();
    }

    /** Returns the entries as {@code [f, g]}, or the entry alone if there is just one, as a file has them. */
    @Override
    public String toString() {
        return size() == 1 ? get(0).toString() : entries.toString();
    }
}
