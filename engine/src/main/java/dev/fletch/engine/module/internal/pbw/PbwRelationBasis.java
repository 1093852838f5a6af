package dev.fletch.engine.module.internal.pbw;

import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.field.internal.Divisions;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.module.RelationBasis;
import dev.fletch.engine.module.Verdict;
import dev.fletch.engine.pbw.PbwAlgebra;
import dev.fletch.engine.pbw.internal.ActingSide;
import dev.fletch.engine.pbw.internal.BasisSolver;
import dev.fletch.engine.pbw.internal.PbwAccess;
import dev.fletch.engine.pbw.internal.PbwGenerators;
import dev.fletch.engine.pbw.internal.PreimageBasis;
import dev.fletch.engine.pbw.internal.ResolvedPart;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The two-sided basis of relations in a G-algebra, or the members of their ideal that were found before a limit. */
public final class PbwRelationBasis implements RelationBasis {
    private final List<Element> relations;
    private final PreimageBasis found;
    private final @Nullable Stop stop;
    private final int resolvedDegree;
    private @Nullable PbwAlgebra algebra;

    private PbwRelationBasis(List<Element> relations, PreimageBasis found, @Nullable Stop stop, int resolvedDegree) {
        this.relations = List.copyOf(relations);
        this.found = found;
        this.stop = stop;
        this.resolvedDegree = resolvedDegree;
    }

    /** Makes a basis from what one once gave, all in {@code ambient}, and checks nothing. */
    public static PbwRelationBasis trusted(
            PbwAlgebra ambient,
            List<Element> relations,
            ResolvedPart part,
            @Nullable Stop stop,
            boolean certified,
            List<Scalar> assumed) {
        PreimageBasis found = new PreimageBasis(ambient, ActingSide.BOTH, 1, part.elements(), certified, assumed);
        return new PbwRelationBasis(relations, found, stop, part.degree());
    }

    /** Returns the state before any work, to {@link #resume} from. It has the doubts of {@code source}. */
    public static PbwRelationBasis start(PbwAlgebra source, List<Element> relations) {
        return trusted(
                source.ambient(),
                relations,
                ResolvedPart.NONE,
                Stop.STEPS,
                source.isCertified(),
                source.assumedNonzero());
    }

    /** Returns the {@link ResolvedPart#degree} of a partial basis. */
    public int resolvedDegree() {
        return resolvedDegree;
    }

    /** Goes on within limits, and after each round in exact arithmetic offers a basis to go on from. */
    public PbwRelationBasis resume(Limits limits, @Nullable Consumer<Supplier<RelationBasis>> checkpoints) {
        if (stop == null) {
            return this;
        }
        Budget budget = Budget.start(limits);
        PbwGenerators generators = PbwGenerators.ideal(ambient(), ActingSide.BOTH, relations);
        ResolvedPart known = new ResolvedPart(found.terms(), resolvedDegree);
        AtomicReference<Supplier<ResolvedPart>> latest = new AtomicReference<>(() -> known);
        try (Divisions divisions = Divisions.watch()) {
            Divisions.assume(assumedNonzero());
            Consumer<Supplier<ResolvedPart>> rounds = part -> {
                latest.set(part);
                if (checkpoints != null) {
                    checkpoints.accept(() -> further(part.get(), Stop.DEGREE, true, divisions.factors(budget)));
                }
            };
            try {
                BasisSolver.Solution solution = generators.resume(known, budget, rounds);
                if (!solution.complete() && !solution.certified()) {
                    solution = generators.resume(
                            known, Budget.start(budget.remaining().withCertification(true)), rounds);
                }
                ResolvedPart reached = new ResolvedPart(solution.basis(), solution.resolvedDegree());
                return further(
                        reached,
                        solution.complete() ? null : Stop.DEGREE,
                        solution.certified(),
                        divisions.factors(budget));
            } catch (StoppedException e) {
                return further(Objects.requireNonNull(latest.get()).get(), e.stop(), true, divisions.factors(budget));
            }
        }
    }

    private PbwRelationBasis further(ResolvedPart part, @Nullable Stop why, boolean exact, List<Scalar> assumed) {
        return trusted(ambient(), relations, part, why, exact && isCertified(), assumed);
    }

    @Override
    public PbwAlgebra ambient() {
        return found.algebra();
    }

    @Override
    public List<Element> relations() {
        return relations;
    }

    @Override
    public List<Element> elements() {
        return found.elements();
    }

    @Override
    public Optional<Stop> stop() {
        return Optional.ofNullable(stop);
    }

    @Override
    public boolean isCertified() {
        return found.isCertified();
    }

    @Override
    public List<Scalar> assumedNonzero() {
        return found.assumedNonzero();
    }

    @Override
    public Optional<Completion> completion() {
        return Optional.empty();
    }

    @Override
    public Verdict contains(Element f, Limits limits) {
        Budget budget = Budget.start(limits);
        try {
            boolean member = found.contains(List.of(PbwGenerators.image(ambient(), f, budget)), budget);
            return member ? Verdict.YES : stop == null ? Verdict.NO : Verdict.UNKNOWN;
        } catch (StoppedException e) {
            return Verdict.UNKNOWN;
        }
    }

    @Override
    public synchronized PbwAlgebra algebra() {
        if (stop != null) {
            throw new StoppedException(stop);
        }
        if (algebra == null) {
            algebra = PbwAccess.get().quotient(found);
        }
        return algebra;
    }

    @Override
    public String toString() {
        return elements() + (stop == null ? "" : " (partial: " + stop.description() + ")");
    }
}
