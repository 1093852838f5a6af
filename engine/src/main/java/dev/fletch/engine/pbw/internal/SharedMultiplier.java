package dev.fletch.engine.pbw.internal;

import dev.fletch.engine.internal.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies, and divides on the left by a fixed basis. Thread-safe: a call borrows the remembered products, or
 * starts afresh if another thread has them, and gives them back only if it ends well.
 */
public final class SharedMultiplier {
    private static final long MAX_KEPT = 1 << 22;

    private final CommutationStructure structure;
    private final List<Terms> basis;
    private final AtomicReference<@Nullable Workspace<?>> idle = new AtomicReference<>();

    /** Makes the calculator for a reduced left basis, which may be empty. */
    public SharedMultiplier(CommutationStructure structure, List<Terms> basis) {
        this.structure = structure;
        this.basis = basis;
    }

    /** Returns the remainder of f*g. */
    public Terms times(Terms f, Terms g, Budget budget) {
        Workspace<?> workspace = borrow(budget);
        return giveBack(workspace, workspace.times(f, g));
    }

    /** Returns the remainder of f. */
    public Terms remainder(Terms f, Budget budget) {
        Workspace<?> workspace = borrow(budget);
        return giveBack(workspace, workspace.remainder(f));
    }

    /** Returns the remainder of the sum of each coefficient times the product of the variables in its word. */
    public Terms sum(Terms coefficients, List<int[]> words, Budget budget) {
        Workspace<?> workspace = borrow(budget);
        return giveBack(workspace, workspace.sum(coefficients, words));
    }

    private Workspace<?> borrow(Budget budget) {
        Workspace<?> workspace = idle.getAndSet(null);
        if (workspace == null) {
            workspace = new Workspace<>(structure, basis, CoefficientArithmetic.of(structure.field()), budget);
        }
        workspace.products.useBudget(budget);
        return workspace;
    }

    private Terms giveBack(Workspace<?> workspace, Terms result) {
        if (workspace.products.footprint() + workspace.divisors.footprint() < MAX_KEPT) {
            idle.set(workspace);
        }
        return result;
    }

    private static final class Workspace<V> {
        final MonomialProducts<V> products;
        final LeftDivisors<V> divisors;
        private final BatchDivision<V> division;

        Workspace(
                CommutationStructure structure, List<Terms> basis, CoefficientArithmetic<V> arithmetic, Budget budget) {
            Monomials monomials = new Monomials(structure.variables(), structure.order());
            products = new MonomialProducts<>(structure, monomials, arithmetic, budget);
            divisors = new LeftDivisors<>(products);
            division = new BatchDivision<>(products, divisors);
            for (Terms g : basis) {
                divisors.add(products.read(g));
            }
        }

        Terms times(Terms f, Terms g) {
            return finish(products.times(products.read(f), products.read(g)));
        }

        Terms remainder(Terms f) {
            return finish(products.read(f));
        }

        Terms sum(Terms coefficients, List<int[]> words) {
            List<NumberedTerms<V>> parts = new ArrayList<>();
            for (int[] word : words) {
                NumberedTerms<V> product = products.term(Monomials.ONE);
                for (int i = word.length - 1; i >= 0; i--) {
                    product = products.variableTimes(word[i], product);
                }
                parts.add(product);
            }
            return finish(products.combine(products.arithmetic.read(coefficients), parts));
        }

        private Terms finish(NumberedTerms<V> f) {
            return products.write(
                    divisors.size() == 0 ? f : division.remainders(List.of(f)).get(0));
        }
    }
}
