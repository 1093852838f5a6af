package dev.fletch.engine.format.internal.read.gap;

import dev.fletch.engine.format.internal.read.script.CallArguments;
import dev.fletch.engine.format.internal.read.script.Opaque;
import dev.fletch.engine.format.internal.read.script.ScriptEvaluator;
import dev.fletch.engine.format.internal.read.script.Token;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of GAP's lists or strings. They are shared and changed in place, so one can become unknown under any name. */
final class GapList {
    /** The entries, with {@link ScriptEvaluator#NOTHING} for a hole. Once there is a doubt, those that it may hold. */
    final List<Object> entries;

    /** Why the entries are not known. */
    @Nullable
    Opaque doubt;

    /** Why only the ideal that the entries generate is known, as for a Gröbner basis. */
    @Nullable
    Opaque inexact;

    /** The steps that were left when this was last changed. */
    long changed;

    GapList(ScriptEvaluator script, List<?> entries, Token place) {
        script.spend(1 + entries.size() / 4, place.position());
        this.entries = new ArrayList<>(entries);
        changed = script.stepsLeft();
    }

    static GapList string(ScriptEvaluator script, String text, Token place) {
        return new GapList(script, text.chars().mapToObj(c -> (char) c).toList(), place);
    }

    /** Returns the entries of a value that must be a list. */
    static List<Object> entries(Object value, Token place) {
        GapList list = CallArguments.as(GapList.class, value, place, "a list");
        if (list.inexact != null && list.doubt == null) {
            throw list.inexact.reached();
        }
        return list.generators();
    }

    /** Returns the characters of a value that must be a string. */
    static String text(ScriptEvaluator script, Object value, Token place) {
        StringBuilder text = new StringBuilder();
        for (Object entry : entries(CallArguments.as(GapList.class, value, place, "a string"), place)) {
            text.append(CallArguments.as(Character.class, entry, place, "a string"));
        }
        script.spend(text.length() / 4, place.position());
        return text.toString();
    }

    static boolean isString(Object value) {
        return value instanceof GapList list && !list.entries.isEmpty() && list.entries.get(0) instanceof Character;
    }

    /** Returns elements that generate the same ideal as the entries. */
    List<Object> generators() {
        if (doubt != null) {
            throw doubt.reached();
        }
        return entries;
    }

    /** Returns the entries, to be changed by code that may be in doubt. */
    List<Object> edited(ScriptEvaluator script) {
        doubt = doubt == null ? script.doubt() : doubt;
        changed = script.stepsLeft();
        return entries;
    }
}
