package dev.fletch.engine.internal.lifting.parameters;

import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Capacity;
import dev.fletch.engine.internal.linear.Modulus;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The operations that lead to some recorded scalars, as a straight-line program of sums of products and inversions. It
 * runs under {@link #LANES} specialisations at once. Immutable.
 */
final class Tape {
    static final int LANES = 4;
    private static final int INVERT = -1;

    // An instruction is its register, then INVERT and an operand, or a count and as many pairs of operands. A register
    // is the offset of its first lane. Instructions run from the last to the first.
    private int[] code = new int[256];
    private int length;
    private int[] starts = new int[64];
    private int instructions;
    private int registers;
    private final int[] results;
    private final List<Scalar> constants = new ArrayList<>();
    private final List<Integer> constantRegisters = new ArrayList<>();
    private final Map<Integer, Integer> parameterOfRegister = new HashMap<>();

    Tape(RecordingField field, List<RecordedScalar> outputs, Budget budget) {
        List<RecordedScalar> live = new ArrayList<>();
        Deque<RecordedScalar> ready = new ArrayDeque<>();
        try {
            countUses(field.unit, outputs, live);
            int one = release(field.unit, ready);
            results = new int[outputs.size()];
            for (int i = 0; i < results.length; i++) {
                results[i] = release(outputs.get(i), ready);
            }
            while (!ready.isEmpty()) {
                int before = length;
                emit(ready.pop(), one, ready);
                budget.poll(length - before);
            }
            for (RecordedScalar value : live) {
                if (value.operation == RecordedScalar.Operation.CONSTANT) {
                    constants.add(field.valueOfConstant(value));
                    constantRegisters.add(value.register);
                } else if (value.operation == RecordedScalar.Operation.PARAMETER) {
                    parameterOfRegister.put(value.register, field.indexOfParameter(value));
                }
            }
        } finally {
            for (RecordedScalar value : live) {
                value.uses = 0;
                value.register = -1;
            }
        }
    }

    private static void countUses(RecordedScalar unit, List<RecordedScalar> outputs, List<RecordedScalar> live) {
        use(unit, live);
        for (RecordedScalar output : outputs) {
            use(output, live);
        }
        for (int i = 0; i < live.size(); i++) {
            RecordedScalar value = live.get(i);
            if (!isLeaf(value)) {
                use(value.left(), live);
                if (value.operation != RecordedScalar.Operation.INVERSE) {
                    use(value.right(), live);
                }
            }
        }
    }

    private static boolean isLeaf(RecordedScalar value) {
        return value.operation == RecordedScalar.Operation.CONSTANT
                || value.operation == RecordedScalar.Operation.PARAMETER;
    }

    private static void use(RecordedScalar value, List<RecordedScalar> live) {
        if (value.uses++ == 0) {
            live.add(value);
        }
    }

    /** Returns the register of an operand, whose own instruction is ready to be written once its last use is. */
    private int release(RecordedScalar operand, Deque<RecordedScalar> ready) {
        if (operand.register < 0) {
            operand.register = LANES * registers++;
        }
        if (--operand.uses == 0 && !isLeaf(operand)) {
            ready.push(operand);
        }
        return operand.register;
    }

    private void emit(RecordedScalar value, int one, Deque<RecordedScalar> ready) {
        if (instructions == starts.length) {
            starts = Arrays.copyOf(starts, Capacity.grown(instructions));
        }
        int start = length;
        starts[instructions++] = start;
        write(value.register, INVERT);
        if (value.operation == RecordedScalar.Operation.INVERSE) {
            write(release(value.left(), ready), 0);
            return;
        }
        // Sums and products that nothing else uses become terms of this instruction.
        Deque<RecordedScalar> summands = new ArrayDeque<>();
        for (RecordedScalar term = value; term != null; term = summands.poll()) {
            boolean own = term.register == value.register || (term.uses == 1 && term.register < 0);
            if (own && term.operation == RecordedScalar.Operation.SUM) {
                summands.push(term.left());
                summands.push(term.right());
            } else if (own && term.operation == RecordedScalar.Operation.PRODUCT) {
                write(release(term.left(), ready), release(term.right(), ready));
            } else {
                write(release(term, ready), one);
            }
        }
        code[start + 1] = (length - start) / 2 - 1;
    }

    private void write(int a, int b) {
        if (length == code.length) {
            code = Arrays.copyOf(code, Capacity.grown(length) & ~1);
        }
        code[length++] = a;
        code[length++] = b;
    }

    /** Returns the number of results. */
    int size() {
        return results.length;
    }

    /** Returns working memory for one thread. */
    Player player(Budget budget) {
        return new Player(budget);
    }

    /** Runs the tape, keeping the residues of its constants while the primes stay the same. */
    final class Player {
        private final Budget budget;
        private final int[] values = new int[LANES * registers];
        private final Modulus[] moduli = new Modulus[LANES];

        private Player(Budget budget) {
            this.budget = budget;
            Arrays.fill(moduli, new Modulus(2));
        }

        /** Returns the results under each specialisation, or throws if one makes a divisor zero. */
        int[][] play(List<Specialization> all) {
            int[][] found = new int[all.size()][results.length];
            for (int from = 0; from < all.size(); from += LANES) {
                budget.spend(length + (long) LANES * results.length);
                for (int lane = 0; lane < LANES; lane++) {
                    load(lane, all.get(Math.min(from + lane, all.size() - 1)));
                }
                for (int i = instructions - 1; i >= 0; i--) {
                    execute(starts[i]);
                }
                for (int lane = 0; lane < LANES && from + lane < all.size(); lane++) {
                    read(lane, found[from + lane]);
                }
            }
            return found;
        }

        private void load(int lane, Specialization at) {
            if (moduli[lane].p != at.prime.value()) {
                int[] residues = at.prime.residues(constants.toArray(new Scalar[0]));
                for (int i = 0; i < residues.length; i++) {
                    values[constantRegisters.get(i) + lane] = residues[i];
                }
                moduli[lane] = new Modulus(at.prime.value());
            }
            for (Map.Entry<Integer, Integer> parameter : parameterOfRegister.entrySet()) {
                values[parameter.getKey() + lane] = at.point[parameter.getValue()];
            }
        }

        private void read(int lane, int[] found) {
            for (int i = 0; i < found.length; i++) {
                found[i] = values[results[i] + lane];
            }
        }

        private void execute(int start) {
            if (code[start + 1] == INVERT) {
                invert(code[start], code[start + 2]);
                return;
            }
            int[] v = values;
            long a = 0;
            long b = 0;
            long c = 0;
            long d = 0;
            long squareA = moduli[0].square;
            long squareB = moduli[1].square;
            long squareC = moduli[2].square;
            long squareD = moduli[3].square;
            for (int k = start + 2, end = k + 2 * code[start + 1]; k < end; k += 2) {
                int x = code[k];
                int y = code[k + 1];
                a = ResiduePolynomials.addProduct(a, v[x], v[y], squareA);
                b = ResiduePolynomials.addProduct(b, v[x + 1], v[y + 1], squareB);
                c = ResiduePolynomials.addProduct(c, v[x + 2], v[y + 2], squareC);
                d = ResiduePolynomials.addProduct(d, v[x + 3], v[y + 3], squareD);
            }
            int target = code[start];
            v[target] = moduli[0].reduce(a);
            v[target + 1] = moduli[1].reduce(b);
            v[target + 2] = moduli[2].reduce(c);
            v[target + 3] = moduli[3].reduce(d);
        }

        private void invert(int target, int source) {
            Modulus modulus = moduli[0];
            if (modulus.p == moduli[1].p && modulus.p == moduli[2].p && modulus.p == moduli[3].p) {
                // Under one prime, the inverse of the product gives them all.
                long left = modulus.reduce((long) values[source] * values[source + 1]);
                long right = modulus.reduce((long) values[source + 2] * values[source + 3]);
                long all = ResiduePolynomials.inverse(modulus.reduce(left * right), modulus);
                for (int lane = 0; lane < LANES; lane++) {
                    long pair = modulus.reduce(all * (lane < 2 ? right : left));
                    values[target + lane] = modulus.reduce(pair * values[source + (lane ^ 1)]);
                }
                return;
            }
            for (int lane = 0; lane < LANES; lane++) {
                values[target + lane] = ResiduePolynomials.inverse(values[source + lane], moduli[lane]);
            }
        }
    }
}
