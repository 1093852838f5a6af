package dev.fletch.engine.format.internal.read.singular;

import dev.fletch.engine.InputException;
import dev.fletch.engine.format.internal.FieldText;
import dev.fletch.engine.format.internal.read.script.CallArguments;
import dev.fletch.engine.format.internal.read.script.Language;
import dev.fletch.engine.format.internal.read.script.LazyElement;
import dev.fletch.engine.format.internal.read.script.Opaque;
import dev.fletch.engine.format.internal.read.script.ScriptEvaluator;
import dev.fletch.engine.format.internal.read.script.ScriptParser;
import dev.fletch.engine.format.internal.read.script.Syntax;
import dev.fletch.engine.format.internal.read.script.Syntax.Kind;
import dev.fletch.engine.format.internal.read.script.Token;
import dev.fletch.engine.format.internal.read.singular.SingularIdeal.Span;
import dev.fletch.engine.format.internal.read.singular.SingularValue.Column;
import dev.fletch.engine.format.internal.read.singular.SingularValue.Integers;
import dev.fletch.engine.format.internal.read.singular.SingularValue.Procedure;
import dev.fletch.engine.format.internal.read.singular.SingularVariables.Variable;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.internal.InputLimits;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Follows Singular's variables, statements and calls. */
final class SingularEvaluator extends ScriptEvaluator {
    private static final Set<String> SETTINGS = Set.of(
            "degBound", "multBound", "printlevel", "short", "echo", "timer", "rtimer", "pagewidth", "TRACE", "noether");
    // These act on the current ring or its variables from outside the script.
    private static final Set<String> INTRUDERS =
            Set.of("keepring", "<", "ncalgebra", "importfrom", "getdump", "fetchall", "imapall", "mapall", "apply");
    private static final Pattern QUESTIONS = Pattern.compile(
            "(is|Is|lp|iv|Alt)[A-Z].*|option|print|printf|write|size|ncols|nrows|v?dim|kbase|hilb"
                    + "|lead.*|deg|homog|string|typeof|listvar|GKdim|ndcond|ncRelations|Gweights|attrib|system|betti|m?n?res|center|ringlist|pause|memory");

    /** The names so far of a variable with several indices, such as x(1) in x(1)(2). */
    private record Stems(List<String> names) {}

    final SingularVariables variables = new SingularVariables();
    final SingularTypes types = new SingularTypes(this);
    final SingularOperators operators = new SingularOperators(this);
    final SingularFindings findings = new SingularFindings(this);

    private final SingularFunctions functions = new SingularFunctions(this);
    // The arguments that the running procedure has not yet given a name.
    private Deque<Object> unnamed = new ArrayDeque<>();

    SingularEvaluator(String text) {
        super(text);
    }

    void follow() {
        follow(Language.SINGULAR);
    }

    @Override
    protected ScriptParser parser(List<Token> tokens) {
        return new SingularParser(source(), tokens);
    }

    @Override
    protected boolean isTrue(Object value, Token place) {
        return CallArguments.as(BigInteger.class, value, place, "a whole number")
                        .signum()
                != 0;
    }

    @Override
    protected boolean isProcedure(String name) {
        Variable variable = variables.find(name);
        return name.equals("execute") || (variable != null && variable.value instanceof Procedure);
    }

    @Override
    protected Object operate(Token sign, Object left, Syntax right) {
        return operators.infix(sign, left, value(right));
    }

    @Override
    protected Object evaluate(Syntax syntax) {
        Token token = syntax.token();
        return switch (syntax.kind()) {
            case ATOM ->
                token.kind() == Token.Kind.STRING
                        ? token.text()
                        : FieldText.isNumber(token.text()) ? number(token) : lookUp(token);
            case PREFIX -> operators.prefix(token, value(syntax.part(0)));
            case LIST ->
                token.is("[")
                        ? new Column(spread(syntax.parts()).stream()
                                .map(entry -> variables.ring(token).polynomial(entry, token))
                                .toList())
                        : SingularValue.together(spread(syntax.parts()));
            case CALL -> call(syntax);
            case INDEX -> types.part(value(syntax.part(0)), spread(syntax.rest()), token);
            case COMPONENT ->
                Opaque.notUnderstood(token, token.is(".") ? "A decimal or a component" : "A name from a package");
            case FUNCTION ->
                variables.declare(
                        token.text(), token, "proc", Objects.requireNonNullElse(doubt(), new Procedure(syntax)));
            case UNPARSED -> passOver(syntax);
            default -> change(syntax);
        };
    }

