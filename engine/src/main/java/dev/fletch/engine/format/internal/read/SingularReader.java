package dev.fletch.engine.format.internal.read;

import dev.fletch.engine.InputException;
import dev.fletch.engine.format.Key;
import dev.fletch.engine.format.internal.Entries;
import dev.fletch.engine.format.internal.FieldText;
import dev.fletch.engine.format.internal.read.SingularRings.Matrix;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.internal.InputLimits;
import dev.fletch.engine.internal.Spelling;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads a script for Letterplace, Plural or a commutative ring. Its ideal is the last one whose basis it asks for, or
 * else its only one. A statement that is not understood is passed over only if it cannot change the ring or the ideal.
 */
public final class SingularReader extends Script {
    private static final Set<String> LOCAL_TYPES =
            Set.of("poly", "number", "ideal", "matrix", "vector", "module", "map");
    private static final Set<String> OTHER_TYPES =
            Set.of("def", "int", "bigint", "intvec", "intmat", "string", "list", "ring", "qring", "link", "resolution");
    private static final Set<String> TWO_SIDED = Set.of("twostd", "letplaceGBasis");
    private static final Set<String> BASES =
            Set.of("twostd", "letplaceGBasis", "std", "slimgb", "groebner", "rightstd");
    private static final Set<String> DECISIVE = Set.of(
            "ring",
            "qring",
            "setring",
            "keepring",
            "minpoly",
            "execute",
            "nc_algebra",
            "ncalgebra",
            "freeAlgebra",
            "makeLetterplaceRing",
            "load",
            "exportto",
            "importfrom",
            "kill");
    private static final Set<String> QUERIES = Set.of(
            "option",
            "print",
            "printf",
            "write",
            "size",
            "ncols",
            "nrows",
            "nvars",
            "dim",
            "vdim",
            "kbase",
            "hilb",
            "lead",
            "deg",
            "reduce",
            "NF",
            "rightNF",
            "string",
            "typeof",
            "listvar",
            "type",
            "GKdim",
            "syz",
            "lift",
            "division",
            "ndcond",
            "bracket",
            "lieBracket",
            "simplify",
            "matrix",
            "ideal",
            "attrib",
            "if",
            "for",
            "while",
            "def",
            "int",
            "system",
            "betti",
            "mres",
            "nres",
            "res",
            "intersect",
            "eliminate",
            "center",
            "var");

    /**
     * The generators of an ideal.
     *
     * @param ring where they live
     * @param generators one list for each ideal of the script, which tells equal ideals apart
     */
    private record Ideal(SingularRing ring, List<Formula> generators) {
        @SuppressWarnings("ReferenceEquality")
        boolean isSame(@Nullable Object other) {
            return other instanceof Ideal that && generators == that.generators;
        }
    }

    private final SingularRings rings = new SingularRings(this);
    private final Map<String, Object> globals = new HashMap<>();
    private final Map<String, String> types = new HashMap<>();
    private final Set<String> procedures = new HashSet<>();
    // The variables that hold a basis, for which the generators of its ideal stand here.
    private final Set<String> computed = new HashSet<>();
    private @Nullable SingularRing base;
    private @Nullable SingularRing newest;
    private @Nullable Ideal twoSided;
    private @Nullable Ideal oneSided;
    // The first assignment that was not understood, and may have been the ideal.
    private @Nullable InputException doubt;
    private boolean ended;

    private SingularReader(String text) {
        super(text, false);
    }

    /** Reads text whose lines end in line feeds. */
    public static Entries read(String text) {
        SingularReader reader = new SingularReader(text);
        reader.follow();
        return reader.entries();
    }

