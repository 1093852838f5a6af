package dev.fletch.engine.homology;

import dev.fletch.engine.homology.internal.resolution.Summand;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How many summands a minimal graded resolution has in each step and degree. Immutable. */
public final class BettiTable {
    private final List<NavigableMap<Integer, Integer>> steps = new ArrayList<>();

    /** Counts the summands of each step, down to the last step that has any. */
    BettiTable(List<List<Summand>> terms) {
        for (List<Summand> term : terms) {
            NavigableMap<Integer, Integer> counts = new TreeMap<>();
            term.forEach(summand -> counts.merge(summand.degree(), 1, Integer::sum));
            steps.add(counts);
        }
    }

    /** Takes the number of summands by degree, for each step that has any. */
    static BettiTable ofCounts(List<NavigableMap<Integer, Integer>> counts) {
        BettiTable table = new BettiTable(List.of());
        table.steps.addAll(counts);
        return table;
    }

    /** Returns the number of steps that are not zero. */
    public int steps() {
        return steps.size();
    }

    /** Returns how many summands of a step have their generator in a degree; 0 outside the table. */
    public int get(int step, int degree) {
        return step < 0 || step >= steps.size() ? 0 : steps.get(step).getOrDefault(degree, 0);
    }

    /** Returns the degrees in which a step has summands, ascending; none outside the table. */
    public List<Integer> degrees(int step) {
        return step < 0 || step >= steps.size()
                ? List.of()
                : List.copyOf(steps.get(step).keySet());
    }

    /** Returns the number of summands of each step. */
    public List<Integer> totals() {
        return steps.stream()
                .map(counts -> counts.values().stream().mapToInt(count -> count).sum())
                .toList();
    }

    /** Returns whether each step n of the table lies in degree n. */
    public boolean isLinear() {
        return IntStream.range(0, steps.size()).allMatch(n -> degrees(n).equals(List.of(n)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BettiTable that && steps.equals(that.steps);
    }

    @Override
    public int hashCode() {
        return steps.hashCode();
    }

    /** Returns the usual picture: column n and row r hold the count for step n in degree n + r. */
    @Override
    public String toString() {
        List<Integer> totals = totals();
        Map<String, IntFunction<Object>> rows = new LinkedHashMap<>();
        rows.put("", n -> n);
        rows.put("total:", totals::get);
        IntStream.range(0, steps.size())
                .flatMap(n -> degrees(n).stream().mapToInt(degree -> degree - n))
                .distinct()
                .sorted()
                .forEach(r -> rows.put(r + ":", n -> get(n, n + r) == 0 ? "." : get(n, n + r)));
        int margin = rows.keySet().stream().mapToInt(String::length).max().orElseThrow();
        StringJoiner lines = new StringJoiner("\n");
        rows.forEach((label, cells) -> {
            StringBuilder line = new StringBuilder(pad(label, margin));
            for (int n = 0; n < steps.size(); n++) {
                line.append(pad(
                        cells.apply(n),
                        1 + Integer.toString(Math.max(n, totals.get(n))).length()));
            }
            lines.add(line);
        });
        return lines.toString();
    }

    private static String pad(Object cell, int width) {
        return " ".repeat(width - cell.toString().length()) + cell;
    }
}
