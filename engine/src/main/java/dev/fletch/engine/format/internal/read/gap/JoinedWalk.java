package dev.fletch.engine.format.internal.read.gap;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;

/** The arrows of one short path and then those of another. Few are ever looked at, so they are copied only then. */
final class JoinedWalk extends AbstractList<Integer> {
    private final int size;
    private List<Integer> head;
    private List<Integer> tail;

    private JoinedWalk(List<Integer> head, List<Integer> tail) {
        this.head = head;
        this.tail = tail;
        size = head.size() + tail.size();
    }

    /** Joins two lists that never change. The result is nested no deeper than it is long. */
    static List<Integer> of(List<Integer> head, List<Integer> tail) {
        return head.isEmpty() ? tail : tail.isEmpty() ? head : new JoinedWalk(head, tail);
    }

    @Override
    public Integer get(int index) {
        if (!tail.isEmpty()) {
            head = new ArrayList<>(head);
            head.addAll(tail);
            tail = List.of();
        }
        return head.get(index);
    }

    @Override
    public int size() {
        return size;
    }
}
