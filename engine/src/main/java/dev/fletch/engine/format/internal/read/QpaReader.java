package dev.fletch.engine.format.internal.read;

import dev.fletch.engine.InputException;
import dev.fletch.engine.format.Key;
import dev.fletch.engine.format.internal.Entries;
import dev.fletch.engine.format.internal.FieldText;
import dev.fletch.engine.format.internal.read.QpaLibrary.GapField;
import dev.fletch.engine.format.internal.read.QpaLibrary.Ideal;
import dev.fletch.engine.format.internal.read.QpaLibrary.Ring;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.internal.InputLimits;
import dev.fletch.engine.internal.Spelling;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a QPA script or transcript, whose algebra is the last one that it makes. It follows assignments, lists and the
 * functions of {@link QpaLibrary}. Anything else is passed over only if it cannot have changed that algebra.
 */
public final class QpaReader extends Script {
    private static final Set<String> OPENERS = Set.of("function", "for", "while", "if", "repeat");
    private static final Set<String> CLOSERS = Set.of("end", "od", "fi", "until");
    private static final Set<String> KEYWORDS = Set.of(
            "function",
            "if",
            "elif",
            "then",
            "else",
            "while",
            "until",
            "do",
            "in",
            "and",
            "or",
            "not",
            "return",
            "mod");
    private static final Set<String> RUNNERS =
            Set.of("Read", "Reread", "ReadAsFunction", "EvalString", "Exec", "Process", "BindGlobal", "OrderedBy");
    // The first words of the names of functions that only ask.
    private static final List<String> QUERIES = List.of(("Is Has Print Display View String LoadPackage RequirePackage"
                    + " SetInfoLevel LogTo Runtime START_TEST STOP_TEST Dim Dimension Basis CanonicalBasis Size Length Number"
                    + " Cartan Coxeter Center Centre Radical Socle Top Loewy Global Gorenstein Dominant Proj Projective Inj"
                    + " Injective Indec Simple Hom Ext End Tip Nontips Nontip Leading Coefficients Adjacency Source Target"
                    + " Incoming Outgoing InDegree OutDegree Neighbors Connected OrderingOf RelationsOf RelatorsOf GeneratorsOf"
                    + " VerticesOf ArrowsOf QuiverOf OriginalPathAlgebra Known Characteristic RightModule RightAlgebraModule"
                    + " RightProjective Admits GroebnerBasisOf CompletelyReduce Determinant Elements")
            .split(" ", -1));

    private final QpaLibrary library = new QpaLibrary(this);
    private final Map<String, Object> variables = new HashMap<>();
    // The variables that the script's own functions assign.
    private final Set<String> assignedInFunctions = new HashSet<>();
    private final Set<String> functions = new HashSet<>();
    // Where an element of each finite field was first written.
    private final Map<Integer, Token> scalars = new LinkedHashMap<>();
    private @Nullable Ring result;
    private @Nullable String resultName;
    // What the script would divide by, if it stops short of the quotient.
    private @Nullable Ring byIdeal;
    private final Set<String> listNames = new LinkedHashSet<>();
    // The first statement that was not understood and may have changed something.
    private @Nullable InputException doubt;
    private boolean functionsBuild;

    private QpaReader(String text) {
        super(text, true);
    }

    /** Reads text whose lines end in line feeds. */
    public static Entries read(String text) {
        QpaReader reader = new QpaReader(text);
        reader.follow();
        return reader.entries();
    }

    @Override
    boolean nextStatement() {
        int blocks = 0;
        Token token = lexer.next();
        for (; token.kind() != Token.Kind.END && (blocks > 0 || !token.is(";")); token = lexer.next()) {
            if (token.kind() == Token.Kind.WORD) {
                blocks += OPENERS.contains(token.text()) ? 1 : CLOSERS.contains(token.text()) ? -1 : 0;
            }
            tokens.add(token);
        }
        if (blocks > 0) {
            throw error(token(0), "This statement opens a block that is never closed");
        }
        boolean more = !tokens.isEmpty() || token.kind() != Token.Kind.END;
        tokens.add(new Token(Token.Kind.END, "", token.position()));
        return more;
    }

    @Override
    void statement() {
        if (peek().kind() == Token.Kind.WORD && OPENERS.contains(peek().text())) {
            throw notUnderstood(peek(), "The " + peek().text() + " statement");
        }
        String target = token(1).is(":=") ? name().text() : null;
        at += target == null ? 0 : 1;
        Object value = expression();
        if (peek().is(":=")) {
            throw notUnderstood(token(0), "The assignment to a part of " + token(0).shown());
        }
        expectEnd();
        variables.put("last", value);
        if (target != null) {
            variables.put(target, value);
            if (value instanceof Ring ring) {
                resultName = ring.place().equals(Objects.requireNonNull(result).place()) ? target : resultName;
            } else if (value instanceof List<?> && !token(2).text().contains("Of")) {
                listNames.add(target);
            }
        }
    }

