package dev.fletch.processor.straightline;

import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.processor.polynomial.Polynomial;
import dev.fletch.processor.polynomial.Polynomial.Summand;
import dev.fletch.processor.polynomial.PowerProduct;
import dev.fletch.processor.polynomial.Variables.Kind;
import dev.fletch.processor.straightline.Program.Instruction;
import dev.fletch.processor.straightline.Program.Opcode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Turns a network into instructions, none of them twice. Terms whose coefficients agree up to sign are added before
 * they are multiplied, and a sign waits until a subtraction can take it.
 */
final class Lowering {
    private static final int LONGEST_CHAIN = 5;

    private final Network network;
    private final int[] uses;
    private final List<Instruction> instructions = new ArrayList<>();
    private final Map<Instruction, Integer> numbers = new HashMap<>();
    private final Map<Integer, Signed> values = new HashMap<>();
    // How many products could share each multiple of one variable, as 2wx and 2wy share 2w.
    private final Map<Summand, Integer> multiples = new HashMap<>();

    /** The value of an instruction, or its negative. */
    private record Signed(int instruction, boolean negative) {
        Signed flippedIf(boolean flip) {
            return new Signed(instruction, negative != flip);
        }
    }

    private Lowering(Network network) {
        this.network = network;
        uses = network.uses();
    }

    static Program of(Network network) {
        return new Lowering(network).lower();
    }

    private Program lower() {
        for (int name : network.names()) {
            byMagnitude(network.value(name)).forEach((magnitude, terms) -> {
                for (int variable : terms.size() == 1 ? terms.get(0).product().variables() : new int[0]) {
                    multiples.merge(new Summand(magnitude, PowerProduct.of(variable)), 1, Integer::sum);
                }
            });
        }
        for (int variable : network.needed()) {
            values.put(
                    variable,
                    switch (network.kind(variable)) {
                        case INPUT -> new Signed(emit(new Instruction(Opcode.INPUT, variable, 0, null)), false);
                        case NAME -> sum(network.value(variable));
                        case RECIPROCAL -> divide(constant(network.field.one()), variable);
                    });
        }
        List<Integer> outputs = new ArrayList<>();
        for (int output : network.outputs) {
            Signed value = value(output);
            outputs.add(value.negative ? negated(value.instruction) : value.instruction);
        }
        return new Program(instructions, outputs).trimmed();
    }

    private static Map<Scalar, List<Summand>> byMagnitude(Polynomial sum) {
        Map<Scalar, List<Summand>> groups = new LinkedHashMap<>();
        for (Summand term : sum.terms()) {
            Scalar c = term.coefficient();
            groups.computeIfAbsent(Polynomial.isNegative(c) ? c.unaryMinus() : c, key -> new ArrayList<>())
                    .add(term);
        }
        return groups;
    }

    private Signed sum(Polynomial sum) {
        List<Signed> parts = new ArrayList<>();
        byMagnitude(sum).forEach((magnitude, terms) -> {
            List<Summand> products = new ArrayList<>(terms);
            // A constant term is there for nothing, and needs no multiplying.
            if (terms.get(terms.size() - 1).product().degree() == 0) {
                parts.add(term(magnitude, products.remove(terms.size() - 1)));
            }
            if (magnitude.isOne() || products.size() <= 1) {
                products.forEach(term -> parts.add(term(magnitude, term)));
            } else {
                Scalar one = network.field.one();
                parts.add(multiply(
                        constant(magnitude),
                        add(products.stream().map(term -> term(one, term)).toList())));
            }
        });
        return parts.isEmpty() ? constant(network.field.zero()) : add(parts);
    }

    private Signed add(List<Signed> parts) {
        // The two halves of a long sum need not wait for each other.
        if (parts.size() > LONGEST_CHAIN) {
            int half = parts.size() / 2;
            return add(List.of(add(parts.subList(0, half)), add(parts.subList(half, parts.size()))));
        }
        Signed total = parts.get(0);
        for (Signed next : parts.subList(1, parts.size())) {
            if (total.negative == next.negative) {
                total = new Signed(emit(Opcode.ADD, total.instruction, next.instruction), total.negative);
            } else {
                Signed plus = total.negative ? next : total;
                Signed minus = total.negative ? total : next;
                total = new Signed(emit(Opcode.SUBTRACT, plus.instruction, minus.instruction), false);
            }
        }
        return total;
    }

    /** Returns the product of a term's variables, its sign, and a magnitude. */
    private Signed term(Scalar magnitude, Summand term) {
        PowerProduct product = term.product();
        List<Integer> factors = new ArrayList<>();
        List<Integer> divisors = new ArrayList<>();
        for (int i = 0; i < product.degree(); i++) {
            int variable = product.factor(i);
            // Dividing once is quicker and more exact than multiplying by a reciprocal.
            (network.kind(variable) == Kind.RECIPROCAL && uses[variable] == 1 ? divisors : factors).add(variable);
        }
        Signed value = constant(magnitude);
        if (!magnitude.isOne()) {
            factors.sort((a, b) -> sharing(magnitude, b) - sharing(magnitude, a));
        } else if (!factors.isEmpty()) {
            value = value(factors.remove(0));
        }
        for (int factor : factors) {
            value = multiply(value, value(factor));
        }
        for (int divisor : divisors) {
            value = divide(value, divisor);
        }
        return value.flippedIf(Polynomial.isNegative(term.coefficient()));
    }

    private int sharing(Scalar magnitude, int variable) {
        return multiples.getOrDefault(new Summand(magnitude, PowerProduct.of(variable)), 0);
    }

    private Signed multiply(Signed left, Signed right) {
        return new Signed(emit(Opcode.MULTIPLY, left.instruction, right.instruction), left.negative != right.negative);
    }

    private Signed divide(Signed dividend, int reciprocal) {
        Signed divisor = value(network.value(reciprocal).lead().product().factor(0));
        return new Signed(
                emit(Opcode.DIVIDE, dividend.instruction, divisor.instruction), dividend.negative != divisor.negative);
    }

    private int negated(int number) {
        Instruction step = instructions.get(number);
        if (step.opcode() == Opcode.CONSTANT) {
            return constant(step.value().unaryMinus()).instruction;
        }
        if (step.opcode() == Opcode.SUBTRACT) {
            return emit(Opcode.SUBTRACT, step.right(), step.left());
        }
        boolean scales = step.opcode() == Opcode.MULTIPLY || step.opcode() == Opcode.DIVIDE;
        return scales && instructions.get(step.left()).opcode() == Opcode.CONSTANT
                ? emit(step.opcode(), negated(step.left()), step.right())
                : emit(Opcode.NEGATE, number, number);
    }

    private Signed value(int variable) {
        return Objects.requireNonNull(values.get(variable));
    }

    private Signed constant(Scalar value) {
        return new Signed(emit(new Instruction(Opcode.CONSTANT, 0, 0, value)), false);
    }

    private int emit(Opcode opcode, int left, int right) {
        Integer swapped = opcode == Opcode.ADD || opcode == Opcode.MULTIPLY
                ? numbers.get(new Instruction(opcode, right, left, null))
                : null;
        return swapped != null ? swapped : emit(new Instruction(opcode, left, right, null));
    }

    private int emit(Instruction instruction) {
        Budget.current().spend(1);
        return numbers.computeIfAbsent(instruction, key -> {
            instructions.add(key);
            return instructions.size() - 1;
        });
    }
}
