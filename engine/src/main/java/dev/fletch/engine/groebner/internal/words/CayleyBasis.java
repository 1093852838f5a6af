package dev.fletch.engine.groebner.internal.words;

import dev.fletch.engine.algebra.internal.Alphabet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Reads the reduced basis off a whole Cayley graph, as Froidure and Pin do.
 *
 * <p>Words are tried in ascending order, each a normal word and an arrow. The first to reach a node is its normal
 * form. A later one is a tip if it is normal without its first arrow.
 */
final class CayleyBasis {
    // The fields of a normal word, which is an offset in words. The least offset is that of no word. After the
    // fields comes, for each letter, the word that is longer by that letter if it is normal.
    private static final int STEM = 0; // the longest proper prefix whose length is a multiple of perBlock
    private static final int BLOCK = 1; // the arrows after that, the last lowest; or the complement of the vertex
    private static final int SUFFIX = 2;
    private static final int LENGTH = 3;
    private static final int POINT = 4;
    static final int FIELDS = 5;

    private final WordPresentation presentation;
    private final Alphabet alphabet;
    private final CosetTable table;
    private final WorkMeter meter;
    private final int width;
    private final int bits; // of an arrow
    private final int perBlock;
    private final int[] words;
    private final int[] normalForms; // by the index of a point
    private final int[] starts; // the word of each vertex
    private final List<WordEquation> rules = new ArrayList<>();
    private int end;

    CayleyBasis(WordPresentation presentation, CosetTable table, WorkMeter meter) {
        this.presentation = presentation;
        this.table = table;
        this.meter = meter;
        alphabet = presentation.alphabet;
        width = FIELDS + alphabet.maxOutDegree();
        bits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, presentation.arrows() - 1));
        perBlock = (Integer.SIZE - 1) / bits;
        int unused = table.compact(0);
        starts = new int[alphabet.vertices()];
        normalForms = new int[table.indices()];
        words = new int[(int) table.points() * width];
        end = width;
    }

    List<WordEquation> rules() {
        for (int vertex = starts.length - 1; vertex >= 0; vertex--) {
            int point = table.start(vertex);
            if (point == table.zero) {
                rules.add(new WordEquation(vertex, new int[0], null));
            } else {
                starts[vertex] = create(point);
                words[starts[vertex] + BLOCK] = ~vertex;
            }
        }
        if (presentation.deglex) {
            breadthFirst();
        } else {
            leastFirst();
        }
        return rules;
    }

    private void breadthFirst() {
        int word = end;
        for (int arrow = presentation.arrows() - 1; arrow >= 0; arrow--) {
            if (starts[presentation.source(arrow)] != 0) {
                extend(starts[presentation.source(arrow)], arrow);
            }
        }
        for (; word < end; word += width) {
            extendByAll(word);
        }
    }

    private void extendByAll(int word) {
        int vertex = target(word);
        for (int letter = 1; letter <= alphabet.outDegree(vertex); letter++) {
            extend(word, alphabet.arrow(vertex, letter));
        }
    }

    /** A normal word followed by an arrow, spelt out for comparison. */
    private static final class Candidate {
        final int prefix;
        final int[] arrows;

        Candidate(int prefix, int[] arrows) {
            this.prefix = prefix;
            this.arrows = arrows;
        }
    }

    private void leastFirst() {
        PriorityQueue<Candidate> queue = new PriorityQueue<>(new Comparator<Candidate>() {
            @Override
            public int compare(Candidate first, Candidate second) {
                meter.add(first.arrows.length);
                return presentation.compare(0, first.arrows, 0, second.arrows);
            }
        });
        int word = width;
        while (word < end || !queue.isEmpty()) {
            for (; word < end; word += width) {
                int vertex = target(word);
                for (int letter = 1; letter <= alphabet.outDegree(vertex); letter++) {
                    queue.add(new Candidate(word, spell(word, alphabet.arrow(vertex, letter))));
                }
            }
            Candidate least = queue.poll();
            if (least != null) {
                extend(least.prefix, least.arrows[least.arrows.length - 1]);
            }
        }
    }

    private void extend(int word, int arrow) {
        meter.add(2);
        int letter = alphabet.letter(arrow);
        int length = words[word + LENGTH];
        int suffix = length == 0 ? starts[alphabet.target(arrow)] : words[words[word + SUFFIX] + FIELDS - 1 + letter];
        if (suffix == 0) {
            return;
        }
        int point = table.step(words[word + POINT], letter);
        int equal = normalForms[table.index(point)];
        if (equal != 0 || point == table.zero) {
            int[] tip = spell(word, arrow);
            rules.add(new WordEquation(presentation.source(tip[0]), tip, equal == 0 ? null : spell(equal)));
            return;
        }
        int longer = create(point);
        boolean full = length % perBlock == 0;
        words[longer + STEM] = full ? word : words[word + STEM];
        words[longer + BLOCK] = full ? arrow : words[word + BLOCK] << bits | arrow;
        words[longer + SUFFIX] = suffix;
        words[longer + LENGTH] = length + 1;
        words[word + FIELDS - 1 + letter] = longer;
    }

    private int create(int point) {
        int word = end;
        end += width;
        words[word + POINT] = point;
        normalForms[table.index(point)] = word;
        return word;
    }

    private int target(int word) {
        int block = words[word + BLOCK];
        return block < 0 ? ~block : alphabet.target(block & (1 << bits) - 1);
    }

    private int[] spell(int word) {
        return spellInto(new int[words[word + LENGTH]], word);
    }

    private int[] spell(int prefix, int last) {
        int[] arrows = new int[words[prefix + LENGTH] + 1];
        arrows[arrows.length - 1] = last;
        return spellInto(arrows, prefix);
    }

    private int[] spellInto(int[] arrows, int word) {
        int mask = (1 << bits) - 1;
        for (int part = word, at = words[word + LENGTH]; at > 0; part = words[part + STEM]) {
            int from = (at - 1) / perBlock * perBlock;
            for (int block = words[part + BLOCK]; at > from; block >>>= bits) {
                arrows[--at] = block & mask;
            }
        }
        meter.add(1 + arrows.length / 4);
        return arrows;
    }
}
