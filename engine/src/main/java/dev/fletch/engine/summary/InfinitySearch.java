package dev.fletch.engine.summary;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.algebra.internal.TermSum;
import dev.fletch.engine.automaton.NormalPaths;
import dev.fletch.engine.groebner.Groebner;
import dev.fletch.engine.groebner.GroebnerBasis;
import dev.fletch.engine.groebner.internal.SideSearches;
import dev.fletch.engine.groebner.internal.SideSearches.Turn;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.pbw.MonomialOrder;
import dev.fletch.engine.pbw.PbwAlgebra;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Tries the proofs of infinite dimension that need no basis of the relations, one each turn. All are exact. */
final class InfinitySearch implements SideSearches.Search {
    private static final long ALLOWANCE = 1 << 21;
    private static final int MOST_ARROWS = 32;

    private final Presentation presentation;
    private final PathAlgebra algebra;
    private final Queue<Function<Budget, @Nullable InfinityProof>> trials = new ArrayDeque<>();
    private boolean planned;
    private volatile @Nullable InfinityProof found;

    InfinitySearch(Presentation presentation) {
        this.presentation = presentation;
        algebra = presentation.algebra();
    }

    @Nullable
    InfinityProof found() {
        return found;
    }

    @Override
    public Turn advance(Budget budget) {
        if (!planned) {
            planned = true;
            plan();
        }
        found = budget.attempt(ALLOWANCE, trials.remove());
        return found != null || trials.isEmpty() ? Turn.ENDED : Turn.GOING;
    }

    private void plan() {
        trials.add(budget -> GolodShafarevich.prove(presentation, budget));
        trials.add(this::monomialQuotient);
        // A completion over a field with parameters would bring assumptions of its own.
        if (algebra.quiver().arrows().size() > MOST_ARROWS
                || !algebra.field().parameters().isEmpty()) {
            return;
        }
        List<Arrow> loops = algebra.quiver().arrows().stream()
                .filter(arrow -> arrow.source().equals(arrow.target()))
                .toList();
        for (Vertex vertex : loops.stream().map(Arrow::source).distinct().toList()) {
            trials.add(budget -> commutativeQuotient(
                    loops.stream().filter(loop -> loop.source().equals(vertex)).toList(), budget));
        }
        for (Arrow arrow : algebra.quiver().arrows()) {
            Element element = algebra.element(algebra.quiver().path(arrow));
            trials.add(budget -> quotientBy(element, budget));
            if (loops.contains(arrow)) {
                trials.add(budget -> quotientBy(
                        element.minus(algebra.element(algebra.quiver().path(arrow.source()))), budget));
            }
        }
    }

    private @Nullable InfinityProof monomialQuotient(Budget budget) {
        List<Path> terms = new ArrayList<>();
        for (Element relation : presentation.relations()) {
            for (int term = 0; term < relation.size(); term++) {
                budget.spend((1L + relation.path(term).length())
                        * algebra.quiver().arrows().size());
                terms.add(relation.path(term));
            }
        }
        return proof("the quotient by every term of the relations", NormalPaths.avoiding(algebra.quiver(), terms));
    }

    private @Nullable InfinityProof quotientBy(Element further, Budget budget) {
        List<Element> relations = new ArrayList<>(presentation.relations());
        relations.add(further);
        var completion = Groebner.complete(
                Presentation.of(algebra, relations),
                budget.remaining().withMaxSteps(ALLOWANCE / 16).withCertification(true));
        return completion instanceof GroebnerBasis basis
                ? proof("the quotient by " + further, basis.normalPaths())
                : null;
    }

    private static @Nullable InfinityProof proof(String quotient, NormalPaths paths) {
        return paths.isFinite()
                ? null
                : new InfinityProof(
                        quotient + ", which has infinite dimension",
                        paths.growth().isEmpty());
    }

    // The other vertices and arrows go to zero.
    private @Nullable InfinityProof commutativeQuotient(List<Arrow> loops, Budget budget) {
        Vertex vertex = loops.get(0).source();
        PathAlgebra free = PathAlgebra.of(
                algebra.field(),
                Quiver.free(loops.stream().map(loop -> "x" + loop.index()).toList()));
        PbwAlgebra polynomials = PbwAlgebra.of(free, MonomialOrder.DEGREVLEX, List.of());
        List<Element> images = new ArrayList<>();
        for (Element relation : presentation.relations()) {
            TermSum sum = new TermSum();
            for (int term = 0; term < relation.size(); term++) {
                Path path = relation.path(term);
                budget.spend(1L + path.length());
                int[] word =
                        path.arrows().stream().mapToInt(loops::indexOf).sorted().toArray();
                if (path.source().equals(vertex) && Arrays.stream(word).allMatch(letter -> letter >= 0)) {
                    sum.add(word.length == 0 ? free.one().tip() : free.quiver().path(word), relation.coefficient(term));
                }
            }
            images.add(polynomials.image(sum.toElement(free)));
        }
        String place = algebra.quiver().isFree() ? "" : " at the vertex " + vertex;
        return polynomials
                        .quotient(images, budget.remaining().withCertification(true))
                        .dimension()
                        .isPresent()
                ? null
                : new InfinityProof("the commutative quotient" + place + ", which has infinite dimension", false);
    }
}
