package dev.fletch.processor.formula;

import dev.fletch.processor.source.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A method with a formula, whose types are sound.
 *
 * @param place that of the formula's text
 * @param parameters by name, in order
 */
record Signature(String name, String text, Place place, Map<String, ValueType> parameters, ValueType result) {
    /** Returns the type of the result, and then those of the parameters. */
    List<ValueType> types() {
        List<ValueType> types = new ArrayList<>(List.of(result));
        types.addAll(parameters.values());
        return types;
    }
}
