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
import dev.fletch.engine.module.internal.ResultSoFar;
import dev.fletch.engine.pbw.PbwAlgebra;
import dev.fletch.engine.pbw.internal.Access;
import dev.fletch.engine.pbw.internal.ActingSide;
import dev.fletch.engine.pbw.internal.PbwGenerators;
import dev.fletch.engine.pbw.internal.PreimageBasis;
import dev.fletch.engine.pbw.internal.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The two-sided basis of relations in a G-algebra, or the members of their ideal that were found before a limit. */
public final class PbwRelationBasis implements RelationBasis {
    private final List<Element> relations;
    private final PreimageBasis found;
    private final @Nullable Stop stop;
    private @Nullable PbwAlgebra algebra;

    PbwRelationBasis(List<Element> relations, PreimageBasis found, @Nullable Stop stop) {
        this.relations = List.copyOf(relations);
        this.found = found;
        this.stop = stop;
    }

    /** Makes a basis from what one once gave, all in {@code ambient}, and checks nothing. */
    public static PbwRelationBasis trusted(
            PbwAlgebra ambient,
            List<Element> relations,
            List<Element> elements,
            @Nullable Stop stop,
            boolean certified,
            List<Scalar> assumed) {
        List<Terms> terms = elements.stream().map(Access.get()::terms).toList();
        return new PbwRelationBasis(
                relations, new PreimageBasis(ambient, ActingSide.BOTH, 1, terms, certified, assumed), stop);
    }

    /** Returns the state before any work, to {@link #resume} from. */
    public static PbwRelationBasis start(PbwAlgebra ambient, List<Element> relations) {
        return trusted(ambient, relations, List.of(), Stop.STEPS, true, ambient.assumedNonzero());
    }

    /** Completes the relations with the elements so far, which are left out if they lack a proof that is asked for. */
    public PbwRelationBasis resume(Limits limits) {
        if (limits.certification() && !isCertified()) {
            return start(ambient(), relations).resume(limits);
        }
        if (stop == null) {
            return this;
        }
        Budget budget = Budget.start(limits);
        List<Element> all = new ArrayList<>(elements());
        all.addAll(relations);
        PbwGenerators generators = PbwGenerators.ideal(ambient(), ActingSide.BOTH, all);
        try (Divisions divisions = Divisions.watch()) {
            Divisions.assume(assumedNonzero());
            ResultSoFar<List<Element>> result =
                    PbwSubmodules.basisOrPart(generators, budget).map(basis -> PbwSubmodules.entries(basis.rows()));
            return trusted(
                    ambient(),
                    relations,
                    result.stop() != null && result.value().isEmpty() ? elements() : result.value(),
                    result.stop(),
                    result.certified() && isCertified(),
                    divisions.factors());
        }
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
            algebra = Access.get().quotient(found);
        }
        return algebra;
    }

    @Override
    public String toString() {
        return elements() + (stop == null ? "" : " (partial: " + stop.description() + ")");
    }
}
