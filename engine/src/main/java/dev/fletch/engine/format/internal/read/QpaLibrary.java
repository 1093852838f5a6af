package dev.fletch.engine.format.internal.read;

import dev.fletch.engine.format.internal.Conway;
import dev.fletch.engine.internal.InputLimits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The functions of GAP and QPA that build quivers, fields, relations and algebras. */
final class QpaLibrary {
    /** What a declaration calls GAP's generator of a field that is not prime. */
    private static final String ROOT = "Z_";

    /**
     * A field.
     *
     * @param order its size, or 0 for the rationals
     */
    record GapField(int order) {
        String text() {
            return order == 0
                    ? "Q"
                    : Conway.degreeOf(order) == 1 ? "GF(" + order + ")" : Conway.field(order, ROOT + order);
        }
    }

    /** A path algebra with relations, and whether those were given at all. */
    record Ring(GapField field, QpaQuiver quiver, List<Formula> relations, Token place, boolean quotient) {}

    /** Generators of an ideal, which may not be the ones that GAP would list. */
    record Ideal(List<Formula> generators) {}

    private final QpaReader script;
    private final Map<Integer, Integer> roots = new HashMap<>();
    private final Map<Integer, Integer> degrees = new HashMap<>();

    QpaLibrary(QpaReader script) {
        this.script = script;
    }

    /** Returns the value of a call, or null if the function is not one of these. */
    @Nullable
    Object call(Token name, List<Object> arguments) {
        Object first = arguments.isEmpty() ? "" : arguments.get(0);
        Object second = arguments.size() < 2 ? "" : arguments.get(1);
        Object third = arguments.size() < 3 ? "" : arguments.get(2);
        return switch (name.text().equals("Concatenation") || name.is("Quiver")
                ? name.text()
                : name.text() + arguments.size()) {
            case "Quiver" -> new QpaQuiver(script, name, arguments);
            case "GF1", "GaloisField1" -> new GapField(order(first, name));
            case "GF2", "GaloisField2" -> new GapField(order(power(first, second, name), name));
            case "Z1" -> generator(order(first, name), name);
            case "Z2" -> generator(order(power(first, second, name), name), name);
            case "ZmodpZObj2", "ZmodnZObj2" -> residue(first, order(second, name), name);
            case "One1", "Identity1" -> new Formula("1", Formula.ATOM, name.position());
            case "Zero1" -> new Formula("0", Formula.ATOM, name.position());
            case "PathAlgebra2" -> script.made(pathAlgebra(first, second, name));
            case "TruncatedPathAlgebra3" -> {
                Ring free = pathAlgebra(first, second, name);
                yield quotient(free, paths(free, third, name), name);
            }
            case "LeftActingDomain1" -> ring(first, name).field();
            case "QuiverOfPathAlgebra1" -> ring(first, name).quiver();
            case "VerticesOfQuiver1" -> quiver(first, name).formulas(quiver(first, name).vertices, name);
            case "ArrowsOfQuiver1" -> quiver(first, name).formulas(quiver(first, name).arrows, name);
            case "GeneratorsOfQuiver1" -> generators(quiver(first, name), name);
            case "GeneratorsOfAlgebra1" -> generators(free(first, name).quiver(), name);
            case "AssignGeneratorVariables1" ->
                script.assignNames(ring(first, name).quiver(), name);
            case "ElementOfPathAlgebra2" -> script.formula(second, name);
            case "NthPowerOfArrowIdeal2" -> paths(ring(first, name), second, name);
            case "PathsOfLengthTwo1" -> quiver(first, name).paths(2, name);
            case "AddNthPowerToRelations3" -> append(second, paths(ring(first, name), third, name), name);
            case "Add2" -> append(first, List.of(second), name);
            case "Append2" -> append(first, second, name);
            case "ShallowCopy1" -> first instanceof Ideal ? first : append(new ArrayList<>(), first, name);
            case "Concatenation" -> concatenation(arguments, name);
            case "Length1" ->
                BigInteger.valueOf(script.as(List.class, first, name, "a list").size());
            case "Ideal2", "TwoSidedIdeal2" -> ideal(first, second, name);
            case "GBNPGroebnerBasis2", "HighLevelGroebnerBasis2" -> ideal(second, first, name);
            case "GroebnerBasis2" -> script.as(Ideal.class, first, name, "an ideal");
            default -> null;
        };
    }

