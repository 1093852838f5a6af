package dev.fletch.engine.format.internal.read.singular;

import dev.fletch.engine.format.internal.read.script.Opaque;
import dev.fletch.engine.format.internal.read.script.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Singular's variables. Some live in a ring, and a procedure sees its own and the global ones. */
final class SingularVariables {
    /** A variable, whose type stays as it was declared. */
    static final class Variable {
        final String name;
        final Token place;
        String type;
        Object value;
        int level;
        // Whether a library put it into its ring, so that the script may not know of it.
        boolean offered;

        private Variable(String name, Token place, String type, Object value, int level) {
            this.name = name;
            this.place = place;
            this.type = type;
            this.value = value;
            this.level = level;
        }
    }

    private record Local(Map<String, Variable> home, Variable variable) {}

    private static final Set<String> OF_A_RING =
            Set.of("poly", "number", "ideal", "matrix", "vector", "module", "map", "resolution");

    final Map<String, Variable> ringless = new LinkedHashMap<>();

    /** The ring that is current. */
    @Nullable
    SingularRing base;

    private final Deque<List<Local>> calls = new ArrayDeque<>();

    /** Returns how many procedures are running. */
    int level() {
        return calls.size();
    }

    /** Returns the current ring, which must exist. */
    SingularRing ring(Token place) {
        if (base == null) {
            throw Opaque.because(place, "Expected a ring to be declared before " + place.shown())
                    .reached();
        }
        return base;
    }

    @Nullable
    Variable find(String name) {
        Variable local = find(name, level());
        if (local != null || level() == 0) {
            return local;
        }
        // The variables of a procedure's own ring hide the global names.
        boolean hidden = base != null && base.level == level() && base.indexOf(name) >= 0;
        return hidden ? null : find(name, 0);
    }

    private @Nullable Variable find(String name, int level) {
        Variable found = base == null ? null : base.contents.get(key(name, level));
        return found != null ? found : ringless.get(key(name, level));
    }

    private static String key(String name, int level) {
        return level == 0 ? name : name + " " + level;
    }

    /** Makes a variable, in place of any of the same name and level. */
    Variable declare(String name, Token place, String type, Object value) {
        Variable old = find(name, level());
        if (old != null) {
            kill(old);
        }
        Variable variable = new Variable(name, place, type, value, level());
        Map<String, Variable> home = base != null && OF_A_RING.contains(type) ? base.contents : ringless;
        home.put(key(name, level()), variable);
        if (!calls.isEmpty()) {
            calls.getFirst().add(new Local(home, variable));
        }
        return variable;
    }

    /** Puts a library's ideal into the ring that it made. */
    void offer(SingularRing ring, String name, SingularIdeal ideal) {
        Variable variable = new Variable(name, ideal.place, "ideal", ideal, 0);
        variable.offered = true;
        ring.contents.put(name, variable);
    }

    /** Gives a {@code def} its type, which tells where it lives. */
    Variable retype(Variable variable, String type) {
        if (variable.level == level()) {
            return declare(variable.name, variable.place, type, variable.value);
        }
        kill(variable);
        variable.type = type;
        (base != null && OF_A_RING.contains(type) ? base.contents : ringless).put(variable.name, variable);
        return variable;
    }

    /** Removes a variable, and returns where it lived. */
    Map<String, Variable> kill(Variable variable) {
        String key = key(variable.name, variable.level);
        Map<String, Variable> home = base != null && variable.equals(base.contents.get(key)) ? base.contents : ringless;
        home.remove(key);
        return home;
    }

    /** Makes a local variable global. */
    void export(Variable variable) {
        Map<String, Variable> home = kill(variable);
        variable.level = 0;
        home.put(variable.name, variable);
    }

    /** Runs the body of a procedure, after which its variables are gone and the ring is the old one. */
    void within(Runnable body) {
        SingularRing before = base;
        calls.push(new ArrayList<>());
        body.run();
        int level = level();
        calls.pop().forEach(local -> local.home().remove(key(local.variable().name, level)));
        base = before;
    }

    /** Returns the names that an unknown one could be a slip for. */
    static Collection<String> names(@Nullable SingularRing ring, Map<String, Variable> ringless) {
        Set<String> names = new LinkedHashSet<>(ringless.keySet());
        if (ring != null) {
            names.addAll(ring.names());
            names.addAll(ring.contents.keySet());
        }
        return names;
    }
}
