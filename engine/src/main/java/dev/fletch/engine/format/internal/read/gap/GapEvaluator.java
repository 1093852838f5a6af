package dev.fletch.engine.format.internal.read.gap;

import dev.fletch.engine.format.internal.FieldText;
import dev.fletch.engine.format.internal.read.script.CallArguments;
import dev.fletch.engine.format.internal.read.script.Language;
import dev.fletch.engine.format.internal.read.script.Opaque;
import dev.fletch.engine.format.internal.read.script.ScriptEvaluator;
import dev.fletch.engine.format.internal.read.script.ScriptParser;
import dev.fletch.engine.format.internal.read.script.Syntax;
import dev.fletch.engine.format.internal.read.script.Syntax.Kind;
import dev.fletch.engine.format.internal.read.script.Token;
import dev.fletch.engine.internal.Excerpts;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows GAP's variables, statements and calls. */
final class GapEvaluator extends ScriptEvaluator {
    /** The local variables of one call, and those around its function. */
    private record Scope(
            Map<String, Object> variables, @Nullable Scope outer) {}

    private record Closure(Syntax function, @Nullable Scope scope) {}

    /** One of GAP's own functions, as a value. */
    private record Builtin(String name) {}

    final Map<String, Object> globals = new LinkedHashMap<>();
    final GapFindings findings = new GapFindings(this);
    final GapOperators operators = new GapOperators(this);
    final GapScalars scalars = new GapScalars(this);
    final QpaFunctions qpa = new QpaFunctions(this);
    final FpGroupFunctions groups = new FpGroupFunctions(this);

    private final GapListFunctions lists = new GapListFunctions(this);
    private @Nullable Scope scope;

    GapEvaluator(String text) {
        super(text);
    }

    void follow() {
        follow(Language.GAP);
    }

    @Override
    protected ScriptParser parser(List<Token> tokens) {
        return new GapParser(source(), tokens);
    }

    @Override
    protected boolean isProcedure(String name) {
        return globals.get(name) instanceof Closure;
    }

    @Override
    protected Object evaluate(Syntax syntax) {
        Token token = syntax.token();
        return switch (syntax.kind()) {
            case ATOM -> atom(token);
            case PREFIX -> operators.prefix(token, value(syntax.part(0)));
            case LIST -> new GapList(this, values(syntax.parts()), token);
            case RANGE -> range(new CallArguments(token, values(syntax.parts())));
            case FUNCTION -> new Closure(syntax, scope);
            case CALL -> call(syntax);
            case INDEX -> index(value(syntax.part(0)), values(syntax.rest()), token);
            case COMPONENT ->
                component(
                        value(syntax.part(0)),
                        value(syntax.part(1)),
                        syntax.part(1).token());
            case ASSIGNMENT -> assign(syntax.part(0), value(syntax.part(1)));
            case FOR -> forLoop(syntax);
            case COMMAND -> command(syntax);
            default -> passOver(syntax);
        };
    }

    @Override
    protected void finished(Object value) {
        findings.keep(value);
        if (!value.equals(NOTHING)) {
            globals.put("last", value);
        }
    }

    @Override
    protected Object operate(Token sign, Object left, Syntax right) {
        if (!sign.is("and") && !sign.is("or")) {
            return operators.infix(sign, left, value(right));
        }
        if (left instanceof Opaque unknown) {
            inDoubt(unknown, () -> run(right));
            return unknown;
        }
        return isTrue(left, sign) == sign.is("or") ? left : value(right);
    }

    private Object atom(Token token) {
        String name = token.text();
        if (token.kind() == Token.Kind.STRING) {
            return GapList.string(this, name, token);
        } else if (token.kind() == Token.Kind.CHARACTER) {
            return name.length() == 1 ? name.charAt(0) : Opaque.because(token, "Expected one character");
        } else if (FieldText.isNumber(name)) {
            return number(token);
        }
        Object value = variables(name).getOrDefault(name, NOTHING);
        if (!value.equals(NOTHING)) {
            return value;
        }
        Object constant = switch (name) {
            case "true", "false" -> name.equals("true");
            case "fail" -> GapOperators.FAIL;
            case "Rationals" -> new GapField(0);
            // A pasted fragment often lacks the line that assigns the generators.
            default -> findings.generator(token);
        };
        return constant != null ? constant : unknown(token).holding(List.of(new Builtin(name)), false);
    }

    private Opaque unknown(Token name) {
        return Opaque.unknownName(name, () -> {
            Set<String> names = new LinkedHashSet<>(globals.keySet());
            names.remove("last");
            names.remove(name.text());
            names.add("Rationals");
            return names;
        });
    }