    private Ring pathAlgebra(Object field, Object quiver, Token name) {
        return new Ring(
                script.as(GapField.class, field, name, "Rationals or GF(q)"),
                quiver(quiver, name),
                List.of(),
                name,
                false);
    }

    Ring quotient(Ring ring, Object relations, Token place) {
        List<Formula> all = new ArrayList<>(ring.relations());
        script.spend(4L * all.size(), place);
        all.addAll(formulas(relations, place));
        return script.made(new Ring(ring.field(), ring.quiver(), all, place, true));
    }

    private Ideal ideal(Object ring, Object generators, Token name) {
        Ideal ideal = new Ideal(formulas(generators, name));
        script.sawIdeal(ring(ring, name), ideal, name);
        return ideal;
    }

    List<Formula> formulas(Object value, Token place) {
        if (value instanceof Ideal ideal) {
            script.spend(4L * ideal.generators().size(), place);
            return ideal.generators();
        }
        List<Formula> formulas = new ArrayList<>();
        for (Object relation : script.as(List.class, value, place, "a list of relations, or an ideal,")) {
            script.spend(4, place);
            formulas.add(script.formula(relation, place));
        }
        return formulas;
    }

    private List<Object> paths(Ring ring, Object length, Token name) {
        return ring.quiver().paths(script.integer(length, name, 0, InputLimits.EXPONENT), name);
    }

    private static List<Object> generators(QpaQuiver quiver, Token name) {
        List<Object> all = quiver.formulas(quiver.vertices, name);
        all.addAll(quiver.formulas(quiver.arrows, name));
        return all;
    }

    private Object concatenation(List<Object> arguments, Token name) {
        List<?> parts = arguments.size() == 1 ? script.as(List.class, arguments.get(0), name, "a list") : arguments;
        List<Object> all = new ArrayList<>();
        for (Object part : parts) {
            append(all, part, name);
        }
        return all;
    }

    @SuppressWarnings("unchecked") // every list of a script is a mutable list of values
    private Object append(Object list, Object more, Token name) {
        List<?> added = script.as(List.class, more, name, "a list");
        script.spend(4L * added.size() + 1, name);
        script.as(List.class, list, name, "a list").addAll(added);
        return list;
    }

    private Ring ring(Object value, Token name) {
        return script.as(Ring.class, value, name, "a path algebra");
    }

    // The generators of a quotient are not the same list.
    private Ring free(Object value, Token name) {
        if (ring(value, name).quotient()) {
            throw script.error(name, "Expected a path algebra without relations at " + name.shown());
        }
        return ring(value, name);
    }

    private QpaQuiver quiver(Object value, Token name) {
        return script.as(QpaQuiver.class, value, name, "a quiver");
    }

    private Object power(Object prime, Object degree, Token name) {
        return BigInteger.valueOf(order(prime, name)).pow(script.integer(degree, name, 1, Integer.SIZE));
    }

    private int order(Object value, Token name) {
        int order = script.integer(value, name, 2, Integer.MAX_VALUE);
        if (!degrees.containsKey(order)) {
            script.spend((long) Math.sqrt(order), name);
            degrees.put(order, Conway.degreeOf(order));
        }
        int degree = degrees.getOrDefault(order, 0);
        if (degree == 0) {
            throw script.error(name, "There is no field with " + order + " elements: that is no power of a prime");
        }
        if (degree > 1 && order > Conway.GREATEST_ORDER) {
            throw script.error(
                    name,
                    "GF(" + order + ") is past the limit of " + Conway.GREATEST_ORDER
                            + " elements for a field that is not prime");
        }
        return order;
    }

    private Formula residue(Object value, int prime, Token name) {
        script.sawScalar(prime, name);
        return script.formula(value, name);
    }

    // The root of a subfield's Conway polynomial is a power of the whole field's.
    private Formula generator(int order, Token name) {
        script.sawScalar(order, name);
        if (degrees.getOrDefault(order, 0) == 1) {
            return Formula.of(BigInteger.valueOf(roots.computeIfAbsent(order, Conway::primitiveRoot)), name.position());
        }
        int whole = script.fieldOrder();
        if (!contains(whole, order)) {
            throw script.error(name, "Z(" + order + ") needs a path algebra over a field that holds it to come first");
        }
        return new Formula(ROOT + whole + "^" + (whole - 1) / (order - 1), Formula.POWER, name.position());
    }

    /** Returns whether the field of one order has a subfield of the other. */
    static boolean contains(int order, int suborder) {
        long power = suborder;
        while (power < order) {
            power *= suborder;
        }
        return power == order;
    }
}
