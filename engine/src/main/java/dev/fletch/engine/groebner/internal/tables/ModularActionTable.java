package dev.fletch.engine.groebner.internal.tables;

import dev.fletch.engine.groebner.internal.rules.Alphabet;
import dev.fletch.engine.groebner.internal.rules.GiveUpException;
import dev.fletch.engine.groebner.internal.rules.PendingRow;
import dev.fletch.engine.groebner.internal.rules.Rule;
import dev.fletch.engine.groebner.internal.rules.RuleIndex;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Capacity;
import dev.fletch.engine.internal.lifting.Prime;
import dev.fletch.engine.internal.linear.Modulus;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How the arrows act on the normal paths of a graded quotient, modulo one prime. An entry, the normal form of a normal
 * path times an arrow, is computed when it is first needed. Entries below the round's degree are final, and are kept
 * for later rounds. For one thread, with a deep stack; after an exception it must not be used again.
 */
final class ModularActionTable {
    private static final int MOST_NESTING = 100_000;
    private static final int STEPS_PER_ENTRY = 24;
    private static final int STEPS_PER_LOOKUP = 4;
    private static final int STEPS_PER_PATH = 50;

    private final Alphabet alphabet;
    private final NormalFormStore forms;
    private final Budget budget;
    private final Prime prime;
    private final Modulus modulus;
    private final int stride;

    private RuleIndex index;
    private TableLayer[] layers;
    private HornerScheme[] tails = new HornerScheme[0];
    private int degree;
    private long allowed;

    // The vectors being worked on, as pairs of a path or a code, and a coefficient.
    private int[] stack = new int[1024];
    private int top;

    // Invariant: between collapses, every sum is 0. During one, a sum that was added to is positive.
    private long[] sums = new long[1024];
    private int[] touched = new int[1025];

    // The entries that lead into the top layer, which is forgotten after each block.
    private int[] topEntries = new int[64];
    private int topCount;

    private int nesting;
    private long steps;

