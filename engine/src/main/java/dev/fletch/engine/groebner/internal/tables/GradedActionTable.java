package dev.fletch.engine.groebner.internal.tables;

import dev.fletch.engine.algebra.internal.Alphabet;
import dev.fletch.engine.groebner.internal.rules.GiveUpException;
import dev.fletch.engine.groebner.internal.rules.PendingRow;
import dev.fletch.engine.groebner.internal.rules.Rule;
import dev.fletch.engine.groebner.internal.rules.RuleIndex;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Capacity;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How the arrows act on the normal paths of a graded quotient, modulo one prime or over Q. An entry, the normal form of a normal
 * path times an arrow, is computed when it is first needed. Entries below the round's degree are final, and are kept
 * for later rounds. For one thread, with a deep stack; after an exception it must not be used again.
 */
final class GradedActionTable {
    private static final int MOST_NESTING = 100_000;
    private static final int STEPS_PER_ENTRY = 24;
    private static final int STEPS_PER_LOOKUP = 4;
    private static final int STEPS_PER_PATH = 50;

    private final Alphabet alphabet;
    private final NormalFormStore forms;
    private final Budget budget;
    private final TermStack terms;
    private final int stride;

    private RuleIndex index;
    private TableLayer[] layers;
    private HornerScheme[] tails = new HornerScheme[0];
    private RuleTerms[] coefficients = new RuleTerms[0];
    private int degree;
    private long allowed;

    // The entries that lead into the top layer, which is forgotten after each block.
    private int[] topEntries = new int[64];
    private int topCount;

    private int nesting;

    GradedActionTable(RuleIndex index, NormalFormStore forms, TermStack terms, Budget budget) {
        this.index = index;
        this.forms = forms;
        this.terms = terms;
        this.budget = budget;
        alphabet = index.alphabet();
        stride = alphabet.maxOutDegree();
        layers = new TableLayer[] {new TableLayer(stride)};
        for (int vertex = 0; vertex < alphabet.vertices(); vertex++) {
            layers[0].add(-1, 0, vertex, false);
        }
    }

    TermStack terms() {
        return terms;
    }

    /** Moves on to a round, which is given up once the budget has counted {@code allowedSteps} in all. */
    void start(RuleIndex rules, int roundDegree, long allowedSteps) {
        allowed = allowedSteps;
        if (roundDegree == degree) {
            return;
        }
        index = rules;
        degree = roundDegree;
        tails = new HornerScheme[index.size()];
        coefficients = new RuleTerms[tails.length];
        int known = layers.length;
        layers = Arrays.copyOf(layers, degree + 1);
        for (int d = 1; d <= degree; d++) {
            if (d >= known) {
                layers[d] = new TableLayer(stride);
            }
            TableLayer layer = layers[d];
            int[] above = layers[d - 1].states;
            for (int path = 0; path < layer.size; path++) {
                layer.states[path] = index.next(above[layer.parents[path]], layer.letters[path]);
            }
            terms.steps += layer.size;
        }
    }

    /** Returns the remainders of rows of the round's degree. */
    RowRemainders reduce(List<PendingRow> rows) {
        int[][] vectors = new int[rows.size()][];
        Map<Integer, int[][]> longRows = new HashMap<>();
        for (int r = 0; r < vectors.length; r++) {
            gather(rows.get(r));
            terms.collapse(layers[degree], 0);
            int[][] values = terms.longRow();
            if (values != null) {
                longRows.put(r, values);
            }
            vectors[r] = Arrays.copyOf(terms.stack, terms.top);
            terms.top = 0;
            spend();
        }
        int[] places = new int[layers[degree].size];
        List<Path> paths = new ArrayList<>();
        for (int[] vector : vectors) {
            for (int i = 0; i < vector.length; i += 2) {
                if (places[vector[i]] == 0) {
                    paths.add(path(vector[i]));
                    places[vector[i]] = paths.size();
                }
                vector[i] = places[vector[i]] - 1;
            }
        }
        while (topCount > 0) {
            layers[degree - 1].actions[topEntries[--topCount]] = TableLayer.UNKNOWN;
        }
        layers[degree].clear();
        terms.steps += (long) STEPS_PER_PATH * paths.size();
        return new RowRemainders(paths.toArray(new Path[0]), vectors, longRows);
    }

