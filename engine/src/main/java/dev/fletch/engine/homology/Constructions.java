package dev.fletch.engine.homology;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.homology.internal.construction.CoxeterAlgebras;
import dev.fletch.engine.homology.internal.construction.IncidenceAlgebra;
import dev.fletch.engine.homology.internal.construction.OperatorAlgebras;
import dev.fletch.engine.homology.internal.construction.QuadraticIdeals;
import dev.fletch.engine.homology.internal.construction.QuiverDraft;
import dev.fletch.engine.homology.internal.construction.TensorProduct;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Presentations of standard algebras, under {@code deglex}. A new name that is taken by a vertex, an arrow or a
 * parameter of the field gains underscores until it is free, so every result prints as text that reads back.
 */
public final class Constructions {
    private Constructions() {}

    /** Returns kQ, with no relations. */
    public static Presentation pathAlgebra(Field field, Quiver quiver) {
        return Presentation.of(QuiverDraft.copyOf(field, quiver).algebra(), List.of());
    }

    /** Returns kQ modulo all paths of this length, each of which is listed as a relation. */
    public static Presentation truncated(Field field, Quiver quiver, int length) {
        ArgumentChecks.notNegative(length, "The length");
        PathAlgebra algebra = QuiverDraft.copyOf(field, quiver).algebra();
        Quiver own = algebra.quiver();
        Budget budget = Budget.start(Limits.standard());
        List<Path> paths = own.vertices().stream().map(own::path).toList();
        for (int i = 0; i < length && !paths.isEmpty(); i++) {
            List<Path> longer = new ArrayList<>();
            for (Path path : paths) {
                budget.spend(1L + i);
                own.arrowsFrom(path.target()).forEach(arrow -> longer.add(path.times(own.path(arrow))));
            }
            paths = longer;
        }
        return Presentation.of(algebra, paths.stream().map(algebra::element).toList());
    }

    /**
     * Returns the preprojective algebra: each arrow {@code a} gains a reverse {@code a_star}, and the sum of all
     * {@code a*a_star - a_star*a} is zero, which is one relation at each vertex that has an arrow.
     */
    public static Presentation preprojective(Field field, Quiver quiver) {
        PathAlgebra algebra = doubled(field, quiver);
        int count = quiver.arrows().size();
        Element sum = algebra.zero();
        for (int a = 0; a < count; a++) {
            sum = sum.plus(path(algebra, a, a + count)).minus(path(algebra, a + count, a));
        }
        return Presentation.of(algebra, sum.uniformParts());
    }

    /**
     * Returns the Leavitt path algebra: each arrow {@code a} gains a reverse {@code a_star}; {@code a_star*b} is the
     * target of a if a = b, and else zero; and a vertex that is no sink is the sum of {@code a*a_star} over its arrows.
     */
    public static Presentation leavitt(Field field, Quiver quiver) {
        PathAlgebra algebra = doubled(field, quiver);
        int count = quiver.arrows().size();
        List<Element> relations = new ArrayList<>();
        for (Vertex vertex : quiver.vertices()) {
            Element sum = algebra.zero();
            for (Arrow a : quiver.arrowsFrom(vertex)) {
                sum = sum.plus(path(algebra, a.index(), a.index() + count));
                for (Arrow b : quiver.arrowsFrom(vertex)) {
                    Element product = path(algebra, a.index() + count, b.index());
                    relations.add(a.equals(b) ? product.minus(idempotent(algebra, a.target())) : product);
                }
            }
            if (!sum.isZero()) {
                relations.add(sum.minus(idempotent(algebra, vertex)));
            }
        }
        return Presentation.of(algebra, relations);
    }

