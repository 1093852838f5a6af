package dev.fletch.engine.format.internal.read.script;

import dev.fletch.engine.InputException;
import dev.fletch.engine.format.internal.DeclarationEntries;
import dev.fletch.engine.format.internal.DeclarationItem;
import dev.fletch.engine.format.internal.read.IndexedText;
import dev.fletch.engine.format.internal.read.script.Syntax.Kind;
import dev.fletch.engine.internal.InputLimits;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Follows a script by value, within a limit on steps. It starts no process and opens no file.
 *
 * <p>Code that depends on an {@link Opaque} condition may or may not run, so it is followed <em>in doubt</em>: every
 * branch is taken, and whatever it assigns, changes or makes becomes opaque.
 */
public abstract class ScriptEvaluator {
    /** The value of a statement, or of a procedure that returns none. */
    public static final Object NOTHING = new Object();

    private static final int STEPS = 2_000_000;
    private static final int STEPS_PER_CHARACTER = 20;
    private static final int DEPTH = 700;
    private static final int LONG_DIGITS = 19;
    private static final int INTEGER_BITS = 4 * InputLimits.DIGITS;

    /** The ways to leave a block early, by how far they reach. */
    protected enum Jump {
        /** None. */
        NONE,
        /** To the next round of a loop. */
        CONTINUE,
        /** Out of a loop. */
        BREAK,
        /** Out of a procedure. */
        RETURN,
        /** Out of the script. */
        QUIT
    }

    private final IndexedText source;
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<Object> runningInDoubt = Collections.newSetFromMap(new IdentityHashMap<>());
    private long steps;
    private int depth;
    private @Nullable Opaque doubt;
    private Jump jump = Jump.NONE;
    // The farthest jump that was met in doubt. All that it would skip is in doubt too.
    private Jump possibleJump = Jump.NONE;
    private List<Object> returned = new ArrayList<>();
    private int repeating;

    /** Prepares to follow a text whose lines end in line feeds. */
    protected ScriptEvaluator(String text) {
        source = new IndexedText(text);
        steps = STEPS + (long) STEPS_PER_CHARACTER * text.length();
    }

    /** Returns a parser of the language. */
    protected abstract ScriptParser parser(List<Token> tokens);

    /** Returns the value of any syntax but infix operators, blocks, {@code if} and {@code while}. */
    protected abstract Object evaluate(Syntax syntax);

    /** Applies an infix operator, whose right operand has not been evaluated yet. */
    protected abstract Object operate(Token sign, Object left, Syntax right);

    /** Returns the truth of a condition. */
    protected boolean isTrue(Object value, Token place) {
        return CallArguments.as(Boolean.class, value, place, "true or false");
    }

    /** Hears the value of each statement outside all blocks. */
    protected void finished(Object value) {}

    /** Returns whether a name stands for code of the script itself. */
    protected abstract boolean isProcedure(String name);

    /** Follows the whole script, or the inputs of a pasted session. */
    protected final void follow(Language language) {
        for (Transcript.Input input : Transcript.inputs(source.text, language)) {
            if (jump == Jump.QUIT) {
                return;
            }
            if (input.failure() >= 0) {
                followFailed(language, input);
                continue;
            }
            ScriptParser parser = parser(new ScriptLexer(source, language, input).tokens());
            while (jump != Jump.QUIT && !parser.atEnd()) {
                Syntax statement = parser.next();
                if (input.nested() && statement.token().is("return")) {
                    throw refusal(statement.token(), "This resumes a statement that failed; remove both");
                }
                if (!(input.nested() && statement.token().is("quit"))) {
                    finished(value(statement));
                    jump = jump == Jump.QUIT ? jump : Jump.NONE;
                }
            }
        }
    }

    private void followFailed(Language language, Transcript.Input input) {
        List<Syntax> statements = new ArrayList<>();
        try {
            ScriptParser parser = parser(new ScriptLexer(source, language, input).tokens());
            while (!parser.atEnd()) {
                statements.add(parser.next());
            }
        } catch (InputException unclosed) {
            // The system ran no more of it either.
            statements.add(Syntax.of(Kind.BLOCK, new Token(Token.Kind.END, "", input.from())));
        }
        statements.removeIf(statement -> statement.kind() == Kind.UNPARSED);
        if (statements.size() != 1 || !failsCleanly(statements.get(0))) {
            String reason =
                    "A statement failed here, so it is not clear which algebra is meant; remove it and its message";
            inDoubt(Opaque.because(input.failure(), reason), () -> statements.forEach(this::run));
        }
    }

