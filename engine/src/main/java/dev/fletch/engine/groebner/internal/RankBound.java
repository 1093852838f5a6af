package dev.fletch.engine.groebner.internal;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.groebner.internal.rules.CompletionSetting;
import dev.fletch.engine.groebner.internal.rules.PendingRow;
import dev.fletch.engine.groebner.internal.rules.RuleIndex;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Bounds the number of new elements in a homogeneous round, by the inequality of Golod and Shafarevich.
 *
 * <p>Degree d of the quotient is spanned by normal paths times arrows, modulo normal paths times relations. So its
 * dimension is at least the number of the former less that of the latter, and each new element takes one away from
 * the number of normal paths. Rows that reach the bound prove that all others reduce to zero. Generic relations reach
 * it in every degree, with almost any rows; most others miss it early, and then it is not tried again.
 */
final class RankBound {
    private static final int LEAST_ROWS = 8;
    private static final int SPARE_BITS = 20; // of safety against rows that are dependent by chance
    private static final long FREE_STEPS = 20_000;

    private final CompletionSetting setting;
    private final int spareRows;
    private final Map<Long, Integer> bounds = new HashMap<>(); // of the round in hand, by ends
    private boolean missed;
    private long lastSteps;

    RankBound(CompletionSetting setting) {
        this.setting = setting;
        int p = setting.algebra.field().characteristic();
        spareRows = p == 0 ? 1 : 1 + SPARE_BITS / (31 - Integer.numberOfLeadingZeros(p));
        for (Element relation : setting.relations) {
            missed |= relation.degree() == 0;
        }
    }

    /** Returns the blocks, with some cut down to their first rows, a few more than their bounds. */
    List<List<PendingRow>> trim(List<List<PendingRow>> blocks, RuleIndex index, int degree) {
        bounds.clear();
        long allowed = setting.budget.steps() - lastSteps + FREE_STEPS; // no more than the last round took
        lastSteps = setting.budget.steps();
        if (missed) {
            return blocks;
        }
        Map<Long, Integer> sharing = new HashMap<>();
        for (List<PendingRow> block : blocks) {
            long ends = ends(block.get(0));
            sharing.put(ends, sharing.getOrDefault(ends, 0) + 1);
        }
        long cost = (long) degree * index.states() * setting.alphabet.maxOutDegree() + setting.relations.size();
        List<List<PendingRow>> trimmed = new ArrayList<>();
        for (List<PendingRow> block : blocks) {
            long ends = ends(block.get(0));
            int bound = block.size();
            if (block.size() >= LEAST_ROWS && sharing.getOrDefault(ends, 0) == 1 && cost <= allowed) {
                allowed -= cost;
                setting.budget.spend(cost);
                long most = bound(index, (int) (ends >> 32), (int) ends, degree);
                bound = (int) Math.min(most, block.size() + 1L);
                bounds.put(ends, bound);
            }
            if (bound > 0) {
                int kept = bound + spareRows;
                trimmed.add(3L * kept > 2L * block.size() ? block : block.subList(0, kept));
            }
        }
        return trimmed;
    }

    /** Returns whether the elements found in the trimmed blocks reach every bound. */
    boolean isReachedBy(List<Element> found) {
        for (int i = 0; i < found.size() && !bounds.isEmpty(); i++) {
            Path tip = found.get(i).tip();
            long ends = ends(tip.source().index(), tip.target().index());
            Integer left = bounds.get(ends);
            if (left != null) {
                bounds.put(ends, left - 1);
            }
        }
        boolean reached = true;
        for (int left : bounds.values()) {
            reached &= left == 0;
        }
        missed |= !reached;
        return reached;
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
