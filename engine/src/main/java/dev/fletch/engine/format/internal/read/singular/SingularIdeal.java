package dev.fletch.engine.format.internal.read.singular;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.format.internal.read.script.LazyElement;
import dev.fletch.engine.format.internal.read.script.Opaque;
import dev.fletch.engine.format.internal.read.script.Token;
import dev.fletch.engine.format.internal.read.singular.SingularValue.Column;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An ideal or a module, which to Singular is a list of generators. Some of them may be a basis that was asked for.
 * Such a basis is not computed: what stands for it is the side that it was for, and the generators that it came from.
 */
final class SingularIdeal {
    /** What a list of generators stands for. */
    enum Span {
        /** A basis of the left ideal. */
        LEFT,
        /** A basis of the right ideal. */
        RIGHT,
        /** A basis of the two-sided ideal. */
        TWO_SIDED,
        /** Itself. */
        LINEAR
    }

    final SingularRing ring;
    final boolean module;
    final Token place;

    // Polynomials, or columns in a module.
    private final Map<Span, List<Object>> parts;
    // Why the single generators are not known, though what they span is.
    private final @Nullable Opaque inexact;
    // How many generators at the start came from a sum, which drops zeros and multiples. That is put off until needed.
    private int untidy;

    private SingularIdeal(
            SingularRing ring,
            boolean module,
            Token place,
            Map<Span, List<Object>> parts,
            @Nullable Opaque inexact,
            int untidy) {
        this.ring = ring;
        this.module = module;
        this.place = place;
        this.parts = parts;
        this.inexact = inexact;
        this.untidy = untidy;
        ring.script.spend(1 + parts.values().stream().mapToLong(List::size).sum() / 128, place.position());
    }

    /** Returns the ideal with exactly these generators. */
    static SingularIdeal of(SingularRing ring, boolean module, List<Object> generators, Token place) {
        Object zero = module ? new Column(List.of()) : ring.constant(BigInteger.ZERO, place);
        return new SingularIdeal(
                ring,
                module,
                place,
                new TreeMap<>(Map.of(Span.LINEAR, generators.isEmpty() ? List.of(zero) : generators)),
                null,
                0);
    }

    /** Returns the generators of several ideals of one ring in a row, as commas join them. */
    static SingularIdeal joined(List<SingularIdeal> ideals, Token place) {
        Map<Span, List<Object>> parts = new TreeMap<>();
        SingularIdeal first = ideals.get(0);
        Opaque inexact = null;
        for (SingularIdeal ideal : ideals) {
            inexact = inexact == null ? ideal.inexact : inexact;
            if (inexact == null && !ideal.equals(first)) {
                inexact = ideal.tidy();
            }
            ideal.parts.forEach((span, generators) ->
                    parts.computeIfAbsent(span, key -> new ArrayList<>()).addAll(generators));
        }
        // One that occurs again later is tidied in that place too.
        if (first.untidy > 0 && Collections.frequency(ideals, first) > 1) {
            inexact = inexact == null ? Opaque.notUnderstood(place, "A single generator of this ideal") : inexact;
        }
        return new SingularIdeal(first.ring, first.module, place, parts, inexact, first.untidy);
    }

    /** Returns the sum, which has no zero and no generator that is a multiple of an earlier one. */
    SingularIdeal plus(SingularIdeal other, Token sign) {
        Map<Span, List<Object>> all = new TreeMap<>();
        for (SingularIdeal ideal : List.of(this, other)) {
            ideal.parts.forEach((span, generators) ->
                    all.computeIfAbsent(span, key -> new ArrayList<>()).addAll(generators));
        }
        return new SingularIdeal(
                ring,
                module,
                sign,
                all,
                inexact == null ? other.inexact : inexact,
                all.getOrDefault(Span.LINEAR, List.of()).size());
    }

    /** Returns an ideal with the same span, whose single generators are not known. */
    SingularIdeal blurred(Token at) {
        return new SingularIdeal(
                ring, module, at, parts, Opaque.notUnderstood(at, "A single generator of this ideal"), untidy);
    }

    /** Returns what stands for a basis on one side. */
    SingularIdeal basis(Span side, Token at) {
        Map<Span, List<Object>> all = new TreeMap<>();
        parts.forEach((span, generators) -> {
            if (side != Span.TWO_SIDED && span != side && (span == Span.LEFT || span == Span.RIGHT)) {
                throw Opaque.notUnderstood(at, "A basis for one side among the generators for the other")
                        .reached();
            }
            all.computeIfAbsent(span == Span.TWO_SIDED ? span : side, key -> new ArrayList<>())
                    .addAll(generators);
        });
        return new SingularIdeal(ring, module, at, all, Opaque.notUnderstood(at, "A single element of this basis"), 0);
    }

    /** Returns the ideal in another ring, with each generator mapped. */
    SingularIdeal mapped(SingularRing to, UnaryOperator<Object> map, Token at) {
        Opaque doubt = inexact == null ? tidy() : inexact;
        Map<Span, List<Object>> images = new TreeMap<>();
        parts.forEach((span, generators) ->
                images.put(span, generators.stream().map(map).toList()));
        return new SingularIdeal(to, module, at, images, doubt, 0);
    }

    /** Returns the generators one by one, as Singular numbers them. */
    List<Object> entries() {
        Opaque doubt = inexact == null ? tidy() : inexact;
        if (doubt != null) {
            throw doubt.reached();
        }
        return get(Span.LINEAR);
    }

    /** Returns the generators that stand for one kind of span. */
    List<Object> get(Span span) {
        return parts.getOrDefault(span, List.of());
    }

    /** Returns whether any generator that is not written as 0 stands for this kind of span. */
    boolean has(Span span) {
        return !get(span).stream().allMatch(SingularValue::isPlainZero);
    }

    boolean hasBasis() {
        return has(Span.LEFT) || has(Span.RIGHT) || has(Span.TWO_SIDED);
    }

    boolean isZero() {
        return !has(Span.LINEAR) && !hasBasis();
    }

    /** Returns generators of the two-sided ideal. */
    List<LazyElement> twoSidedGenerators() {
        if (module) {
            throw Opaque.notUnderstood(place, "A two-sided module").reached();
        }
        return parts.values().stream()
                .flatMap(List::stream)
                .filter(f -> !SingularValue.isPlainZero(f))
                .map(LazyElement.class::cast)
                .toList();
    }

    /** Drops what a sum drops, and returns why that cannot be done, or null. */
    @Nullable
    Opaque tidy() {
        if (untidy == 0) {
            return null;
        }
        try {
            List<Object> generators = get(Span.LINEAR);
            if (module) {
                throw Opaque.notUnderstood(place, "A single generator of this sum")
                        .reached();
            }
            List<Object> kept = new ArrayList<>();
            Set<Element> seen = new HashSet<>();
            for (Object generator : generators.subList(0, untidy)) {
                Element f = ring.exactValue((LazyElement) generator);
                ring.script.spend(1 + f.size() / 4, place.position());
                if (!f.isZero() && f.degree() == 0) {
                    kept = new ArrayList<>(List.of(ring.constant(BigInteger.ONE, place)));
                    break;
                } else if (!f.isZero() && seen.add(f.monic())) {
                    kept.add(generator);
                }
            }
            if (kept.isEmpty()) {
                kept.add(ring.constant(BigInteger.ZERO, place));
            }
            kept.addAll(generators.subList(untidy, generators.size()));
            parts.put(Span.LINEAR, kept);
            untidy = 0;
            return null;
        } catch (Opaque.Reached unknown) {
            return unknown.value();
        }
    }
}
