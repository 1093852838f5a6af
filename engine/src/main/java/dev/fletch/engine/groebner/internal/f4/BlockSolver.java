package dev.fletch.engine.groebner.internal.f4;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.TrustedElements;
import dev.fletch.engine.groebner.internal.rules.CompletionSetting;
import dev.fletch.engine.groebner.internal.rules.KeyLayout;
import dev.fletch.engine.groebner.internal.rules.PendingRow;
import dev.fletch.engine.groebner.internal.rules.Rule;
import dev.fletch.engine.internal.lifting.Prime;
import dev.fletch.engine.internal.lifting.UnluckyPrimeException;
import dev.fletch.engine.internal.linear.ScalarVector;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reduces one block of rows after another to echelon form, reusing its arrays. For one thread. */
final class BlockSolver {
    private final CompletionSetting setting;
    private @Nullable Tracer tracer;
    private @Nullable TracedMatrix spent;

    BlockSolver(CompletionSetting setting) {
        this.setting = setting;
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
            Tracer own = tracerFor(length);
            TracedMatrix matrix = new TracedMatrix(reducers, rows, spent);
            spent = matrix;
            try {
                own.trace(matrix, reducers, new Probe(prime), setting.primes.random(pass), setting.budget);
            } catch (Tracer.TooLongException e) {
                length = e.length + e.length / 2;
                continue;
            } catch (UnluckyPrimeException e) {
                attempt++;
                continue;
            }
            tracer = own;
            return convert(new MatrixElimination(setting, matrix, prime, sweeps).solve(), matrix, own.layout, found);
        }
    }

    // The tracer comes back only after a whole trace: an exception leaves it dirty.
    private Tracer tracerFor(int length) {
        KeyLayout layout = KeyLayout.holding(setting.alphabet, setting.weights, length);
        Tracer own = tracer != null && tracer.layout.width() == layout.width() ? tracer : Tracer.of(layout);
        tracer = null;
        return own;
    }

    private boolean convert(List<ScalarVector> echelon, TracedMatrix matrix, KeyLayout layout, List<Element> found) {
        int source = matrix.rows.get(0).first.source();
        Path[] decoded = new Path[echelon.isEmpty() ? 0 : matrix.free];
        boolean probed = setting.isRational() || setting.modulus != null;
        boolean reduced = true;
        for (ScalarVector row : echelon) {
            Path[] paths = new Path[row.columns.length];
            for (int i = copyKnown(decoded, row.columns, paths, 0);
                    i < paths.length;
                    i = copyKnown(decoded, row.columns, paths, i)) {
                int column = row.columns[i];
                decoded[column] = layout.path(source, matrix.keys, column * layout.width());
                reduced &= !probed || matrix.probed[column] != 0 || matrix.index.isNormal(decoded[column]);
            }
            found.add(TrustedElements.ofSorted(setting.algebra, paths, row.values));
        }
        return reduced;
    }

    /** Returns where it met a column that is not decoded yet. This loop is apart so that it is compiled quickly. */
    private static int copyKnown(Path[] decoded, int[] columns, Path[] paths, int from) {
        int i = from;
        for (; i < columns.length && decoded[columns[i]] != null; i++) {
            paths[i] = decoded[columns[i]];
        }
        return i;
    }
}