    private Map<String, Object> variables(String name) {
        for (Scope inner = scope; inner != null; inner = inner.outer()) {
            if (inner.variables().containsKey(name)) {
                return inner.variables();
            }
        }
        return globals;
    }

    private boolean isGlobal(String name) {
        return Stream.iterate(scope, Objects::nonNull, Scope::outer)
                .noneMatch(inner -> inner.variables().containsKey(name));
    }

    private Object range(CallArguments ends) {
        int bound = Integer.MAX_VALUE / 2;
        int from = ends.integer(0, -bound, bound);
        int step = ends.size() == 3 ? ends.integer(1, -bound, bound) - from : 1;
        if (step == 0) {
            throw ends.fail("A range needs a step that is not 0");
        }
        return new GapList(
                this, range(from, step, ends.integer(ends.size() - 1, -bound, bound), ends.name()), ends.name());
    }

    Object index(Object whole, List<Object> indices, Token place) {
        Object part = whole;
        for (Object index : indices) {
            try {
                List<Object> entries = GapList.entries(part, place);
                part = entries.get(CallArguments.integer(index, place, 1, entries.size()) - 1);
            } catch (Opaque.Reached unknown) {
                return unknown.value().holding(List.of(whole), unknown.value().isAnswer() && part instanceof Opaque);
            }
        }
        return part.equals(NOTHING) ? Opaque.because(place, "This list has a hole here") : part;
    }

    private Object component(Object whole, Object key, Token place) {
        try {
            String name = componentName(key, place);
            Object part = whole instanceof GapRecord record
                    ? record.get(name)
                    : whole instanceof FpMonoid monoid
                            ? monoid.generator(name)
                            : qpa.component(whole, place.saying(name));
            return part.equals(NOTHING) ? Opaque.because(place, "There is no component " + Excerpts.brief(name)) : part;
        } catch (Opaque.Reached unknown) {
            return unknown.value().holding(List.of(whole), unknown.value().isAnswer());
        }
    }

    private String componentName(Object key, Token place) {
        return key instanceof BigInteger ? text(formula(key, place)) : GapList.text(this, key, place);
    }

    private Object assign(Syntax target, Object value) {
        if (target.isName()) {
            set(target.token(), value);
            return value;
        }
        if (target.kind() != Kind.INDEX && target.kind() != Kind.COMPONENT) {
            throw refusal(target.token(), "This assignment is not understood, and could change the algebra");
        }
        Object whole = value(target.part(0));
        List<Object> keys = values(target.rest());
        Token place = target.token();
        try {
            if (target.kind() == Kind.COMPONENT) {
                GapRecord record = CallArguments.as(GapRecord.class, whole, place, "a record");
                record.doubt = record.doubt == null ? doubt() : record.doubt;
                record.components.put(componentName(keys.get(0), place), value);
            } else {
                int last = Math.max(0, keys.size() - 1);
                Object index = new CallArguments(place, keys).get(last);
                lists.put(index(whole, keys.subList(0, last), place), index, value, place);
            }
        } catch (Opaque.Reached unknown) {
            spoil(List.of(whole, value), unknown.value());
        }
        return value;
    }

    /** Assigns a variable, or with {@link #NOTHING} unbinds it. */
    void set(Token name, Object value) {
        Map<String, Object> variables = variables(name.text());
        Object old = variables.getOrDefault(name.text(), NOTHING);
        Opaque doubt = doubt();
        findings.keep(value);
        Object stored = doubt == null ? value : doubt.holding(List.of(old, value), isAnswer(old) && isAnswer(value));
        variables.put(name.text(), stored);
        if (isGlobal(name.text())) {
            findings.assigned(name.text(), old, stored);
        }
    }

    private static boolean isAnswer(Object value) {
        return value instanceof Opaque opaque
                ? opaque.isAnswer()
                : !(value instanceof GapList || value instanceof QpaIdeal);
    }

    private Object forLoop(Syntax loop) {
        Object domain = value(loop.part(1));
        Token variable = loop.part(0).token();
        int[] next = {0};
        repeat(
                () -> {
                    try {
                        List<Object> entries = GapList.entries(domain, loop.token());
                        while (next[0] < entries.size() && entries.get(next[0]).equals(NOTHING)) {
                            spend(1, variable.position());
                            next[0]++;
                        }
                        if (doubt() == null && next[0] >= entries.size()) {
                            return false;
                        }
                        set(variable, doubt() == null ? entries.get(next[0]++) : domain);
                        return true;
                    } catch (Opaque.Reached unknown) {
                        set(variable, unknown.value().holding(List.of(domain), true));
                        return unknown.value();
                    }
                },
                loop.part(2));
        return NOTHING;
    }

