package dev.fletch.engine.format.internal.read.singular;

import dev.fletch.engine.format.Key;
import dev.fletch.engine.format.internal.DeclarationEntries;
import dev.fletch.engine.format.internal.read.script.CallArguments;
import dev.fletch.engine.format.internal.read.script.LazyElement;
import dev.fletch.engine.format.internal.read.script.NamedAlgebras;
import dev.fletch.engine.format.internal.read.script.Opaque;
import dev.fletch.engine.format.internal.read.script.Token;
import dev.fletch.engine.format.internal.read.singular.SingularIdeal.Span;
import dev.fletch.engine.format.internal.read.singular.SingularValue.Column;
import dev.fletch.engine.format.internal.read.singular.SingularVariables.Variable;
import dev.fletch.engine.internal.Excerpts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps track of the rings that a script makes and the bases that it asks for, and declares what it is about. */
final class SingularFindings {
    /** A request for a basis, and what stands for its answer. */
    private record Request(SingularIdeal ideal, Span side, SingularIdeal basis) {}

    private final SingularEvaluator script;
    // The rings that the script itself has held, oldest first, with their first names.
    private final Map<SingularRing, String> rings = new LinkedHashMap<>();
    private final Map<SingularIdeal, Request> requests = new HashMap<>();
    private final Set<SingularIdeal> divisors = new HashSet<>();
    private @Nullable SingularRing newest;
    // The last request, or why it is not known.
    private @Nullable Object last;
    // The same, but for requests in a procedure's own ring, which count only if the script comes to hold that.
    private @Nullable Object lastOutside;
    private @Nullable SingularRing lastRing;

    SingularFindings(SingularEvaluator script) {
        this.script = script;
    }

    /** Hears that a ring was assigned or made current. A quotient takes the place of the bases before it. */
    void kept(SingularRing ring, @Nullable String name) {
        if (script.variables.level() == 0 && !rings.containsKey(ring)) {
            rings.put(ring, name == null ? "the last ring" : Excerpts.brief(name));
            newest = ring;
            if (ring.quotient && !ring.equals(lastRing)) {
                last = null;
                lastOutside = null;
            }
        }
    }

    void divided(SingularIdeal ideal) {
        divisors.add(ideal);
        Request request = requests.get(ideal);
        if (request != null) {
            divisors.add(request.ideal());
        }
    }

    /** Hears of a request for a basis. One for the zero ideal only serves to reduce by nothing. */
    void asked(SingularIdeal ideal, Span side, SingularIdeal basis) {
        if (!ideal.isZero()) {
            Request request = new Request(ideal, side, basis);
            requests.put(ideal, request);
            requests.put(basis, request);
            hear(Objects.requireNonNullElse(script.doubt(), request));
        }
    }

    void askedUnknown(Opaque reason) {
        hear(reason);
    }

    private void hear(Object request) {
        SingularRing base = script.variables.base;
        last = request;
        lastRing = base;
        lastOutside = base == null || rings.containsKey(base) ? request : lastOutside;
    }

    /** Hears that a variable got a new value. A basis to which generators are added is still the script's ideal. */
    void replaced(Object old, Object value) {
        if (last instanceof Request request
                && request.basis().equals(old)
                && value instanceof SingularIdeal grown
                && grown.has(Span.LINEAR)) {
            script.spend(grown.get(request.side()).size() / 8, grown.place.position());
            if (grown.get(request.side()).equals(request.basis().get(request.side()))) {
                hear(new Request(grown, request.side(), grown));
            }
        }
    }

    /** Makes a name unknown in every ring, since the current one may be any of them. */
    void forget(String name, Opaque reason) {
        if (script.variables.base != null && script.variables.base.doubt != null) {
            script.spend(rings.size(), reason.position());
            rings.keySet().stream()
                    .map(ring -> ring.contents.get(name))
                    .filter(Objects::nonNull)
                    .forEach(variable -> variable.value = reason);
        }
    }