    /** Returns whether a statement that failed has changed nothing. */
    private boolean failsCleanly(Syntax statement) {
        Deque<Syntax> rest = new ArrayDeque<>(List.of(statement));
        while (!rest.isEmpty()) {
            Syntax next = rest.pop();
            boolean compound = Set.of(Kind.FOR, Kind.WHILE, Kind.IF, Kind.BLOCK).contains(next.kind());
            if (compound || (next.isName() && isProcedure(next.token().text()))) {
                return false;
            }
            rest.addAll(next.parts());
        }
        return true;
    }

    /** Returns the statements of a string that the script has built, all placed at one token. */
    protected final Syntax parse(String code, Language language, Token place) {
        spend(code.length(), place.position());
        List<Token> tokens;
        try {
            tokens = new ScriptLexer(
                            new IndexedText(code), language, new Transcript.Input(code, 0, code.length(), -1, false))
                    .tokens();
        } catch (InputException e) {
            throw refusal(place, e.reason());
        }
        ScriptParser parser = parser(tokens.stream()
                .map(token -> new Token(token.kind(), token.text(), place.position()))
                .toList());
        List<Syntax> statements = new ArrayList<>();
        while (!parser.atEnd()) {
            statements.add(parser.next());
        }
        return new Syntax(Kind.BLOCK, place, statements);
    }

    /** Returns the result of some work, or the opaque value that it has met. */
    public static Object attempt(Supplier<Object> work) {
        try {
            return work.get();
        } catch (Opaque.Reached unknown) {
            return unknown.value();
        }
    }

    /** Returns the value of an expression, which is opaque if anything that it needs is. */
    public final Object value(Syntax syntax) {
        spend(1, syntax.token().position());
        if (++depth > DEPTH) {
            throw refusal(syntax.token(), "Calls and brackets are nested deeper than the limit of " + DEPTH);
        }
        try {
            return switch (syntax.kind()) {
                case INFIX -> chain(syntax);
                case BLOCK -> block(syntax);
                case IF -> branch(syntax);
                case WHILE -> whileLoop(syntax);
                default -> evaluate(syntax);
            };
        } catch (Opaque.Reached unknown) {
            return unknown.value();
        } finally {
            depth--;
        }
    }

    /** Returns the values of several expressions. */
    public final List<Object> values(List<Syntax> expressions) {
        List<Object> values = new ArrayList<>(expressions.size());
        for (Syntax expression : expressions) {
            values.add(value(expression));
        }
        return values;
    }

    /** Follows a statement. */
    protected final void run(Syntax statement) {
        Object unused = value(statement);
    }

    // A long sum is a tree that is deep on the left.
    private Object chain(Syntax syntax) {
        if (syntax.parts() instanceof AtomChain atoms) {
            return chain(atoms);
        }
        Deque<Syntax> operations = new ArrayDeque<>(4);
        Syntax first = syntax;
        for (; first.kind() == Kind.INFIX && !(first.parts() instanceof AtomChain); first = first.part(0)) {
            operations.push(first);
        }
        Object value = first.parts() instanceof AtomChain atoms ? chain(atoms) : value(first);
        for (Syntax operation : operations) {
            value = applied(operation.token(), value, operation.part(1));
        }
        return value;
    }

    private Object chain(AtomChain atoms) {
        Object value = value(atoms.atom(atoms.first));
        for (int sign = atoms.first + 1; sign < atoms.last; sign += 2) {
            value = applied(atoms.tokens.get(sign), value, atoms.atom(sign + 1));
        }
        return value;
    }

    private Object applied(Token sign, Object left, Syntax right) {
        try {
            return operate(sign, left, right);
        } catch (Opaque.Reached unknown) {
            return unknown.value();
        }
    }

    private Object block(Syntax block) {
        Object last = NOTHING;
        for (int i = 0; i < block.parts().size() && jump == Jump.NONE; i++) {
            last = value(block.part(i));
        }
        return last;
    }

    /** Returns the truth of a condition, or why it is not known. */
    protected final Object condition(Syntax condition) {
        Object value = value(condition);
        try {
            boolean truth = isTrue(value, condition.token());
            return doubt == null ? truth : doubt;
        } catch (Opaque.Reached unknown) {
            return unknown.value();
        }
    }

    private Object branch(Syntax choice) {
        Object truth = condition(choice.part(0));
        if (truth instanceof Opaque reason) {
            List<Object> both = new ArrayList<>();
            inDoubt(reason, () -> both.addAll(values(choice.rest())));
            return reason.holding(both, false);
        }
        return value(choice.part(truth.equals(true) ? 1 : 2));
    }

    private Object whileLoop(Syntax loop) {
        repeat(() -> condition(loop.part(0)), loop.part(1), loop.part(2));
        return NOTHING;
    }

