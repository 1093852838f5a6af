package dev.fletch.engine.format.internal.read.gap;

import dev.fletch.engine.format.internal.read.script.Opaque;
import dev.fletch.engine.format.internal.read.script.ScriptEvaluator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One of GAP's records. Like a list it is shared and changed in place. */
final class GapRecord {
    final Map<String, Object> components = new LinkedHashMap<>();

    /** Why the components are not known. */
    @Nullable
    Opaque doubt;

    /** Returns a component, or {@link ScriptEvaluator#NOTHING} if there is none. */
    Object get(String name) {
        if (doubt != null) {
            throw doubt.reached();
        }
        return components.getOrDefault(name, ScriptEvaluator.NOTHING);
    }
}