    ModularActionTable(RuleIndex index, NormalFormStore forms, Prime prime, Budget budget) {
        this.index = index;
        this.forms = forms;
        this.prime = prime;
        this.budget = budget;
        alphabet = index.alphabet();
        modulus = new Modulus(prime.value());
        stride = alphabet.maxOutDegree();
        layers = new TableLayer[] {new TableLayer(stride)};
        for (int vertex = 0; vertex < alphabet.vertices(); vertex++) {
            layers[0].add(-1, 0, vertex, false);
        }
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
            steps += layer.size;
        }
    }

    /** Returns the remainders of rows of the round's degree. */
    RowRemainders reduce(List<PendingRow> rows) {
        int[][] vectors = new int[rows.size()][];
        for (int r = 0; r < vectors.length; r++) {
            gather(rows.get(r));
            collapse(degree, 0);
            vectors[r] = Arrays.copyOf(stack, top);
            top = 0;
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
        steps += (long) STEPS_PER_PATH * paths.size();
        return new RowRemainders(paths.toArray(new Path[0]), vectors);
    }

    // Of an overlap's two halves, the first is a rule times a path, and the tables make that zero.
    private void gather(PendingRow row) {
        Rule rule = row.second == null ? row.first : row.second;
        int offset = row.word.length - rule.tip.length;
        push(row.first.source(), prime.value() - 1);
        int prefix = stack[0];
        for (int d = 0; d < degree; d++) {
            if (d > 0) {
                collapse(d, 0);
            }
            prefix = d == offset ? stack[0] : prefix;
            act(d, 0, alphabet.letter(row.word[d]));
        }
        if (rule.size() > 1) {
            gather(forms.tail(rule), rule.residues(prime), prefix, offset);
        }
    }

    /** Pushes codes that add up to minus a normal path, of length {@code d}, times a form. */
    private void gather(HornerScheme form, int[] coefficients, int path, int d) {
        int from = top;
        if (form.children.length == 0) {
            if (coefficients[form.term] == 0) {
                return;
            }
            push(path, prime.value() - coefficients[form.term]);
        }
        for (HornerScheme child : form.children) {
            gather(child, coefficients, path, d);
        }
        for (int i = 0; i < form.letters.length && top > from; i++) {
            int length = d + form.start + i;
            if (length > d) {
                collapse(length, from);
            }
            act(length, from, form.letters[i]);
        }
    }

    private void push(int path, int coefficient) {
        if (top == stack.length) {
            stack = Arrays.copyOf(stack, Capacity.grown(top));
        }
        stack[top++] = path;
        stack[top++] = coefficient;
    }

    /** Replaces the paths of length {@code d} on the stack by the codes of their products with a letter. */
    private void act(int d, int from, int letter) {
        TableLayer layer = layers[d];
        int end = top;
        for (int i = from; i < end; i += 2) {
            int code = layer.actions[stack[i] * stride + letter - 1];
            if (code == TableLayer.UNKNOWN) {
                code = fill(d, stack[i], letter);
            }
            stack[i] = code;
        }
        steps += (long) STEPS_PER_LOOKUP * ((end - from) / 2);
    }

    private int fill(int d, int path, int letter) {
        int state = index.next(layers[d].states[path], letter);
        int rule = index.match(state);
        int code = rule < 0 ? ~layers[d + 1].add(path, letter, state, d + 1 == degree) : rewrite(d, path, rule);
        int entry = path * stride + letter - 1;
        layers[d].actions[entry] = code;
        if (d + 1 == degree) {
            if (topCount == topEntries.length) {
                topEntries = Arrays.copyOf(topEntries, Capacity.grown(topCount));
            }
            topEntries[topCount++] = entry;
        }
        steps += STEPS_PER_ENTRY;
        return code;
    }

    /** Returns the code of a path times the letter that completes the tip of a rule. */
    private int rewrite(int d, int path, int number) {
        Rule rule = index.rule(number);
        if (rule.size() == 1) {
            return TableLayer.ZERO;
        }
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
        }
        int from = top;
        gather(tails[number], rule.residues(prime), prefix, length);
        int code;
        if (top == from + 2 && stack[from + 1] == 1) {
            code = stack[from];
        } else {
            collapse(d + 1, from);
            code = top == from ? TableLayer.ZERO : layers[d + 1].store(stack, from, top);
        }
        top = from;
        nesting--;
        if (steps > 100_000) {
            spend();
        }
        return code;
    }

    private void spend() {
        budget.spend(steps);
        steps = 0;
        if (budget.steps() > allowed) {
            throw new GiveUpException();
        }
    }

    /** Replaces the codes of length {@code d} on the stack by the terms of their sum. */
    private void collapse(int d, int from) {
        if (top == from + 2 && stack[from] < 0) {
            stack[from] = ~stack[from];
        } else if (top > from) {
            TableLayer layer = layers[d];
            if (sums.length < layer.size) {
                sums = new long[Capacity.grown(layer.size)];
                touched = new int[sums.length + 1];
            }
            int count = 0;
            for (int i = from; i < top; i += 2) {
                count = add(layer.pool, stack[i], stack[i + 1], count);
            }
            drain(from, count);
        }
    }

    private int add(int[] pool, int code, long factor, int known) {
        if (code < 0) {
            return add(~code, factor, known);
        }
        int count = known;
        int end = code + 1 + 2 * pool[code];
        for (int k = code + 1; k < end; k += 2) {
            count = add(pool[k], factor * pool[k + 1], count);
        }
        steps += pool[code];
        return count;
    }

    // Without branches, since whether a path is new cannot be predicted.
    private int add(int path, long product, int count) {
        long earlier = sums[path];
        long sum = earlier + product - modulus.square;
        sums[path] = sum + ((sum - 1) >> 63 & modulus.square);
        touched[count] = path;
        return count + (int) ((earlier - 1) >>> 63);
    }

    private void drain(int from, int count) {
        if (from + 2L * count > stack.length) {
            stack = Arrays.copyOf(stack, Capacity.grown(from + 2L * count) & ~1);
        }
        int at = from;
        for (int i = 0; i < count; i++) {
            int value = modulus.reduce(sums[touched[i]]);
            sums[touched[i]] = 0;
            stack[at] = touched[i];
            stack[at + 1] = value;
            at += (-value >>> 31) << 1;
        }
        top = at;
        steps += count;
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
