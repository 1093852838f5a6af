package dev.fletch.dsl.runtime.internal;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quotient.Reducer;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Reduces with the automaton of tips and its rules, whatever the dimension. */
public final class RuleReducer implements Reducer {
    // What is remembered stays for the next call only while it is this small, in words of memory.
    private static final int KEPT_SIZE = 1 << 16;
    // A longer path would fill that memory with prefixes that no later call asks for.
    private static final int KEPT_LENGTH = 256;

    private final Rules rules;
    private final @Nullable Budget shared;
    private final AtomicReference<@Nullable Rewriting> idle = new AtomicReference<>();

    /** Makes a reducer that only an interrupt stops. */
    public RuleReducer(Rules rules) {
        this(rules, null);
    }

    /** Makes a reducer whose calls all draw on one budget. */
    public RuleReducer(Rules rules, @Nullable Budget shared) {
        this.rules = rules;
        this.shared = shared;
    }

    @Override
    public Element reduce(Element f) {
        Rewriting rewriting = take(f.degree());
        return finish(rewriting, normalForm(rewriting, f), f.degree());
    }

    @Override
    public Element multiply(Element f, Element g) {
        int length = f.degree() + g.degree();
        Rewriting rewriting = take(length);
        Terms left = normalForm(rewriting, f);
        Map<Integer, Terms> endingAt = new HashMap<>();
        Terms.Sum sum = new Terms.Sum();
        for (int i = 0; i < g.size(); i++) {
            Path path = g.path(i);
            Terms meeting = endingAt.get(path.source().index());
            if (meeting == null) {
                meeting = endingAt(rewriting, left, path.source().index());
                endingAt.put(path.source().index(), meeting);
            }
            sum.add(rewriting.times(meeting, path.arrowIndices()), g.coefficient(i));
        }
        return finish(rewriting, sum.toTerms(), length);
    }

    private static Terms endingAt(Rewriting rewriting, Terms f, int vertex) {
        Terms.Sum part = new Terms.Sum();
        for (int i = 0; i < f.paths.length; i++) {
            if (rewriting.target(f.paths[i]) == vertex) {
                part.add(f.paths[i], f.coefficients[i]);
            }
        }
        return part.toTerms();
    }

    private static Terms normalForm(Rewriting rewriting, Element f) {
        Terms.Sum sum = new Terms.Sum();
        for (int i = 0; i < f.size(); i++) {
            sum.add(rewriting.normalForm(f.path(i)), f.coefficient(i));
        }
        return sum.toTerms();
    }

    private Rewriting take(int length) {
        Rewriting rewriting = length <= KEPT_LENGTH ? idle.getAndSet(null) : null;
        Budget budget = shared == null ? Budget.unlimited() : shared;
        if (rewriting == null) {
            return new Rewriting(rules, budget);
        }
        rewriting.use(budget);
        return rewriting;
    }

    private Element finish(Rewriting rewriting, Terms result, int length) {
        Element element = rewriting.toElement(result);
        if (length <= KEPT_LENGTH && rewriting.size() <= KEPT_SIZE) {
            idle.set(rewriting);
        }
        return element;
    }
}
