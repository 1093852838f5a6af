package dev.fletch.engine.format.internal.read.singular;

import dev.fletch.engine.format.internal.read.script.CallArguments;
import dev.fletch.engine.format.internal.read.script.LazyElement;
import dev.fletch.engine.format.internal.read.script.Opaque;
import dev.fletch.engine.format.internal.read.script.Syntax;
import dev.fletch.engine.format.internal.read.script.Syntax.Kind;
import dev.fletch.engine.format.internal.read.script.Token;
import dev.fletch.engine.format.internal.read.singular.SingularIdeal.Span;
import dev.fletch.engine.format.internal.read.singular.SingularOrder.Block;
import dev.fletch.engine.module.Side;
import java.util.List;
import java.util.Set;

/** Reads what follows {@code ring r} and {@code qring q}. */
final class RingDeclaration {
    private static final int DEFAULT_PRIME = 32003;

    private final SingularEvaluator script;
    private final Token place;

    RingDeclaration(SingularEvaluator script, Token place) {
        this.script = script;
        this.place = place;
    }

    /** Returns the ring of a field, variables and an ordering; of one expression; or of nothing. */
    SingularRing ring(List<Syntax> parts) {
        if (parts.isEmpty()) {
            return new SingularRing(
                    script, place, DEFAULT_PRIME, List.of(), List.of("x", "y", "z"), Block.only("dp", place));
        }
        Syntax first = parts.get(0);
        if (parts.size() == 3) {
            return ring(
                    first,
                    items(parts.get(1)),
                    items(parts.get(2)).stream().map(this::block).toList());
        } else if (parts.size() > 1) {
            throw Opaque.because(place, "Expected a field, the variables and an ordering for the ring " + place.shown())
                    .reached();
        } else if (first.kind() == Kind.INFIX
                && first.part(0).token().is("ZZ")
                && first.part(1).kind() == Kind.INDEX) {
            return ring(first.part(1).part(0), first.part(1).rest(), Block.only("dp", place));
        } else if (first.kind() == Kind.INDEX
                && !(first.part(0).isName()
                        && script.variables.find(first.token().text()) != null)) {
            return ring(first.part(0), first.rest(), Block.only("dp", place));
        }
        return CallArguments.as(SingularRing.class, script.value(first), place, "a ring");
    }

    private SingularRing ring(Syntax field, List<Syntax> variables, List<Block> ordering) {
        List<Syntax> items = items(field);
        if (items.isEmpty() || variables.isEmpty()) {
            throw Opaque.because(place, "Expected a field and variables for the ring " + place.shown())
                    .reached();
        }
        return new SingularRing(
                script,
                place,
                characteristic(items.get(0)),
                names(items.subList(1, items.size())),
                names(variables),
                ordering);
    }

    private int characteristic(Syntax field) {
        Token start = field.token();
        if (start.is("QQ")) {
            return 0;
        } else if (field.kind() == Kind.INFIX
                && start.is("/")
                && field.part(0).token().is("ZZ")) {
            return CallArguments.integer(script.value(field.part(1)), start, 2, Integer.MAX_VALUE);
        } else if (Set.of("real", "complex", "integer", "ZZ").contains(start.code())) {
            throw Opaque.because(
                            start,
                            "Expected an exact field, of characteristic 0 or a prime, but found " + start.shown())
                    .reached();
        }
        Object value = script.value(field);
        return CallArguments.integer(value, start, 0, Integer.MAX_VALUE);
    }

    private static List<Syntax> items(Syntax syntax) {
        return syntax.kind() == Kind.LIST && syntax.token().is("(") ? syntax.parts() : List.of(syntax);
    }

    private List<String> names(List<Syntax> items) {
        return items.stream().flatMap(item -> script.names(item).stream()).toList();
    }

    private Block block(Syntax block) {
        List<Syntax> arguments = block.kind() == Kind.CALL && block.part(0).isName() ? block.rest() : List.of();
        if (!block.isName() && arguments.isEmpty()) {
            throw Opaque.because(block.token(), "Expected an ordering of the variables, such as dp")
                    .reached();
        }
        List<Object> numbers = script.types.integers(SingularValue.spread(script.values(arguments)), block.token());
        return new Block(
                block.token(),
                numbers.stream()
                        .map(number -> CallArguments.integer(number, block.token(), 0, Integer.MAX_VALUE))
                        .toList());
    }

    /** Returns the current ring modulo the two-sided ideal of some values. */
    SingularRing quotient(List<Object> values) {
        SingularIdeal ideal = script.types.ideal(values, false, place);
        SingularRing base = ideal.ring;
        for (Span span : List.of(Span.LEFT, Span.RIGHT)) {
            List<LazyElement> generators =
                    ideal.get(span).stream().map(LazyElement.class::cast).toList();
            if (ideal.has(span)
                    && !(base.plural
                            && base.isTwoSided(span == Span.LEFT ? Side.LEFT : Side.RIGHT, generators, place))) {
                throw Opaque.because(
                                place,
                                "This is the basis of a one-sided ideal, so the quotient is no algebra; use twostd")
                        .reached();
            }
        }
        SingularRing ring = base.derived(place);
        ring.relations.addAll(ideal.twoSidedGenerators());
        script.findings.divided(ideal);
        return ring;
    }
}