    @Override
    boolean nextStatement() {
        int braces = 0;
        int brackets = 0;
        Token token = lexer.next();
        for (; token.kind() != Token.Kind.END && !ended; token = lexer.next()) {
            braces += token.is("{") ? 1 : token.is("}") ? -1 : 0;
            brackets += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            boolean header = brackets > 0 && !tokens.isEmpty() && token(0).is("for");
            if (braces <= 0 && !header && (token.is(";") || token.is("}"))) {
                break;
            }
            tokens.add(token);
        }
        if (braces > 0 && !ended) {
            throw error(token(0), "This statement opens a block that is never closed");
        }
        boolean more = !ended && (!tokens.isEmpty() || token.kind() != Token.Kind.END);
        tokens.add(new Token(Token.Kind.END, "", token.position()));
        return more;
    }

    @Override
    void statement() {
        Token first = peek();
        String word = first.kind() == Token.Kind.STRING ? "" : first.text();
        if (first.is("quit") || first.is("exit") || first.is("$")) {
            ended = true;
        } else if (first.is("proc") || first.is("static")) {
            procedures.add(token(first.is("proc") ? 1 : 2).text());
        } else if (Set.of("for", "while", "if", "else").contains(word)) {
            throw notUnderstood(first, "The " + word + " statement");
        } else if (!first.is("example")) {
            if (take("LIB")) {
                as(String.class, expression(), first, "the name of a library");
            } else if (take("setring")) {
                base = as(SingularRing.class, expression(), first, "a ring");
            } else if (take("kill")) {
                kill();
            } else if ((LOCAL_TYPES.contains(word) || OTHER_TYPES.contains(word)) && token(1).isName()) {
                at++;
                declaration(word);
            } else if (first.isName()
                    && (token(1).is("=") || (token(1).is("[") && tokens.stream().anyMatch(t -> t.is("="))))) {
                assignment();
            } else {
                Object unused = values();
            }
            expectEnd();
        }
    }

    private void kill() {
        do {
            Token name = name();
            Object value = stored(name.text());
            // Tidying up at the end does not undo the algebra.
            if (!isChosen(value) && !(value instanceof SingularRing)) {
                scope(name.text()).remove(name.text());
            }
        } while (take(","));
    }

    private void declaration(String type) {
        Token name = name();
        types.put(name.text(), type);
        if (type.equals("ring")) {
            boolean derived = token(at + 1).isName()
                    && (token(at + 2).is("(") || token(at + 2).kind() == Token.Kind.END);
            base = !take("=")
                    ? rings.usual(name)
                    : derived ? as(SingularRing.class, expression(), name, "a ring") : rings.declaration();
            newest = base;
            globals.put(name.text(), base);
        } else if (type.equals("qring")) {
            expect("=");
            List<Formula> relations = ideal(values(), name).generators();
            base = base(name).derived(name);
            base.relations.addAll(relations);
            newest = base;
            twoSided = null;
            oneSided = null;
            globals.put(name.text(), base);
        } else if (type.equals("matrix") && peek().is("[")) {
            matrix(name);
        } else if (take("=")) {
            store(name, values());
        } else {
            store(name, List.of(BigInteger.ZERO));
            while (take(",")) {
                Token next = name();
                types.put(next.text(), type);
                store(next, List.of(BigInteger.ZERO));
            }
        }
    }

    private void matrix(Token name) {
        int[] shape = new int[2];
        for (int i = 0; i < shape.length; i++) {
            expect("[");
            shape[i] = integer(expression(), name, 1, InputLimits.NAMES);
            expect("]");
        }
        List<Object> given = take("=") ? values() : List.of();
        base(name).values.put(name.text(), filled(shape[0], shape[1], given, name));
    }

    private Matrix filled(int rows, int columns, List<Object> given, Token name) {
        if (given.size() == 1 && given.get(0) instanceof Matrix whole) {
            spend(20L * whole.entries().size(), name);
            return new Matrix(whole.rows(), whole.columns(), new HashMap<>(whole.entries()));
        }
        Matrix matrix = new Matrix(rows, columns, new HashMap<>());
        long index = 0;
        for (Formula entry :
                given.isEmpty() ? List.<Formula>of() : ideal(given, name).generators()) {
            matrix.entries().put(index++, entry);
        }
        if (index > (long) rows * columns) {
            throw error(name, "There are more entries than the matrix " + Excerpts.brief(name.text()) + " holds");
        }
        return matrix;
    }