    @Override
    Object primary() {
        Token first = peek();
        Object value = simple();
        while (peek().is("[") || peek().is(".")) {
            if (take(".")) {
                value = component(value, first);
            } else {
                at++;
                List<?> list = as(List.class, value, first, "a list");
                value = placed(list.get(integer(expression(), first, 1, list.size()) - 1), first);
                expect("]");
            }
        }
        return value;
    }

    private Object simple() {
        Token token = peek();
        if (token.kind() == Token.Kind.STRING) {
            at++;
            return token.text();
        }
        if (take("[")) {
            return token(at + 1).is("..") ? range() : list("]");
        }
        if (token.kind() != Token.Kind.WORD) {
            throw expected("a name, a number or a list");
        }
        int index = at++;
        if (FieldText.isNumber(token.text())) {
            return number(token, token.text());
        }
        if (!take("(")) {
            return variable(token);
        }
        boolean own = variables.containsKey(token.text()) || token.is("function");
        Object value = own ? null : library.call(token, arguments(token));
        if (value == null) {
            throw notUnderstood(token, "The call of " + Excerpts.brief(token.text()));
        }
        understood.set(index);
        return value;
    }

    // The fault is the unknown function, not whatever it is given.
    private List<Object> arguments(Token function) {
        try {
            return list(")");
        } catch (InputException e) {
            throw tokens.stream().anyMatch(t -> t.is("->") || t.is("function"))
                    ? notUnderstood(function, "The call of " + Excerpts.brief(function.text()))
                    : e;
        }
    }

    private Object range() {
        Token start = peek();
        int from = integer(expression(), start, 0, InputLimits.NAMES);
        expect("..");
        int to = integer(expression(), start, 0, InputLimits.NAMES);
        expect("]");
        spend(8L * Math.max(0, to - from), start);
        List<Object> numbers = new ArrayList<>();
        for (int i = from; i <= to; i++) {
            numbers.add(BigInteger.valueOf(i));
        }
        return numbers;
    }

    private Object variable(Token name) {
        Object value = variables.get(name.text());
        if (value != null) {
            return placed(known(value), name);
        }
        if (name.is("Rationals")) {
            return new GapField(0);
        }
        // A pasted fragment often lacks the line that assigns the generators.
        Map<String, String> symbols = result == null ? Map.of() : result.quiver().symbols;
        String symbol = symbols.get(name.text());
        if (symbol == null) {
            throw unknown(name, symbols.keySet());
        }
        return new Formula(symbol, Formula.ATOM, name.position());
    }

    private InputException unknown(Token name, Set<String> symbols) {
        spend(40L * (symbols.size() + variables.size()), name);
        Set<String> names = new LinkedHashSet<>(symbols);
        names.addAll(variables.keySet());
        names.remove("last");
        names.add("Rationals");
        return error(name, "Unknown name " + Excerpts.brief(name.text()) + Spelling.suggestion(name.text(), names));
    }

    private Object component(Object owner, Token first) {
        QpaQuiver quiver = owner instanceof Ring ring ? ring.quiver() : as(QpaQuiver.class, owner, first, "an algebra");
        Token name = token(at++);
        if (name.is("(")) {
            name = new Token(Token.Kind.STRING, as(String.class, expression(), name, "a string"), name.position());
            expect(")");
        }
        String symbol = quiver.symbols.get(name.text());
        if (symbol == null) {
            throw unknown(name, quiver.symbols.keySet());
        }
        return new Formula(symbol, Formula.ATOM, first.position());
    }

    @Override
    @Nullable
    Object special(Object left, int operator, Object right) {
        if (left instanceof Ring ring && token(operator).is("/")) {
            Ring quotient = library.quotient(ring, right, token(operator));
            understood.set(operator);
            return quotient;
        }
        return null;
    }

    Object assignNames(QpaQuiver quiver, Token place) {
        spend(8L * quiver.symbols.size(), place);
        quiver.symbols.forEach(
                (name, symbol) -> variables.put(name, new Formula(symbol, Formula.ATOM, place.position())));
        return "";
    }

    Ring made(Ring ring) {
        if (doubt != null) {
            throw doubt;
        }
        requireNoFailure(ring.place().position());
        result = ring;
        resultName = null;
        byIdeal = null;
        listNames.clear();
        return ring;
    }

