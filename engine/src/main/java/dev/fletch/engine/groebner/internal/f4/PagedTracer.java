package dev.fletch.engine.groebner.internal.f4;

import dev.fletch.engine.groebner.internal.rules.KeyLayout;
import dev.fletch.engine.groebner.internal.rules.PathNumbers;
import dev.fletch.engine.groebner.internal.rules.Rule;
import dev.fletch.engine.internal.linear.ColumnSet;
import java.util.Arrays;

/**
 * The tracer for homogeneous rules under an order without weights, while the paths of a length are few enough to number.
 * A term's number is then one product away from that of the path that it replaces, and leads straight to its place, so
 * nothing is sorted or hashed. Places come in pages, which are opened when first needed.
 */
final class PagedTracer extends Tracer {
    private static final int PAGE_BITS = PageLayout.PLACE_BITS;
    private static final int IN_PAGE = PageLayout.PLACES - 1;
    private static final int FREE_PAGES = 1 << 13;
    private static final int MOST_PAGES = 1 << 24;
    private static final int TERMS_PER_PAGE = 4; // with fewer, the heap is faster and takes less room

    private final PageLayout paging;
    private final PathNumbers numbers;
    private int length;
    private int[] strides = {}; // by how many letters follow a tip

    private int[] pages = {}; // by range: its page, or 0
    private ColumnSet waiting = new ColumnSet(0); // the ranges with a page
    private int pageCount;

    // By page.
    private int[] ranges = new int[16];
    private int[] grades = new int[16]; // where its remainders start
    private int[] used = new int[16];
    private int[] firstColumns = new int[16];
    private long[] sums = new long[16 << PAGE_BITS]; // of the probe, in wide lanes; all zero between traces

    private int page; // the one in hand
    private int offset; // of its last column
    private int held; // the number of the row in hand
    private int[][] ruleDrops = {};

    /** Thrown when the paths turn out to lie too far apart, or to be too many, for pages. */
    static final class ScatteredException extends RuntimeException {
        private static final long serialVersionUID = 1;

        ScatteredException() {
            super(null, null, false, false);
        }
    }

    PagedTracer(KeyLayout layout, PageLayout paging) {
        super(layout);
        this.paging = paging;
        numbers = paging.numbers;
    }

    @Override
    void reset(TracedMatrix matrix, boolean newRules) {
        length = matrix.rows.get(0).word.length;
        strides = new int[length + 1];
        for (int i = 0; i <= length; i++) {
            strides[i] = (int) numbers.count(i);
        }
        int highest = paging.rangeOf(strides[length]);
        if (highest >= pages.length) {
            pages = new int[highest + 1];
            waiting = new ColumnSet(pages.length);
        }
        ruleDrops = newRules ? new int[matrix.index.size()][] : ruleDrops;
        pageCount = 1;
        page = 0;
    }

    @Override
    void hold(int[] word) {
        held = (int) numbers.of(word, 0);
    }

    @Override
    void expand(TracedMatrix matrix, Rule rule, int from, int end, int value, Probe probe) {
        int[] drops = rule.drops(numbers);
        int slot = matrix.addSlots(drops.length - from) - from;
        int[] coefficients = probe.coefficients(rule);
        int stride = strides[length - end];
        for (int k = from; k < drops.length; ) {
            k = queue(drops, coefficients, k, held, stride, probe.widen(value), matrix.slots, slot, probe);
        }
    }

    /** Queues terms from number {@code from} on, and returns where it stopped to open a page, if it did. */
    private int queue(
            int[] drops,
            int[] coefficients,
            int from,
            int tip,
            int stride,
            long factor,
            int[] slots,
            int slot,
            Probe probe) {
        int[] directory = pages;
        int[] marks = used;
        int[] byRemainder = paging.places;
        int size = paging.range;
        long[] places = sums;
        for (int k = from; k < drops.length; k++) {
            int number = tip + drops[k] * stride;
            int range = paging.rangeOf(number);
            int within = byRemainder[number - range * size];
            int own = directory[range];
            if (own == 0) {
                open(range, within & ~IN_PAGE);
                return k;
            }
            int place = own << PAGE_BITS | (within & IN_PAGE);
            marks[own] |= 1 << within;
            places[place] = probe.addWide(places[place], factor * coefficients[k]);
            slots[slot + k] = place;
        }
        return drops.length;
    }

