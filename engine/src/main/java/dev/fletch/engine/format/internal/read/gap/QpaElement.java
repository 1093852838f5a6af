package dev.fletch.engine.format.internal.read.gap;

import dev.fletch.engine.format.internal.read.script.CallArguments;
import dev.fletch.engine.format.internal.read.script.LazyElement;
import dev.fletch.engine.format.internal.read.script.Opaque;
import dev.fletch.engine.format.internal.read.script.ScriptEvaluator;
import dev.fletch.engine.format.internal.read.script.Token;
import dev.fletch.engine.internal.InputLimits;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A path of a quiver, or an element of one of its algebras.
 *
 * @param quiver the quiver
 * @param algebra the algebra, or null for a path of the quiver itself
 * @param formula how it was made
 * @param source the vertex where all its paths start, or -1 if that is not known
 * @param target the same for their ends
 * @param degree a bound on the lengths of its paths
 * @param walk its arrows if it is known to be one path, which for a vertex are none; otherwise null
 */
record QpaElement(
        QpaQuiver quiver,
        @Nullable QpaAlgebra algebra,
        LazyElement formula,
        int source,
        int target,
        int degree,
        @Nullable List<Integer> walk) {
    private static final int LONGEST_WALK = 64;

    /** Returns a vertex or an arrow, by its number among the generators. */
    static QpaElement generator(QpaQuiver quiver, @Nullable QpaAlgebra algebra, int number, int position) {
        int vertices = quiver.vertices.size();
        return number < vertices
                ? new QpaElement(
                        quiver,
                        algebra,
                        LazyElement.name(quiver.symbol(number), null, false, position),
                        number,
                        number,
                        0,
                        List.of())
                : path(quiver, algebra, List.of(number - vertices), position);
    }

    /** Returns the path with these arrows, at least one. */
    static QpaElement path(QpaQuiver quiver, @Nullable QpaAlgebra algebra, List<Integer> walk, int position) {
        int source = quiver.arrows.get(walk.get(0)).source();
        int target = quiver.arrows.get(walk.get(walk.size() - 1)).target();
        return new QpaElement(quiver, algebra, quiver.word(walk, position), source, target, walk.size(), walk);
    }

    /** Returns 0 or 1. */
    static QpaElement constant(QpaQuiver quiver, @Nullable QpaAlgebra algebra, int value, int position) {
        return new QpaElement(quiver, algebra, LazyElement.of(value, position), -1, -1, 0, null);
    }

    /** Applies {@code + - * / ^} to two values, of which at least one is an element. */
    static QpaElement arithmetic(ScriptEvaluator script, Token sign, Object left, Object right) {
        if (!(left instanceof QpaElement a && right instanceof QpaElement b)) {
            return (left instanceof QpaElement element ? element : (QpaElement) right)
                    .withScalar(script, sign, left, right);
        }
        QpaAlgebra home = a.algebra == null ? b.algebra : a.algebra;
        if (!a.quiver.equals(b.quiver) || (home != null && b.algebra != null && !home.field.equals(b.algebra.field))) {
            throw Opaque.because(sign, "The two sides of " + sign.shown() + " lie in different algebras")
                    .reached();
        }
        if (sign.is("*")) {
            return a.times(script, b, home, sign);
        }
        LazyElement formula = script.formula(script.arithmetic(sign, a.formula, b.formula), sign);
        int source = a.source == b.source ? a.source : -1;
        int target = a.target == b.target ? a.target : -1;
        return new QpaElement(a.quiver, home, formula, source, target, Math.max(a.degree, b.degree), null);
    }

    private QpaElement times(ScriptEvaluator script, QpaElement other, @Nullable QpaAlgebra home, Token sign) {
        if (target >= 0 && other.source >= 0 && target != other.source) {
            if (!script.isRepeated() && degree > 0 && other.degree > 0) {
                script.note(sign, "a product is 0 because its arrows do not meet; paths compose left to right");
            }
            return constant(quiver, home, 0, sign.position());
        } else if (formula.is("0") || other.formula.is("0")) {
            return constant(quiver, home, 0, sign.position());
        }
        boolean leftIsScalar = formula.isScalar();
        boolean rightIsScalar = other.formula.isScalar();
        List<Integer> joined = walk != null && other.walk != null && degree + other.degree <= LONGEST_WALK
                ? JoinedWalk.of(walk, other.walk)
                : null;
        return new QpaElement(
                quiver,
                home,
                formula.times(other.formula, sign.position()),
                leftIsScalar ? other.source : source,
                rightIsScalar ? target : other.target,
                Math.min(degree + other.degree, InputLimits.EXPONENT),
                leftIsScalar && formula.is("1") ? other.walk : rightIsScalar && other.formula.is("1") ? walk : joined);
    }

    private QpaElement withScalar(ScriptEvaluator script, Token sign, Object left, Object right) {
        if (sign.is("^") && left instanceof QpaElement) {
            int exponent = CallArguments.integer(right, sign, 0, InputLimits.EXPONENT);
            if (exponent < 2) {
                return exponent == 0 ? constant(quiver, algebra, 1, sign.position()) : this;
            } else if (formula.is("0") || (source >= 0 && target >= 0 && source != target)) {
                return times(script, this, algebra, sign);
            }
            long length = Math.min((long) degree * exponent, InputLimits.EXPONENT);
            List<Integer> repeated = walk == null || length > LONGEST_WALK
                    ? null
                    : IntStream.range(0, (int) length)
                            .mapToObj(i -> walk.get(i % degree))
                            .toList();
            LazyElement power = formula.power(BigInteger.valueOf(exponent), sign.position());
            return new QpaElement(quiver, algebra, power, source, target, (int) length, repeated);
        }
        Object result = script.arithmetic(
                sign, left instanceof QpaElement ? formula : left, right instanceof QpaElement ? formula : right);
        boolean scales = sign.is("*") || sign.is("/");
        return new QpaElement(
                quiver,
                algebra,
                script.formula(result, sign),
                scales ? source : -1,
                scales ? target : -1,
                degree,
                null);
    }

    QpaElement negated(Token sign) {
        return new QpaElement(quiver, algebra, formula.negated(sign.position()), source, target, degree, null);
    }

    /** Returns the same element in an algebra of the quiver. */
    QpaElement in(QpaAlgebra other) {
        return new QpaElement(quiver, other, formula, source, target, degree, walk);
    }

    /** Returns the arrows of a path of the quiver. */
    List<Integer> arrows(Token place) {
        if (walk == null || algebra != null) {
            throw Opaque.because(place, "Expected a short path of a quiver at " + place.shown())
                    .reached();
        }
        return walk;
    }

    /** Returns the name of a vertex or an arrow of the quiver. */
    String generatorName(Token place) {
        if (arrows(place).size() > 1) {
            throw Opaque.notUnderstood(place, "The text of a path").reached();
        }
        return degree == 0
                ? quiver.vertices.get(source)
                : quiver.arrows.get(arrows(place).get(0)).name();
    }

    boolean isEqualTo(QpaElement other, Token place) {
        if (!quiver.equals(other.quiver)
                || !Objects.equals(algebra, other.algebra)
                || (algebra != null && !algebra.relations.isEmpty())) {
            throw Opaque.notUnderstood(place, "This comparison").reached();
        } else if (algebra != null) {
            return algebra.expand(formula).equals(algebra.expand(other.formula));
        } else if (formula.is("0") || other.formula.is("0")) {
            return formula.is("0") && other.formula.is("0");
        }
        return source == other.source && arrows(place).equals(other.arrows(place));
    }
}
