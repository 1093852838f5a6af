package dev.fletch.engine.format.internal.read.gap;

import dev.fletch.engine.format.internal.Conway;
import dev.fletch.engine.format.internal.read.script.LazyElement;
import dev.fletch.engine.format.internal.read.script.Opaque;
import dev.fletch.engine.format.internal.read.script.ScriptEvaluator;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/**
 * A field of GAP. What Z(q) is called depends on the field of the algebra, so a formula holds a mark for it.
 *
 * @param order its size, or 0 for the rationals
 */
record GapField(int order) {
    private static final String ROOT = "Z_";
    private static final char MARK = '§';

    /** Returns the field's name in a declaration. */
    String text() {
        return order == 0 ? "Q" : Conway.degreeOf(order) == 1 ? "GF(" + order + ")" : Conway.field(order, ROOT + order);
    }

    /** Returns Z(q). */
    LazyElement generator(int position) {
        return LazyElement.name(MARK + Integer.toString(order) + MARK, null, true, position);
    }

    /** Returns a whole number as an element of this field. */
    Object element(BigInteger value, int position) {
        if (order == 0) {
            return value;
        }
        // With a number after it, a mark only says what the characteristic must be.
        return LazyElement.name(MARK + Integer.toString(order) + ":" + value + MARK, null, true, position);
    }

    /** Returns the text of a formula over this field. */
    String write(ScriptEvaluator script, LazyElement formula) {
        String text = script.text(formula);
        if (text.indexOf(MARK) < 0) {
            return text;
        }
        StringBuilder out = new StringBuilder();
        Map<String, String> known = new HashMap<>();
        int from = 0;
        for (int mark = text.indexOf(MARK); mark >= 0; mark = text.indexOf(MARK, from)) {
            int close = text.indexOf(MARK, mark + 1);
            out.append(text, from, mark)
                    .append(known.computeIfAbsent(
                            text.substring(mark + 1, close), key -> scalar(script, key, formula.position())));
            from = close + 1;
        }
        return out.append(text, from, text.length()).toString();
    }

    private String scalar(ScriptEvaluator script, String key, int position) {
        int colon = key.indexOf(':');
        int stated = Integer.parseInt(colon < 0 ? key : key.substring(0, colon));
        script.spend((long) Math.sqrt(stated) / 32, position);
        int suborder = colon < 0 ? stated : Conway.primeOf(stated);
        long power = suborder;
        while (power < order) {
            power *= suborder;
        }
        if (power != order) {
            throw Opaque.because(
                            position,
                            "This element of GF(" + stated + ") does not lie in the algebra's field, " + text())
                    .reached();
        } else if (colon >= 0) {
            return key.substring(colon + 1);
        }
        // The root of a subfield's Conway polynomial is a power of the whole field's.
        return Conway.degreeOf(suborder) == 1
                ? Integer.toString(Conway.primitiveRoot(suborder))
                : suborder == order ? ROOT + order : "(" + ROOT + order + "^" + (order - 1) / (suborder - 1) + ")";
    }
}