    private Object command(Syntax command) {
        Token keyword = command.token();
        return switch (keyword.text()) {
            case "return" -> jump(Jump.RETURN, command.parts().isEmpty() ? NOTHING : value(command.part(0)));
            case "break" -> jump(Jump.BREAK, NOTHING);
            case "continue" -> jump(Jump.CONTINUE, NOTHING);
            case "quit", "QUIT" -> jump(Jump.QUIT, NOTHING);
            case "repeat" -> {
                Syntax until = Syntax.of(Kind.PREFIX, keyword.saying("not"), command.part(1));
                boolean[] begun = {false};
                repeat(
                        () -> {
                            Object more = begun[0] ? condition(until) : true;
                            begun[0] = true;
                            return more;
                        },
                        command.part(0));
                yield NOTHING;
            }
            case "rec" ->
                KbmagRecord.isRewritingSystem(command)
                        ? rewritingSystem(command)
                        : record(new CallArguments(keyword, values(command.parts())));
            default -> Opaque.notUnderstood(keyword, "A permutation").holding(values(command.parts()), true);
        };
    }

    private Object rewritingSystem(Syntax record) {
        try {
            return findings.made(KbmagRecord.read(this, record));
        } catch (Opaque.Reached unknown) {
            return findings.made(unknown.value());
        }
    }

    private Object record(CallArguments parts) {
        GapRecord record = new GapRecord();
        for (int i = 0; i < parts.size(); i += 2) {
            record.components.put(componentName(parts.get(i), parts.name()), parts.get(i + 1));
        }
        return record;
    }

    // GAP runs no part of a statement with a mistake, but this may be GAP that is only unknown here.
    private Object passOver(Syntax statement) {
        List<Syntax> tokens = statement.parts();
        for (int i = 0; i + 1 < tokens.size(); i++) {
            Token token = tokens.get(i).token();
            boolean calls = token.isName() && tokens.get(i + 1).token().is("(");
            boolean own = globals.containsKey(token.text());
            if (token.is(":=") || token.is("/") || (calls && (own || !GapNames.asks(token.text())))) {
                throw refusal(statement.token(), statement.token().text());
            }
        }
        return NOTHING;
    }

    private Object call(Syntax call) {
        Token name = call.token();
        if (call.part(0).isName() && call.parts().size() == 2 && (name.is("Unbind") || name.is("IsBound"))) {
            return name.is("Unbind") ? assign(call.part(1), NOTHING) : isBound(call.part(1));
        }
        boolean builtin = call.part(0).isName()
                && variables(name.text()).getOrDefault(name.text(), NOTHING).equals(NOTHING);
        return apply(builtin ? new Builtin(name.text()) : value(call.part(0)), values(call.rest()), name);
    }

    private Object isBound(Syntax target) {
        Token place = target.token();
        Object value;
        if (target.isName()) {
            // GAP has thousands of names of its own, which start with a capital.
            boolean own = variables(place.text()).containsKey(place.text())
                    || place.text().length() < 3
                    || Character.isLowerCase(place.text().charAt(0));
            value = own ? variables(place.text()).getOrDefault(place.text(), NOTHING) : unknown(place);
        } else if (target.kind() == Kind.INDEX && target.parts().size() == 2) {
            List<Object> entries = GapList.entries(value(target.part(0)), place);
            int index = CallArguments.integer(value(target.part(1)), place, 1, Integer.MAX_VALUE);
            value = index <= entries.size() ? entries.get(index - 1) : NOTHING;
        } else if (target.kind() == Kind.COMPONENT) {
            value = CallArguments.as(GapRecord.class, value(target.part(0)), place, "a record")
                    .get(componentName(value(target.part(1)), place));
        } else {
            value = Opaque.notUnderstood(place, "This IsBound");
        }
        return value instanceof Opaque ? value : (Object) !value.equals(NOTHING);
    }

    /** Calls any value as a function. */
    Object apply(Object function, List<Object> values, Token place) {
        Object target = function instanceof Opaque opaque
                        && opaque.held().size() == 1
                        && opaque.held().get(0) instanceof Builtin
                ? opaque.held().get(0)
                : function;
        if (target instanceof Closure closure) {
            return invoke(closure.function(), place, () -> enter(closure, values, place));
        }
        if (!(target instanceof Builtin builtin)) {
            Opaque reason = target instanceof Opaque opaque
                    ? opaque
                    : Opaque.because(place, "Expected a function at " + place.shown());
            List<Object> all = new ArrayList<>(values);
            all.add(target);
            spoil(all, reason);
            return reason.holding(all, false);
        }
        CallArguments call = new CallArguments(place.saying(builtin.name()), values);
        if (builtin.name().equals("Error") || builtin.name().equals("ErrorNoReturn")) {
            return raise(place);
        }
        if (GapNames.runsCode(builtin.name())) {
            throw refusal(
                    place,
                    "The call of " + builtin.name()
                            + " could change the algebra, and no other code is read; write out what it does");
        }
        try {
            Object result = builtin(call);
            return result != null ? result : unknownCall(call, call.notUnderstood(), !GapNames.asks(builtin.name()));
        } catch (Opaque.Reached unknown) {
            return unknownCall(call, unknown.value(), GapListFunctions.changesItsArgument(builtin.name()));
        }
    }

