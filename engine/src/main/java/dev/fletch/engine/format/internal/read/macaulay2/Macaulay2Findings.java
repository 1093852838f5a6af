package dev.fletch.engine.format.internal.read.macaulay2;

import dev.fletch.engine.format.internal.DeclarationEntries;
import dev.fletch.engine.format.internal.read.macaulay2.Macaulay2Functions.Generators;
import dev.fletch.engine.format.internal.read.script.NamedAlgebras;
import dev.fletch.engine.format.internal.read.script.Opaque;
import dev.fletch.engine.internal.Excerpts;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps track of the algebras that a script makes and the bases that it asks for, and declares what it is about. */
final class Macaulay2Findings {
    private static final Pattern BUILDERS =
            Pattern.compile("NCGB|.*(Ring|Sklyanin|Algebra|Extension|Product|Dual|Closure)");

    private final Macaulay2Reader script;
    // The last free algebra, quotient or ideal given to NCGB, or why that is not known.
    private @Nullable Object last;
    // The variables that were assigned since.
    private final Set<String> later = new LinkedHashSet<>();

    Macaulay2Findings(Macaulay2Reader script) {
        this.script = script;
    }

    /** Records an algebra, or the opaque value that stands for one, as the last. Returns it. */
    Object made(Object algebra) {
        last = Objects.requireNonNullElse(script.doubt(), algebra);
        later.clear();
        return algebra;
    }

    /** Records a request for a basis, and returns the ideal, which stands for it. */
    Object asked(Generators ideal) {
        return ideal.equals(last) ? ideal : made(ideal);
    }

    void assigned(String name, Object value) {
        if (value instanceof Generators || value instanceof Opaque || script.doubt() != null) {
            later.add(name);
        }
    }

    /** Hears of a call that was not followed. */
    void called(String name, Opaque result) {
        if (name.length() < 80 && BUILDERS.matcher(name).matches() && !name.equals("coefficientRing")) {
            made(result);
        }
    }

    /** Declares the value of a variable, or without a name the last algebra. */
    DeclarationEntries declare(@Nullable String name) {
        Object subject = name == null ? last : script.globals.get(name);
        NamedAlgebras candidates = new NamedAlgebras(script.source());
        Object chosen = name == null
                        && subject instanceof Macaulay2Ring ring
                        && ring.relations().isEmpty()
                ? onlyIdeal(ring)
                : subject;
        String[] shown = {"the last algebra"};
        script.globals.forEach((variable, value) -> {
            Macaulay2Ring ring = algebra(value);
            if (ring != null && !variable.equals("oo")) {
                Macaulay2Ring taken = algebra(chosen);
                if (value.equals(chosen)) {
                    shown[0] = Excerpts.brief(variable);
                } else if (taken == null
                        || !ring.names().equals(taken.names())
                        || !new HashSet<>(taken.relations()).containsAll(ring.relations())) {
                    candidates.add(variable, ring.place().position());
                }
            }
        });
        return script.conclude(
                () -> {
                    Macaulay2Ring ring = algebra(chosen);
                    if (chosen instanceof Opaque reason) {
                        throw reason.reached();
                    } else if (ring == null) {
                        throw name == null
                                ? script.source()
                                        .error(
                                                0,
                                                "Expected a free algebra such as QQ<|x, y|>, but this script makes none")
                                : candidates.missing(name);
                    }
                    DeclarationEntries entries = ring.declare(script);
                    if (name == null) {
                        candidates.explain(entries, shown[0], ring.place().position(), false);
                    }
                    return entries;
                },
                candidates);
    }

    /** Returns the ideal that a script stops at, short of the quotient; the free algebra itself if there is none. */
    private Object onlyIdeal(Macaulay2Ring free) {
        List<Object> ideals = later.stream()
                .map(script.globals::get)
                .filter(value -> value instanceof Generators || value instanceof Opaque)
                .distinct()
                .toList();
        if (ideals.size() > 1 && ideals.stream().allMatch(Generators.class::isInstance)) {
            return Opaque.because(
                    free.place(), "The relations could be any of several ideals; end the script with the quotient");
        }
        return ideals.stream()
                .filter(Opaque.class::isInstance)
                .findFirst()
                .orElse(ideals.isEmpty() ? free : ideals.get(0));
    }

    private static @Nullable Macaulay2Ring algebra(@Nullable Object value) {
        Macaulay2Ring ring = value instanceof Generators ideal
                ? ideal.ring().quotient(ideal.elements(), ideal.place())
                : value instanceof Macaulay2Ring known ? known : null;
        return ring != null && ring.kind() == Macaulay2Ring.Kind.FREE ? ring : null;
    }
}
