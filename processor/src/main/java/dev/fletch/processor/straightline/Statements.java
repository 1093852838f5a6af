package dev.fletch.processor.straightline;

import com.palantir.javapoet.NameAllocator;
import dev.fletch.processor.straightline.Notation.Binding;
import dev.fletch.processor.straightline.Notation.Code;
import dev.fletch.processor.straightline.Program.Instruction;
import dev.fletch.processor.straightline.Program.Opcode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A program as Java statements. Values that are used twice are stored, and the rest are nested. */
public final class Statements {
    // This keeps expressions shallow enough for javac, and lets a long sum be cut into several methods.
    private static final int LONGEST_EXPRESSION = 1200;
    // A local variable beyond the first 256 words takes twice as many bytes to load.
    private static final int NEAR_LOCALS = 110;
    // Calling an accessor each time takes more bytes, which a long program cannot spare.
    private static final int MOST_TO_READ_LATE = 400;

    private final Notation notation;
    private final NameAllocator names;
    private final @Nullable String array;
    private final List<Statement> reads = new ArrayList<>();
    private final List<Statement> steps = new ArrayList<>();
    private final List<Code> results = new ArrayList<>();

    /** How an input is read, and a name for it. */
    public record Input(String expression, String name) {}

    /** A statement with no semicolon, and at least the size of its byte code. */
    public record Statement(String text, int bytes) {}

    /**
     * Writes a program.
     *
     * @param inputs by the numbers of their variables
     * @param names those that are taken
     * @param array the name of an array to store the values in, or null for local variables
     */
    public Statements(
            Program program, Notation notation, List<Input> inputs, NameAllocator names, @Nullable String array) {
        this.notation = notation;
        this.names = names.clone();
        this.array = array;
        int[] uses = program.uses();
        List<Instruction> instructions = program.instructions();
        boolean[] early = neededByStoredValues(program, uses);
        Code[] values = new Code[uses.length];
        for (int variable = 0; variable < inputs.size(); variable++) {
            int at = instructions.indexOf(new Instruction(Opcode.INPUT, variable, 0, null));
            if (at >= 0) {
                Input input = inputs.get(variable);
                Code value = notation.input(new Code(input.expression, Binding.ATOM, 6, BigInteger.ZERO));
                boolean isParameter = value.text().chars().allMatch(Character::isJavaIdentifierPart);
                boolean readLate = value.binding() == Binding.ATOM && uses.length <= MOST_TO_READ_LATE && !early[at];
                values[at] = array == null && (isParameter || readLate) ? value : store(value, input.name, reads);
            }
        }
        for (int i = 0; i < values.length; i++) {
            Instruction step = instructions.get(i);
            if (step.opcode() == Opcode.CONSTANT) {
                values[i] = notation.constant(step.value());
            } else if (step.opcode() != Opcode.INPUT) {
                Code value = notation.apply(step.opcode(), values[step.left()], values[step.right()]);
                boolean stored = uses[i] > 1 || value.bytes() > LONGEST_EXPRESSION;
                values[i] = stored ? store(notation.stored(value), "t" + steps.size(), steps) : value;
            }
        }
        for (int output : program.outputs()) {
            results.add(array == null ? values[output] : store(values[output], "", steps));
        }
    }

    // The other inputs are read after the result is allocated. Holding 16 across that more than doubles a product's
    // time.
    private static boolean[] neededByStoredValues(Program program, int[] uses) {
        boolean[] needed = new boolean[uses.length];
        for (int i = uses.length - 1; i >= 0; i--) {
            for (int operand : program.instructions().get(i).operands()) {
                needed[operand] |= needed[i] || uses[i] > 1;
            }
        }
        return needed;
    }

    private Code store(Code value, String wanted, List<Statement> statements) {
        int count = size();
        String name = array == null ? names.newName(wanted) : array + "[" + count + "]";
        int access = array != null ? 6 : count < NEAR_LOCALS ? 2 : 4;
        String declared = array == null ? notation.type() + " " : "";
        statements.add(new Statement(declared + name + " = " + value.text(), value.bytes() + access));
        return new Code(name, Binding.ATOM, access, value.bound());
    }

    /** Returns how many values are stored. */
    public int size() {
        return reads.size() + steps.size();
    }

    /** Returns the statements that read the inputs. */
    public List<Statement> reads() {
        return reads;
    }

    /** Returns the statements after those. */
    public List<Statement> steps() {
        return steps;
    }

    /** Returns the expressions for the results. */
    public List<Code> results() {
        return results;
    }

    /** Returns at least the size of all the byte code. */
    public int bytes() {
        return reads.stream().mapToInt(Statement::bytes).sum()
                + steps.stream().mapToInt(Statement::bytes).sum()
                + results.stream().mapToInt(result -> result.bytes() + 8).sum();
    }
}