    /**
     * Repeats a body while {@code more} gives true, and with it {@code step}, which {@code continue} skips. If
     * {@code more} gives an opaque value, the remaining rounds are in doubt.
     */
    protected final void repeat(Supplier<Object> more, Syntax... bodyAndStep) {
        Opaque before = doubt;
        Jump possibleBefore = possibleJump;
        possibleJump = Jump.NONE;
        repeating++;
        // A second round in doubt sees what the first has made opaque.
        for (int doubtful = 0; doubtful < 2 && jump == Jump.NONE; ) {
            Object goOn = more.get();
            if (goOn.equals(false) && doubt == null) {
                break;
            }
            doubt = doubt == null && goOn instanceof Opaque reason ? reason : doubt;
            doubtful += doubt == null ? 0 : 1;
            for (int i = 0; i < bodyAndStep.length && jump == Jump.NONE; i++) {
                run(bodyAndStep[i]);
            }
            jump = jump == Jump.CONTINUE ? Jump.NONE : jump;
        }
        repeating--;
        jump = jump == Jump.BREAK ? Jump.NONE : jump;
        settle(Jump.BREAK, before, possibleBefore);
    }

    /** Follows the body of one of the script's own procedures, and returns its result. */
    protected final Object invoke(Object procedure, Token place, Supplier<Object> body) {
        spend(1, place.position());
        Opaque before = doubt;
        if (before != null && !runningInDoubt.add(procedure)) {
            return before;
        }
        Jump possibleBefore = possibleJump;
        List<Object> outer = returned;
        possibleJump = Jump.NONE;
        returned = new ArrayList<>();
        repeating++;
        depth += 2;
        Object last = body.get();
        depth -= 2;
        repeating--;
        if (jump != Jump.RETURN) {
            returned.add(last);
        }
        Object result = doubt != null ? doubt.holding(returned, false) : returned.get(returned.size() - 1);
        returned = outer;
        jump = jump == Jump.QUIT ? jump : Jump.NONE;
        settle(Jump.RETURN, before, possibleBefore);
        if (before != null) {
            runningInDoubt.remove(procedure);
        }
        return result;
    }

    private void settle(Jump reach, @Nullable Opaque before, Jump possibleBefore) {
        if (possibleJump.compareTo(reach) <= 0) {
            doubt = before;
            possibleJump = possibleBefore;
        } else if (possibleBefore.compareTo(possibleJump) > 0) {
            possibleJump = possibleBefore;
        }
    }

    /** Leaves a block early, with the result for {@code return}. */
    protected final Object jump(Jump how, Object result) {
        if (how == Jump.RETURN) {
            returned.add(result);
        }
        if (doubt == null) {
            jump = how;
        } else if (how.compareTo(possibleJump) > 0) {
            possibleJump = how;
        }
        return NOTHING;
    }

    /** Follows the script's own report of an error. One in doubt is a check that is taken to pass. */
    protected final Object raise(Token place) {
        if (doubt == null) {
            throw refusal(place, "The script stops with an error here");
        }
        return NOTHING;
    }

    /** Follows code that may or may not run. */
    public final void inDoubt(Opaque reason, Runnable code) {
        Opaque before = doubt;
        doubt = before == null ? reason : before;
        code.run();
        if (possibleJump == Jump.NONE) {
            doubt = before;
        }
    }

    /** Returns why the code at hand may not run, or null if it does. */
    public final @Nullable Opaque doubt() {
        return doubt;
    }

    /** Returns whether the code at hand stands in a loop or a procedure. */
    public final boolean isRepeated() {
        return repeating > 0;
    }

    /** Counts steps, and refuses the script when there are too many. */
    public final void spend(long count, int position) {
        steps -= count;
        if (steps < 0) {
            throw source.error(
                    position,
                    "Following this script passes the limit of " + STEPS + " steps plus " + STEPS_PER_CHARACTER
                            + " for each of its characters");
        }
    }

    /** Returns the number of steps that are left, which also tells which of two events came first. */
    public final long stepsLeft() {
        return steps;
    }

    /** Returns the text of a formula, and pays for it. */
    public final String text(LazyElement formula) {
        spend(1 + formula.length() / 8, formula.position());
        return formula.toString();
    }

    /** Returns a whole number or a formula as a formula. */
    public final LazyElement formula(Object value, Token place) {
        if (value instanceof BigInteger number) {
            spend(words(number) * words(number) / 8, place.position());
            return LazyElement.of(number, place.position());
        }
        return CallArguments.as(LazyElement.class, value, place, "an element or a number");
    }

    /** Returns the value of a word of digits. */
    public final BigInteger number(Token digits) {
        long length = digits.text().length();
        if (length > InputLimits.DIGITS) {
            throw refusal(digits, "This number is longer than the limit of " + InputLimits.DIGITS + " digits");
        }
        spend(length * length / 10_000, digits.position());
        return length < LONG_DIGITS ? BigInteger.valueOf(Long.parseLong(digits.text())) : new BigInteger(digits.text());
    }