    private void assignment() {
        Token name = name();
        List<Object> indices = take("[") ? list("]") : List.of();
        expect("=");
        Token start = peek();
        Object old = stored(name.text());
        if (name.is("minpoly")) {
            rings.setMinimalPolynomial(base(name), formula(expression(), start), name);
        } else if (old == null) {
            throw unknown(name);
        } else if (indices.isEmpty()) {
            store(name, values());
        } else if (known(old) instanceof Matrix matrix && indices.size() == 2) {
            long row = integer(indices.get(0), name, 1, matrix.rows()) - 1L;
            int column = integer(indices.get(1), name, 1, matrix.columns()) - 1;
            matrix.entries().put(row * matrix.columns() + column, formula(expression(), start));
        } else if (old instanceof Ideal ideal && indices.size() == 1 && !computed.contains(name.text())) {
            int index = integer(indices.get(0), name, 1, InputLimits.EXPONENT);
            Formula generator = formula(expression(), start);
            spend(4L * Math.max(0, index - ideal.generators().size()), name);
            while (ideal.generators().size() < index) {
                ideal.generators().add(formula(BigInteger.ZERO, name));
            }
            ideal.generators().set(index - 1, generator);
        } else {
            throw notUnderstood(name, "The assignment to a part of " + name.shown());
        }
    }

    private void store(Token name, List<Object> values) {
        String type = types.getOrDefault(name.text(), "def");
        Object old = stored(name.text());
        Object value = values.get(0);
        if (type.equals("ideal") || (type.equals("def") && (value instanceof Ideal || old instanceof Ideal))) {
            boolean basis =
                    values.size() == 1 && isChosen(value) && token(at - 1).is(")");
            Ideal ideal = basis ? (Ideal) value : ideal(values, name);
            // An ideal that grows after its basis was asked for is still the script's ideal.
            twoSided = twoSided != null && twoSided.isSame(old) && !isChosen(ideal) ? ideal : twoSided;
            oneSided = oneSided != null && oneSided.isSame(old) && !isChosen(ideal) ? ideal : oneSided;
            if (tokens.stream().anyMatch(t -> BASES.contains(t.text()) || computed.contains(t.text()))) {
                computed.add(name.text());
            }
            value = ideal;
        } else if (type.equals("matrix")) {
            value = old instanceof Matrix m ? filled(m.rows(), m.columns(), values, name) : filled(1, 1, values, name);
        } else if (type.equals("intvec")) {
            value = values;
        } else if (values.size() > 1
                || !Set.of("poly", "number", "int", "bigint", "def", "string").contains(type)) {
            throw notUnderstood(name, "The " + type + " " + Excerpts.brief(name.text()));
        } else if (type.equals("poly") || type.equals("number")) {
            value = formula(value, name);
        } else if (type.endsWith("int")) {
            value = as(BigInteger.class, value, name, "a whole number");
        } else if (value instanceof Matrix) {
            value = filled(1, 1, values, name);
        }
        boolean local = value instanceof Formula || value instanceof Ideal || value instanceof Matrix;
        scope(name.text()).remove(name.text());
        (local ? base(name).values : globals).put(name.text(), value);
    }

    private List<Object> values() {
        List<Object> values = new ArrayList<>();
        do {
            values.add(expression());
        } while (take(","));
        return values;
    }

    private Ideal ideal(List<Object> parts, Token place) {
        List<Formula> generators = new ArrayList<>();
        for (Object part : parts) {
            if (part instanceof Ideal ideal) {
                spend(4L * ideal.generators().size(), place);
                generators.addAll(ideal.generators());
            } else {
                generators.add(formula(part, place));
            }
        }
        return new Ideal(base(place), generators);
    }

