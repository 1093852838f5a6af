package dev.fletch.engine.algebra.internal;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the inverses of units. */
public final class Units {
    private Units() {}

    /** Returns the inverse if {@code f} is a scalar, or one term whose arrows have inverses; otherwise null. */
    public static @Nullable Element inverseOfTerm(Element f) {
        if (f.isZero()) {
            return null;
        }
        Quiver quiver = f.algebra().quiver();
        Path path = f.tip();
        int[] back = new int[path.length()];
        for (int i = 0; i < back.length; i++) {
            Arrow inverse =
                    quiver.inverse(quiver.arrows().get(path.arrowIndex(i))).orElse(null);
            if (inverse == null || f.size() > 1) {
                return null;
            }
            back[back.length - 1 - i] = inverse.index();
        }
        Element one = f.algebra().one();
        Element inverse = (back.length == 0 ? one : f.algebra().element(quiver.path(back)))
                .times(f.tipCoefficient().inverse());
        // Only the relations make an arrow named a^-1 an inverse.
        return f.times(inverse).equals(one) && inverse.times(f).equals(one) ? inverse : null;
    }

    /**
     * Returns the inverse of {@code f} in a finite-dimensional algebra with this identity, or null if it has none.
     *
     * <p>Finds the identity in the span of f, f^2, and so on, keeping each vector of the span as f times a cofactor.
     * This takes as many products as the degree of the minimal polynomial of f, and the square of that many sums.
     */
    public static @Nullable Element inverse(Element f, Element identity, Budget budget) {
        Map<Path, Multiple> byTip = new HashMap<>();
        Multiple next = new Multiple(f, identity);
        while (!next.product.isZero()) {
            budget.check();
            Scalar scale = next.product.tipCoefficient().inverse();
            Multiple row = new Multiple(next.product.times(scale), next.cofactor.times(scale));
            byTip.put(row.product.tip(), row);
            next = new Multiple(f.times(row.product), row.product).reducedBy(byTip, budget);
        }
        Multiple rest = new Multiple(identity, f.algebra().zero()).reducedBy(byTip, budget);
        return rest.product.isZero() ? rest.cofactor.unaryMinus() : null;
    }

    /** A product, and the cofactor by which f gives it. */
    private record Multiple(Element product, Element cofactor) {
        Multiple reducedBy(Map<Path, Multiple> byTip, Budget budget) {
            Multiple rest = this;
            while (!rest.product.isZero()) {
                Multiple row = byTip.get(rest.product.tip());
                if (row == null) {
                    break;
                }
                budget.spend(row.product.size());
                Scalar factor = rest.product.tipCoefficient().unaryMinus();
                rest = new Multiple(
                        rest.product.plus(row.product.times(factor)), rest.cofactor.plus(row.cofactor.times(factor)));
            }
            return rest;
        }
    }
}
