package dev.fletch.engine.automaton;

import dev.fletch.engine.internal.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;

/** Counts the walks of an automaton without listing them. */
final class Counting {
    private Counting() {}

    static BigInteger[] zeros(int length) {
        BigInteger[] zeros = new BigInteger[length];
        Arrays.fill(zeros, BigInteger.ZERO);
        return zeros;
    }

    /** Counts by length, up to {@code maxLength} or to the last length that has a walk. */
    static List<BigInteger> byLength(Automaton automaton, int maxLength, Budget budget) {
        Digraph graph = automaton.graph();
        BigInteger[] counts = zeros(graph.size());
        BigInteger[] longer = zeros(graph.size());
        int[] reached = new int[graph.size()];
        int[] reachedNext = new int[graph.size()];
        int size = automaton.starts();
        Arrays.fill(counts, 0, size, BigInteger.ONE);
        Arrays.setAll(reached, state -> state);
        List<BigInteger> totals = new ArrayList<>();
        while (size > 0 && totals.size() <= maxLength) {
            BigInteger total = BigInteger.ZERO;
            int sizeNext = 0;
            for (int i = 0; i < size; i++) {
                int state = reached[i];
                total = total.add(counts[state]);
                for (int edge = graph.firstEdge(state); edge < graph.endEdge(state); edge++) {
                    int next = graph.target(edge);
                    if (longer[next].signum() == 0) {
                        reachedNext[sizeNext++] = next;
                    }
                    longer[next] = longer[next].add(counts[state]);
                }
                counts[state] = BigInteger.ZERO;
            }
            totals.add(total);
            budget.spend(size * (1L + total.bitLength() / 256));
            BigInteger[] emptied = counts;
            counts = longer;
            longer = emptied;
            System.arraycopy(reachedNext, 0, reached, 0, sizeNext);
            size = sizeNext;
        }
        return totals;
    }

    /** Counts all walks of an automaton that has no cycle. */
    static BigInteger all(Automaton automaton) {
        return Arrays.stream(arrivals(automaton, 0, automaton.starts())).reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** Counts the walks of an automaton that has no cycle by the vertices where they start and end. */
    static List<List<BigInteger>> byEnds(Automaton automaton, Budget budget) {
        int vertices = automaton.quiver().vertices().size();
        List<List<BigInteger>> rows = new ArrayList<>(Collections.nCopies(vertices, List.of(zeros(vertices))));
        for (int start = 0; start < automaton.starts(); start++) {
            budget.spend((long) vertices + automaton.size());
            BigInteger[] counts = arrivals(automaton, start, start + 1);
            BigInteger[] row = zeros(vertices);
            for (int state = 0; state < counts.length; state++) {
                int end = automaton.vertex(state).index();
                row[end] = row[end].add(counts[state]);
            }
            rows.set(automaton.vertex(start).index(), List.of(row));
        }
        return List.copyOf(rows);
    }

    /** Counts the walks to each state from a range of states. */
    private static BigInteger[] arrivals(Automaton automaton, int from, int to) {
        Digraph graph = automaton.graph();
        BigInteger[] counts = zeros(graph.size());
        Arrays.fill(counts, from, to, BigInteger.ONE);
        for (int place = graph.size() - 1; place >= 0; place--) {
            int state = automaton.components().nodeAt(place);
            for (int edge = graph.firstEdge(state); edge < graph.endEdge(state); edge++) {
                counts[graph.target(edge)] = counts[graph.target(edge)].add(counts[state]);
            }
        }
        return counts;
    }

    /** Ufnarovski's criterion: exponential if two cycles meet, and otherwise the most cycles that one walk visits. */
    static OptionalInt growth(Automaton automaton) {
        Digraph graph = automaton.graph();
        Components components = automaton.components();
        int[] cyclesAhead = new int[components.count()];
        int most = 0;
        for (int place = 0; place < graph.size(); place++) {
            int state = components.nodeAt(place);
            int own = components.of(state);
            if (components.innerEdges(own) > components.size(own)) {
                return OptionalInt.empty();
            }
            int here = automaton.isOnCycle(state) ? 1 : 0;
            for (int edge = graph.firstEdge(state); edge < graph.endEdge(state); edge++) {
                int next = components.of(graph.target(edge));
                cyclesAhead[own] = Math.max(cyclesAhead[own], here + (next == own ? 0 : cyclesAhead[next]));
            }
            most = Math.max(most, cyclesAhead[own]);
        }
        return OptionalInt.of(most);
    }
}