    private List<Object> spread(List<Syntax> expressions) {
        List<Object> values = SingularValue.spread(values(expressions));
        spend(
                values.size() / 8,
                expressions.isEmpty() ? 0 : expressions.get(0).token().position());
        return values;
    }

    private Object lookUp(Token name) {
        Variable variable = variables.find(name.text());
        SingularRing base = variables.base;
        if (variable != null) {
            return variable.value;
        } else if (name.is("basering")) {
            return variables.ring(name);
        }
        int index = base == null ? -1 : base.known().indexOf(name.text());
        if (base != null && index >= 0) {
            return base.generator(index, name);
        }
        LazyElement monomial = base == null ? null : SingularMonomials.read(name, base);
        return monomial != null
                ? monomial
                : Opaque.unknownName(name, () -> SingularVariables.names(base, variables.ringless));
    }

    /** Returns the names that a declaration such as {@code x(1..2)(3)} stands for. */
    List<String> names(Syntax syntax) {
        Deque<Syntax> calls = new ArrayDeque<>();
        Syntax stem = syntax;
        for (; stem.kind() == Kind.CALL; stem = stem.part(0)) {
            calls.push(stem);
        }
        if (!stem.isName()) {
            throw Opaque.because(
                            stem.token(),
                            "Expected a name, but found " + stem.token().shown())
                    .reached();
        }
        List<String> names = List.of(stem.token().text());
        for (Syntax call : calls) {
            names = indexed(names, spread(call.rest()), call.token());
        }
        return names;
    }

    private List<String> indexed(List<String> stems, List<Object> indices, Token place) {
        List<String> numbers = types.integers(indices, place).stream()
                .map(index -> text(formula(index, place)))
                .toList();
        List<String> endings = indices.size() == 1 ? numbers : List.of(String.join(",", numbers));
        List<String> names = new ArrayList<>();
        for (String stem : stems) {
            spend(endings.size() * (1L + stem.length() / 8), place.position());
            endings.forEach(ending -> names.add(stem + "(" + ending + ")"));
        }
        return names;
    }

    /** Follows a statement that changes something. If it cannot be followed, what it changes is not known either. */
    private Object change(Syntax statement) {
        try {
            return switch (statement.kind()) {
                case DECLARATION -> declare(statement);
                case ASSIGNMENT ->
                    assign(statement.part(0).parts(), spread(statement.part(1).parts()));
                default -> command(statement);
            };
        } catch (Opaque.Reached unknown) {
            throw unknown.value().refusal(source(), "");
        }
    }

    private Object declare(Syntax declaration) {
        String type = declaration.token().text();
        List<Syntax> given = declaration.parts().size() == 1
                ? List.of()
                : declaration.part(1).parts();
        List<Syntax> targets = declaration.part(0).parts();
        if (type.equals("ring") || type.equals("qring")) {
            return declareRing(type, targets.get(0), given);
        }
        List<Variable> declared = new ArrayList<>();
        List<Object> initials = new ArrayList<>();
        for (Syntax target : targets) {
            Token place = target.token();
            boolean shaped = target.kind() == Kind.INDEX && target.part(0).kind() == Kind.INDEX;
            Object initial = attempt(() -> types.initial(type, place));
            Object start = !shaped
                    ? initial
                    : attempt(() -> types.convert(
                            type, List.of(types.zeros(side(target.part(0)), side(target), place)), null, place));
            for (String name : names(shaped ? target.part(0).part(0) : target)) {
                // The new variable hides the old one before its value is computed.
                Object meanwhile = variables.find(name) == null || given.isEmpty()
                        ? start
                        : Opaque.because(
                                place,
                                "This declares " + Excerpts.brief(name)
                                        + " again, so Singular has lost its old value; leave out the type");
                declared.add(variables.declare(name, place, type, Objects.requireNonNullElse(doubt(), meanwhile)));
                initials.add(start);
            }
        }
        List<Object> values = spread(given);
        for (int i = 0; i < declared.size() && !given.isEmpty(); i++) {
            declared.get(i).value = initials.get(i);
            store(declared.get(i), share(values, i, declared.size(), declaration.token()), declared.get(i).place);
        }
        return NOTHING;
    }

