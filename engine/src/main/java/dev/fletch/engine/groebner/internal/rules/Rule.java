package dev.fletch.engine.groebner.internal.rules;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.PackedTerms;
import dev.fletch.engine.algebra.internal.TrustedElements;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.lifting.CommonDenominator;
import dev.fletch.engine.internal.lifting.PreparedScalars;
import dev.fletch.engine.internal.lifting.Prime;
import dev.fletch.engine.internal.linear.IntegerRow;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A uniform monic element, with the forms that the inner loops need, each made on first use. Thread-safe. */
public final class Rule {
    /** The arrows of the tip. */
    public final int[] tip;

    private final Element element;
    private final @Nullable PackedTerms terms;
    private final int age;
    private @Nullable PreparedScalars coefficients; // guarded by this
    private @Nullable NegatedTail negatedTail; // guarded by this
    private volatile int[][] residues = new int[0][];
    private volatile long @Nullable [] integers;
    private volatile int @Nullable [] drops;
    private @Nullable PackedRule packed; // its fields are final, so a race only repeats the work

    /** Wraps an element. A rule that joined the basis later has a greater {@code age}. */
    public Rule(Element element, int age) {
        this.element = element;
        this.age = age;
        terms = TrustedElements.packed(element);
        this.tip = element.tip().arrowIndices();
    }

    /** Returns the element. */
    public Element element() {
        return element;
    }

    /** Returns how many rules joined the basis before this tip did. */
    public int age() {
        return age;
    }

    /** Returns the number of terms. */
    public int size() {
        return element.size();
    }

    /** Returns the index of the vertex where the paths start. */
    public int source() {
        return element.tip().source().index();
    }

    /** Returns the coefficients modulo a prime, or throws if it divides a denominator. */
    public int[] residues(Prime prime) {
        int[][] known = residues;
        int[] found = prime.index() < known.length ? known[prime.index()] : null;
        return found != null ? found : computeResidues(prime);
    }

    private synchronized int[] computeResidues(Prime prime) {
        IntegerRow row = integerRow();
        int[] computed = terms == null ? null : row == null ? terms.residues : prime.monic(row);
        if (computed == null) {
            coefficients = coefficients == null ? new PreparedScalars(scalars()) : coefficients;
            computed = coefficients.residues(prime);
        }
        int[][] known = Arrays.copyOf(residues, Math.max(residues.length, prime.index() + 1));
        known[prime.index()] = computed;
        residues = known;
        return computed;
    }

    /** Returns the least integral multiple of the coefficients over Q, or none if longs cannot hold it. */
    public long[] integers() {
        long[] known = integers;
        if (known == null) {
            IntegerRow row = integerRow();
            known = row != null ? row.words : CommonDenominator.words(scalars());
            integers = known;
        }
        return known;
    }

    /** Returns what the tip is rewritten to over Q, however long the numbers are. */
    public synchronized NegatedTail negatedTail() {
        if (negatedTail == null) {
            IntegerRow row = integerRow();
            negatedTail = new NegatedTail(row != null ? row : CommonDenominator.cleared(new int[size()], scalars()));
        }
        return negatedTail;
    }

    private @Nullable IntegerRow integerRow() {
        return terms == null ? null : terms.integers;
    }

    private Scalar[] scalars() {
        Scalar[] scalars = new Scalar[size()];
        for (int i = 0; i < scalars.length; i++) {
            scalars[i] = element.coefficient(i);
        }
        return scalars;
    }

    /** Returns by how much the number of each term exceeds the tip's, or the greatest int, if they have one length. */
    public int[] drops(PathNumbers numbers) {
        int[] known = drops;
        if (known == null) {
            known = numbers.drops(element);
            drops = known;
        }
        return known;
    }

    /** Returns the terms as pieces of keys. */
    public PackedRule packed(KeyLayout layout) {
        PackedRule known = packed;
        if (known == null || known.width != layout.width()) {
            known = new PackedRule(element, layout);
            packed = known;
        }
        return known;
    }
}