    /** Declares the ring or the ideal with a name, or without one what the script is about. */
    DeclarationEntries declare(@Nullable String name) {
        NamedAlgebras candidates = new NamedAlgebras(script.source());
        List<Variable> all = new ArrayList<>(script.variables.ringless.values());
        rings.keySet().forEach(ring -> all.addAll(ring.contents.values()));
        if (script.variables.base != null) {
            all.addAll(script.variables.base.contents.values());
        }
        all.removeIf(variable -> !isCandidate(variable.value) && !variable.name.equals(name));
        all.forEach(variable -> candidates.add(variable.name, variable.place.position()));
        if (name == null) {
            return script.conclude(() -> declareLast(all, candidates), candidates);
        }
        candidates.remove(name);
        Object value = all.stream()
                .filter(variable -> variable.name.equals(name))
                .reduce((a, b) -> b)
                .orElseThrow(() -> candidates.missing(name))
                .value;
        return script.conclude(
                () -> {
                    if (value instanceof Opaque opaque) {
                        throw opaque.reached();
                    } else if (!(value instanceof SingularRing || value instanceof SingularIdeal)) {
                        throw candidates.missing(name);
                    }
                    return value instanceof SingularRing ring
                            ? ring.declare()
                            : entries(request((SingularIdeal) value));
                },
                candidates);
    }

    private static boolean isCandidate(Object value) {
        return (value instanceof SingularRing ring && ring.doubt == null)
                || (value instanceof SingularIdeal ideal && !ideal.isZero());
    }

    private DeclarationEntries declareLast(List<Variable> all, NamedAlgebras candidates) {
        if (newest != null && (last == null || !rings.containsKey(lastRing))) {
            last = lastOutside;
        }
        if (last instanceof Opaque reason) {
            throw reason.reached();
        } else if (newest == null && last == null) {
            throw script.source().error(0, "Expected the declaration of a ring, but this script has none");
        }
        Request request = last instanceof Request asked ? asked : onlyIdeal(Objects.requireNonNull(newest));
        SingularRing ring = request == null ? Objects.requireNonNull(newest) : request.ideal().ring;
        if (newest != null
                && !newest.equals(ring)
                && ring.isCommutative()
                && !newest.known().isCommutative()) {
            throw script.refusal(
                    newest.place, "The ideal lives in the commutative ring, not in this one; call setring before it");
        }
        DeclarationEntries entries = request == null ? ring.declare() : entries(request);
        String shown = request == null ? rings.getOrDefault(ring, "the last ring") : null;
        Set<SingularRing> lineage =
                Stream.iterate(ring, Objects::nonNull, older -> older.parent).collect(Collectors.toSet());
        for (Variable variable : all) {
            boolean taken = request != null
                    && (variable.value.equals(request.ideal()) || variable.value.equals(request.basis()));
            shown = taken && shown == null ? Excerpts.brief(variable.name) : shown;
            if (taken
                    || (variable.value instanceof SingularRing other && lineage.contains(other))
                    || (variable.value instanceof SingularIdeal ideal
                            && divisors.contains(ideal)
                            && lineage.contains(ideal.ring))) {
                candidates.remove(variable.name);
            }
        }
        int position = (request == null ? ring.place : request.basis().place).position();
        candidates.explain(
                entries, Objects.requireNonNullElse(shown, "the last ideal whose basis is asked for"), position, false);
        return entries;
    }

    /** Returns the ideal of a script that asks for no basis, or null if it has none. */
    private @Nullable Request onlyIdeal(SingularRing made) {
        SingularRing base = script.variables.base;
        List<Variable> ideals = base == null || made.quotient ? List.of() : ideals(base);
        ideals = ideals.isEmpty() ? ideals(made.known()) : ideals;
        if (ideals.size() > 1) {
            throw script.refusal(
                    ideals.get(1).place,
                    "The relations could be any of the ideals "
                            + Excerpts.brief(ideals.stream()
                                    .map(variable -> variable.name)
                                    .collect(Collectors.joining(", ")))
                            + "; end the script with twostd of one, or take one by name");
        } else if (!ideals.isEmpty()) {
            return request(CallArguments.as(SingularIdeal.class, ideals.get(0).value, ideals.get(0).place, "an ideal"));
        }
        for (Variable variable : script.variables.ringless.values()) {
            if (variable.type.equals("def") && variable.value instanceof Opaque opaque && !opaque.isAnswer()) {
                throw opaque.reached();
            }
        }
        return null;
    }