    private int side(Syntax index) {
        return new CallArguments(index.token(), values(index.rest())).integer(0, 1, InputLimits.NAMES);
    }

    private Object declareRing(String type, Syntax target, List<Syntax> given) {
        Token place = target.token();
        RingDeclaration declaration = new RingDeclaration(this, place);
        Object made =
                attempt(() -> type.equals("ring") ? declaration.ring(given) : declaration.quotient(spread(given)));
        SingularRing ring = ring(made, place);
        ring.level = ring.place.equals(place) ? variables.level() : ring.level;
        ring.quotient |= type.equals("qring");
        variables.base = ring;
        for (String name : names(target)) {
            variables.declare(name, place, "ring", ring);
            findings.kept(ring, name);
        }
        return NOTHING;
    }

    private SingularRing ring(Object value, Token place) {
        Object known = attempt(() ->
                CallArguments.as(SingularRing.class, Objects.requireNonNullElse(doubt(), value), place, "a ring"));
        return known instanceof Opaque reason ? SingularRing.unknown(this, place, reason) : (SingularRing) known;
    }

    /** Returns what one of several targets gets: one value each, or all for an only one. */
    private static List<Object> share(List<Object> values, int index, int targets, Token place) {
        if (targets == 1 || targets == values.size()) {
            return targets == 1 ? values : List.of(values.get(index));
        }
        return List.of(values.stream()
                .filter(Opaque.class::isInstance)
                .findFirst()
                .orElse(Opaque.because(place, "Expected one value for each name")));
    }

    private Object assign(List<Syntax> targets, List<Object> values) {
        List<Consumer<List<Object>>> places = new ArrayList<>();
        for (Syntax target : targets) {
            Deque<List<Object>> indices = new ArrayDeque<>();
            Syntax whole = target;
            for (; whole.kind() == Kind.INDEX || whole.kind() == Kind.COMPONENT; whole = whole.part(0)) {
                indices.push(whole.kind() == Kind.INDEX ? spread(whole.rest()) : List.of());
            }
            Token place = whole.token();
            for (String name : names(whole)) {
                places.add(given -> assign(place.saying(name), List.copyOf(indices), given));
            }
        }
        for (int i = 0; i < places.size(); i++) {
            places.get(i).accept(share(values, i, places.size(), targets.get(0).token()));
        }
        return NOTHING;
    }

    private void assign(Token name, List<List<Object>> indices, List<Object> values) {
        Variable variable = variables.find(name.text());
        if (name.is("minpoly")) {
            SingularRing ring = variables.ring(name);
            Object failure = attempt(() -> {
                Object polynomial = Objects.requireNonNullElse(doubt(), SingularValue.together(values));
                if (!SingularValue.isPlainZero(polynomial)) {
                    ring.known().setMinimalPolynomial(ring.polynomial(polynomial, name), name);
                }
                return NOTHING;
            });
            ring.doubt = failure instanceof Opaque reason ? reason : ring.doubt;
        } else if (variable == null && !SETTINGS.contains(name.text())) {
            Opaque reason = CallArguments.as(
                    Opaque.class,
                    attempt(() -> lookUp(name) instanceof Opaque opaque
                            ? opaque
                            : Opaque.because(name, "Expected a variable at " + name.shown())),
                    name,
                    "");
            findings.forget(name.text(), reason);
            variables.declare(name.text(), name, "def", reason);
        } else if (variable != null && indices.isEmpty()) {
            store(variable, values, name);
        } else if (variable != null) {
            store(
                    variable,
                    List.of(attempt(() -> replaced(variable.value, indices, SingularValue.together(values), name))),
                    name);
        }
    }

    private Object replaced(Object whole, List<List<Object>> indices, Object value, Token place) {
        if (indices.size() > InputLimits.NESTING || value instanceof SingularValue.Several) {
            throw Opaque.notUnderstood(place, "The assignment to a part of " + place.shown())
                    .reached();
        }
        List<Object> first = indices.get(0);
        Object part = indices.size() == 1
                ? value
                : replaced(types.part(whole, first, place), indices.subList(1, indices.size()), value, place);
        return types.replaced(whole, first, part, place);
    }

