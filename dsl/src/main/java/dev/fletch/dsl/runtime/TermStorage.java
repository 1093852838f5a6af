package dev.fletch.dsl.runtime;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.TrustedElements;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.quiver.Path;
import org.jspecify.annotations.Nullable;

/** Holds elements as lists of terms, for the algebras that have no table. */
final class TermStorage implements Storage {
    // Bounds the memory of a word that is never looked at.
    private static final int MOST_PENDING = 1 << 20;

    private final Algebra algebra;
    private final boolean deferring;

    /**
     * With {@code deferring}, a product with an arrow waits until it is needed, so that a word built letter by letter
     * is reduced in one pass. That suits only an algebra whose products cannot fail.
     */
    TermStorage(Algebra algebra, boolean deferring) {
        this.algebra = algebra;
        this.deferring = deferring;
    }

    @Override
    public Algebra algebra() {
        return algebra;
    }

    @Override
    public Value of(Element f, int source, int target) {
        return new Sparse(EndChecks.part(f, source, target), null, source, target);
    }

    @Override
    public Value part(Value f, int source, int target) {
        return of(f.toEngine(), source, target);
    }

    @Override
    public Value plus(Value f, Value g) {
        Value ends = g.isMixed() ? g : f;
        return new Sparse(f.toEngine().plus(g.toEngine()), null, ends.source, ends.target);
    }

    @Override
    public Value times(Value f, Value g) {
        Element right = g.toEngine();
        if (f.isMixed() || g.isMixed()) {
            return new Sparse(f.toEngine().times(right), null, Value.MIXED, Value.MIXED);
        }
        if (deferring
                && right.size() == 1
                && right.tip().length() == 1
                && right.tipCoefficient().isOne()) {
            return ((Sparse) f).followedBy(right.tip().arrowIndex(0), g.target);
        }
        return new Sparse(f.toEngine().times(right), null, f.source, g.target);
    }

    /** A word, last letter first. */
    private static final class Letters {
        final @Nullable Letters earlier;
        final int arrow;
        final int count;

        Letters(@Nullable Letters earlier, int arrow) {
            this.earlier = earlier;
            this.arrow = arrow;
            count = earlier == null ? 1 : earlier.count + 1;
        }
    }

    /** A normal form, times a word that may not have been multiplied in yet. */
    private final class Sparse extends Value {
        private final Element head;

        // A race only repeats the work: the result is set before the word is dropped.
        private volatile @Nullable Element result;
        private volatile @Nullable Letters pending;

        Sparse(Element head, @Nullable Letters pending, int source, int target) {
            super(source, target);
            this.head = head;
            this.pending = pending;
        }

        Sparse followedBy(int arrow, int end) {
            Letters word = pending;
            return word == null || word.count >= MOST_PENDING
                    ? new Sparse(toEngine(), new Letters(null, arrow), source, end)
                    : new Sparse(head, new Letters(word, arrow), source, end);
        }

        @Override
        Element toEngine() {
            Letters word = pending;
            if (word != null) {
                int[] arrows = new int[word.count];
                for (Letters letter = word; letter != null; letter = letter.earlier) {
                    arrows[letter.count - 1] = letter.arrow;
                }
                // The reducer takes a right factor that is not normal.
                Path[] path = {algebra.quiver().path(arrows)};
                result = head.times(TrustedElements.ofSorted(
                        algebra, path, new Scalar[] {algebra.field().one()}));
                pending = null;
            }
            Element known = result;
            return known == null ? head : known;
        }

        @Override
        Storage storage() {
            return TermStorage.this;
        }

        @Override
        boolean isZero() {
            return toEngine().isZero();
        }

        @Override
        Value times(Scalar factor) {
            return new Sparse(toEngine().times(factor), null, source, target);
        }

        @Override
        boolean sameAs(Value other) {
            return toEngine().equals(other.toEngine());
        }

        @Override
        int hash() {
            return toEngine().hashCode();
        }
    }
}