    private void open(int range, int grade) {
        if (pageCount == used.length) {
            grow();
        }
        ranges[pageCount] = range;
        grades[pageCount] = grade;
        used[pageCount] = 0;
        pages[range] = pageCount++;
        waiting.add(range);
    }

    private void grow() {
        if (pageCount > MOST_PAGES) {
            throw new ScatteredException();
        }
        int room = pageCount + pageCount / 2;
        sums = Arrays.copyOf(sums, room << PAGE_BITS);
        ranges = Arrays.copyOf(ranges, room);
        grades = Arrays.copyOf(grades, room);
        used = Arrays.copyOf(used, room);
        firstColumns = Arrays.copyOf(firstColumns, room);
    }

    @Override
    boolean addColumns(TracedMatrix matrix, Reducers reducers, Probe probe, int slots) {
        if (pageCount > FREE_PAGES + matrix.slotCount / TERMS_PER_PAGE) {
            throw new ScatteredException();
        }
        int stop = matrix.slotCount + slots;
        for (int count = 0; count < slots && matrix.slotCount - stop < 0; count++) {
            if (!addColumn(matrix, reducers, probe)) {
                return false;
            }
        }
        return true;
    }

    /** Adds the greatest waiting path, if there is one. In one piece: see {@link dev.fletch.engine.groebner.internal}. */
    private boolean addColumn(TracedMatrix matrix, Reducers reducers, Probe probe) {
        int later = used[page] & -2 << offset;
        if (later == 0) {
            int range = waiting.take();
            if (range < 0) {
                return false;
            }
            page = pages[range];
            firstColumns[page] = matrix.columns;
            later = used[page];
        }
        offset = Integer.numberOfTrailingZeros(later);
        int number = ranges[page] * paging.range + paging.remainders[grades[page] + offset];
        long sum = sums[page << PAGE_BITS | offset];
        sums[page << PAGE_BITS | offset] = 0;
        int value = probe.narrow(sum);
        long letters = numbers.letters(number, length);
        int end = value == 0 ? 0 : bestEnd(readLetters(letters, reducers));
        if (end == 0) {
            int at = matrix.addFree(value, 1);
            matrix.keys[at] = letters >>> header;
            return true;
        }
        int rule = reducers.matches[taken[end]];
        if (ruleDrops[rule] == null) {
            ruleResidues[rule] = probe.coefficients(reducers.index.rule(rule));
            ruleDrops[rule] = reducers.index.rule(rule).drops(numbers);
        }
        int[] drops = ruleDrops[rule];
        matrix.addReduced(rule);
        int slot = matrix.addSlots(drops.length - 1) - 1;
        long factor = probe.widen(probe.negate(value));
        for (int k = 1; k < drops.length; ) {
            k = queue(drops, ruleResidues[rule], k, number, strides[length - end], factor, matrix.slots, slot, probe);
        }
        return true;
    }

    @Override
    void finish(TracedMatrix matrix) {
        for (int from = 0; from < matrix.slotCount; from += TracedMatrix.STRETCH) {
            toColumns(matrix.slots, from, Math.min(matrix.slotCount, from + TracedMatrix.STRETCH));
        }
        for (int i = 1; i < pageCount; i++) {
            pages[ranges[i]] = 0;
        }
    }

    private void toColumns(int[] slots, int from, int to) {
        for (int slot = from; slot < to; slot++) {
            int place = slots[slot];
            slots[slot] =
                    firstColumns[place >>> PAGE_BITS] + Integer.bitCount(used[place >>> PAGE_BITS] & ~(-1 << place));
        }
    }
}
