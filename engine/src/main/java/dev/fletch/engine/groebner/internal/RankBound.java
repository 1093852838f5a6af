package dev.fletch.engine.groebner.internal;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.groebner.internal.rules.CompletionSetting;
import dev.fletch.engine.groebner.internal.rules.PathNumbers;
import dev.fletch.engine.groebner.internal.rules.PendingRow;
import dev.fletch.engine.groebner.internal.rules.RuleIndex;
import dev.fletch.engine.internal.lifting.UnluckyPrimeException;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Bounds the number of new elements in a homogeneous round, by the inequality of Golod and Shafarevich.
 *
 * <p>Degree d of the quotient is spanned by normal paths times arrows, modulo normal paths times relations. So its
 * dimension is at least the number of the former less that of the latter, and each new element takes one away from
 * the number of normal paths. Rows that reach the bound prove that all others reduce to zero. Dense generic relations
 * reach it in every degree with almost any rows, and sparse ones with the rows that a {@link RowScout} finds. Most
 * other relations miss it early, and then it is not tried again.
 */
final class RankBound {
    private static final int LEAST_ROWS = 8;
    private static final int SPARE_BITS = 20; // of safety against rows that are dependent by chance
    private static final long FREE_STEPS = 20_000;

    // What the scout may take, for each step of the last round. A round that it has trimmed takes far fewer.
    private static final double SHARE_AFTER_TRIMMING = 4;
    private static final double SHARE_OTHERWISE = 0.5;

    private final CompletionSetting setting;
    private final int spareRows;
    private final boolean mayScout;
    private final Map<Long, Integer> bounds = new HashMap<>(); // of the round in hand, by ends
    private boolean firstRowsMissed;
    private boolean missed;
    private boolean lastWasTrimmed;
    private int depth = 3; // of the scout's last windows
    private long lastSteps;

    RankBound(CompletionSetting setting) {
        this.setting = setting;
        int p = setting.algebra.field().characteristic();
        spareRows = p == 0 ? 1 : 1 + SPARE_BITS / (31 - Integer.numberOfLeadingZeros(p));
        for (Element relation : setting.relations) {
            missed |= relation.degree() == 0;
        }
        // A search that fails costs steps, and a limit on them that was once enough must stay so.
        mayScout = (setting.modulus != null || setting.isRational())
                && setting.budget.limits().maxSteps().isEmpty();
    }

    /** Returns the blocks, with some cut down to rows that are likely to reach their bounds. */
    List<List<PendingRow>> trim(List<List<PendingRow>> blocks, RuleIndex index, int degree) {
        bounds.clear();
        long lastRound = setting.budget.steps() - lastSteps;
        lastSteps = setting.budget.steps();
        if (missed) {
            return blocks;
        }
        long allowed = lastRound + FREE_STEPS;
        double share = lastWasTrimmed ? SHARE_AFTER_TRIMMING : SHARE_OTHERWISE;
        long scouting = lastRound < FREE_STEPS ? 0 : lastSteps + FREE_STEPS + (long) (share * (double) lastRound);
        long cost = (long) degree * index.states() * setting.alphabet.maxOutDegree() + setting.relations.size();
        List<List<PendingRow>> trimmed = new ArrayList<>();
        for (List<List<PendingRow>> sharing : byEnds(blocks)) {
            int rows = count(sharing);
            if (rows < LEAST_ROWS || cost > allowed || (sharing.size() > 1 && !mayScout)) {
                trimmed.addAll(sharing);
                continue;
            }
            allowed -= cost;
            setting.budget.spend(cost);
            long ends = ends(sharing.get(0).get(0));
            int bound = (int) Math.min(bound(index, (int) (ends >> 32), (int) ends, degree), rows + 1L);
            bounds.put(ends, bound);
            if (bound > 0) {
                trimmed.addAll(choose(sharing, bound, index, scouting));
            }
        }
        return trimmed;
    }

    private List<List<PendingRow>> choose(List<List<PendingRow>> sharing, int bound, RuleIndex index, long allowed) {
        int kept = bound + spareRows;
        if (3L * kept > 2L * count(sharing)) {
            return sharing;
        }
        if (sharing.size() == 1 && !firstRowsMissed) {
            return List.of(sharing.get(0).subList(0, kept));
        }
        PathNumbers numbers = setting.budget.steps() > allowed ? null : setting.numbers();
        if (numbers == null) {
            return sharing;
        }
        try {
            RowScout scout = new RowScout(setting, numbers, index);
            List<List<PendingRow>> found = scout.find(sharing, bound, depth - 1, allowed);
            depth = Math.max(2, scout.depth());
            return found != null ? found : sharing;
        } catch (UnluckyPrimeException e) {
            return sharing;
        }
    }

    /** Returns whether the elements found in some of the rows reach every bound. If not, all the rows are needed. */
    boolean isReachedBySome(List<Element> found) {
        boolean reached = isReachedBy(found);
        lastWasTrimmed = reached;
        firstRowsMissed |= !reached;
        missed |= !reached && !mayScout;
        return reached;
    }

    /** Takes note of the elements found in all the rows. */
    void noteAll(List<Element> found) {
        lastWasTrimmed = false;
        missed |= !isReachedBy(found);
    }

    private boolean isReachedBy(List<Element> found) {
        Map<Long, Integer> left = new HashMap<>(bounds);
        for (int i = 0; i < found.size() && !left.isEmpty(); i++) {
            Path tip = found.get(i).tip();
            long ends = ends(tip.source().index(), tip.target().index());
            Integer count = left.get(ends);
            if (count != null) {
                left.put(ends, count - 1);
            }
        }
        boolean reached = true;
        for (int count : left.values()) {
            reached &= count == 0;
        }
        return reached;
    }

    /** Returns the number of rows in some blocks. */
    static int count(List<List<PendingRow>> blocks) {
        int count = 0;
        for (List<PendingRow> block : blocks) {
            count += block.size();
        }
        return count;
    }

    private Collection<List<List<PendingRow>>> byEnds(List<List<PendingRow>> blocks) {
        Map<Long, List<List<PendingRow>>> groups = new LinkedHashMap<>();
        for (List<PendingRow> block : blocks) {
            long ends = ends(block.get(0));
            List<List<PendingRow>> group = groups.getOrDefault(ends, new ArrayList<>());
            group.add(block);
            groups.put(ends, group);
        }
        return groups.values();
    }

    /** Returns the bound, or the greatest long if the paths are too many to count. */
    private long bound(RuleIndex index, int source, int target, int degree) {
        try {
            long[][] normal = index.countNormalPaths(source, degree);
            long least = 0;
            for (Arrow arrow : setting.algebra.quiver().arrows()) {
                if (arrow.target().index() == target) {
                    least = Math.addExact(
                            least, normal[degree - 1][arrow.source().index()]);
                }
            }
            for (Element relation : setting.relations) {
                Path tip = relation.tip();
                if (tip.length() <= degree && tip.target().index() == target) {
                    least = Math.subtractExact(
                            least, normal[degree - tip.length()][tip.source().index()]);
                }
            }
            return normal[degree][target] - Math.max(0, least);
        } catch (ArithmeticException e) {
            return Long.MAX_VALUE;
        }
    }

    private long ends(PendingRow row) {
        return ends(row.first.source(), setting.alphabet.target(row.word[row.word.length - 1]));
    }

    private static long ends(int source, int target) {
        return (long) source << 32 | target;
    }
}
