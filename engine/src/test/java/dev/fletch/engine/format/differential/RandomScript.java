package dev.fletch.engine.format.differential;

import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.format.Declaration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes random scripts for another system, and judges what Fletch reads against what that system prints. */
abstract class RandomScript {
    /** Enough for the small algebras here. A comparison that needs more counts as a disagreement. */
    static final Limits LIMITS = Limits.none().withMaxSteps(200_000_000);

    final Random random;
    final StringBuilder text = new StringBuilder();

    // The integer variables that have a value at this point of the script.
    final List<String> integers = new ArrayList<>();

    RandomScript(long seed) {
        random = new Random(seed);
        // Near seeds start alike.
        random.nextLong();
    }

    /** Returns the script as Fletch gets it. */
    abstract Declaration read();

    /** Returns the script as the system gets it, followed by statements that print lines which start with @. */
    abstract String withReport();

    /** Throws if the declaration differs from the report, whose lines are sorted by their first words. */
    abstract void judge(Declaration declared, Map<String, List<String>> report);

    final int between(int least, int greatest) {
        return least + random.nextInt(greatest - least + 1);
    }

    final boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    final String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    final String several(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(", "));
    }

    final void line(String line) {
        text.append(line).append('\n');
    }

    /** Returns a small integer expression, given the operators that divide. */
    final String integer(int depth, String quotient, String remainder) {
        if (depth == 0 || chance(35)) {
            return !integers.isEmpty() && chance(70)
                    ? integers.get(random.nextInt(integers.size()))
                    : Integer.toString(between(0, 4));
        }
        String left = integer(depth - 1, quotient, remainder);
        String right = integer(depth - 1, quotient, remainder);
        return switch (random.nextInt(6)) {
            case 0 -> left + " + " + right;
            case 1 -> left + " - " + right;
            case 2 -> "(" + left + ")*" + right;
            case 3 -> quotient.formatted(left, between(2, 3));
            case 4 -> remainder.formatted(left, between(2, 4));
            default -> "(-" + between(1, 2) + "^2 + " + right + ")";
        };
    }

    /** Returns code in which one more integer variable has a value. */
    final String with(String variable, Supplier<String> code) {
        integers.add(variable);
        String result = code.get();
        integers.remove(variable);
        return result;
    }

    static void require(Object found, Object expected, String what) {
        if (!found.equals(expected)) {
            throw new AssertionError(what + ": Fletch has " + found + ", but the system " + expected);
        }
    }

    /** Returns the elements that are not zero, each made monic. */
    static Set<Element> monic(List<Element> elements) {
        return elements.stream().filter(f -> !f.isZero()).map(Element::monic).collect(Collectors.toSet());
    }
}
