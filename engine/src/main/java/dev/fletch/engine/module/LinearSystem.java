package dev.fletch.engine.module;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.module.internal.ModuleInput;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The equations M*x = b, with the entries of M in kQ or any presented algebra, and the unknowns to their right (Green 9). The
 * solutions of M*x = 0 are the right syzygies of the columns. Immutable; limits are as for {@link Submodule}.
 */
public final class LinearSystem {
    private final Submodule columns;

    private LinearSystem(Submodule columns) {
        this.columns = columns;
    }

    /**
     * Returns the system whose matrix has these rows, each with an entry for every unknown.
     *
     * @throws InputException if a row has another length or algebra
     */
    public static LinearSystem of(Algebra algebra, int unknowns, List<Row> rows) {
        if (unknowns < 0) {
            throw new InputException("The number of unknowns cannot be negative, but is " + unknowns);
        }
        List<Row> own = ModuleInput.checked(algebra, unknowns, rows);
        List<Row> columns = IntStream.range(0, unknowns)
                .mapToObj(j -> Row.of(own.stream().map(row -> row.get(j)).toList()))
                .toList();
        return new LinearSystem(Submodule.of(Side.RIGHT, algebra, own.size(), columns));
    }

    /** Returns the system with at least one row; the first gives the algebra and the number of unknowns. */
    public static LinearSystem of(Row... rows) {
        if (rows.length == 0 || rows[0].size() == 0) {
            throw new InputException("Without an entry the algebra is unknown; give it and the number of unknowns too");
        }
        return of(rows[0].get(0).algebra(), rows[0].size(), List.of(rows));
    }

    /** Returns the right submodule that the columns generate: all b for which M*x = b has a solution. */
    public Submodule image() {
        return columns;
    }

    /** Solves M*x = 0 within the standard limits. */
    public Computed<List<Row>> solutions() {
        return columns.syzygies();
    }

    /** Returns generators of the right module of all x with M*x = 0. */
    public Computed<List<Row>> solutions(Limits limits) {
        return columns.syzygies(limits);
    }

    /** Solves M*x = b within the standard limits. */
    public Optional<Row> solve(Row b) {
        return columns.coefficients(checked(b));
    }

    /**
     * Returns one x with M*x = b, or empty if there is none. The others differ from it by {@link #solutions}.
     *
     * @throws StoppedException if the limits leave it undecided
     */
    public Optional<Row> solve(Row b, Limits limits) {
        return columns.coefficients(checked(b), limits);
    }

    private Row checked(Row b) {
        if (b.size() != columns.rank()) {
            throw new InputException(
                    "The right-hand side has length " + b.size() + ", but there are " + columns.rank() + " equations");
        }
        return b;
    }
}