    private boolean isChosen(@Nullable Object value) {
        return (twoSided != null && twoSided.isSame(value)) || (oneSided != null && oneSided.isSame(value));
    }

    private SingularRing base(Token place) {
        if (base == null) {
            throw error(place, "Expected a ring to be declared before " + place.shown());
        }
        return base;
    }

    private Map<String, Object> scope(String name) {
        return base != null && base.values.containsKey(name) ? base.values : globals;
    }

    private @Nullable Object stored(String name) {
        return scope(name).get(name);
    }

    @Override
    Object primary() {
        Token token = peek();
        if (token.kind() != Token.Kind.WORD && token.kind() != Token.Kind.STRING) {
            throw expected("a name or a number");
        }
        int index = at++;
        if (token.kind() == Token.Kind.STRING) {
            return token.text();
        }
        if (FieldText.isNumber(token.text())) {
            return number(token, token.text());
        }
        if (!peek().is("(")) {
            Object value = variable(token);
            return take("[") ? part(value, list("]"), token) : value;
        }
        Formula indexed = indexedVariable(token);
        if (indexed != null) {
            understood.set(index);
            return indexed;
        }
        at = index + 2;
        boolean mapping = token.is("imap") || token.is("fetch");
        Object value = procedures.contains(token.text()) ? null : mapping ? mapped(token) : call(token, list(")"));
        if (value == null) {
            throw notUnderstood(token, "The call of " + Excerpts.brief(token.text()));
        }
        understood.set(index);
        return value;
    }

    private @Nullable Formula indexedVariable(Token stem) {
        StringBuilder name = new StringBuilder(stem.text());
        for (String joint = ""; base != null && peek().is("(") && token(at + 2).is(")"); joint = "_") {
            Token index = token(at + 1);
            name.append(joint).append(globals.get(index.text()) instanceof BigInteger i ? i.toString() : index.text());
            spend(name.length(), stem);
            at += 3;
            if (!peek().is("(") && base.indexOf(name.toString()) != null) {
                return new Formula(name.toString(), Formula.ATOM, stem.position());
            }
        }
        return null;
    }

    private Object variable(Token name) {
        Object value = stored(name.text());
        if (value != null) {
            return placed(known(value), name);
        }
        if (name.is("basering")) {
            return base(name);
        }
        if (base != null && base.indexOf(name.text()) != null) {
            return new Formula(name.text(), Formula.ATOM, name.position());
        }
        Formula monomial = base == null ? null : SingularMonomials.read(name, base);
        if (monomial == null) {
            throw unknown(name);
        }
        return monomial;
    }

    private InputException unknown(Token name) {
        Set<String> names = new LinkedHashSet<>(base == null ? Set.of() : base.names());
        names.addAll(base == null ? Set.of() : base.values.keySet());
        names.addAll(globals.keySet());
        spend(40L * names.size(), name);
        return error(name, "Unknown name " + Excerpts.brief(name.text()) + Spelling.suggestion(name.text(), names));
    }

    private Object part(Object whole, List<Object> indices, Token name) {
        if (whole instanceof Ideal ideal && indices.size() == 1 && !computed.contains(name.text())) {
            return placed(
                    ideal.generators()
                            .get(integer(
                                            indices.get(0),
                                            name,
                                            1,
                                            ideal.generators().size())
                                    - 1),
                    name);
        }
        if (whole instanceof Matrix matrix && indices.size() == 2) {
            long row = integer(indices.get(0), name, 1, matrix.rows()) - 1L;
            long index = row * matrix.columns() + integer(indices.get(1), name, 1, matrix.columns()) - 1;
            return placed(matrix.entries().getOrDefault(index, formula(BigInteger.ZERO, name)), name);
        }
        throw notUnderstood(name, "A part of " + name.shown());
    }

