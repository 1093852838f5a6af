package dev.fletch.engine.groebner.internal.tables;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.groebner.internal.rules.CompletionSetting;
import dev.fletch.engine.groebner.internal.rules.EchelonRows;
import dev.fletch.engine.groebner.internal.rules.GiveUpException;
import dev.fletch.engine.groebner.internal.rules.PendingRow;
import dev.fletch.engine.groebner.internal.rules.RuleIndex;
import dev.fletch.engine.internal.Workers;
import dev.fletch.engine.internal.lifting.EchelonProblem;
import dev.fletch.engine.internal.lifting.Lifter;
import dev.fletch.engine.internal.lifting.ModularImage;
import dev.fletch.engine.internal.lifting.Prime;
import dev.fletch.engine.internal.lifting.SwellException;
import dev.fletch.engine.internal.lifting.UnluckyPrimeException;
import dev.fletch.engine.internal.linear.BatchEchelon;
import dev.fletch.engine.internal.linear.IntegerRow;
import dev.fletch.engine.internal.linear.ResidueVector;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One round by action tables: remainders modulo primes, their echelon form, and over Q its lifting. */
final class TableRound implements EchelonProblem {
    private static final int ROWS_TO_SHARE = 64;
    private static final int PRIMES_TO_A_TASK = 4;
    private static final int FEW_ENTRIES = 32;

    private final TableMethod tables;
    private final CompletionSetting setting;
    private final List<List<PendingRow>> blocks;
    private final RuleIndex index;
    private final int degree;
    private final int threads;
    private final long allowed;

    private RoundColumns columns;
    private List<ResidueVector> first = List.of();
    private List<List<PendingRow>> useful;
    private int[] combination = new int[0];

    TableRound(
            TableMethod tables,
            CompletionSetting setting,
            List<List<PendingRow>> blocks,
            RuleIndex index,
            int degree,
            int threads,
            long allowed) {
        this.tables = tables;
        this.setting = setting;
        this.blocks = blocks;
        this.index = index;
        this.degree = degree;
        this.threads = threads;
        this.allowed = allowed;
        columns = new RoundColumns(List.of(), setting.algebra.order());
        useful = blocks;
    }

    List<Element> solve() {
        EchelonRows rows = setting.modulus == null
                ? EchelonRows.ofIntegers(overRationals())
                : EchelonRows.ofResidues(modulo(setting.modulus));
        return columns.elements(rows, setting, threads);
    }

    /** Cuts blocks into tasks. Each thread has a table of its own; they repeat some entries, but share nothing. */
    static List<List<PendingRow>> parts(List<List<PendingRow>> blocks, int threads) {
        List<List<PendingRow>> parts = new ArrayList<>();
        for (List<PendingRow> block : blocks) {
            int pieces = blocks.size() < threads && block.size() >= ROWS_TO_SHARE ? threads : 1;
            // Later rows cost more, so they are dealt out in turn.
            for (int piece = 0; piece < pieces; piece++) {
                List<PendingRow> part = new ArrayList<>();
                for (int r = piece; r < block.size(); r += pieces) {
                    part.add(block.get(r));
                }
                parts.add(part);
            }
        }
        return parts;
    }

    private List<ResidueVector> modulo(Prime prime) {
        List<List<PendingRow>> parts = parts(blocks, threads);
        RowRemainders[] remainders = new RowRemainders[parts.size()];
        Workers.forEachDeep(
                threads,
                parts.size(),
                (worker, i) -> remainders[i] =
                        remainders(List.of(parts.get(i)), prime, worker).get(0));
        columns = new RoundColumns(Arrays.asList(remainders), setting.algebra.order());
        BatchEchelon echelon = columns.echelon(Arrays.asList(remainders), prime, threads, setting.budget);
        return echelon.rows();
    }

    // Every row is reduced modulo two primes at once: the first to lift from, and the one that checks.
    private List<IntegerRow> overRationals() {
        Prime[] primes = {setting.primes.lifting(0), setting.primes.checking(0)};
        List<List<RowRemainders>> both = new ArrayList<>(List.of(List.of(), List.of()));
        try {
            Workers.forEachDeep(threads, 2, (worker, i) -> both.set(i, remainders(blocks, primes[i], 0)));
        } catch (UnluckyPrimeException e) {
            throw new GiveUpException();
        }
        columns = new RoundColumns(both.get(0), setting.algebra.order());
        combination = columns.combination(both.get(1), primes[1], setting.primes.random(degree));
        BatchEchelon echelon = columns.echelon(both.get(0), primes[0], threads, setting.budget);
        both.clear();
        first = echelon.rows();
        useful = select(echelon.useful());
        try {
            return Lifter.lift(this, 0, setting.primes, threads, setting.budget);
        } catch (SwellException e) {
            throw new GiveUpException();
        }
    }

    @Override
    public int mostPrimes() {
        return mostPrimes(first.size(), columns);
    }

    /** Long coefficients in a few rows are left to F4, which can take them in exact arithmetic. */
    static int mostPrimes(long rank, RoundColumns columns) {
        return rank * columns.size() <= FEW_ENTRIES ? PRIMES_OF_LONG_COEFFICIENTS : Integer.MAX_VALUE;
    }

    private List<List<PendingRow>> select(int[] ascending) {
        List<List<PendingRow>> chosen = new ArrayList<>();
        int offset = 0;
        int at = 0;
        for (List<PendingRow> block : blocks) {
            List<PendingRow> some = new ArrayList<>();
            for (; at < ascending.length && ascending[at] < offset + block.size(); at++) {
                some.add(block.get(ascending[at] - offset));
            }
            chosen.add(some);
            offset += block.size();
        }
        return chosen;
    }

    private List<RowRemainders> remainders(List<List<PendingRow>> parts, Prime prime, int copy) {
        GradedActionTable table = tables.borrow(prime, copy, index);
        table.start(index, degree, allowed);
        List<RowRemainders> remainders = new ArrayList<>();
        for (List<PendingRow> part : parts) {
            remainders.add(table.reduce(part));
        }
        tables.keep(prime, copy, table);
        return remainders;
    }

    @Override
    public ModularImage<IntBuffer> image(Prime prime) {
        return prime.index() == 0 ? ModularImage.ofEchelon(first) : image(blocks, prime);
    }

    // Guesses are spaced as for F4, whose steps those of the tables are compared with.
    @Override
    public int lanes() {
        return PRIMES_TO_A_TASK;
    }

    @Override
    public ModularImage<IntBuffer> replay(int worker, Prime prime) {
        return image(useful, prime);
    }

    private ModularImage<IntBuffer> image(List<List<PendingRow>> parts, Prime prime) {
        List<RowRemainders> remainders = new ArrayList<>();
        Workers.forEachDeep(1, 1, (worker, i) -> remainders.addAll(remainders(parts, prime, 0)));
        return ModularImage.ofEchelon(
                columns.echelon(remainders, prime, 1, setting.budget).rows());
    }

    @Override
    public @Nullable List<IntegerRow> accept(IntBuffer pivots, List<IntegerRow> candidate) {
        try {
            return setting.primes.checking(0).spans(candidate, combination) ? candidate : null;
        } catch (UnluckyPrimeException e) {
            throw new GiveUpException();
        }
    }
}