    private static List<Variable> ideals(SingularRing ring) {
        List<Variable> found = ring.contents.values().stream()
                .filter(variable -> !variable.offered
                        && (variable.value instanceof SingularIdeal ideal
                                ? !ideal.isZero()
                                : variable.value instanceof Opaque opaque && !opaque.isAnswer()))
                .toList();
        List<Variable> ideals =
                found.stream().filter(variable -> variable.type.equals("ideal")).toList();
        // In a commutative ring a module is as often a table of words, as the older Letterplace has it.
        return !ideals.isEmpty() || !ring.plural
                ? ideals
                : found.stream()
                        .filter(variable -> variable.type.equals("module"))
                        .toList();
    }

    /** Returns how Singular means an ideal: as it was last asked for, and otherwise in a G-algebra as a left one. */
    private Request request(SingularIdeal ideal) {
        Span usual =
                ideal.has(Span.RIGHT) ? Span.RIGHT : ideal.ring.plural || ideal.module ? Span.LEFT : Span.TWO_SIDED;
        Request asked = requests.get(ideal);
        return new Request(ideal, asked == null ? usual : asked.side(), ideal);
    }

    private DeclarationEntries entries(Request request) {
        SingularIdeal ideal = request.ideal();
        SingularRing ring = ideal.ring;
        Token place = request.basis().place;
        DeclarationEntries entries = ring.declare();
        if (request.side() == Span.TWO_SIDED
                || !(ideal.has(Span.LINEAR) || ideal.has(Span.LEFT) || ideal.has(Span.RIGHT) || ideal.module)) {
            script.addTo(entries.open(Key.RELATIONS), ideal.twoSidedGenerators());
            return entries;
        } else if (ideal.has(Span.TWO_SIDED) && (!ring.plural || ideal.module)) {
            throw Opaque.notUnderstood(place, "A two-sided basis among the generators of a one-sided ideal of words")
                    .reached();
        } else if (ideal.module && ring.degreeBound > 0 && request.side() != Span.RIGHT) {
            throw Opaque.notUnderstood(place, "A two-sided module").reached();
        }
        SingularIdeal unused = ideal.basis(request.side(), place);
        // The numbers of the generators show in syzygies, so they are Singular's where that can be.
        Opaque ignored = ideal.tidy();
        List<Object> generators = new ArrayList<>(ring.twoSidedBasis(
                ideal.get(Span.TWO_SIDED).stream().map(LazyElement.class::cast).toList(), place));
        generators.addAll(ideal.get(request.side()));
        generators.addAll(ideal.get(Span.LINEAR));
        script.addTo(
                entries.open(Key.ELEMENTS),
                ideal.module
                        ? rows(generators, place)
                        : generators.stream().map(LazyElement.class::cast).toList());
        String side = request.side() == Span.LEFT ? "left" : "right";
        entries.notes()
                .add("The elements generate a " + side + (ideal.module ? " submodule" : " ideal") + ", from line "
                        + script.source().line(place.position()));
        entries.markOneSided(script.source()
                .saying(
                        place.position(),
                        "To Singular this is a " + side + (ideal.module ? " submodule" : " ideal")
                                + ", whose quotient is no algebra; ask for its " + side + " basis"
                                + (ideal.module ? "" : ", or write twostd")));
        return entries;
    }

    private List<LazyElement> rows(List<Object> columns, Token place) {
        int rank = Math.max(
                1,
                columns.stream()
                        .mapToInt(column -> ((Column) column).entries().size())
                        .max()
                        .orElse(1));
        List<LazyElement> rows = new ArrayList<>();
        for (Object column : columns) {
            script.spend(rank, place.position());
            List<String> cells = new ArrayList<>(
                    ((Column) column).entries().stream().map(script::text).toList());
            cells.addAll(Collections.nCopies(rank - cells.size(), "0"));
            rows.add(LazyElement.text("[" + String.join(", ", cells) + "]", null, false, place.position()));
        }
        return rows;
    }
}