    private @Nullable Object call(Token name, List<Object> arguments) {
        Object first = arguments.isEmpty() ? BigInteger.ZERO : arguments.get(0);
        if (BASES.contains(name.text()) && arguments.size() == 1) {
            return basis(name, first instanceof Ideal ideal ? ideal : ideal(arguments, name));
        }
        Object value = switch (name.is("ideal") ? "ideal" : name.text() + arguments.size()) {
            case "ideal" -> ideal(arguments, name);
            case "poly1", "number1" -> formula(first, name);
            case "var1" -> named(base(name).variables, first, name);
            case "par1" -> named(base(name).parameters, first, name);
            case "nvars1" ->
                BigInteger.valueOf(
                        as(SingularRing.class, first, name, "a ring").variables.size());
            case "UpOneMatrix1" -> rings.upperOnes(integer(first, name, 1, InputLimits.NAMES), name);
            case "freeAlgebra2" ->
                rings.letterplace(as(SingularRing.class, first, name, "a ring"), arguments.get(1), name);
            case "makeLetterplaceRing1" -> rings.letterplace(base(name), first, name);
            case "nc_algebra2" -> rings.plural(base(name), first, arguments.get(1), name);
            case "Weyl0", "Weyl1" -> rings.weyl(base(name), integer(first, name, 0, 1) == 1, name);
            case "makeUsl20", "makeUsl21" -> rings.sl2(integer(first, name, 0, Integer.MAX_VALUE), name);
            default -> null;
        };
        if (value instanceof SingularRing ring) {
            newest = ring;
        }
        return value;
    }

    private Formula named(List<String> names, Object index, Token place) {
        return new Formula(names.get(integer(index, place, 1, names.size()) - 1), Formula.ATOM, place.position());
    }

    // In a G-algebra, std is for a left ideal. In Letterplace it is two-sided.
    private Ideal basis(Token name, Ideal ideal) {
        requireNoFailure(name.position());
        SingularRing ring = ideal.ring();
        boolean both =
                TWO_SIDED.contains(name.text()) || ring.isCommutative() || (!ring.plural && !name.is("rightstd"));
        if (both) {
            twoSided = ideal;
            oneSided = null;
        } else if (twoSided == null || !twoSided.isSame(ideal)) {
            oneSided = ideal;
            twoSided = null;
        }
        return ideal;
    }

    private Object mapped(Token call) {
        SingularRing from = as(SingularRing.class, expression(), call, "a ring");
        expect(",");
        Token name = name();
        expect(")");
        SingularRing to = base(call);
        Object value = from.values.get(name.text());
        boolean alike = from.isCommutative()
                || (from.commutation.equals(to.commutation) && from.plural == to.plural && !to.isCommutative());
        spend(from.variables.size() + (long) from.commutation.size(), call);
        if (value == null || !alike || !from.variables.equals(to.variables) || !from.field.equals(to.field)) {
            throw notUnderstood(call, "This " + call.text());
        }
        List<Object> parts = new ArrayList<>();
        for (Formula f : known(value) instanceof Ideal ideal ? ideal.generators() : List.of(formula(value, name))) {
            parts.add(from.isCommutative() && !to.isCommutative() ? from.standard(f) : f);
        }
        return value instanceof Ideal ? ideal(parts, call) : parts.get(0);
    }

    @Override
    @Nullable
    Object special(Object left, int operator, Object right) {
        Token sign = token(operator);
        if (sign.is("+") && (left instanceof Ideal || right instanceof Ideal)) {
            return ideal(List.of(left, right), sign);
        }
        if (sign.is("/")
                && left instanceof BigInteger a
                && right instanceof BigInteger b
                && (b.signum() == 0
                        || a.bitLength() > Long.SIZE
                        || a.remainder(b).signum() != 0)) {
            throw error(sign, "Singular rounds this division of integers; write a fraction without spaces, as in 1/2");
        }
        return null;
    }