    /** Returns a sum, a difference, a product, a quotient by a scalar or a power, of whole numbers or formulas. */
    public final Object arithmetic(Token sign, Object left, Object right) {
        int at = sign.position();
        if (left instanceof BigInteger a && right instanceof BigInteger b) {
            BigInteger whole = whole(sign, a, b);
            if (whole != null) {
                return whole;
            }
        }
        LazyElement first = formula(left, sign);
        return switch (sign.text()) {
            case "+" -> first.plus(formula(right, sign), at);
            case "-" -> first.minus(formula(right, sign), at);
            case "*" -> first.times(formula(right, sign), at);
            case "/" -> first.over(formula(right, sign), at);
            case "^", "**" ->
                first.power(
                        BigInteger.valueOf(CallArguments.integer(right, sign, -Integer.MAX_VALUE, Integer.MAX_VALUE)),
                        at);
            default -> throw new CallArguments(sign, List.of()).notUnderstood().reached();
        };
    }

    private @Nullable BigInteger whole(Token sign, BigInteger a, BigInteger b) {
        spend(words(a) + words(b) + words(a) * words(b) / 16, sign.position());
        if (sign.is("^") || sign.is("**")) {
            if (b.signum() < 0 || b.bitLength() > 30 || (a.abs().bitLength() - 1L) * b.intValue() > INTEGER_BITS) {
                return null;
            }
            BigInteger power = a.pow(b.intValue());
            spend(words(power) * words(power) / 64, sign.position());
            return power;
        }
        return switch (sign.text()) {
            case "+" -> a.add(b);
            case "-" -> a.subtract(b);
            case "*" -> a.multiply(b);
            case "/" -> b.signum() != 0 && a.remainder(b).signum() == 0 ? a.divide(b) : null;
            default -> null;
        };
    }

    /** Returns a divisor that is not zero, and pays for a division by it. */
    public final BigInteger divisor(Object dividend, Object value, Token place) {
        BigInteger a = CallArguments.as(BigInteger.class, dividend, place, "a whole number");
        BigInteger b = CallArguments.as(BigInteger.class, value, place, "a whole number");
        spend(words(a) + words(a) * words(b) / 16, place.position());
        if (b.signum() == 0) {
            throw Opaque.because(place, "This divides by zero").reached();
        }
        return b;
    }

    private static long words(BigInteger number) {
        return number.bitLength() / Long.SIZE;
    }

    /** Returns the negative of a whole number or a formula. */
    public final Object negative(Object value, Token sign) {
        spend(value instanceof BigInteger number ? words(number) : 0, sign.position());
        return value instanceof BigInteger number
                ? number.negate()
                : formula(value, sign).negated(sign.position());
    }

    /** Returns whether one of {@code < <= > >=} holds, given the sign of the difference. */
    public static boolean isOrdered(Token sign, int difference) {
        return difference == 0 ? sign.text().endsWith("=") : sign.text().startsWith("<") == difference < 0;
    }

    /** Returns the whole numbers from one to another in steps; none if the step leads away. */
    public final List<Object> range(int from, int step, int to, Token place) {
        long count = Math.max(0, Math.floorDiv((long) to - from, step) + 1);
        if (count > InputLimits.NAMES) {
            throw Opaque.because(place, "This range is longer than the limit of " + InputLimits.NAMES)
                    .reached();
        }
        spend(count / 2, place.position());
        List<Object> numbers = new ArrayList<>();
        for (long i = 0; i < count; i++) {
            numbers.add(BigInteger.valueOf(from + i * step));
        }
        return numbers;
    }

    /** Returns the script's text. */
    public final IndexedText source() {
        return source;
    }

    /** Returns the error that refuses the script at a token. */
    public final InputException refusal(Token place, String reason) {
        return source.error(place.position(), reason);
    }

    /** Tells the user of something that the other system does and that may surprise. */
    public final void note(Token place, String text) {
        if (notes.size() < 10) {
            notes.add("Line " + source.line(place.position()) + ": " + text);
        }
    }

    /** Adds formulas to a declaration's items. */
    public final void addTo(List<DeclarationItem> items, List<LazyElement> formulas) {
        for (LazyElement formula : formulas) {
            items.add(source.saying(formula.position(), text(formula)));
        }
    }

    /** Returns the declaration that a last step makes, with the notes. An opaque value here refuses the script. */
    public final DeclarationEntries conclude(Supplier<DeclarationEntries> lastStep, NamedAlgebras candidates) {
        try {
            DeclarationEntries entries = lastStep.get();
            entries.notes().addAll(notes);
            return entries;
        } catch (Opaque.Reached unknown) {
            throw unknown.value().refusal(source, candidates.advice());
        }
    }
}
