package dev.fletch.engine.format.internal.read.gap;

import dev.fletch.engine.format.internal.DeclarationEntries;
import dev.fletch.engine.format.internal.read.gap.QpaAlgebra.Origin;
import dev.fletch.engine.format.internal.read.script.CallArguments;
import dev.fletch.engine.format.internal.read.script.NamedAlgebras;
import dev.fletch.engine.format.internal.read.script.Opaque;
import dev.fletch.engine.format.internal.read.script.Token;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.internal.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps track of the algebras, groups and monoids that a script makes, and declares the one that it is about. */
final class GapFindings {
    private final GapEvaluator script;
    // Made from other algebras, perhaps only to ask a question. They count once the script keeps them.
    private final Set<Object> derived = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Object> unknownAlgebras = Collections.newSetFromMap(new IdentityHashMap<>());
    // The variables that were assigned since the last algebra or ideal was made.
    private final Set<String> later = new HashSet<>();
    private @Nullable Object last;
    private @Nullable String lastName;
    private @Nullable Object lastIdeal;

    GapFindings(GapEvaluator script) {
        this.script = script;
    }

    /** Records an algebra, or the opaque value that stands for one, as the last. Returns it. */
    Object made(Object algebra) {
        if (algebra instanceof Opaque) {
            unknownAlgebras.add(algebra);
        }
        last = Objects.requireNonNullElse(script.doubt(), algebra);
        lastName = null;
        lastIdeal = null;
        later.clear();
        return algebra;
    }

    /** Records an algebra that was made from others. Returns it. */
    Object derived(Object algebra) {
        if (lastName == null) {
            return made(algebra);
        }
        derived.add(algebra);
        return algebra;
    }

    /** Hears that a value was assigned, or was that of a whole statement. */
    void keep(Object value) {
        if (!derived.isEmpty() && derived.remove(value)) {
            made(value);
        }
    }

    /** Hears that a global variable was assigned. */
    void assigned(String name, Object old, Object value) {
        if (value.equals(last) && lastName == null) {
            lastName = name;
        } else if (old.equals(last)
                && name.equals(lastName)
                && value instanceof Opaque opaque
                && opaque.held().contains(old)) {
            // As in A := Twist(A).
            made(value);
        }
        later.add(name);
    }

    /** Hears of a call that was not followed. */
    void called(CallArguments call, Opaque result) {
        String name = call.name().text();
        if (GapNames.builds(name)) {
            Object unused = call.all().stream().anyMatch(QpaAlgebra.class::isInstance) ? derived(result) : made(result);
        } else if (name.endsWith("Ideal")
                && !GapNames.asks(name)
                && call.size() > 0
                && call.get(0).equals(last)) {
            lastIdeal = result;
        } else if (call.size() > 0
                && call.get(0) instanceof QpaAlgebra algebra
                && GapNames.asks(name)
                && !name.matches("Print|Display|View.*")) {
            algebra.asked = script.stepsLeft();
        }
    }

    void sawIdeal(QpaIdeal ideal) {
        if (ideal.algebra.equals(last)) {
            lastIdeal = Objects.requireNonNullElse(script.doubt(), ideal);
            later.clear();
        }
    }

    /** Returns whether a division makes an algebra, a group or a monoid. */
    boolean isQuotient(Object left, Object right) {
        return left instanceof QpaAlgebra
                || left instanceof FpMonoid
                || (left instanceof Opaque
                        && (right instanceof GapList || right instanceof QpaIdeal || unknownAlgebras.contains(left)));
    }

    /** Returns the generator of the last algebra that has a name, if any. */
    @Nullable
    Object generator(Token name) {
        return last instanceof QpaAlgebra algebra && algebra.quiver.find(name.text()) >= 0
                ? script.qpa.component(algebra, name)
                : null;
    }

