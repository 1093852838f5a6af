package dev.fletch.engine.groebner.internal.words;

import dev.fletch.engine.internal.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Todd-Coxeter enumeration of the paths of a finite quotient, a slice at a time. It takes the rows in turn, and
 * makes every relation hold at each (the strategy of Haselgrove, Leech and Trotter). When the table is full, it looks ahead for what follows without new rows. For one thread.
 */
public final class CosetEnumeration {
    /** How far an enumeration has come. */
    public enum State {
        RUNNING,
        FINISHED,
        OUT_OF_ROOM
    }

    private static final int MARKS = 31;
    private static final int MOST_EXPONENT = 1 << 13;

    private final WordPresentation presentation;
    private final WorkMeter meter;
    private final CosetColumns columns;
    private final CosetTable table;
    private final int mostCells;
    private final Scan[][] scans; // by vertex
    private final long reserve; // the cells that one row's turn may need
    private @Nullable Scan symmetry; // the power whose root is the table's h, until the table has been told
    private int cursor;
    private int lookahead;

    /** A relation, as columns. */
    private static final class Scan {
        int[] forwards = {};
        int[] backwards = {};
        int[] otherForwards = {};
        int[] otherBackwards = {};
        boolean toZero;

        // If the relation says that a power is a vertex, then a row's mark says that it holds there.
        int period;
        int mark;

        int exponent() {
            return forwards.length / Math.max(period, 1);
        }
    }

    /** Prepares to enumerate in a table of at most so many ints. */
    public CosetEnumeration(WordPresentation presentation, int mostCells, Budget budget) {
        this.presentation = presentation;
        this.mostCells = mostCells;
        meter = new WorkMeter(budget);
        columns = new CosetColumns(presentation, meter);
        int vertices = presentation.alphabet.vertices();
        List<List<Scan>> byVertex = new ArrayList<>();
        for (int vertex = 0; vertex < vertices; vertex++) {
            byVertex.add(new ArrayList<>());
        }
        long rows = columns.widest();
        int marks = 0;
        for (WordEquation relation : presentation.relations()) {
            if (!isInverseRule(relation)) {
                Scan scan = scanOf(relation);
                scan.mark = scan.exponent() > 1 && marks < MARKS ? 1 << marks++ : 0;
                byVertex.get(relation.source).add(scan);
                rows += scan.forwards.length + scan.otherForwards.length;
            }
        }
        scans = new Scan[vertices][];
        for (int vertex = 0; vertex < vertices; vertex++) {
            scans[vertex] = byVertex.get(vertex).toArray(new Scan[0]);
        }
        symmetry = vertices == 1 && !presentation.hasZero() && columns.areAllInvertible() ? highestPower() : null;
        table = new CosetTable(columns, vertices, symmetry == null ? 1 : symmetry.exponent(), meter);
        reserve = rows * table.stride;
        cursor = 2 * table.stride;
    }

    private @Nullable Scan highestPower() {
        Scan highest = null;
        for (Scan scan : scans[0]) {
            boolean fits = scan.exponent() <= MOST_EXPONENT && columns.widest() <= MOST_EXPONENT;
            highest = fits && scan.exponent() > (highest == null ? 1 : highest.exponent()) ? scan : highest;
        }
        return highest;
    }

    // The table keeps these by itself.
    private boolean isInverseRule(WordEquation relation) {
        return relation.left.length == 2
                && relation.right != null
                && relation.right.length == 0
                && presentation.inverse(relation.left[0]) == relation.left[1];
    }

    /** Moves the invertible end of the right side to the left, since only that is read from both ends. */
    private Scan scanOf(WordEquation relation) {
        int[] left = relation.left;
        int[] right = relation.right == null ? new int[0] : relation.right;
        int kept = right.length;
        while (kept > 0 && columns.backwards(right[kept - 1]) != 0) {
            kept--;
        }
        Scan scan = new Scan();
        scan.toZero = relation.right == null;
        scan.forwards = new int[left.length + right.length - kept];
        scan.backwards = new int[scan.forwards.length];
        for (int i = 0; i < scan.forwards.length; i++) {
            boolean moved = i >= left.length;
            int arrow = moved ? right[right.length - 1 - (i - left.length)] : left[i];
            scan.forwards[i] = moved ? columns.backwards(arrow) : columns.forwards(arrow);
            scan.backwards[i] = moved ? columns.forwards(arrow) : columns.backwards(arrow);
        }
        scan.otherForwards = new int[kept];
        scan.otherBackwards = new int[kept];
        for (int i = 0; i < kept; i++) {
            scan.otherForwards[i] = columns.forwards(right[i]);
            scan.otherBackwards[i] = columns.backwards(right[i]);
        }
        scan.period = right.length == 0 && !scan.toZero ? period(left) : scan.forwards.length;
        return scan;
    }

    private static int period(int[] word) {
        int period = 1;
        while (period < word.length
                && (word.length % period != 0
                        || !Arrays.equals(word, 0, word.length - period, word, period, word.length))) {
            period++;
        }
        return period;
    }

    /** Returns the look-ups made so far. */
    public long work() {
        return meter.total();
    }

