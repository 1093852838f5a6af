package dev.fletch.engine.homology.internal.construction;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import java.util.ArrayList;
import java.util.List;

/** Algebras of operators, any two of which commute or anticommute but for a lower term. */
public final class OperatorAlgebras {
    private OperatorAlgebras() {}

    /** Returns the Clifford algebra of a signature. */
    public static Presentation clifford(Field field, int positive, int negative, int zero) {
        if (positive < 0 || negative < 0 || zero < 0) {
            throw new InputException(
                    "No part of the signature " + List.of(positive, negative, zero) + " can be negative");
        }
        NumberedGenerators free = new NumberedGenerators(field, (long) positive + negative + zero, "e");
        List<Element> e = free.all();
        List<Element> relations = new ArrayList<>();
        for (int i = 0; i < e.size(); i++) {
            relations.add(e.get(i).pow(2).minus(i < positive ? 1 : i < positive + negative ? -1 : 0));
            for (int j = 0; j < i; j++) {
                relations.add(e.get(i).anticommutator(e.get(j)));
            }
        }
        return free.with(relations);
    }

    /** Returns the Weyl algebra in n variables. */
    public static Presentation weyl(Field field, int n) {
        return canonical(new NumberedGenerators(field, n, "x", "d"), n, false);
    }

    /** Returns the algebra of n fermionic modes. */
    public static Presentation fermions(Field field, int n) {
        return canonical(new NumberedGenerators(field, n, "d", "c"), n, true);
    }

    // The bracket of the i-th generator of the second family with that of the first is 1, and all others are 0.
    private static Presentation canonical(NumberedGenerators free, int n, boolean anticommuting) {
        List<Element> all = free.all();
        List<Element> relations = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Element f = all.get(i);
            for (int j = 0; j < i; j++) {
                Element bracket = anticommuting ? f.anticommutator(all.get(j)) : f.commutator(all.get(j));
                relations.add(i == j + n ? bracket.minus(1) : bracket);
            }
            if (anticommuting) {
                relations.add(f.pow(2));
            }
        }
        return free.with(relations);
    }

    /** Returns the algebra of Pauli strings. */
    public static Presentation pauli(Field field, int sites) {
        Scalar unit = imaginaryUnit(field);
        NumberedGenerators free = NumberedGenerators.bySite(field, sites, "X", "Y", "Z");
        List<Element> all = free.all();
        List<Element> relations = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            int site = i - i % 3;
            Element f = all.get(i);
            Element next = all.get(site + (i + 1) % 3);
            Element third = all.get(site + (i + 2) % 3).times(unit);
            relations.add(f.pow(2).minus(1));
            relations.add(f.times(next).minus(third));
            relations.add(next.times(f).plus(third));
            for (Element earlier : all.subList(0, site)) {
                relations.add(f.commutator(earlier));
            }
        }
        return free.with(relations);
    }

    private static Scalar imaginaryUnit(Field field) {
        for (Scalar parameter : field.parameters().values()) {
            if (field.characteristic() != 2 && parameter.times(parameter).equals(field.of(-1))) {
                return parameter;
            }
        }
        throw new InputException("Pauli operators need a field with a parameter whose square is -1 and not 1, such as"
                + " Q[i]/(i^2 + 1), but the field is " + field);
    }
}