    // Of an overlap's two halves, the first is a rule times a path, and the tables make that zero.
    private void gather(PendingRow row) {
        Rule rule = row.second == null ? row.first : row.second;
        int offset = row.word.length - rule.tip.length;
        terms.pushNegated(row.first.source());
        int prefix = terms.stack[0];
        for (int d = 0; d < degree; d++) {
            if (d > 0) {
                terms.collapse(layers[d], 0);
            }
            prefix = d == offset ? terms.stack[0] : prefix;
            act(d, 0, alphabet.letter(row.word[d]));
        }
        if (rule.size() > 1) {
            gather(forms.tail(rule), terms.termsOf(rule), prefix, offset);
        }
    }

    /** Pushes codes that add up to minus a normal path, of length {@code d}, times a form. */
    private void gather(HornerScheme form, RuleTerms rule, int path, int d) {
        int from = terms.top;
        if (form.children.length == 0) {
            terms.pushNegated(path, rule, form.term);
        }
        for (HornerScheme child : form.children) {
            gather(child, rule, path, d);
        }
        for (int i = 0; i < form.letters.length && terms.top > from; i++) {
            int length = d + form.start + i;
            if (length > d) {
                terms.collapse(layers[length], from);
            }
            act(length, from, form.letters[i]);
        }
    }

    /** Replaces the paths of length {@code d} on the stack by the codes of their products with a letter. */
    private void act(int d, int from, int letter) {
        TableLayer layer = layers[d];
        int end = terms.top;
        for (int i = from; i < end; i += 2) {
            int code = layer.actions[terms.stack[i] * stride + letter - 1];
            if (code == TableLayer.UNKNOWN) {
                code = fill(d, terms.stack[i], letter);
            }
            terms.stack[i] = code;
        }
        terms.steps += (long) STEPS_PER_LOOKUP * ((end - from) / 2);
    }

    /** Computes and returns the code of a path times a letter. In one piece: see {@link dev.fletch.engine.groebner.internal}. */
    private int fill(int d, int path, int letter) {
        int state = index.next(layers[d].states[path], letter);
        int number = index.match(state);
        int code = TableLayer.ZERO;
        if (number < 0) {
            code = ~layers[d + 1].add(path, letter, state, d + 1 == degree);
        } else if (index.rule(number).size() > 1) {
            Rule rule = index.rule(number);
            if (++nesting > MOST_NESTING) {
                throw new GiveUpException();
            }
            int prefix = path;
            int length = d;
            while (length > d + 1 - rule.tip.length) {
                prefix = layers[length--].parents[prefix];
            }
            if (tails[number] == null) {
                tails[number] = forms.tail(rule);
                coefficients[number] = terms.termsOf(rule);
            }
            int from = terms.top;
            gather(tails[number], coefficients[number], prefix, length);
            code = terms.take(layers[d + 1], from);
            nesting--;
            if (terms.steps > 100_000) {
                spend();
            }
        }
        int entry = path * stride + letter - 1;
        layers[d].actions[entry] = code;
        if (d + 1 == degree) {
            if (topCount == topEntries.length) {
                topEntries = Arrays.copyOf(topEntries, Capacity.grown(topCount));
            }
            topEntries[topCount++] = entry;
        }
        terms.steps += STEPS_PER_ENTRY;
        return code;
    }

    private void spend() {
        budget.spend(terms.steps);
        terms.steps = 0;
        if (budget.steps() > allowed) {
            throw new GiveUpException();
        }
    }

    private Path path(int number) {
        int[] word = new int[degree];
        int vertex = number;
        for (int d = degree; d > 0; d--) {
            word[d - 1] = layers[d].letters[vertex];
            vertex = layers[d].parents[vertex];
        }
        for (int i = 0; i < degree; i++) {
            word[i] = alphabet.arrow(vertex, word[i]);
            vertex = alphabet.target(word[i]);
        }
        return alphabet.quiver().path(word);
    }
}