    @Override
    void passOver(InputException reason) {
        Token first = token(0);
        boolean bareCall = first.isName() && token(1).is("(") && !understood.get(0);
        if (first.is("<") || first.is("LIB") || (bareCall && !isQuery(first.text()))) {
            throw reason;
        }
        for (int i = 0; i < tokens.size(); i++) {
            Token token = token(i);
            if (!token.isName()) {
                continue;
            }
            boolean decisive = DECISIVE.contains(token.text())
                    || (BASES.contains(token.text()) && token(i + 1).is("("));
            if ((decisive && !understood.get(i)) || procedures.contains(token.text())) {
                throw reason;
            }
            if (isAssigned(i)) {
                forget(token, token(i - 1), reason);
            }
        }
        // Without its semicolon, a harmless statement swallows the next.
        if (tokens.stream().skip(1).anyMatch(t -> t.is("LIB"))) {
            throw reason;
        }
    }

    private boolean isAssigned(int index) {
        Token before = token(index - 1);
        int next = index + 1;
        for (int depth = 0; next < tokens.size() && (depth > 0 || token(next).is("[")); next++) {
            depth += token(next).is("[") ? 1 : token(next).is("]") ? -1 : 0;
            spend(1, before);
        }
        boolean declared = index > 0
                && before.isName()
                && (LOCAL_TYPES.contains(before.text()) || OTHER_TYPES.contains(before.text()));
        boolean listed = token(next).is(",") && index == 0 && tokens.stream().anyMatch(t -> t.is("="));
        return declared
                || listed
                || token(next).is("=")
                || token(next).is("++")
                || token(next).is("--");
    }

    private void forget(Token name, Token before, InputException reason) {
        Object old = stored(name.text());
        if (isChosen(old) || old instanceof SingularRing || (token(1).is(",") && name.equals(token(0)))) {
            throw reason;
        }
        if (before.is("ideal") || before.is("def") || before.is("module") || old instanceof Ideal) {
            doubt = doubt == null ? reason : doubt;
        }
        if (old != null || !before.equals(name)) {
            scope(name.text()).put(name.text(), new Unknown(reason));
        }
    }

    private static boolean isQuery(String name) {
        return QUERIES.contains(name) || name.startsWith("lp") || name.startsWith("is");
    }

    private Entries entries() {
        Ideal chosen = twoSided != null ? twoSided : oneSided;
        if (chosen == null && doubt != null) {
            throw doubt;
        }
        SingularRing last = newest;
        if (last == null || base == null) {
            throw source.error(0, "Expected the declaration of a ring, but this script has none");
        }
        if (chosen == null) {
            requireNoFailure(Integer.MAX_VALUE);
            chosen = onlyIdeal(base);
        }
        SingularRing ring = chosen == null ? last : chosen.ring();
        if (ring.isCommutative() && !last.isCommutative()) {
            throw error(last.place, "The ideal lives in the commutative ring, not in this one; call setring before it");
        }
        Entries entries = new Entries();
        ring.addTo(entries);
        if (chosen != null) {
            addTo(entries.open(oneSided != null ? Key.ELEMENTS : Key.RELATIONS), chosen.generators());
        }
        return entries;
    }

    private @Nullable Ideal onlyIdeal(SingularRing ring) {
        Map<String, Ideal> ideals = new TreeMap<>();
        ring.values.forEach((name, value) -> {
            if (value instanceof Ideal ideal) {
                ideals.put(name, ideal);
            }
        });
        if (ideals.size() > 1) {
            throw error(
                    ring.place,
                    "The relations could be any of the ideals " + Excerpts.brief(String.join(", ", ideals.keySet()))
                            + "; end the script with twostd of one");
        }
        return ideals.isEmpty() ? null : ideals.values().iterator().next();
    }
}