    /** Goes on for about so much {@linkplain #work work}. */
    public State run(long work) {
        long start = meter.total();
        while (cursor < table.end() && meter.total() - start < work) {
            if (table.end() + reserve <= table.cells.length) {
                advance();
            } else if (lookahead < table.end()) {
                lookahead = Math.max(lookahead, cursor);
                visit(lookahead, false);
                lookahead += table.stride;
            } else if (!makeRoom()) {
                return State.OUT_OF_ROOM;
            }
        }
        if (cursor < table.end()) {
            return State.RUNNING;
        }
        boolean fits = table.points() * (table.stride + CayleyBasis.FIELDS) <= 2L * mostCells;
        return fits ? State.FINISHED : State.OUT_OF_ROOM;
    }

    private boolean makeRoom() {
        lookahead = 0;
        if (8L * table.live() * table.stride < 7L * table.end()) {
            cursor = table.compact(cursor);
        }
        long needed = table.end() + reserve;
        int most = Math.min(mostCells, Integer.MAX_VALUE >> table.bits);
        if (needed + needed / 4 > most) {
            return false;
        }
        if (2 * needed > table.cells.length && table.cells.length < most) {
            table.resize((int) Math.min(most, 3 * needed));
        }
        return true;
    }

    private void advance() {
        int point = cursor << table.bits;
        if (symmetry != null) {
            boolean unused = close(point, point + 1, symmetry, symmetry.period, true);
            symmetry = null;
            return;
        }
        visit(cursor, true);
        int[] inverses = columns.inverses(table.vertex(cursor));
        for (int column = 1; column < inverses.length && table.cells[cursor] >= 0; column++) {
            if (table.cells[cursor + column] == 0) {
                int unused = table.define(point, column, inverses[column]);
            }
        }
        meter.add(inverses.length);
        cursor += table.stride;
    }

    /** Makes the relations hold at a row: all of them, or else those that need no new point. */
    private void visit(int row, boolean defining) {
        int[] cells = table.cells;
        int point = row << table.bits;
        for (Scan scan : scans[table.vertex(row)]) {
            if (cells[row] >= 0 && (cells[row] & scan.mark) == 0) {
                int goal = scan.toZero ? table.zero : follow(point, scan, defining);
                if (goal != 0 && close(point, goal, scan, scan.forwards.length, defining) && cells[row] >= 0) {
                    mark(row, scan);
                }
            }
        }
    }

    /** Returns where the right side leads, or 0 if a point is missing and may not be made. */
    private int follow(int start, Scan scan, boolean defining) {
        int point = start;
        for (int i = 0; i < scan.otherForwards.length && point != 0; i++) {
            int next = table.cells[(point >> table.bits) + scan.otherForwards[i]];
            if (next != 0) {
                point = table.find(table.raised(next, point));
            } else {
                point = defining ? table.define(point, scan.otherForwards[i], scan.otherBackwards[i]) : 0;
            }
        }
        meter.add(scan.otherForwards.length);
        return point;
    }

    /**
     * Makes the start of a left side lead from one point to another, by reading it from both ends and filling the gap.
     * Returns false if that needs a new point, and none may be made.
     */
    private boolean close(int start, int goal, Scan scan, int length, boolean defining) {
        int[] cells = table.cells;
        int bits = table.bits;
        int[] forwards = scan.forwards;
        int[] backwards = scan.backwards;
        int front = start;
        int back = goal;
        int i = 0;
        int j = length;
        while (true) {
            for (; i < j && cells[(front >> bits) + forwards[i]] != 0; i++) {
                front = table.raised(cells[(front >> bits) + forwards[i]], front);
                front = cells[front >> bits] < 0 ? table.find(front) : front;
            }
            for (; i < j && backwards[j - 1] != 0 && cells[(back >> bits) + backwards[j - 1]] != 0; j--) {
                back = table.raised(cells[(back >> bits) + backwards[j - 1]], back);
            }
            if (j - i < 2 || !defining) {
                break;
            }
            front = table.define(front, forwards[i], backwards[i]);
            i++;
        }
        meter.add(2L + length - (j - i));
        if (j - i == 1) {
            table.join(front, forwards[i], backwards[i], back);
        } else if (j == i && front != back) {
            table.merge(front, back);
        }
        return j - i < 2;
    }

    /** If w^n leads from a point back to it, the same is so at each point that a power of w leads to. */
    private void mark(int start, Scan scan) {
        int[] cells = table.cells;
        int row = start;
        for (int i = 0; scan.mark != 0 && i + scan.period < scan.forwards.length; ) {
            for (int end = i + scan.period; i < end; i++) {
                int next = cells[row + scan.forwards[i]];
                row = (cells[next >> table.bits] < 0 ? table.find(next) : next) >> table.bits;
            }
            cells[row] |= scan.mark;
        }
        cells[start] |= scan.mark;
    }

    /** Returns about how much work {@link #rules} will take. */
    public long workToRead() {
        return table.points() * table.stride;
    }

    /** Returns the reduced basis by ascending tips, once the enumeration has finished. */
    public List<WordEquation> rules() {
        return new CayleyBasis(presentation, table, meter).rules();
    }
}