    void sawIdeal(Ring ring, Ideal ideal, Token place) {
        if (!ring.quotient()) {
            byIdeal = new Ring(ring.field(), ring.quiver(), ideal.generators(), place, true);
        }
    }

    void sawScalar(int order, Token place) {
        scalars.putIfAbsent(order, place);
    }

    int fieldOrder() {
        return result == null ? 0 : result.field().order();
    }

    @Override
    void passOver(InputException reason) {
        boolean definition = token(1).is(":=") && token(2).is("function");
        Set<String> assigned = new HashSet<>();
        boolean asks = true;
        boolean builds = false;
        boolean callsOwn = false;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = token(i);
            Token next = token(i + 1);
            if (next.is(":=") || token(i - 1).is("for")) {
                assigned.add(token.text());
                asks &= token.isName() && !token(i - 1).is(".") && (i == 0 || !next.is(":="));
            } else if (token.isName() && next.is("(") && !KEYWORDS.contains(token.text())) {
                boolean own = functions.contains(token.text());
                boolean query = !own && isQuery(token.text());
                boolean changes = token.is("Add") || token.is("Append") || token.is("AddNthPowerToRelations");
                callsOwn |= own;
                asks &= query || (understood.get(i) && !changes);
                builds |= !query && !understood.get(i) && isBuilder(token.text());
            } else if (next.is("/") && !understood.get(i + 1)) {
                builds |= (token.isName() && variables.get(token.text()) instanceof Ring)
                        || token(i + 2).is("[");
            }
        }
        if (definition) {
            functions.add(token(0).text());
            variables.put(token(0).text(), new Unknown(reason));
            assignedInFunctions.addAll(assigned);
            functionsBuild |= builds;
            return;
        }
        if (builds
                || assigned.contains(resultName)
                || (callsOwn && (functionsBuild || assignedInFunctions.contains(resultName)))) {
            throw doubt != null ? doubt : reason;
        }
        for (String name : assigned) {
            variables.put(name, new Unknown(reason));
        }
        variables.put("last", new Unknown(reason));
        // An assignment that is no plain question may be the relations, with a slip in them.
        boolean question = !token(1).is(":=") || (token(3).is("(") && isQuery(token(2).text()));
        if (doubt == null && !(asks && question)) {
            doubt = reason;
        }
    }

    private static boolean isQuery(String name) {
        for (String start : QUERIES) {
            if (name.startsWith(start) && (name.equals(start) || Character.isUpperCase(name.charAt(start.length())))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isBuilder(String name) {
        return RUNNERS.contains(name)
                || name.endsWith("Algebra")
                || name.endsWith("Algebras")
                || name.endsWith("Quiver")
                || name.endsWith("WithOne")
                || name.equals("NaturalHomomorphismByIdeal");
    }

    private Entries entries() {
        Ring ring = result;
        if ((ring == null || !ring.quotient()) && doubt != null) {
            throw doubt;
        }
        if (ring == null) {
            throw source.error(0, "Expected a call of PathAlgebra, but this script makes no algebra");
        }
        if (!ring.quotient()) {
            requireNoFailure(Integer.MAX_VALUE);
            ring = byIdeal != null ? byIdeal : byList(ring);
        }
        for (Map.Entry<Integer, Token> scalar : scalars.entrySet()) {
            boolean used = scalar.getValue().position() > ring.quiver().place.position();
            if (used && !QpaLibrary.contains(ring.field().order(), scalar.getKey())) {
                throw error(
                        scalar.getValue(),
                        "This element of GF(" + scalar.getKey() + ") does not lie in the algebra's field, "
                                + ring.field().text());
            }
        }
        Entries entries = new Entries();
        entries.open(Key.FIELD)
                .add(source.saying(ring.place().position(), ring.field().text()));
        ring.quiver().addTo(entries);
        addTo(entries.open(Key.RELATIONS), ring.relations());
        return entries;
    }

    // A script that stops at its list of relations means that list.
    private Ring byList(Ring ring) {
        List<String> names = new ArrayList<>();
        for (String name : listNames) {
            if (variables.get(name) instanceof List<?> list && list.stream().anyMatch(Formula.class::isInstance)) {
                names.add(name);
            }
        }
        if (names.size() > 1) {
            throw error(
                    ring.place(),
                    "The relations could be any of the lists " + Excerpts.brief(String.join(", ", names))
                            + "; end the script with the quotient, as in A := kQ/" + Excerpts.brief(names.get(0))
                            + ";");
        }
        return names.isEmpty()
                ? ring
                : library.quotient(ring, variables.getOrDefault(names.get(0), List.of()), ring.place());
    }
}
