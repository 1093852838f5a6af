package dev.fletch.dsl;

import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.format.Key;
import dev.fletch.engine.pbw.MonomialOrder;
import dev.fletch.engine.pbw.PbwAlgebra;
import java.util.List;

/**
 * Collects the variables, rules and relations of a G-algebra. Start one with {@link AlgebraBuilder#pbw}. Text,
 * mistakes and threads are treated as in {@link AlgebraBuilder}.
 */
public final class PbwBuilder {
    private final DeclarationDraft draft;

    PbwBuilder(DeclarationDraft draft) {
        this.draft = draft;
    }

    /** Adds variables. With e, f and h, the monomials e^a*f^b*h^c are a basis. */
    public PbwBuilder variables(String... names) {
        draft.add(Key.PBW, List.of(names));
        return this;
    }

    /** Adds rules such as {@code f*e = e*f - h}. Pairs that are left out commute. */
    public PbwBuilder commutation(String... rules) {
        return commutation(List.of(rules));
    }

    /** Adds rules. */
    public PbwBuilder commutation(Iterable<String> rules) {
        draft.add(Key.COMMUTATION, rules);
        return this;
    }

    /** Sets the order on monomials, which is {@code degrevlex} by default. */
    public PbwBuilder order(MonomialOrder order) {
        return order(order.toString());
    }

    /** Sets the order on monomials by its name, such as {@code lex} or {@code weighted(1, 4, 2)}. */
    public PbwBuilder order(String order) {
        draft.set(Key.ORDER, order);
        return this;
    }

    /** Adds generators of a two-sided ideal to divide by. */
    public PbwBuilder relations(String... relations) {
        return relations(List.of(relations));
    }

    /** Adds generators of a two-sided ideal to divide by. */
    public PbwBuilder relations(Iterable<String> relations) {
        draft.add(Key.RELATIONS, relations);
        return this;
    }

    /** Bounds, watches or cancels the completion of the relations, in place of {@link Limits#standard}. */
    public PbwBuilder limits(Limits limits) {
        draft.limit(limits);
        return this;
    }

    /** Returns what was written, unchecked. Its {@code toString} is the text of a {@code .quiver} file. */
    public Declaration declaration() {
        return draft.unchecked();
    }

    /**
     * Returns the G-algebra, or its quotient by the relations if there are any.
     *
     * @throws dev.fletch.engine.InputException for a mistake, such as rules that break the ordering condition or the
     *     non-degeneracy condition
     * @throws dev.fletch.engine.StoppedException if completing the relations meets a limit
     */
    public PbwAlgebra build() {
        Declaration declaration = draft.checked();
        PbwAlgebra algebra = declaration.pbwAlgebra();
        List<Element> relations = declaration.ideal().generators();
        return relations.isEmpty()
                ? algebra
                : algebra.quotient(relations, draft.limitsFor(declaration).orElse(Limits.standard()));
    }
}
