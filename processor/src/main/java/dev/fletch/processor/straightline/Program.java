package dev.fletch.processor.straightline;

import dev.fletch.engine.field.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A straight-line program. Each instruction gives a value, and uses only the values of earlier ones.
 *
 * @param outputs the numbers of the instructions that give the results
 */
public record Program(List<Instruction> instructions, List<Integer> outputs) {
    private static final int DIVISION_COST = 4;

    /** What an instruction does, with the number of values that it uses. */
    public enum Opcode {
        INPUT(0),
        CONSTANT(0),
        NEGATE(1),
        ADD(2),
        SUBTRACT(2),
        MULTIPLY(2),
        DIVIDE(2);

        private final int arity;

        Opcode(int arity) {
            this.arity = arity;
        }
    }

    /** An operation on the values of earlier instructions. For an input, {@code left} is its variable. */
    public record Instruction(
            Opcode opcode, int left, int right, @Nullable Scalar constant) {
        /** Returns the instructions whose values this one uses. */
        public List<Integer> operands() {
            return List.of(left, right).subList(0, opcode.arity);
        }

        /** Returns the value of a constant. */
        public Scalar value() {
            return Objects.requireNonNull(constant);
        }
    }

    /** Returns this without the instructions that no output needs. */
    Program trimmed() {
        int[] uses = uses();
        int[] numbers = new int[uses.length];
        List<Instruction> kept = new ArrayList<>();
        for (int i = 0; i < uses.length; i++) {
            Instruction old = instructions.get(i);
            numbers[i] = kept.size();
            if (uses[i] > 0) {
                kept.add(
                        old.opcode.arity == 0
                                ? old
                                : new Instruction(old.opcode, numbers[old.left], numbers[old.right], null));
            }
        }
        return new Program(kept, outputs.stream().map(output -> numbers[output]).toList());
    }

    /** Returns how often each value is an output, or is used on the way to one. */
    int[] uses() {
        int[] uses = new int[instructions.size()];
        outputs.forEach(output -> uses[output]++);
        for (int i = uses.length - 1; i >= 0; i--) {
            if (uses[i] > 0) {
                instructions.get(i).operands().forEach(operand -> uses[operand]++);
            }
        }
        return uses;
    }

    public int count(Opcode opcode) {
        return (int) instructions.stream().filter(step -> step.opcode == opcode).count();
    }

    /** Returns the number of additions, where a subtraction or a change of sign counts as one. */
    public int additions() {
        return count(Opcode.ADD) + count(Opcode.SUBTRACT) + count(Opcode.NEGATE);
    }

    /** Returns the cost in units of one addition. */
    public int cost() {
        return additions() + count(Opcode.MULTIPLY) + DIVISION_COST * count(Opcode.DIVIDE);
    }

    /** Returns the count of operations in words, such as "3 multiplications, 1 addition and 1 division". */
    public String operations() {
        String multiplications = plural(count(Opcode.MULTIPLY), "multiplication");
        String additions = plural(additions(), "addition");
        return count(Opcode.DIVIDE) == 0
                ? multiplications + " and " + additions
                : multiplications + ", " + additions + " and " + plural(count(Opcode.DIVIDE), "division");
    }

    private static String plural(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