    /** Declares the value of a variable, or without a name the last algebra. */
    DeclarationEntries declare(@Nullable String name) {
        NamedAlgebras candidates = new NamedAlgebras(script.source());
        Object subject = name == null ? last : script.globals.get(name);
        script.globals.forEach((variable, value) -> {
            if (!variable.equals("last")
                    && !value.equals(subject)
                    && !isPartOf(subject, value)
                    && place(value) != null) {
                candidates.add(variable, Objects.requireNonNull(place(value)).position());
            }
        });
        if (subject == null && name == null) {
            throw script.source()
                    .error(
                            0,
                            "Expected a call of PathAlgebra, FreeGroup or FreeMonoid, but this script makes no algebra");
        } else if (subject == null
                || !(subject instanceof Opaque || subject instanceof GapList || place(subject) != null)) {
            throw candidates.missing(Objects.requireNonNull(name));
        }
        return script.conclude(() -> name == null ? declareLast(subject, candidates) : entries(subject), candidates);
    }

    private static @Nullable Token place(Object value) {
        return value instanceof QpaAlgebra algebra
                ? algebra.place
                : value instanceof QpaIdeal ideal
                        ? ideal.place
                        : value instanceof FpMonoid monoid ? monoid.place : null;
    }

    private static boolean isPartOf(@Nullable Object whole, Object value) {
        return whole instanceof QpaAlgebra algebra
                ? algebra.parents.contains(value)
                        && (value instanceof QpaIdeal || algebra.root().equals(value))
                : whole instanceof FpMonoid monoid && monoid.free.equals(value);
    }

    private DeclarationEntries declareLast(Object subject, NamedAlgebras candidates) {
        Token place = place(subject);
        boolean unfinished = subject instanceof QpaAlgebra algebra
                ? algebra.origin != Origin.FINISHED
                : subject instanceof FpMonoid monoid && monoid.isFree();
        Object taken = subject;
        String shown = lastName == null ? "the last algebra" : Excerpts.brief(lastName);
        if (unfinished) {
            requireNoUnknownRelations();
        }
        if (unfinished && lastIdeal != null) {
            taken = lastIdeal;
            shown += " modulo its last ideal";
        } else if (unfinished) {
            String list = listOfRelations(subject, candidates);
            taken = list == null ? subject : script.globals.getOrDefault(list, subject);
            shown += list == null ? "" : " modulo " + Excerpts.brief(list);
        }
        DeclarationEntries entries = entries(taken);
        for (Map.Entry<String, Object> variable : script.globals.entrySet()) {
            if (variable.getValue().equals(taken)) {
                candidates.remove(variable.getKey());
            }
        }
        candidates.explain(entries, shown, Objects.requireNonNull(place).position(), !taken.equals(subject));
        return entries;
    }

    /** Refuses a script that stops short of the quotient, if an unknown value may be its relations. */
    private void requireNoUnknownRelations() {
        script.globals.forEach((name, value) -> {
            if (value instanceof Opaque opaque
                    && later.contains(name)
                    && (isCalledRelations(name) || !opaque.isAnswer())) {
                throw opaque.reached();
            }
        });
    }

    private static boolean isCalledRelations(String name) {
        return name.toLowerCase(Locale.ROOT).startsWith("rel");
    }

    /** Returns the name of the list that a script stops at, short of the quotient; null if it means no relations. */
    private @Nullable String listOfRelations(Object free, NamedAlgebras candidates) {
        List<String> names = new ArrayList<>();
        for (Map.Entry<String, Object> variable : script.globals.entrySet()) {
            String name = variable.getKey();
            boolean called = isCalledRelations(name);
            if (variable.getValue() instanceof GapList list
                    && !name.equals("last")
                    && mayBeRelations(list, free, called)) {
                candidates.add(name, Integer.MAX_VALUE);
                // A script that goes on to ask about the path algebra is about that.
                if ((called || !(free instanceof QpaAlgebra algebra && algebra.asked < list.changed))
                        && names.stream().map(script.globals::get).noneMatch(list::equals)) {
                    names.add(name);
                }
            }
        }
        if (names.size() > 1 || (names.size() == 1 && free instanceof FpMonoid)) {
            throw script.refusal(
                    Objects.requireNonNull(place(free)),
                    "The relations could be " + (names.size() > 1 ? "any of the lists " : "the list ")
                            + Excerpts.brief(String.join(", ", names))
                            + "; end the script with the quotient, or take one by name");
        }
        return names.isEmpty() ? null : names.get(0);
    }

