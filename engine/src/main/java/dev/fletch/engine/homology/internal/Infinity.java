package dev.fletch.engine.homology.internal;

import dev.fletch.engine.field.Fields;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Quiver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Looks for proofs that a resolution never ends. Finding none proves nothing. */
public final class Infinity {
    // The search is a bonus, so it gets a fixed allowance; counting steps keeps the answer the same on every machine.
    private static final long MAX_STEPS = 20_000_000;
    private static final int MAX_SYZYGY = 1000;

    private final Context context;
    private final Accumulator sum;

    private Infinity(Context context, Accumulator sum) {
        this.context = context;
        this.sum = sum;
    }

    /** Returns why a module that is not projective has infinite projective dimension, looking this many steps far. */
    public static Optional<String> ofModule(
            Context context, Function<Accumulator, Optional<Representation>> module, int bound, Budget budget) {
        return search(
                context,
                budget,
                search -> search.selfInjective()
                        .or(() -> module.apply(search.sum)
                                .flatMap(m -> search.atOnce(m).or(() -> search.repeat(m, "the module", bound)))));
    }

    /** Returns why the global dimension is infinite, given simple modules that are not projective. */
    public static Optional<String> ofAlgebra(Context context, List<Representation> simples, int bound, Budget budget) {
        return search(
                context,
                budget,
                search -> first(simples, search::atOnce)
                        .or(search::selfInjective)
                        .or(search::cartan)
                        .or(() -> first(
                                simples, simple -> search.repeat(simple, search.name(simple.vertexOf(0)), bound))));
    }

    private static Optional<String> first(List<Representation> modules, Function<Representation, Optional<String>> f) {
        return modules.stream().map(f).flatMap(Optional::stream).findFirst();
    }

    private static Optional<String> search(Context context, Budget outer, Function<Infinity, Optional<String>> how) {
        return Context.attempt(
                context.algebra().field(), outer, MAX_STEPS, sum -> how.apply(new Infinity(context, sum)));
    }

    private String name(int vertex) {
        return "the simple module at " + context.algebra().quiver().vertices().get(vertex);
    }

    private Optional<String> atOnce(Representation module) {
        int vertex = module.simpleVertex();
        return vertex < 0 ? Optional.empty() : chains(vertex).or(() -> loop(vertex));
    }

    // Anick's resolution is minimal if no rule has a tail, or if each chain of step n has length n.
    private Optional<String> chains(int vertex) {
        boolean quadratic =
                context.algebra().basis().elements().stream().allMatch(f -> f.isHomogeneous() && f.degree() <= 2);
        if (!context.isMonomial() && !quadratic) {
            return Optional.empty();
        }
        Quiver quiver = context.algebra().quiver();
        ChainGraph graph = context.chains();
        return graph.cycle(graph.tail(quiver.path(quiver.vertices().get(vertex))), sum.budget())
                .map(cycle -> "the chains of " + name(vertex) + " run round the cycle " + cycle + ", and the algebra "
                        + (context.isMonomial() ? "is monomial" : "has a quadratic Gröbner basis"));
    }

    private Optional<String> loop(int vertex) {
        if (!context.isNilpotent(sum)) {
            return Optional.empty();
        }
        Representation projective = context.projective(vertex, sum);
        Representation radical =
                projective.submodule(projective.arrowImages(), sum).module();
        return radical.quotient(radical.arrowImages(), sum).module().dimension(vertex) == 0
                ? Optional.empty()
                : Optional.of(name(vertex) + " extends itself (the strong no loop theorem)");
    }

    private Optional<String> selfInjective() {
        return context.isNilpotent(sum) && context.isSelfInjective(sum)
                ? Optional.of("the algebra is self-injective, so only its projective modules have finite resolutions")
                : Optional.empty();
    }

    // A finite global dimension makes the Cartan matrix invertible over the integers, and so modulo every prime.
    private Optional<String> cartan() {
        if (!context.isNilpotent(sum)) {
            return Optional.empty();
        }
        List<int[]> cartan = context.vertices().stream()
                .map(v -> context.projective(v.index(), sum).dimensions())
                .toList();
        for (int p : new int[] {2, 3, 5, 7, 11, 13}) {
            Accumulator modular = Accumulator.of(Fields.gf(p), sum.budget());
            List<Vec> rows = new ArrayList<>();
            for (int[] row : cartan) {
                for (int v = 0; v < row.length; v++) {
                    modular.add(v, modular.field().of(row[v]));
                }
                rows.add(modular.take());
            }
            if (Echelon.rank(rows, modular) < rows.size()) {
                return Optional.of("the determinant of the Cartan matrix is not 1 or -1");
            }
        }
        return Optional.empty();
    }

    private Optional<String> repeat(Representation module, String name, int bound) {
        if (!context.isNilpotent(sum)) {
            return Optional.empty();
        }
        List<Representation> syzygies = new ArrayList<>(List.of(module));
        for (int n = 1; n - 2 < bound && syzygies.get(n - 1).dimension() <= MAX_SYZYGY; n++) {
            Representation.Derived cover = context.cover(syzygies.get(n - 1), sum);
            Representation syzygy = cover.module()
                    .submodule(Echelon.kernel(cover.map(), sum), sum)
                    .module();
            if (syzygy.dimension() == 0) {
                break;
            }
            for (int m = 0; m < n; m++) {
                sum.budget().spend(1);
                if (Homs.findIsomorphism(syzygy, syzygies.get(m), sum)) {
                    return Optional.of("syzygies " + m + " and " + n + " of " + name + " are isomorphic");
                }
            }
            if (hasSimpleSummand(syzygy, module.simpleVertex())) {
                return Optional.of(name + " is a direct summand of its own syzygy " + n);
            }
            syzygies.add(syzygy);
        }
        return Optional.empty();
    }

    private boolean hasSimpleSummand(Representation module, int vertex) {
        Echelon radical = Representation.span(module.arrowImages(), sum);
        return module.killed(sum).stream()
                .anyMatch(v -> module.vertexOf(v.column(0)) == vertex
                        && !radical.remainder(v, sum).isZero());
    }
}
