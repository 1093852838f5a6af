package dev.fletch.engine.format.internal.read.script;

import dev.fletch.engine.InputException;
import dev.fletch.engine.format.internal.read.IndexedText;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.internal.Spelling;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;

/**
 * A value that the evaluator does not know. It is harmless until it reaches the algebra, and is then the reason for a
 * refusal. Inside the evaluation of one expression it may be thrown, and becomes the value of that expression.
 */
public final class Opaque {
    private final int position;
    private final Supplier<String> reason;
    private final boolean answer;
    private final List<Object> held;

    private Opaque(int position, Supplier<String> reason, boolean answer, List<Object> held) {
        this.position = position;
        this.reason = reason;
        this.answer = answer;
        this.held = held;
    }

    /** Returns a value that is unknown for a reason. */
    public static Opaque because(Token place, String reason) {
        return because(place.position(), reason);
    }

    /** Returns a value that is unknown for a reason at a position. */
    public static Opaque because(int position, String reason) {
        return new Opaque(position, () -> reason, false, List.of());
    }

    /** Returns the value of something that is not followed, such as "The call of Foo". */
    public static Opaque notUnderstood(Token place, String what) {
        return because(place, what + " is not understood, and the algebra depends on it; write out its result");
    }

    /** Returns the value of a name that has none. The names that it could be a slip for are only listed if needed. */
    public static Opaque unknownName(Token name, Supplier<Collection<String>> others) {
        return new Opaque(
                name.position(),
                () -> "Unknown name " + Excerpts.brief(name.text()) + Spelling.suggestion(name.text(), others.get()),
                false,
                List.of());
    }

    /** Returns this as a value that may be, or hold, any of these. Whatever changes it may change them. */
    public Opaque holding(List<Object> values, boolean isAnswer) {
        return new Opaque(position, reason, isAnswer, values);
    }

    /** Returns the values that this may be or hold. */
    public List<Object> held() {
        return held;
    }

    /** Returns whether this came from a question, such as a dimension or a module, and so is no list of relations. */
    public boolean isAnswer() {
        return answer;
    }

    /** Returns where this arose. */
    public int position() {
        return position;
    }

    /** Returns the exception that makes this the value of the expression at hand. */
    public Reached reached() {
        return new Reached(this);
    }

    /** Returns the refusal of a script whose algebra depends on this. */
    public InputException refusal(IndexedText source, String advice) {
        return source.error(position, reason.get() + advice);
    }

    /** Ends an evaluation that needs what is not known. */
    public static final class Reached extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final transient Opaque value;

        private Reached(Opaque value) {
            super(null, null, false, false);
            this.value = value;
        }

        /** Returns what was not known. */
        public Opaque value() {
            return value;
        }
    }
}