    /** Returns false for lists of scalars, vertices, generators and basis elements. */
    private boolean mayBeRelations(GapList list, Object free, boolean called) {
        boolean relations = false;
        script.spend(list.entries.size() / 4, 0);
        for (Object entry : list.entries) {
            Object first = entry instanceof GapList pair && free instanceof FpMonoid && !pair.entries.isEmpty()
                    ? pair.entries.get(0)
                    : entry;
            if (first instanceof QpaElement element
                    && free instanceof QpaAlgebra algebra
                    && element.quiver().equals(algebra.quiver)) {
                if (element.degree() == 0 && !element.formula().is("0") && !called) {
                    return false;
                }
                relations |= called || element.degree() > 1 || (element.degree() == 1 && element.walk() == null);
            } else if (first instanceof FpWord word && word.monoid().equals(free)) {
                relations |= called || word.letters().size() > 1;
            } else if (first instanceof Opaque opaque && !GapList.isString(list)) {
                relations |= called || !opaque.isAnswer();
            }
        }
        return relations;
    }

    private DeclarationEntries entries(Object subject) {
        if (subject instanceof FpMonoid monoid) {
            return monoid.declare(script);
        } else if (subject instanceof QpaIdeal ideal) {
            return entries(script.qpa.quotient(ideal.algebra, ideal, ideal.place));
        } else if (subject instanceof GapList list) {
            Object owner = owner(list);
            Token place = Objects.requireNonNull(place(owner));
            return entries(
                    owner instanceof FpMonoid monoid
                            ? script.groups.quotient(monoid, list, place)
                            : script.qpa.quotient((QpaAlgebra) owner, list, place));
        } else if (subject instanceof Opaque opaque) {
            throw opaque.reached();
        }
        DeclarationEntries entries = ((QpaAlgebra) subject).declare();
        withListedModules().forEach((name, value) -> {
            if (value instanceof QpaModule module
                    && module.algebra.equals(subject)
                    && !name.equals("last")
                    && Names.isName("_" + name)) {
                try {
                    module.addTo(entries, name);
                } catch (Opaque.Reached unknown) {
                    entries.notes()
                            .add("The module " + Excerpts.brief(name)
                                    + " is left out, since an entry is not in the field");
                }
            }
        });
        return entries;
    }

    /** Returns the algebra, the group or the monoid that a list's elements lie in. */
    private Object owner(GapList list) {
        for (Object entry : list.generators()) {
            Object first = entry instanceof GapList pair && !pair.entries.isEmpty() ? pair.entries.get(0) : entry;
            if (first instanceof Opaque opaque) {
                throw opaque.reached();
            } else if (first instanceof FpWord word) {
                return word.monoid();
            } else if (first instanceof QpaElement element && element.algebra() != null) {
                return Objects.requireNonNull(element.algebra());
            }
        }
        if (last instanceof QpaAlgebra algebra) {
            return algebra.root();
        }
        throw Opaque.because(0, "Expected a list of elements of an algebra").reached();
    }

    /** Returns the variables, and the modules that only a list holds, under its name and their position. */
    private Map<String, Object> withListedModules() {
        Map<String, Object> named = new LinkedHashMap<>();
        Set<Object> known = Collections.newSetFromMap(new IdentityHashMap<>());
        known.addAll(script.globals.values());
        script.globals.forEach((name, value) -> {
            named.put(name, value);
            if (value instanceof GapList list && list.doubt == null && !name.equals("last")) {
                for (int i = 0; i < list.entries.size(); i++) {
                    String listed = name + "_" + (i + 1);
                    if (list.entries.get(i) instanceof QpaModule module
                            && !script.globals.containsKey(listed)
                            && known.add(module)) {
                        named.put(listed, module);
                    }
                }
            }
        });
        return named;
    }
}
