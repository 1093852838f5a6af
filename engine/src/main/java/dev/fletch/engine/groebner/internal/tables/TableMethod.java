package dev.fletch.engine.groebner.internal.tables;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.groebner.internal.rules.CompletionSetting;
import dev.fletch.engine.groebner.internal.rules.GiveUpException;
import dev.fletch.engine.groebner.internal.rules.PendingRow;
import dev.fletch.engine.groebner.internal.rules.RuleIndex;
import dev.fletch.engine.internal.lifting.Prime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The method for homogeneous relations that multiplies rows out with remembered normal forms. It never leaves the
 * normal paths, so its cost follows the part of the quotient that the overlaps reach, where that of F4 follows all the
 * paths on the way there.
 */
public final class TableMethod {
    private static final int MOST_LETTERS = 64;
    private static final int LONGEST = 1000;
    private static final int PRIMES_KEPT = 12;

    private final CompletionSetting setting;
    private final NormalFormStore forms;
    private final Map<Integer, ModularActionTable> kept = new ConcurrentHashMap<>();

    /** Prepares for one completion. */
    public TableMethod(CompletionSetting setting) {
        this.setting = setting;
        forms = new NormalFormStore(setting.alphabet);
    }

    /** Returns whether tables can serve a completion at all. */
    public static boolean suit(CompletionSetting setting) {
        boolean modular = setting.modulus != null
                || (setting.isRational() && !setting.budget.limits().certification());
        return modular && setting.homogeneous && setting.alphabet.maxOutDegree() <= MOST_LETTERS;
    }

    /**
     * Returns the reduced echelon form of the remainders of all the rows of a positive degree.
     *
     * @throws GiveUpException after {@code steps}, or if there is no room for the tables
     */
    public List<Element> reduce(List<List<PendingRow>> blocks, RuleIndex index, int degree, int threads, long steps) {
        if (degree > LONGEST) {
            throw new GiveUpException();
        }
        long allowed = setting.budget.steps() + steps;
        try {
            return new TableRound(this, setting, blocks, index, degree, threads, allowed).solve();
        } catch (OutOfMemoryError | StackOverflowError e) {
            kept.clear();
            throw new GiveUpException();
        }
    }

    /** Takes out the table for a prime; over GF(p), each {@code copy} is a table of its own. */
    ModularActionTable borrow(Prime prime, int copy, RuleIndex index) {
        ModularActionTable table = kept.remove(prime.index() + copy);
        return table == null ? new ModularActionTable(index, forms, prime, setting.budget) : table;
    }

    void keep(Prime prime, int copy, ModularActionTable table) {
        if (prime.index() < PRIMES_KEPT) {
            kept.put(prime.index() + copy, table);
        }
    }
}