    private @Nullable Object builtin(CallArguments call) {
        switch (call.signature()) {
            case "LoadPackage/1", "LoadPackage/2", "RequirePackage/1" -> {
                return true;
            }
            case "BindGlobal/2" -> {
                set(call.name().saying(GapList.text(this, call.get(0), call.name())), call.get(1));
                return NOTHING;
            }
            case "QuitGap/0",
                    "QuitGap/1",
                    "QUIT_GAP/0",
                    "QUIT_GAP/1",
                    "FORCE_QUIT_GAP/0",
                    "FORCE_QUIT_GAP/1",
                    "ForceQuitGap/0",
                    "ForceQuitGap/1" -> {
                return jump(Jump.QUIT, NOTHING);
            }
            default -> {
                Object result = groups.call(call);
                result = result != null ? result : qpa.call(call);
                result = result != null ? result : scalars.call(call);
                return result != null ? result : lists.call(call);
            }
        }
    }

    private Object enter(Closure closure, List<Object> values, Token place) {
        Map<String, Object> variables = new HashMap<>();
        List<Syntax> parameters = closure.function().part(0).parts();
        List<Syntax> locals = closure.function().part(1).parts();
        spend(parameters.size() + (long) locals.size(), place.position());
        boolean open =
                !parameters.isEmpty() && parameters.get(parameters.size() - 1).kind() == Kind.LIST;
        int fixed = parameters.size() - (open ? 1 : 0);
        if (open ? values.size() < fixed : values.size() != fixed) {
            return Opaque.because(place, "This function takes " + fixed + " arguments, not " + values.size());
        }
        for (int i = 0; i < parameters.size(); i++) {
            Object value = i < fixed ? values.get(i) : new GapList(this, values.subList(i, values.size()), place);
            variables.put(parameters.get(i).token().text(), value);
        }
        locals.forEach(local -> variables.put(local.token().text(), NOTHING));
        Scope caller = scope;
        scope = new Scope(variables, closure.scope());
        run(closure.function().part(2));
        scope = caller;
        return NOTHING;
    }

    private Object unknownCall(CallArguments call, Opaque reason, boolean mayChange) {
        String name = call.name().text();
        boolean answer = GapNames.asks(name)
                || call.all().stream()
                        .anyMatch(value ->
                                value instanceof QpaModule || (value instanceof Opaque opaque && opaque.isAnswer()));
        List<Object> held = new ArrayList<>(call.all());
        for (Object value : call.all()) {
            if (value instanceof Closure closure) {
                held.add(callInDoubt(closure, reason.holding(call.all(), answer), call.name()));
            }
        }
        if (mayChange) {
            spoil(
                    GapListFunctions.changesItsArgument(name)
                            ? call.all().subList(0, Math.min(1, call.size()))
                            : call.all(),
                    reason);
        }
        Opaque result = reason.holding(held, answer && !GapNames.builds(name));
        findings.called(call, result);
        return result;
    }

    private Object callInDoubt(Closure closure, Opaque argument, Token place) {
        List<Object> result = new ArrayList<>();
        List<Object> arguments =
                Collections.nCopies(closure.function().part(0).parts().size(), argument);
        inDoubt(argument, () -> result.add(apply(closure, arguments, place)));
        return result.get(0);
    }

    /** Makes unknown every list and record that can be reached from some values, and all that their functions set. */
    void spoil(List<Object> values, Opaque reason) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Object> rest = new ArrayDeque<>(values);
        while (!rest.isEmpty()) {
            Object next = rest.pop();
            spend(1, reason.position());
            if (!seen.add(next)) {
                continue;
            }
            if (next instanceof GapList list) {
                rest.addAll(list.entries);
                if (list.doubt == null) {
                    list.doubt = reason;
                    list.entries.add(reason);
                }
            } else if (next instanceof GapRecord record) {
                rest.addAll(record.components.values());
                record.doubt = record.doubt == null ? reason : record.doubt;
            } else if (next instanceof Opaque opaque) {
                rest.addAll(opaque.held());
            } else if (next instanceof Closure closure) {
                rest.add(callInDoubt(
                        closure,
                        reason.holding(List.of(), false),
                        closure.function().token()));
            }
        }
    }
}