    /**
     * Returns the Nakayama algebra whose projectives have these dimensions, its Kupisch series. The quiver is a line
     * if the last is 1, and else a cycle.
     *
     * @throws InputException unless each is at most one more than the next, and all but the last are at least 2
     */
    public static Presentation nakayama(Field field, int... kupischSeries) {
        int n = kupischSeries.length;
        if (n == 0) {
            throw new InputException("A Kupisch series needs at least one entry");
        }
        boolean line = kupischSeries[n - 1] == 1;
        PathAlgebra algebra = QuiverDraft.copyOf(field, line ? Quivers.dynkin("A" + n) : Quivers.cycle(n))
                .algebra();
        int arrows = algebra.quiver().arrows().size();
        for (int i = 0; i < arrows; i++) {
            if (kupischSeries[i] < 2 || kupischSeries[i] - 1 > kupischSeries[(i + 1) % n]) {
                throw new InputException(Arrays.toString(kupischSeries) + " is no Kupisch series: entry " + (i + 1)
                        + " must be at least 2, and at most one more than the next");
            }
        }
        List<Element> relations = new ArrayList<>();
        for (int i = 0; i < arrows; i++) {
            if (kupischSeries[i] <= kupischSeries[(i + 1) % n]) {
                int start = i;
                int[] word = new int[kupischSeries[i]];
                Arrays.setAll(word, k -> (start + k) % n);
                relations.add(path(algebra, word));
            }
        }
        return Presentation.of(algebra, relations);
    }

    /**
     * Returns the incidence algebra of the partial order that the arrows generate. Arrows that follow from others are
     * dropped, which leaves the Hasse diagram, and all paths with the same ends are made equal.
     *
     * @throws InputException if the quiver has a cycle
     */
    public static Presentation incidence(Field field, Quiver order) {
        return IncidenceAlgebra.of(field, order);
    }

