package dev.fletch.engine.module.internal.pbw;

import dev.fletch.engine.Stop;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.module.Row;
import dev.fletch.engine.module.Side;
import dev.fletch.engine.module.internal.ArrowElimination;
import dev.fletch.engine.module.internal.ResultSoFar;
import dev.fletch.engine.module.internal.SubmoduleAlgorithms;
import dev.fletch.engine.pbw.PbwAlgebra;
import dev.fletch.engine.pbw.PbwBasis;
import dev.fletch.engine.pbw.internal.ActingSide;
import dev.fletch.engine.pbw.internal.PbwAccess;
import dev.fletch.engine.pbw.internal.PbwGenerators;
import dev.fletch.engine.pbw.internal.PreimageBasis;
import dev.fletch.engine.quiver.Arrow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Submodules over a G-algebra or its quotient. Only a basis under a degree limit has a partial result. */
public final class PbwSubmodules implements SubmoduleAlgorithms {
    private final Side side;
    private final PbwAlgebra algebra;

    private record PbwRows(List<Row> rows, @Nullable PreimageBasis whole) implements ReducedRows {
        @Override
        public Row remainder(Row row, Budget budget) {
            return Row.of(Objects.requireNonNull(whole).remainder(row.entries(), budget));
        }

        @Override
        public boolean isExact() {
            return whole != null && (whole.isCertified() || !whole.algebra().isCertified());
        }
    }

    public PbwSubmodules(Side side, PbwAlgebra algebra) {
        this.side = Objects.requireNonNull(side, "side");
        this.algebra = algebra;
    }

    @Override
    public Side side() {
        return side;
    }

    @Override
    public PbwAlgebra algebra() {
        return algebra;
    }

    @Override
    public boolean isCertified() {
        return algebra.isCertified();
    }

    @Override
    public boolean hasFiniteBases() {
        return true;
    }

    /** Returns the basis with all that only a G-algebra can say of it. */
    public PbwBasis pbwBasis(int rank, List<Row> generators, Budget budget) {
        return PbwAccess.get().publish(generated(rank, generators).basis(budget));
    }

    @Override
    public ResultSoFar<ReducedRows> basis(int rank, List<Row> generators, Budget budget) {
        return basisOrPart(generated(rank, generators), budget);
    }

    static ResultSoFar<ReducedRows> basisOrPart(PbwGenerators generators, Budget budget) {
        ResultSoFar<ReducedRows> result = found(() -> generators.basis(budget));
        if (result.stop() == Stop.DEGREE) {
            Budget exact = Budget.start(budget.remaining().withCertification(true));
            result = ResultSoFar.orElse(
                    result.value(),
                    () -> new ResultSoFar<>(
                            new PbwRows(rows(generators.partialBasis(exact)), null), Stop.DEGREE, true));
        }
        return result.restingOn(null, generators.algebra().isCertified());
    }

    @Override
    public Optional<Row> express(int rank, List<Row> generators, Row target, boolean track, Budget budget) {
        PbwGenerators module = generated(rank, generators);
        if (!track) {
            return Optional.of(target).filter(row -> module.exactBasis(budget).contains(row.entries(), budget));
        }
        return module.certificate(target.entries(), budget).map(cofactors -> {
            List<Element> factors = new ArrayList<>(Collections.nCopies(generators.size(), algebra.zero()));
            cofactors.forEach(c -> factors.set(c.generator(), side == Side.LEFT ? c.left() : c.right()));
            return Row.of(factors);
        });
    }

    @Override
    public ResultSoFar<List<Row>> kernel(int rank, List<Row> generators, List<Row> modulo, Budget budget) {
        return rowsOf(() ->
                generated(rank, generators).syzygies(generated(rank, modulo).generators(), budget));
    }

    @Override
    public ResultSoFar<FoundSubmodule> intersection(int rank, List<Row> first, List<Row> second, Budget budget) {
        return found(() -> generated(rank, first).intersect(generated(rank, second), budget))
                .map(basis -> new FoundSubmodule(this, basis.rows(), basis));
    }

    @Override
    public ResultSoFar<FoundSubmodule> eliminate(int rank, List<Row> generators, List<String> arrows, Budget budget) {
        return eliminate(generated(rank, generators), side, arrows, budget);
    }

    static ResultSoFar<FoundSubmodule> eliminate(
            PbwGenerators generators, Side side, List<String> names, Budget budget) {
        PbwAlgebra ambient = generators.algebra().ambient();
        // This comes first, since it refuses variables that leave no subalgebra.
        ResultSoFar<List<Row>> free = rowsOf(() -> generators.eliminate(names, budget));
        int[] kept = ambient.quiver().arrows().stream()
                .filter(variable -> !names.contains(variable.name()))
                .mapToInt(Arrow::index)
                .toArray();
        int[] renumbering = IntStream.range(0, ambient.quiver().arrows().size())
                .map(variable -> Arrays.binarySearch(kept, variable))
                .toArray();
        PbwAlgebra smaller = PbwAccess.get().subalgebra(ambient, kept);
        return free.map(rows -> new FoundSubmodule(
                new PbwSubmodules(side, smaller),
                rows.stream()
                        .map(row -> ArrowElimination.renumbered(row, renumbering, smaller))
                        .toList(),
                null));
    }

    static ResultSoFar<List<Row>> rowsOf(Supplier<PreimageBasis> computation) {
        return found(computation).map(ReducedRows::rows);
    }

    private static ResultSoFar<ReducedRows> found(Supplier<PreimageBasis> computation) {
        return ResultSoFar.orElse(new PbwRows(List.of(), null), () -> {
            PreimageBasis basis = computation.get();
            return new ResultSoFar<>(new PbwRows(rows(basis.rows()), basis), null, basis.isCertified());
        });
    }

    static List<Element> entries(List<Row> rows) {
        return rows.stream().map(row -> row.get(0)).toList();
    }

    private static List<Row> rows(List<List<Element>> rows) {
        return rows.stream().map(Row::of).toList();
    }

    private PbwGenerators generated(int rank, List<Row> rows) {
        ActingSide acting = side == Side.LEFT ? ActingSide.LEFT : ActingSide.RIGHT;
        return new PbwGenerators(
                algebra, acting, rank, rows.stream().map(Row::entries).toList());
    }
}
