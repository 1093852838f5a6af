package dev.fletch.engine.groebner.internal.f4;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.PathColumns;
import dev.fletch.engine.groebner.internal.rules.CompletionSetting;
import dev.fletch.engine.groebner.internal.rules.EchelonRows;
import dev.fletch.engine.groebner.internal.rules.Grading;
import dev.fletch.engine.groebner.internal.rules.KeyLayout;
import dev.fletch.engine.groebner.internal.rules.PathNumbers;
import dev.fletch.engine.groebner.internal.rules.PendingRow;
import dev.fletch.engine.groebner.internal.rules.Rule;
import dev.fletch.engine.internal.lifting.Prime;
import dev.fletch.engine.internal.lifting.UnluckyPrimeException;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reduces one block of rows after another to echelon form, reusing its arrays. For one thread. */
final class BlockSolver {
    private static final int FEW_RANGES = 1 << 16;
    private static final int MOST_WORDS = 1 << 30;
    // Of the steps so far, which bounds what the directory of pages adds to the work.
    private static final int STEPS_PER_RANGE = 2;

    private final CompletionSetting setting;
    private final Grading grading;
    private @Nullable PageLayout paging;
    private @Nullable Tracer tracer;
    private boolean mayPage;
    private @Nullable TracedMatrix spent;

    BlockSolver(CompletionSetting setting, Grading grading) {
        this.grading = grading;
        this.setting = setting;
        // Pages that turn out too empty cost steps, and a limit on them that was once enough must stay so.
        mayPage = setting.budget.limits().maxSteps().isEmpty();
    }

    /** Returns the reduced echelon form of the remainders of rows with one source, using a thread for each sweep. */
    List<Element> solve(List<PendingRow> block, Reducers reducers, RowSweep[] sweeps) {
        List<PendingRow> rows = block;
        for (int pass = 0; true; pass++) {
            List<Element> found = new ArrayList<>();
            if (solveOnce(rows, reducers, sweeps, pass, found)) {
                return found;
            }
            // The probe vanished by chance where a row did not, and left a path unreduced.
            rows = new ArrayList<>();
            for (Element element : found) {
                rows.add(new PendingRow(new Rule(element, 0)));
            }
        }
    }

    /** Adds the echelon form to {@code found}, and returns whether it is wholly reduced. */
    private boolean solveOnce(
            List<PendingRow> rows, Reducers reducers, RowSweep[] sweeps, int pass, List<Element> found) {
        int length = 0;
        for (PendingRow row : rows) {
            length = Math.max(length, row.word.length);
        }
        int attempt = pass;
        while (true) {
            Prime prime = setting.isRational() ? setting.primes.probing(attempt) : setting.modulus;
            Tracer own = tracerFor(length, prime == null ? null : pagingFor(rows, reducers));
            TracedMatrix matrix = new TracedMatrix(reducers, rows, spent);
            spent = matrix;
            try {
                own.trace(matrix, reducers, new Probe(prime), setting.primes.random(pass), setting.budget);
            } catch (HeapTracer.TooLongException e) {
                length = e.length + e.length / 2;
                continue;
            } catch (PagedTracer.ScatteredException e) {
                mayPage = false;
                continue;
            } catch (UnluckyPrimeException e) {
                attempt++;
                continue;
            }
            tracer = own;
            EchelonRows echelon = new MatrixElimination(setting, matrix, prime, sweeps).solve();
            if (echelon.columns.length == 0) {
                return true;
            }
            boolean reduced = prime == null || isReduced(echelon, matrix, own.layout);
            found.addAll(echelon.elements(paths(echelon, matrix, own.layout), setting, sweeps.length));
            return reduced;
        }
    }

    /** Returns the layout of pages, if they suit the rows. */
    private @Nullable PageLayout pagingFor(List<PendingRow> rows, Reducers reducers) {
        int length = rows.get(0).word.length;
        boolean suited = mayPage && length > 0 && !reducers.pinsAny() && reducers.pairs == null;
        for (int r = 0; suited && r < rows.size(); r++) {
            suited = rows.get(r).word.length == length;
        }
        PathNumbers numbers = suited ? setting.numbers() : null;
        if (numbers == null || numbers.count(length) > MOST_WORDS) {
            return null;
        }
        paging = paging == null ? new PageLayout(numbers, setting.alphabet, grading) : paging;
        return numbers.count(length) / paging.range <= FEW_RANGES + setting.budget.steps() / STEPS_PER_RANGE
                ? paging
                : null;
    }

    // The tracer comes back only after a whole trace: an exception leaves it dirty.
    private Tracer tracerFor(int length, @Nullable PageLayout pages) {
        KeyLayout layout = KeyLayout.holding(setting.alphabet, setting.weights, length);
        boolean paged = pages != null && layout.width() == 1;
        Tracer own = tracer;
        tracer = null;
        if (own != null && own.layout.width() == layout.width() && own instanceof PagedTracer == paged) {
            return own;
        }
        return pages != null && paged ? new PagedTracer(layout, pages) : HeapTracer.of(layout);
    }

    /** Returns whether those paths of the rows are normal that the tracer passed over, since its probe vanished. */
    private static boolean isReduced(EchelonRows echelon, TracedMatrix matrix, KeyLayout layout) {
        int source = matrix.rows.get(0).first.source();
        int[] seen = matrix.probed;
        for (int[] row : echelon.columns) {
            for (int k = nextUnseen(seen, row, 0); k < row.length; k = nextUnseen(seen, row, k)) {
                if (!matrix.index.isNormal(layout.path(source, matrix.keys, row[k] * layout.width()))) {
                    return false;
                }
                seen[row[k]] = 1;
            }
        }
        return true;
    }

    // This loop is apart so that it is compiled quickly.
    private static int nextUnseen(int[] seen, int[] columns, int from) {
        int k = from;
        while (k < columns.length && seen[columns[k]] != 0) {
            k++;
        }
        return k;
    }

    /** Returns the paths of the columns, which are numbered anew unless the rows are likely to have most of them. */
    private PathColumns paths(EchelonRows echelon, TracedMatrix matrix, KeyLayout layout) {
        int source = matrix.rows.get(0).first.source();
        boolean all = layout.width() == 1 && echelon.entries() >= matrix.free;
        int[] used = all ? null : echelon.compact(matrix.free);
        if (used != null && layout.width() > 1) {
            Path[] paths = new Path[used.length];
            for (int i = 0; i < paths.length; i++) {
                paths[i] = layout.path(source, matrix.keys, used[i] * layout.width());
            }
            return new PathColumns(setting.alphabet, paths);
        }
        long[] letters = new long[used == null ? matrix.free : used.length];
        int header = layout.header();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = matrix.keys[used == null ? i : used[i]] << header;
        }
        return new PathColumns(setting.alphabet, source, letters);
    }
}
