package dev.fletch.engine.groebner.internal.words;

import dev.fletch.engine.groebner.internal.rules.Alphabet;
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
    // The fields of a normal word, which is an offset in words. The least offset is that of no word.
    private static final int PREFIX = 0;
    private static final int ARROW = 1; // or the complement of the vertex
    private static final int SUFFIX = 2;
    private static final int LENGTH = 3;
    private static final int NODE = 4;
    static final int FIELDS = 5;

    private static final int ZERO = 0;

    private final WordPresentation presentation;
    private final Alphabet alphabet;
    private final WorkMeter meter;
    private final int[] words;
    private final int[] graph; // a node's first cell comes to hold its normal word
    private final int[] starts;
    private final List<WordEquation> rules = new ArrayList<>();
    private int end = FIELDS;

    CayleyBasis(WordPresentation presentation, CosetTable table, WorkMeter meter) {
        this.presentation = presentation;
        this.meter = meter;
        alphabet = presentation.alphabet;
        starts = new int[alphabet.vertices()];
        graph = table.unfold(1 + alphabet.maxOutDegree(), starts);
        words = new int[(int) table.points() * FIELDS];
    }

    List<WordEquation> rules() {
        for (int vertex = starts.length - 1; vertex >= 0; vertex--) {
            if (starts[vertex] == ZERO) {
                rules.add(new WordEquation(vertex, new int[0], null));
            } else {
                add(0, ~vertex, 0, starts[vertex]);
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
            if (graph[starts[presentation.source(arrow)]] != 0) {
                extend(graph[starts[presentation.source(arrow)]], arrow);
            }
        }
        for (; word < end; word += FIELDS) {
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
        int word = FIELDS;
        while (word < end || !queue.isEmpty()) {
            for (; word < end; word += FIELDS) {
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
        int suffix = graph[starts[alphabet.target(arrow)]];
        if (words[word + LENGTH] > 0) {
            int shorter = words[word + SUFFIX];
            suffix = graph[graph[words[shorter + NODE] + letter]];
            if (words[suffix + PREFIX] != shorter || words[suffix + ARROW] != arrow) {
                return;
            }
        }
        if (suffix == 0) {
            return;
        }
        int node = graph[words[word + NODE] + letter];
        int equal = graph[node];
        if (equal == 0 && node != ZERO) {
            add(word, arrow, suffix, node);
        } else {
            int[] tip = spell(word, arrow);
            rules.add(new WordEquation(presentation.source(tip[0]), tip, equal == 0 ? null : spell(equal)));
        }
    }

    private void add(int prefix, int arrow, int suffix, int node) {
        int word = end;
        end += FIELDS;
        words[word + PREFIX] = prefix;
        words[word + ARROW] = arrow;
        words[word + SUFFIX] = suffix;
        words[word + LENGTH] = prefix == 0 ? 0 : words[prefix + LENGTH] + 1;
        words[word + NODE] = node;
        graph[node] = word;
    }

    private int target(int word) {
        int arrow = words[word + ARROW];
        return arrow < 0 ? ~arrow : alphabet.target(arrow);
    }

    private int[] spell(int word) {
        return words[word + LENGTH] == 0 ? new int[0] : spell(words[word + PREFIX], words[word + ARROW]);
    }

    private int[] spell(int prefix, int last) {
        int[] arrows = new int[words[prefix + LENGTH] + 1];
        arrows[arrows.length - 1] = last;
        for (int i = arrows.length - 2, word = prefix; i >= 0; i--, word = words[word + PREFIX]) {
            arrows[i] = words[word + ARROW];
        }
        meter.add(arrows.length);
        return arrows;
    }
}