    /** Returns the exterior algebra on x1 to xn, of dimension 2^n. */
    public static Presentation exterior(Field field, int n) {
        PathAlgebra algebra = generators(field, n);
        List<Element> relations = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            relations.add(path(algebra, i, i));
            for (int j = i + 1; j < n; j++) {
                relations.add(path(algebra, i, j).plus(path(algebra, j, i)));
            }
        }
        return Presentation.of(algebra, relations);
    }

    /** Returns the commutative polynomial ring in x1 to xn. */
    public static Presentation polynomial(Field field, int n) {
        PathAlgebra algebra = generators(field, n);
        List<Element> relations = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            for (int j = i + 1; j < n; j++) {
                relations.add(path(algebra, i, j).minus(path(algebra, j, i)));
            }
        }
        return Presentation.of(algebra, relations);
    }

    /**
     * Returns the Clifford algebra on anticommuting e1, e2, and so on. The first {@code positive} of them square to 1,
     * the next {@code negative} to -1, and the last {@code zero} to 0. Products with rising indices are normal.
     */
    public static Presentation clifford(Field field, int positive, int negative, int zero) {
        return OperatorAlgebras.clifford(field, positive, negative, zero);
    }

    /** Returns the Weyl algebra on x1 to xn and d1 to dn, with {@code [di, xi] = 1}. In normal paths x comes first. */
    public static Presentation weyl(Field field, int n) {
        return OperatorAlgebras.weyl(field, n);
    }

    /**
     * Returns the algebra of n fermionic modes, of dimension 4^n: di creates, ci annihilates, and
     * {@code ci*di + di*ci = 1}. In normal paths d comes first.
     */
    public static Presentation fermions(Field field, int n) {
        return OperatorAlgebras.fermions(field, n);
    }

    /**
     * Returns the algebra of the Pauli operators X1, Y1, Z1, X2, and so on, with {@code X1*Y1 = i*Z1}. Its normal paths
     * are the Pauli strings, in the order of the sites.
     *
     * @throws InputException unless the field has a parameter i with square -1, as {@code Q[i]/(i^2 + 1)} has
     */
    public static Presentation pauli(Field field, int sites) {
        return OperatorAlgebras.pauli(field, sites);
    }

    /**
     * Returns the Coxeter matrix of a finite type, such as {@code B3}, {@code H4} or {@code I2(7)}. Types A, D and E
     * are numbered as by {@link Quivers#dynkin}. The others are lines, whose special edge is last in B and first in H.
     *
     * @throws InputException if there is no such type
     */
    public static int[][] coxeterMatrix(String type) {
        return CoxeterAlgebras.matrix(type);
    }

    /** Returns the group algebra of the finite Coxeter group of a {@linkplain #coxeterMatrix type}, on s1, s2, and so on. */
    public static Presentation coxeter(Field field, String type) {
        return coxeter(field, coxeterMatrix(type));
    }

    /**
     * Returns the group algebra of a Coxeter group, on s1, s2, and so on.
     *
     * @param matrix the order of each {@code si*sj}, with 0 for infinity
     * @throws InputException if that is no Coxeter matrix
     */
    public static Presentation coxeter(Field field, int[][] matrix) {
        return CoxeterAlgebras.hecke(field.one(), matrix, "s");
    }

    /** Returns the {@linkplain #hecke(Scalar, int[][]) Hecke algebra} of a finite {@linkplain #coxeterMatrix type}. */
    public static Presentation hecke(Scalar q, String type) {
        return hecke(q, coxeterMatrix(type));
    }

    /**
     * Returns the Hecke algebra over the field of q, on T1, T2, and so on: the braid relations of
     * {@link #coxeter(Field, int[][])}, and {@code (Ti - q)*(Ti + 1) = 0}.
     */
    public static Presentation hecke(Scalar q, int[][] matrix) {
        return CoxeterAlgebras.hecke(q, matrix, "T");
    }

    /**
     * Returns the Temperley-Lieb algebra over the field of {@code loop}, with one generator fewer than strands:
     * {@code ei^2 = loop*ei}, {@code ei*ej*ei = ei} for neighbours, and the others commute.
     */
    public static Presentation temperleyLieb(Scalar loop, int strands) {
        return CoxeterAlgebras.temperleyLieb(loop, strands);
    }

    /** Returns {@link Presentation#opposite}, which keeps the names and mirrors the order. */
    public static Presentation opposite(Presentation presentation) {
        return presentation.opposite();
    }

    /**
     * Returns the tensor product over the field. Its vertices are {@code u_v}, and its arrows {@code a_v} and
     * {@code u_b}; a factor with one vertex adds nothing to the other's names.
     *
     * @throws InputException if the fields differ
     */
    public static Presentation tensor(Presentation first, Presentation second) {
        return TensorProduct.of(first, second, "");
    }

    /**
     * Returns the enveloping algebra, whose right modules are the bimodules: the {@link #tensor} product of the
     * opposite algebra with the algebra. Its arrows from the second factor end in {@code _r}, as they act on the right.
     */
    public static Presentation enveloping(Presentation presentation) {
        return TensorProduct.of(presentation.opposite(), presentation, "_r");
    }

    /**
     * Returns the quadratic dual, on the opposite quiver with the same names: its relations are the reversed
     * combinations of paths of length 2 that are orthogonal to the ideal. The Gröbner basis need not be finite.
     *
     * @throws InputException unless combinations of paths of length 2 generate the ideal
     */
    public static Presentation quadraticDual(Presentation presentation) {
        return quadraticDual(presentation, Limits.standard());
    }

    /** Returns the {@link #quadraticDual(Presentation)}, with limits on the test that longer relations are redundant. */
    public static Presentation quadraticDual(Presentation presentation, Limits limits) {
        return QuadraticIdeals.dual(presentation, Budget.start(limits));
    }

    private static PathAlgebra doubled(Field field, Quiver quiver) {
        QuiverDraft draft = QuiverDraft.copyOf(field, quiver);
        for (Arrow arrow : quiver.arrows()) {
            draft.arrow(
                    arrow.name() + "_star",
                    arrow.target().index(),
                    arrow.source().index());
        }
        return draft.algebra();
    }

    private static PathAlgebra generators(Field field, int n) {
        ArgumentChecks.notNegative(n, "The number of generators");
        QuiverDraft draft = new QuiverDraft(field, true);
        draft.vertex("1");
        for (int i = 1; i <= n; i++) {
            draft.arrow("x" + i, 0, 0);
        }
        return draft.algebra();
    }

    private static Element path(PathAlgebra algebra, int... arrows) {
        return algebra.element(algebra.quiver().path(arrows));
    }

    private static Element idempotent(PathAlgebra algebra, Vertex vertex) {
        return algebra.element(algebra.quiver().path(algebra.quiver().vertices().get(vertex.index())));
    }
}
