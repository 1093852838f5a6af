package dev.fletch.engine.format.internal.read.macaulay2;

import dev.fletch.engine.format.internal.DeclarationEntries;
import dev.fletch.engine.format.internal.FieldText;
import dev.fletch.engine.format.internal.read.script.CallArguments;
import dev.fletch.engine.format.internal.read.script.Language;
import dev.fletch.engine.format.internal.read.script.Opaque;
import dev.fletch.engine.format.internal.read.script.ScriptEvaluator;
import dev.fletch.engine.format.internal.read.script.ScriptParser;
import dev.fletch.engine.format.internal.read.script.Syntax;
import dev.fletch.engine.format.internal.read.script.Syntax.Kind;
import dev.fletch.engine.format.internal.read.script.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows a script or a session of Macaulay2 that declares an algebra of the package AssociativeAlgebras. */
public final class Macaulay2Reader extends ScriptEvaluator {
    /** The local variables of one call or loop, and those around it. */
    private record Scope(
            Map<String, Object> variables, @Nullable Scope outer) {}

    private record Closure(Syntax function, @Nullable Scope scope) {}

    final Map<String, Object> globals = new LinkedHashMap<>();

    private final Macaulay2Functions functions = new Macaulay2Functions(this);
    private @Nullable Scope scope;
    private List<Object> collected = new ArrayList<>();

    private Macaulay2Reader(String text) {
        super(text);
    }

    /** Reads text whose lines end in line feeds, and takes the algebra or the ideal with a name, or else the last. */
    public static DeclarationEntries read(String text, @Nullable String name) {
        Macaulay2Reader reader = new Macaulay2Reader(text);
        reader.follow(Language.MACAULAY2);
        return reader.functions.findings.declare(name);
    }

    @Override
    protected ScriptParser parser(List<Token> tokens) {
        return new Macaulay2Parser(source(), tokens);
    }

    @Override
    protected boolean isProcedure(String name) {
        return globals.get(name) instanceof Closure;
    }

    @Override
    protected void finished(Object value) {
        globals.put("oo", value);
    }

    @Override
    protected Object operate(Token sign, Object left, Syntax right) {
        if (sign.is("and") || sign.is("or")) {
            if (left instanceof Opaque unknown) {
                inDoubt(unknown, () -> run(right));
            }
            return isTrue(left, sign) == sign.is("or") ? left : value(right);
        }
        Object second = value(right);
        boolean maps = sign.is("/") && left instanceof List && second instanceof Closure;
        return maps
                ? call(sign.saying("apply"), List.of(left, second))
                : functions.operate(new CallArguments(sign, List.of(left, second)));
    }

    @Override
    protected Object evaluate(Syntax syntax) {
        Token token = syntax.token();
        return switch (syntax.kind()) {
            case ATOM ->
                token.kind() == Token.Kind.STRING
                        ? token.text()
                        : FieldText.isNumber(token.text()) ? number(token) : lookUp(token);
            case PREFIX -> functions.prefix(token, value(syntax.part(0)));
            case LIST -> values(syntax.parts());
            case FUNCTION -> new Closure(syntax, scope);
            case INDEX -> functions.ring(token, value(syntax.part(0)), symbols(syntax.rest()));
            case CALL -> call(syntax);
            case ASSIGNMENT -> assign(syntax);
            case FOR -> forLoop(syntax);
            case COMMAND -> command(token, values(syntax.parts()));
            default -> {
                if (syntax.parts().stream()
                        .map(Syntax::token)
                        .anyMatch(word -> word.is("=")
                                || word.is("/")
                                || word.is("NCGB")
                                || word.is("use")
                                || isProcedure(word.code()))) {
                    throw refusal(token, token.text());
                }
                yield NOTHING;
            }
        };
    }

    /** Returns the value of a name. One that has none is a symbol, which can name a generator. */
    Object lookUp(Token name) {
        Object value = variables(name.text()).get(name.text());
        value = value != null ? value : functions.constant(name);
        return value != null ? value : new Macaulay2Functions.Symbol(name);
    }

    private Map<String, Object> variables(String name) {
        for (Scope inner = scope; inner != null; inner = inner.outer()) {
            if (inner.variables().containsKey(name)) {
                return inner.variables();
            }
        }
        return globals;
    }

    private List<Object> symbols(List<Syntax> items) {
        return items.stream()
                .map(item -> item.token().is("symbol") && item.kind() == Kind.CALL
                        ? new Macaulay2Functions.Symbol(item.part(1).token())
                        : value(item))
                .toList();
    }

