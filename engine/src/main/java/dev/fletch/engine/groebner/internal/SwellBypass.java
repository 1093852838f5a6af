package dev.fletch.engine.groebner.internal;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.groebner.internal.products.ProductSearch;
import dev.fletch.engine.groebner.internal.rules.CompletionSetting;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.lifting.SwellException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Takes a certified completion over Q round a swell of its coefficients.
 *
 * <p>The basis that is lifted from whole runs modulo primes is only a guess. One of its elements is proved to lie in
 * the ideal, as a sum of products u·r·v, and joins the relations. That is repeated until their certified completion
 * does not swell, and that completion is the result.
 *
 * <p>The products may be too many where the rounds would have ended, so the two take turns. The steps here are counted
 * apart, against the same limit: a limit that is enough for the rounds stays enough.
 */
final class SwellBypass {
    private static final int STEPS_PER_SQUARE_BIT = 1000;

    private final CompletionSetting setting;
    private final ReductionMethod method;
    private final List<Element> relations;
    private final Set<Element> members = new HashSet<>();
    private @Nullable List<Element> guess;
    private @Nullable ProductSearch search;
    private long stepsLeft;

    SwellBypass(CompletionSetting setting, ReductionMethod method) {
        this.setting = setting;
        this.method = method;
        relations = new ArrayList<>(setting.relations);
        stepsLeft = setting.budget.remaining().maxSteps().orElse(Long.MAX_VALUE);
    }

    /** Works about as long as the next round of a swollen run would, and returns the certified result or null. */
    @Nullable
    CompletionOutcome attempt(CompletionRun swollen) {
        long bits = swollen.height();
        long allowed = (long) Math.min((double) stepsLeft, (double) STEPS_PER_SQUARE_BIT * bits * bits);
        Budget own = setting.budget.uncounted().child(setting.budget.limits().withMaxSteps(allowed));
        Budget outer = own.enter();
        try {
            if (guess == null) {
                guess = new ModularRuns(settingWith(own), method).complete().elements();
            }
            // Coefficients no longer than those of the basis are no swell.
            long harmless = CompletionRun.swellAbove(guess);
            members.addAll(swollen.outcome(null).elements());
            return bits > harmless ? complete(guess, harmless, own) : null;
        } catch (StoppedException e) {
            if (e.stop() != Stop.STEPS) {
                throw e;
            }
            return null;
        } finally {
            Budget.restore(outer);
            stepsLeft = Math.max(0, stepsLeft - own.steps());
        }
    }

    private @Nullable CompletionOutcome complete(List<Element> basis, long harmless, Budget budget) {
        while (true) {
            if (search == null && relations.size() > setting.relations.size()) {
                CompletionRun run = new CompletionRun(settingWith(budget), method, false);
                run.pauseAbove(harmless);
                try {
                    return run.outcome(run.advance(budget.maxDegree(), null) ? null : Stop.DEGREE);
                } catch (SwellException e) {
                    members.addAll(run.outcome(null).elements());
                }
            }
            if (!addMember(basis, budget)) {
                return null;
            }
        }
    }

    /** Adds elements of the guess to the relations, and returns whether any more could be proved. */
    private boolean addMember(List<Element> basis, Budget budget) {
        if (search == null) {
            List<Element> open = new ArrayList<>(basis);
            open.removeAll(new HashSet<>(relations));
            if (open.isEmpty()) {
                return false;
            }
            if (relations.addAll(open.stream().filter(members::contains).toList())) {
                return true;
            }
            search = new ProductSearch(setting.algebra, relations, open);
        }
        ProductSearch.Found found = search.find(budget);
        if (found == null) {
            return false;
        }
        search = null;
        return relations.add(found.goal());
    }

    private CompletionSetting settingWith(Budget budget) {
        return new CompletionSetting(setting.algebra, relations, setting.primes, budget);
    }
}
