package dev.fletch.engine.format.internal.read.script;

import dev.fletch.engine.InputException;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.ExpressionParser;
import dev.fletch.engine.quiver.Path;
import java.util.IdentityHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Multiplies formulas out in one algebra, when a script compares them or looks inside. */
public final class ElementExpander {
    // What one parser may do before its own limits stop it, and what it has done when they do.
    private static final int PARSER_STEPS = 10_000;
    private static final int FAILURE_STEPS = 100_000;
    private static final Pattern FRACTION = Pattern.compile("-?\\d+(/\\d+)?");

    private final ScriptEvaluator script;
    private final ExpressionParser parser;
    private final IdentityHashMap<LazyElement, Element> known = new IdentityHashMap<>();

    /** Evaluates in an algebra, at the cost of a script's steps. */
    public ElementExpander(ScriptEvaluator script, Supplier<Algebra> algebra, int position) {
        script.spend(PARSER_STEPS, position);
        this.script = script;
        try {
            parser = new ExpressionParser(algebra.get());
        } catch (InputException | StoppedException e) {
            throw failure(e, position);
        }
    }

    private Opaque.Reached failure(RuntimeException e, int position) {
        script.spend(FAILURE_STEPS, position);
        return Opaque.because(
                        position, e instanceof InputException input ? input.reason() : String.valueOf(e.getMessage()))
                .reached();
    }

    /** Returns the image of an element under the linear map that takes each path to a formula. */
    public static LazyElement rewritten(
            ScriptEvaluator script, Element f, @Nullable Object home, int at, Function<Path, LazyElement> image) {
        LazyElement sum = null;
        for (int i = 0; i < f.size(); i++) {
            String text = f.coefficient(i).toString();
            script.spend(1 + text.length() / 8 + f.path(i).length(), at);
            LazyElement term = image.apply(f.path(i));
            if (FRACTION.matcher(text).matches()) {
                LazyElement size =
                        LazyElement.text(text.replace("-", ""), home, true, at).asProduct();
                term = size.is("1") ? term : term.is("1") ? size : size.times(term, at);
                term = text.startsWith("-") ? term.negated(at) : term;
            } else {
                term = LazyElement.text(text, home, true, at).times(term, at);
            }
            sum = sum == null ? term : sum.plus(term, at);
        }
        return (sum == null ? LazyElement.of(0, at) : sum).moved(home, at);
    }

    /** Returns the element, given the formula's text. */
    public Element of(LazyElement formula, Function<LazyElement, String> text) {
        Element value = known.get(formula);
        if (value == null) {
            String written = text.apply(formula);
            try {
                value = parser.parse(written, false);
            } catch (InputException | StoppedException e) {
                throw failure(e, formula.position());
            }
            script.spend(value.size() * (1L + Math.max(0, value.degree()) / 8), formula.position());
            known.put(formula, value);
        }
        return value;
    }
}
