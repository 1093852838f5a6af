package dev.fletch.engine.format.internal.read.singular;

import dev.fletch.engine.format.internal.read.script.CallArguments;
import dev.fletch.engine.format.internal.read.script.LazyElement;
import dev.fletch.engine.format.internal.read.script.Opaque;
import dev.fletch.engine.format.internal.read.script.Token;
import dev.fletch.engine.format.internal.read.singular.SingularValue.Column;
import dev.fletch.engine.format.internal.read.singular.SingularValue.Grid;
import dev.fletch.engine.format.internal.read.singular.SingularValue.Integers;
import dev.fletch.engine.format.internal.read.singular.SingularValue.Listed;
import dev.fletch.engine.internal.InputLimits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Converts values to Singular's types, as an assignment does, and reads and replaces their parts. */
final class SingularTypes {
    private static final int MOST_ENTRIES = 1_000_000;

    private final SingularEvaluator script;

    SingularTypes(SingularEvaluator script) {
        this.script = script;
    }

    /** Returns the type that a {@code def} takes from a value; {@code def} if that is not known. */
    static String of(Object value) {
        if (value instanceof LazyElement) {
            return "poly";
        } else if (value instanceof SingularIdeal ideal) {
            return ideal.module ? "module" : "ideal";
        } else if (value instanceof Grid grid) {
            return grid.entries().stream().allMatch(BigInteger.class::isInstance) ? "intmat" : "matrix";
        }
        return Map.<Class<?>, String>of(
                        BigInteger.class,
                        "int",
                        String.class,
                        "string",
                        SingularRing.class,
                        "ring",
                        Column.class,
                        "vector",
                        Listed.class,
                        "list",
                        Integers.class,
                        "intvec")
                .getOrDefault(value.getClass(), "def");
    }

    /** Returns the value of a variable that was only declared. */
    Object initial(String type, Token place) {
        return switch (type) {
            case "string" -> "";
            case "list" -> new Listed(List.of());
            case "def" -> Opaque.because(place, "This variable has no value").holding(List.of(), true);
            default -> convert(type, List.of(BigInteger.ZERO), null, place);
        };
    }

    /** Returns the value that a variable gets. A matrix keeps the shape of its old value. */
    Object convert(String type, List<Object> values, @Nullable Object old, Token place) {
        CallArguments given = new CallArguments(place, values);
        boolean single = values.size() == 1;
        return switch (single
                        || Set.of("ideal", "module", "matrix", "intmat", "intvec", "list", "string")
                                .contains(type)
                ? type
                : "") {
            case "def" -> given.get(0);
            case "int", "bigint" -> given.number(0);
            case "poly", "number" -> ring(place).polynomial(given.get(0), place);
            case "vector" -> column(given.get(0), place);
            case "ideal", "module" -> ideal(values, type.equals("module"), place);
            case "matrix", "intmat" -> matrix(values, old, type.equals("intmat"), place);
            case "intvec" -> new Integers(integers(values, place));
            case "list" ->
                single && (given.get(0) instanceof Listed || given.get(0) instanceof Opaque)
                        ? given.get(0)
                        : list(values, place);
            case "string" -> text(values, place);
            case "ring", "qring" -> given.get(0, SingularRing.class, "a ring");
            default ->
                throw Opaque.notUnderstood(place, "This value of " + place.shown())
                        .reached();
        };
    }

    Listed list(List<Object> entries, Token place) {
        script.spend(entries.size() / 32, place.position());
        return new Listed(entries);
    }

    String text(List<Object> values, Token place) {
        StringBuilder text = new StringBuilder();
        for (Object value : values) {
            String part = value instanceof BigInteger
                    ? script.text(script.formula(value, place))
                    : CallArguments.as(String.class, value, place, "a string");
            script.spend(part.length() / 8, place.position());
            text.append(part);
        }
        return text.toString();
    }

    /** Returns whole numbers, with those of each intvec and intmat spread out. */
    List<Object> integers(List<Object> values, Token place) {
        List<Object> numbers = new ArrayList<>();
        for (Object value : values) {
            for (Object entry : value instanceof Integers vector
                    ? vector.entries()
                    : value instanceof Grid grid ? grid.entries() : List.of(value)) {
                script.spend(1, place.position());
                numbers.add(CallArguments.as(BigInteger.class, entry, place, "a whole number"));
            }
        }
        return numbers;
    }

    Column column(Object value, Token place) {
        if (value instanceof Column column) {
            column.entries().forEach(entry -> ring(place).polynomial(entry, place));
            script.spend(column.entries().size() / 4, place.position());
            return column;
        }
        return new Column(List.of(ring(place).polynomial(value, place)));
    }

    /** Returns the ideal or the module that some values generate. */
    SingularIdeal ideal(List<Object> values, boolean module, Token place) {
        SingularRing ring = ring(place).known();
        List<SingularIdeal> parts = new ArrayList<>();
        List<Object> loose = new ArrayList<>();
        for (Object value : values) {
            if (value instanceof SingularIdeal ideal && ideal.module == module && ideal.ring.equals(ring)) {
                if (!loose.isEmpty()) {
                    parts.add(SingularIdeal.of(ring, module, List.copyOf(loose), place));
                    loose.clear();
                }
                parts.add(ideal);
            } else if (value instanceof Grid grid && module) {
                script.spend(grid.entries().size() / 4, place.position());
                for (int j = 0; j < grid.columns(); j++) {
                    int column = j;
                    loose.add(new Column(IntStream.range(0, grid.rows())
                            .mapToObj(i -> ring.polynomial(grid.get(i, column), place))
                            .toList()));
                }
            } else {
                List<Object> entries = value instanceof Grid grid
                        ? grid.entries()
                        : value instanceof SingularIdeal ideal ? ideal.entries() : List.of(value);
                script.spend(entries.size() / 4, place.position());
                entries.forEach(entry -> loose.add(module ? column(entry, place) : ring.polynomial(entry, place)));
            }
        }
        if (!loose.isEmpty() || parts.isEmpty()) {
            parts.add(SingularIdeal.of(ring, module, loose, place));
        }
        return parts.size() == 1 ? parts.get(0) : SingularIdeal.joined(parts, place);
    }

