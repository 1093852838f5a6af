package dev.fletch.engine.format.internal.read.script;

import dev.fletch.engine.internal.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Gives the generators of another system distinct names that Fletch takes. A name that it takes stays. */
public final class FreshNames {
    private FreshNames() {}

    /** Returns a name for each one given. The others are spelt by {@code spelling}, and then made valid and distinct. */
    public static List<String> of(List<String> given, UnaryOperator<String> spelling) {
        Set<String> taken = new HashSet<>(given);
        Map<String, Integer> tries = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (String name : given) {
            if (isPlain(name)) {
                names.add(name);
                continue;
            }
            StringBuilder valid = new StringBuilder();
            spelling.apply(name).codePoints().forEach(c -> valid.appendCodePoint(Names.isPart(c) ? c : '_'));
            String stem = isPlain(valid.toString()) ? valid.toString() : "_" + valid;
            String fresh = stem;
            while (!taken.add(fresh)) {
                fresh = stem + "_" + tries.merge(stem, 1, Integer::sum);
            }
            names.add(fresh);
        }
        return names;
    }

    private static boolean isPlain(String name) {
        return Names.isName(name) && name.codePoints().allMatch(Names::isPart);
    }
}
