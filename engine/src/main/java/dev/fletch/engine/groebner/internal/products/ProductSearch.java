package dev.fletch.engine.groebner.internal.products;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.internal.TrustedElements;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Residue;
import dev.fletch.engine.field.internal.Costs;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.lifting.PadicSolver;
import dev.fletch.engine.internal.lifting.Prime;
import dev.fletch.engine.internal.lifting.Primes;
import dev.fletch.engine.internal.lifting.UnluckyPrimeException;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.SparseVector;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes one of some goals as a sum of products u·r·v of the least degree that allows it, by linear algebra. Over Q a
 * prime shows which products are needed, and only their coefficients are solved for exactly. A call that meets a limit
 * loses little, and the next one goes on. The steps are the same on every run.
 */
public final class ProductSearch {
    private final PathAlgebra algebra;
    private final List<Element> parts = new ArrayList<>();
    private final List<Integer> origins = new ArrayList<>();
    private final List<Element> goals;
    private final Primes primes = new Primes(0);
    private final Set<Product> dependent = new HashSet<>();
    private final int leastDegree;
    private int degree;
    private int unlucky;
    private @Nullable ProductMatrix matrix;
    private boolean exhausted;

    /** A goal, and multiples of the relations that add up to it exactly. */
    public record Found(Element goal, List<RelationMultiple> multiples) {}

    /** Prepares a search for any one of the goals, of which there is at least one. */
    public ProductSearch(PathAlgebra algebra, List<Element> relations, List<Element> goals) {
        this.algebra = algebra;
        this.goals = List.copyOf(goals);
        for (int i = 0; i < relations.size(); i++) {
            for (Element part : relations.get(i).uniformParts()) {
                parts.add(part);
                origins.add(i);
            }
        }
        leastDegree = goals.stream().mapToInt(Element::degree).min().orElseThrow();
        degree = leastDegree;
    }

    /** Searches until it finds a goal, or returns null once no products are left, or no room for them. */
    public @Nullable Found find(Budget budget) {
        while (!exhausted) {
            budget.check();
            try {
                Found found = searchDegree(budget);
                if (found != null) {
                    return found;
                }
                degree += 1 + (degree - leastDegree) / 16;
            } catch (UnluckyPrimeException e) {
                unlucky++;
                dependent.clear();
            } catch (OutOfMemoryError e) {
                exhausted = true;
            }
            matrix = null;
        }
        dependent.clear();
        return null;
    }

    private @Nullable Found searchDegree(Budget budget) {
        ProductMatrix current = matrix != null ? matrix : new ProductMatrix(parts, goals, degree, dependent);
        matrix = current;
        if (!current.collect(budget)) {
            exhausted = true;
            return null;
        }
        Prime prime = algebra.field().equals(Fields.Q) ? primes.lifting(unlucky) : null;
        Field field = prime == null ? algebra.field() : prime.field();
        Accumulator sum = field.one() instanceof Residue
                ? Accumulator.of(field, budget)
                : Accumulator.weighing(field, budget, (scalar, own) -> 1 + Costs.extraSteps(scalar, own));
        current.eliminate(images(parts, prime), sum);
        List<Element> images = images(goals, prime);
        SparseVector best = null;
        int reached = -1;
        for (int i = 0; i < goals.size(); i++) {
            SparseVector solution = goals.get(i).degree() > degree
                    ? null
                    : current.echelon().solve(current.vector(images.get(i), sum), sum);
            if (solution != null && (best == null || solution.size() < best.size())) {
                best = solution;
                reached = i;
            }
        }
        if (best == null) {
            exhausted = !current.isCut();
            return null;
        }
        Element goal = goals.get(reached);
        return found(goal, current, prime == null ? best : lift(current, best, goal, prime, budget));
    }

    private List<Element> images(List<Element> elements, @Nullable Prime prime) {
        if (prime == null) {
            return elements;
        }
        PathAlgebra modular = PathAlgebra.of(prime.field(), algebra.quiver(), algebra.order());
        return elements.stream()
                .map(f -> TrustedElements.modulo(prime, modular, f))
                .toList();
    }

    private SparseVector lift(ProductMatrix current, SparseVector image, Element goal, Prime prime, Budget budget) {
        Accumulator sum = Accumulator.of(Fields.Q, budget);
        List<SparseVector> rows = new ArrayList<>();
        for (int row : image.columns) {
            rows.add(current.row(row, parts, sum));
        }
        return PadicSolver.solve(rows, current.vector(goal, sum), prime, budget).renumbered(image::column);
    }

    private Found found(Element goal, ProductMatrix current, SparseVector solution) {
        List<RelationMultiple> multiples = new ArrayList<>();
        for (int k = 0; k < solution.size(); k++) {
            Product product = current.product(solution.column(k));
            multiples.add(new RelationMultiple(
                    solution.scalar(k, algebra.field()),
                    product.left(),
                    origins.get(product.relation()),
                    product.right()));
        }
        return new Found(goal, multiples);
    }
}