    private Object assign(Syntax assignment) {
        Syntax target = assignment.part(0);
        Object value = value(assignment.part(1));
        if (!target.isName()) {
            throw refusal(target.token(), "An assignment to a part is not understood, and could change the algebra");
        }
        String name = target.token().text();
        Map<String, Object> variables =
                assignment.token().is(":=") && scope != null ? scope.variables() : variables(name);
        variables.put(
                name,
                value instanceof Macaulay2Functions.Generators && value.equals(variables.get(name))
                        ? value
                        : Objects.requireNonNullElse(doubt(), value));
        functions.assigned(target.token(), value);
        return value;
    }

    private Object command(Token keyword, List<Object> values) {
        if (keyword.is("list") || (keyword.is("continue") && !values.isEmpty())) {
            collected.add(Objects.requireNonNullElse(doubt(), values.get(0)));
        } else if (keyword.is("break") && !values.isEmpty()) {
            collected.add(Opaque.notUnderstood(keyword, "A break with a value"));
        }
        return switch (keyword.text()) {
            case "break" -> jump(Jump.BREAK, NOTHING);
            case "continue" -> jump(Jump.CONTINUE, NOTHING);
            case "return" -> jump(Jump.RETURN, values.isEmpty() ? NOTHING : values.get(0));
            case "end" -> jump(Jump.QUIT, NOTHING);
            default -> NOTHING;
        };
    }

    private Object forLoop(Syntax loop) {
        Object domain = attempt(() -> Macaulay2Functions.list(value(loop.part(1)), loop.token()));
        List<Object> outer = collected;
        List<Object> results = new ArrayList<>();
        Scope inner = new Scope(new HashMap<>(), scope);
        collected = results;
        scope = inner;
        int[] next = {0};
        repeat(
                () -> {
                    List<?> entries = domain instanceof List<?> list ? list : List.of();
                    boolean more = next[0] < entries.size();
                    inner.variables().put(loop.part(0).token().text(), more ? entries.get(next[0]++) : domain);
                    return domain instanceof Opaque ? domain : (Object) more;
                },
                loop.part(2));
        scope = inner.outer();
        collected = outer;
        return results.stream().filter(Opaque.class::isInstance).findFirst().orElse(results);
    }

    private Object call(Syntax call) {
        Syntax argument = call.part(1);
        Object function = value(call.part(0));
        boolean several = argument.kind() == Kind.LIST && argument.token().is("(");
        List<Object> values = several ? values(argument.parts()) : List.of(value(argument));
        return function instanceof Macaulay2Functions.Symbol symbol
                ? call(symbol.name(), values)
                : apply(function, values, call.token());
    }

    private Object call(Token name, List<Object> values) {
        if (Set.of("load", "input", "needs", "value", "restart", "clearAll", "erase")
                .contains(name.text())) {
            throw refusal(
                    name,
                    "The call of " + name.text()
                            + " could change the algebra, and no other code is read; write out what it does");
        }
        CallArguments call = new CallArguments(name, values);
        Object result = attempt(() -> Objects.requireNonNullElseGet(functions.call(call), call::notUnderstood));
        if (result instanceof Opaque reason) {
            values.stream()
                    .filter(Closure.class::isInstance)
                    .forEach(function -> inDoubt(reason, () -> apply(function, List.of(reason), name)));
            functions.findings.called(name.text(), reason);
        }
        return result;
    }

    /** Calls any value as a function. */
    Object apply(Object function, List<Object> values, Token place) {
        if (function instanceof Macaulay2Functions.Symbol symbol) {
            return call(symbol.name(), values);
        }
        Closure closure = CallArguments.as(Closure.class, function, place, "a function, or * between factors,");
        Syntax head = closure.function().part(0);
        List<Syntax> parameters = head.kind() == Kind.LIST ? head.parts() : List.of(head);
        List<?> given =
                parameters.size() > 1 && values.size() == 1 && values.get(0) instanceof List<?> tuple ? tuple : values;
        Scope inner = new Scope(new HashMap<>(), closure.scope());
        spend(parameters.size(), place.position());
        for (int i = 0; i < parameters.size(); i++) {
            Object value = given.size() == parameters.size()
                    ? given.get(i)
                    : Opaque.because(place, "Expected one value for each parameter");
            inner.variables().put(parameters.get(i).token().text(), value);
        }
        return invoke(closure.function(), place, () -> {
            Scope caller = scope;
            scope = inner;
            Object result = value(closure.function().part(1));
            scope = caller;
            return result;
        });
    }
}
