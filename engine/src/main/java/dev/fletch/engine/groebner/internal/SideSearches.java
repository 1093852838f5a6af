package dev.fletch.engine.groebner.internal;

import dev.fletch.engine.Limits;
import dev.fletch.engine.Progress;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.Groebner;
import dev.fletch.engine.internal.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gives searches their turns beside a completion, whenever that reports its progress. So the completion is never
 * restarted and no thread is added. It has a head start, and after that each search gets a share of its steps.
 */
public final class SideSearches implements Consumer<Progress>, BooleanSupplier {
    private static final long HEAD_START = 1 << 21;

    private final Budget budget;
    private final Budget charged;
    private final @Nullable Consumer<Progress> listener;
    private final List<Runner> runners = new ArrayList<>();
    private long spent;
    private volatile boolean settled;

    /** What a turn came to. */
    public enum Turn {
        /** The completion is needed no longer. */
        SETTLED(0),
        /** This search has nothing more to try. */
        ENDED(0),
        /** It goes on, and seems near its goal. */
        PROMISING(1),
        /** It goes on. */
        GOING(8);

        // The completion's steps for each one of the turn.
        final int price;

        Turn(int price) {
            this.price = price;
        }
    }

    /** Work that is done a turn at a time. */
    public interface Search {
        /** Takes a turn. The budget is the same each time. */
        Turn advance(Budget budget);
    }

    private static final class Runner {
        final Search search;
        long due = HEAD_START;

        @Nullable
        Budget budget;

        Runner(Search search) {
            this.search = search;
        }
    }

    /** Prepares searches that are charged to a budget. */
    public SideSearches(Budget budget, List<? extends Search> searches) {
        this(budget, budget, searches);
    }

    private SideSearches(Budget budget, Budget charged, List<? extends Search> searches) {
        this.budget = budget;
        this.charged = charged;
        listener = budget.limits().progress().orElse(null);
        for (Search search : searches) {
            runners.add(new Runner(search));
        }
    }

    /**
     * Completes with a search beside it that has limits of its own, the same ones, so that it never costs the completion
     * a step. If the completion stops, the search takes what turns it has left.
     */
    public static Completion completeApart(Presentation presentation, Limits limits, Search search) {
        Budget own = Budget.start(limits);
        Budget apart = Budget.start(limits);
        SideSearches side = new SideSearches(own, apart, List.of(search));
        Completion completion = Groebner.complete(presentation, side.limits());
        if (!completion.isComplete()) {
            side.takeTurns(Long.MAX_VALUE);
        }
        return completion;
    }

    /** Returns the limits for the completion. It is cancelled once a search has settled the question. */
    public Limits limits() {
        return budget.remaining().withProgress(this).withCancellation(this);
    }

    @Override
    public boolean getAsBoolean() {
        return settled;
    }

    @Override
    public synchronized void accept(Progress progress) {
        if (listener != null) {
            listener.accept(progress);
        }
        takeTurns(budget.steps() - spent);
    }

    private synchronized void takeTurns(long steps) {
        for (int i = runners.size() - 1; i >= 0; i--) {
            Runner runner = runners.get(i);
            while (!settled && runner.due <= steps) {
                if (take(runner).price == 0) {
                    runners.remove(i);
                    break;
                }
            }
        }
    }

    private Turn take(Runner runner) {
        Budget own = runner.budget;
        if (own == null) {
            own = charged.child(Limits.none()
                    .withThreads(budget.limits().threads())
                    .withCertification(budget.limits().certification()));
            runner.budget = own;
        }
        long before = own.steps();
        long counted = budget.steps();
        Budget outer = own.enter();
        Turn turn;
        try {
            turn = runner.search.advance(own);
        } catch (StoppedException | OutOfMemoryError e) {
            // If a limit of both was met, the completion meets it next.
            turn = Turn.ENDED;
        } finally {
            Budget.restore(outer);
        }
        spent += budget.steps() - counted;
        runner.due += turn.price * (own.steps() - before + 1);
        settled = turn == Turn.SETTLED;
        return turn;
    }
}