    private void store(Variable target, List<Object> values, Token place) {
        Object old = target.value;
        Object value = attempt(() -> types.convert(target.type, values, old, place));
        boolean typed = target.type.equals("def") && !SingularTypes.of(value).equals("def");
        Variable variable = typed ? variables.retype(target, SingularTypes.of(value)) : target;
        Opaque doubt = doubt();
        if (value instanceof SingularRing) {
            variable.value = ring(value, place);
            findings.kept((SingularRing) variable.value, variable.name);
        } else {
            variable.value = doubt == null
                    ? value
                    : doubt.holding(List.of(), value instanceof Opaque opaque && opaque.isAnswer());
            findings.replaced(old, variable.value);
        }
    }

    private Object command(Syntax command) {
        Token keyword = command.token();
        if (INTRUDERS.contains(keyword.text())) {
            throw intrusion(keyword);
        }
        return switch (keyword.text()) {
            case "quit", "exit", "$" -> jump(Jump.QUIT, NOTHING);
            case "break" -> jump(Jump.BREAK, NOTHING);
            case "continue" -> jump(Jump.CONTINUE, NOTHING);
            case "return" ->
                jump(variables.level() == 0 ? Jump.QUIT : Jump.RETURN, SingularValue.together(spread(command.parts())));
            case "parameter" -> bind(command.part(0));
            case "setring" -> {
                SingularRing ring = ring(SingularValue.together(spread(command.parts())), keyword);
                variables.base = ring;
                findings.kept(ring, null);
                yield NOTHING;
            }
            case "kill", "export" -> release(keyword, command.parts());
            default -> NOTHING;
        };
    }

    private Object release(Token keyword, List<Syntax> targets) {
        for (Syntax target : targets) {
            for (Syntax item : target.kind() == Kind.LIST ? target.parts() : List.of(target)) {
                names(item).stream()
                        .map(variables::find)
                        .filter(Objects::nonNull)
                        .forEach(variable -> {
                            variable.value = doubt() == null || variable.value instanceof SingularRing
                                    ? variable.value
                                    : Objects.requireNonNull(doubt());
                            if (!keyword.is("kill")) {
                                variables.export(variable);
                            } else if (doubt() == null) {
                                variables.kill(variable);
                            }
                        });
            }
        }
        return NOTHING;
    }

    private InputException intrusion(Token word) {
        return refusal(word, word.shown() + " could change the algebra and is not understood; write out what it does");
    }

    // Singular runs no part of a statement with a mistake, but this may be Singular that is only unknown here.
    private Object passOver(Syntax statement) {
        for (Syntax part : statement.parts()) {
            String word = part.token().code();
            if (Set.of("=", "++", "--", "{", "setring", "ring", "kill", "return", "break", "continue")
                            .contains(word)
                    || INTRUDERS.contains(word)
                    || isProcedure(word)
                    || SingularFunctions.side(word) != null) {
                throw refusal(statement.token(), statement.token().text());
            }
        }
        return NOTHING;
    }

    private Object call(Syntax call) {
        Token name = call.token();
        if (!call.part(0).isName()) {
            Object head = value(call.part(0));
            if (head instanceof Opaque opaque
                    && !opaque.held().isEmpty()
                    && opaque.held().get(0) instanceof Stems stems) {
                return member(stems.names(), spread(call.rest()), name, opaque);
            }
            return head instanceof Procedure procedure
                    ? run(procedure, spread(call.rest()), name)
                    : intruding(head, name);
        }
        Variable variable = variables.find(name.text());
        if (variable != null && (variable.value instanceof Procedure || variable.type.equals("proc"))) {
            return variable.value instanceof Procedure procedure
                    ? run(procedure, spread(call.rest()), name)
                    : intruding(variable.value, name);
        } else if (INTRUDERS.contains(name.text())) {
            throw intrusion(name);
        }
        return switch (name.text() + "/" + call.rest().size()) {
            case "imap/2", "fetch/2" -> {
                SingularRing from = CallArguments.as(SingularRing.class, value(call.part(1)), name, "a ring");
                SingularRing to = variables.base;
                variables.base = from;
                Object value = value(call.part(2));
                variables.base = to;
                yield functions.map(from, value, name);
            }
            case "RETURN/0" -> jump(Jump.QUIT, NOTHING);
            case "ERROR/1" -> raise(name);
            case "exportto/2" -> change(Syntax.of(Kind.COMMAND, name.saying("export"), call.part(2)));
            case "defined/1" -> defined(call.part(1));
            case "execute/1" -> {
                Object code = value(call.part(1));
                if (!(code instanceof String text)) {
                    throw intrusion(name);
                }
                yield value(parse(text, Language.SINGULAR, name));
            }
            default -> builtin(new CallArguments(name, spread(call.rest())), call);
        };
    }