    /** Returns a matrix of zeros. */
    Grid zeros(int rows, int columns, Token place) {
        if ((long) rows * columns > MOST_ENTRIES) {
            throw Opaque.because(place, "This matrix has more entries than the limit of " + MOST_ENTRIES)
                    .reached();
        }
        script.spend((long) rows * columns / 8, place.position());
        return new Grid(rows, columns, Collections.nCopies(rows * columns, BigInteger.ZERO));
    }

    private Grid matrix(List<Object> values, @Nullable Object old, boolean whole, Token place) {
        if (values.size() == 1 && values.get(0) instanceof Grid grid) {
            return whole ? grid : new Grid(grid.rows(), grid.columns(), entries(grid.entries(), place));
        }
        Grid shape = old == null ? zeros(1, 1, place) : CallArguments.as(Grid.class, old, place, "a matrix");
        List<Object> entries = new ArrayList<>(
                whole ? integers(values, place) : ideal(values, false, place).entries());
        if (entries.size() > shape.entries().size()) {
            throw Opaque.because(place, "There are more entries than the matrix " + place.shown() + " holds")
                    .reached();
        }
        entries.addAll(zeros(1, shape.entries().size() - entries.size(), place).entries());
        return new Grid(shape.rows(), shape.columns(), whole ? entries : entries(entries, place));
    }

    // The entries of a matrix are polynomials, which are divided exactly where whole numbers are not.
    private List<Object> entries(List<Object> given, Token place) {
        script.spend(given.size() / 8, place.position());
        LazyElement zero = ring(place).constant(BigInteger.ZERO, place);
        return given.stream()
                .<Object>map(entry -> entry.equals(BigInteger.ZERO)
                        ? zero
                        : entry instanceof Opaque ? entry : ring(place).polynomial(entry, place))
                .toList();
    }

    /** Returns a part, or several for an intvec of indices. */
    Object part(Object whole, List<Object> indices, Token place) {
        CallArguments index = new CallArguments(place, indices);
        if (whole instanceof Grid grid && indices.size() == 2) {
            return grid.get(index.integer(0, 1, grid.rows()) - 1, index.integer(1, 1, grid.columns()) - 1);
        } else if (indices.size() != 1 || whole instanceof Grid) {
            throw (whole instanceof Opaque opaque
                            ? opaque
                            : Opaque.notUnderstood(place, "This part of " + place.shown()))
                    .reached();
        } else if (index.get(0) instanceof Integers several) {
            script.spend(several.entries().size(), place.position());
            return SingularValue.together(several.entries().stream()
                    .map(one -> part(whole, List.of(one), place))
                    .toList());
        } else if (whole instanceof Column column
                && index.integer(0, 1, Integer.MAX_VALUE) > column.entries().size()) {
            return ring(place).constant(BigInteger.ZERO, place);
        }
        List<?> entries = sequence(whole, place);
        return entries.get(index.integer(0, 1, entries.size()) - 1);
    }

    private static List<?> sequence(Object whole, Token place) {
        if (whole instanceof Listed list) {
            return list.entries();
        } else if (whole instanceof Integers vector) {
            return vector.entries();
        } else if (whole instanceof Column column) {
            return column.entries();
        }
        return CallArguments.as(SingularIdeal.class, whole, place, "an ideal, a list or a matrix")
                .entries();
    }

    /** Returns a copy with one part replaced. All but a matrix grow if need be. */
    Object replaced(Object whole, List<Object> indices, Object value, Token place) {
        CallArguments index = new CallArguments(place, indices);
        if (whole instanceof Grid grid && indices.size() == 2) {
            script.spend(grid.entries().size() / 256, place.position());
            List<Object> entries = new ArrayList<>(grid.entries());
            boolean numbers = grid.get(0, 0) instanceof BigInteger;
            Object entry = numbers
                    ? CallArguments.as(BigInteger.class, value, place, "a whole number")
                    : entries(List.of(value), place).get(0);
            entries.set(
                    (index.integer(0, 1, grid.rows()) - 1) * grid.columns() + index.integer(1, 1, grid.columns()) - 1,
                    entry);
            return new Grid(grid.rows(), grid.columns(), entries);
        } else if (indices.size() != 1 || whole instanceof Column) {
            throw (whole instanceof Opaque opaque
                            ? opaque
                            : Opaque.notUnderstood(place, "The assignment to a part of " + place.shown()))
                    .reached();
        }
        List<Object> entries = new ArrayList<>(sequence(whole, place));
        int at = index.integer(0, 1, InputLimits.EXPONENT);
        script.spend(entries.size() / 256 + Math.max(0, at - entries.size()) / 8, place.position());
        String type = whole instanceof SingularIdeal ideal
                ? (ideal.module ? "vector" : "poly")
                : whole instanceof Integers ? "int" : "def";
        entries.addAll(Collections.nCopies(Math.max(0, at - entries.size()), initial(type, place)));
        entries.set(at - 1, convert(type, List.of(value), null, place));
        return whole instanceof SingularIdeal ideal
                ? SingularIdeal.of(ideal.ring, ideal.module, entries, place)
                : whole instanceof Integers ? new Integers(entries) : new Listed(entries);
    }

    private SingularRing ring(Token place) {
        return script.variables.ring(place);
    }
}
