package dev.fletch.engine.module.internal.pbw;

import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.algebra.internal.TrustedElements;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.module.Certificate;
import dev.fletch.engine.module.Ideal;
import dev.fletch.engine.module.RelationBasis;
import dev.fletch.engine.module.Side;
import dev.fletch.engine.module.Verdict;
import dev.fletch.engine.module.internal.IdealAlgorithms;
import dev.fletch.engine.module.internal.ResultSoFar;
import dev.fletch.engine.pbw.Cofactor;
import dev.fletch.engine.pbw.PbwAlgebra;
import dev.fletch.engine.pbw.internal.ActingSide;
import dev.fletch.engine.pbw.internal.PbwGenerators;
import dev.fletch.engine.pbw.internal.PreimageBasis;
import dev.fletch.engine.quiver.Quiver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A two-sided ideal of a G-algebra or its quotient. Its basis is finite, and generates it from either side. */
public final class PbwIdeal implements IdealAlgorithms {
    private final PbwAlgebra algebra;
    private final List<Element> elements;
    private final PbwGenerators generators;

    // Kept once a question has needed it.
    private volatile @Nullable PreimageBasis exact;

    public PbwIdeal(PbwAlgebra algebra, List<Element> generators) {
        this.algebra = algebra;
        elements = generators;
        this.generators = PbwGenerators.ideal(algebra, ActingSide.BOTH, generators);
    }

    @Override
    public Presentation presentation() {
        Quiver quiver = algebra.quiver();
        PathAlgebra free = PathAlgebra.of(algebra.field(), quiver);
        List<Element> relations = new ArrayList<>();
        for (int later = 0; later < quiver.arrows().size(); later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                Element word = free.element(quiver.path(later).times(quiver.path(earlier)));
                relations.add(word.minus(free.image(algebra.ambient().image(word))));
            }
        }
        relations.addAll(preimage());
        return Presentation.of(free, relations);
    }

    private List<Element> preimage() {
        List<Element> all = new ArrayList<>(algebra.relations());
        elements.forEach(f -> all.add(TrustedElements.moved(algebra.ambient(), f)));
        return all;
    }

    @Override
    public RelationBasis complete(Budget budget) {
        return PbwRelationBasis.start(algebra, preimage()).resume(budget.remaining(), null);
    }

    @Override
    public ResultSoFar<List<Element>> basis(Budget budget) {
        return PbwSubmodules.basisOrPart(generators, budget).map(basis -> PbwSubmodules.entries(basis.rows()));
    }

    private PreimageBasis exactBasis(Budget budget) {
        PreimageBasis known = exact;
        if (known == null) {
            known = generators.exactBasis(budget);
            exact = known;
        }
        return known;
    }

    @Override
    public Stream<Element> oneSidedBasis(Side side, Budget budget) {
        return exactBasis(budget).elements().stream();
    }

    @Override
    public Verdict containsAll(List<Element> members, Budget budget) {
        try {
            PreimageBasis basis = exactBasis(budget);
            return members.stream().allMatch(f -> basis.contains(List.of(f), budget)) ? Verdict.YES : Verdict.NO;
        } catch (StoppedException e) {
            return Verdict.UNKNOWN;
        }
    }

    @Override
    public List<ResultSoFar<Optional<List<Certificate.Summand>>>> prove(List<Element> members, Budget budget) {
        PbwGenerators relations = PbwGenerators.ideal(algebra.ambient(), ActingSide.BOTH, preimage());
        return members.stream()
                .map(f -> ResultSoFar.<Optional<List<Certificate.Summand>>>orElse(
                        Optional.empty(),
                        () -> new ResultSoFar<>(
                                relations.certificate(List.of(f), budget).map(PbwIdeal::summands),
                                null,
                                algebra.isCertified())))
                .toList();
    }

    private static List<Certificate.Summand> summands(List<Cofactor> cofactors) {
        return cofactors.stream()
                .map(c -> new Certificate.Summand(c.left(), c.generator(), c.right()))
                .toList();
    }

    // With I = A*G and J = H*A, the product is A*G*H*A.
    @Override
    public ResultSoFar<List<Element>> times(IdealAlgorithms other, Budget budget) {
        return ResultSoFar.orElse(List.of(), () -> {
            List<Element> seconds = ((PbwIdeal) other).exactBasis(budget).elements();
            List<Element> products = exactBasis(budget).elements().stream()
                    .flatMap(f -> seconds.stream().map(g -> PbwGenerators.product(algebra, f, g, budget)))
                    .filter(product -> !product.isZero())
                    .map(Element::monic)
                    .distinct()
                    .toList();
            return new ResultSoFar<>(products, null, true);
        });
    }

    @Override
    public ResultSoFar<List<Element>> intersect(IdealAlgorithms other, Budget budget) {
        return PbwSubmodules.rowsOf(() -> generators.intersect(((PbwIdeal) other).generators, budget))
                .map(PbwSubmodules::entries);
    }

    @Override
    public ResultSoFar<Ideal> contract(List<String> arrows, Budget budget) {
        return PbwSubmodules.eliminate(generators, Side.LEFT, arrows, budget)
                .map(free -> Ideal.of(free.over().algebra(), PbwSubmodules.entries(free.rows())));
    }
}
