package dev.fletch.dsl.runtime;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.TrustedElements;
import dev.fletch.engine.algebra.internal.Units;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Checks at run time what the types usually prove, since raw types, casts and common supertypes get past them. */
final class EndChecks {
    private static final int BRIEF_LENGTH = 80;

    private EndChecks() {}

    static Value sum(Value f, Value g) {
        requireParallel(f, g);
        return f.storage().plus(f, g);
    }

    static Value difference(Value f, Value g) {
        return sum(f, g.times(g.storage().algebra().field().of(-1)));
    }

    static Value product(Value f, Value g) {
        requireMeeting(f, g);
        return f.storage().times(f, g);
    }

    static Value inverse(Value f) {
        Element inverse = Units.inverse(f.toEngine(), identity(f, "inverse").toEngine(), Budget.current());
        if (inverse == null) {
            throw new ArithmeticException(describe(f) + " is not a unit");
        }
        return f.storage().of(inverse, f.source, f.target);
    }

    static void requireParallel(Value f, Value g) {
        requireOneAlgebra(f, g);
        if (!f.isMixed() && !g.isMixed() && (f.source != g.source || f.target != g.target)) {
            throw new IllegalArgumentException(describe(f) + " cannot be added to " + describe(g));
        }
    }

    static void requireMeeting(Value f, Value g) {
        requireOneAlgebra(f, g);
        if (!f.isMixed() && !g.isMixed() && f.target != g.source) {
            throw new IllegalArgumentException(describe(f) + " cannot be followed by " + describe(g));
        }
    }

    static boolean inOneAlgebra(Value f, Value g) {
        return f.storage() == g.storage();
    }

    static void requireOneAlgebra(Value f, Value g) {
        if (!inOneAlgebra(f, g)) {
            throw new IllegalArgumentException(describe(f) + " and " + describe(g) + " belong to different algebras");
        }
    }

    /** Returns the identity for values like {@code f}: its vertex, or the sum of all vertices if it is mixed. */
    static Value identity(Value f, String operation) {
        if (f.source != f.target) {
            throw new ArithmeticException(describe(f) + " has no " + operation + ", since its ends differ");
        }
        return f.storage().of(f.storage().algebra().one(), f.source, f.target);
    }

    /** Returns the terms of {@code f} with these ends; all of them, if the ends are mixed. */
    static Element part(Element f, int source, int target) {
        if (source == Value.MIXED || f.algebra().quiver().vertices().size() == 1) {
            return f;
        }
        return where(f, path -> path.source().index() == source && path.target().index() == target);
    }

    static Element where(Element f, Predicate<Path> kept) {
        List<Path> paths = new ArrayList<>();
        List<Scalar> coefficients = new ArrayList<>();
        for (int i = 0; i < f.size(); i++) {
            if (kept.test(f.path(i))) {
                paths.add(f.path(i));
                coefficients.add(f.coefficient(i));
            }
        }
        return TrustedElements.ofSorted(f.algebra(), paths.toArray(new Path[0]), coefficients.toArray(new Scalar[0]));
    }

    static String describe(Value f) {
        String text = f.toEngine().toString();
        String brief = text.length() <= BRIEF_LENGTH ? text : text.substring(0, BRIEF_LENGTH) + "...";
        return f.isMixed() || f.storage().algebra().quiver().isFree() ? brief : brief + " (" + route(f) + ")";
    }

    static String route(Value f) {
        List<Vertex> vertices = f.storage().algebra().quiver().vertices();
        return "from " + vertices.get(f.source) + " to " + vertices.get(f.target);
    }

    static void requireIn(Field field, Scalar scalar) {
        if (!scalar.field().equals(field)) {
            throw new IllegalArgumentException(scalar + " lies in " + scalar.field() + ", not in " + field);
        }
    }
}