    // A procedure of the script that is itself in doubt may do anything.
    private Object intruding(Object function, Token name) {
        if (function instanceof Opaque opaque
                && variables.ringless.values().stream().noneMatch(other -> other.type.equals("proc"))) {
            return opaque;
        }
        throw intrusion(name);
    }

    private Object defined(Syntax name) {
        Object value = value(name);
        Variable variable = name.isName() ? variables.find(name.token().text()) : null;
        if (variable != null && !(value instanceof Opaque)) {
            return BigInteger.valueOf(variable.level + 1L);
        }
        return variable == null
                        && name.isName()
                        && value instanceof Opaque
                        && (variables.base == null || variables.base.doubt == null)
                ? BigInteger.ZERO
                : Opaque.notUnderstood(name.token(), "Whether this is defined");
    }

    private Object builtin(CallArguments call, Syntax syntax) {
        Token name = call.name();
        Span side = SingularFunctions.side(name.text());
        if (side != null) {
            Object basis = attempt(() -> functions.basis(call, side));
            if (basis instanceof Opaque reason && !(syntax.parts().size() > 1 && isModule(syntax.part(1)))) {
                findings.askedUnknown(reason);
            }
            return basis;
        }
        Object result = new SingularAlgebras(this, call).make();
        if (result instanceof SingularRing ring) {
            ring.level = variables.level();
            return ring;
        }
        boolean question =
                name.text().length() < 80 && QUESTIONS.matcher(name.text()).matches();
        result = attempt(() -> Objects.requireNonNullElseGet(functions.call(call), () -> {
            boolean indices = call.size() > 0
                    && call.all().stream().allMatch(value -> value instanceof BigInteger || value instanceof Integers);
            return indices && !question
                    ? member(List.of(name.text()), call.all(), name, call.notUnderstood())
                    : unknownCall(call);
        }));
        return question && result instanceof Opaque opaque ? opaque.holding(List.of(), true) : result;
    }

    private static Opaque unknownCall(CallArguments call) {
        // An index that is not known is the better reason.
        return call.size() == 1 && call.get(0) instanceof Opaque index
                ? index.holding(List.of(), false)
                : call.notUnderstood();
    }

    // The basis of a module of syzygies answers a question about the ideal, and does not replace it.
    private boolean isModule(Syntax argument) {
        Variable variable = argument.isName() ? variables.find(argument.token().text()) : null;
        return variable != null
                ? variable.type.equals("module")
                : argument.token().is("syz") || argument.token().is("modulo");
    }

    private Object member(List<String> stems, List<Object> indices, Token place, Opaque otherwise) {
        List<String> names = indexed(stems, indices, place);
        List<Object> values =
                names.stream().map(name -> lookUp(place.saying(name))).toList();
        boolean found = names.stream()
                .allMatch(name ->
                        variables.find(name) != null || (variables.base != null && variables.base.indexOf(name) >= 0));
        Opaque reason = place.text().length() <= 2 && values.get(0) instanceof Opaque unknown ? unknown : otherwise;
        return found ? SingularValue.together(values) : reason.holding(List.of(new Stems(names)), false);
    }

    private Object run(Procedure procedure, List<Object> arguments, Token place) {
        Syntax definition = procedure.definition();
        return invoke(definition, place, () -> {
            Deque<Object> outer = unnamed;
            unnamed = new ArrayDeque<>(arguments);
            variables.within(() -> {
                definition.part(0).parts().forEach(this::bind);
                run(definition.part(2));
            });
            unnamed = outer;
            return NOTHING;
        });
    }

    private Object bind(Syntax parameter) {
        Token name = parameter.part(0).token();
        Object value = name.is("#")
                ? NOTHING
                : Objects.requireNonNullElse(unnamed.poll(), Opaque.because(name, "This parameter is given no value"));
        List<Object> values = name.is("#") ? List.copyOf(unnamed) : List.of(value);
        String type = name.is("#")
                ? "list"
                : parameter.token().is("def")
                        ? SingularTypes.of(value)
                        : parameter.token().text();
        spend(1 + values.size() / 8, name.position());
        variables.declare(
                name.text(),
                name,
                type,
                type.equals("proc") ? value : attempt(() -> types.convert(type, values, null, name)));
        return NOTHING;
    }
}
