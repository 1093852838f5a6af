package dev.fletch.engine.module.internal.proof;

import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.internal.TermSum;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.module.Certificate;
import dev.fletch.engine.module.Monomial;
import dev.fletch.engine.quiver.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects multiples of relations, and merges those with the same relation and the same path on the right. */
public final class SummandCollector {
    private final Map<Monomial, TermSum> lefts = new HashMap<>();

    public void add(Scalar coefficient, Path left, int relation, Path right) {
        lefts.computeIfAbsent(new Monomial(relation, right), key -> new TermSum())
                .add(left, coefficient);
    }

    /** Returns the nonzero summands, by relation and then by descending right factor. */
    public List<Certificate.Summand> toList(PathAlgebra algebra) {
        return lefts.entrySet().stream()
                .filter(entry -> entry.getValue().size() > 0)
                .sorted(Map.Entry.comparingByKey(Comparator.comparingInt(Monomial::position)
                        .thenComparing(
                                Monomial::path,
                                Budget.current().polling(algebra.order().reversed()))))
                .map(entry -> new Certificate.Summand(
                        entry.getValue().toElement(algebra),
                        entry.getKey().position(),
                        algebra.element(entry.getKey().path())))
                .toList();
    }
}
