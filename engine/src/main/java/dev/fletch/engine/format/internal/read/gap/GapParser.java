package dev.fletch.engine.format.internal.read.gap;

import dev.fletch.engine.format.internal.read.IndexedText;
import dev.fletch.engine.format.internal.read.script.ScriptParser;
import dev.fletch.engine.format.internal.read.script.Syntax;
import dev.fletch.engine.format.internal.read.script.Syntax.Kind;
import dev.fletch.engine.format.internal.read.script.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Parses GAP. */
final class GapParser extends ScriptParser {
    private static final Set<String> OPENERS = Set.of("function", "for", "while", "if", "repeat");
    private static final Set<String> CLOSERS = Set.of("end", "od", "fi", "until", "elif", "else");
    private static final Set<String> JOINERS = Set.of("then", "do", "in", "and", "or", "mod", "local", "return");
    private static final int COMPARISON = 3;
    private static final int POWER = 6;

    GapParser(IndexedText source, List<Token> tokens) {
        super(source, tokens);
    }

    @Override
    protected Syntax statement() {
        enter();
        Token first = peek();
        Syntax statement = switch (first.code()) {
            case ";" -> Syntax.of(Kind.BLOCK, first);
            case "if" -> choice();
            case "for" -> {
                advance();
                Syntax variable = name();
                expect("in");
                yield Syntax.of(Kind.FOR, first, variable, expression(), body());
            }
            case "while" -> Syntax.of(Kind.WHILE, advance(), expression(), body(), Syntax.of(Kind.BLOCK, first));
            case "repeat" -> {
                advance();
                Syntax body = block();
                expect("until");
                yield Syntax.of(Kind.COMMAND, first, body, expression());
            }
            case "return" ->
                peek(1).is(";") ? Syntax.of(Kind.COMMAND, advance()) : Syntax.of(Kind.COMMAND, advance(), expression());
            case "break", "continue", "quit", "QUIT" -> Syntax.of(Kind.COMMAND, advance());
            default -> {
                Syntax value = expression();
                yield take(":=") ? Syntax.of(Kind.ASSIGNMENT, first, value, expression()) : value;
            }
        };
        if (!first.is("QUIT")) {
            expectSemicolon();
        }
        while (peek().is(";")) {
            advance();
        }
        return leave(statement);
    }

    private Syntax choice() {
        enter();
        Token keyword = advance();
        Syntax condition = expression();
        expect("then");
        Syntax yes = block();
        if (peek().is("elif")) {
            return leave(Syntax.of(Kind.IF, keyword, condition, yes, choice()));
        }
        Syntax no = take("else") ? block() : Syntax.of(Kind.BLOCK, keyword);
        expect("fi");
        return leave(Syntax.of(Kind.IF, keyword, condition, yes, no));
    }

    private Syntax body() {
        expect("do");
        Syntax body = block();
        expect("od");
        return body;
    }

    private Syntax block() {
        Token first = peek();
        List<Syntax> statements = new ArrayList<>();
        while (!atEnd() && !CLOSERS.contains(peek().code())) {
            statements.add(statement());
        }
        return new Syntax(Kind.BLOCK, first, statements);
    }

    @Override
    protected int precedence(Token token) {
        return switch (token.code()) {
            case "or" -> 1;
            case "and" -> 2;
            case "=", "<>", "<", "<=", ">", ">=", "in" -> COMPARISON;
            case "+", "-" -> 4;
            case "*", "/", "mod" -> 5;
            case "^" -> POWER;
            default -> 0;
        };
    }

    @Override
    protected Syntax operand() {
        if (peek().is("-") || peek().is("+") || peek().is("not")) {
            Token sign = advance();
            return Syntax.of(Kind.PREFIX, sign, expression(sign.is("not") ? COMPARISON : POWER));
        }
        Syntax value = primary();
        while (true) {
            if (take("(")) {
                value = call(value);
            } else if (take("[")) {
                value = applied(Kind.INDEX, value, "]");
            } else if (peek().is("{")) {
                value = Syntax.of(Kind.INFIX, advance(), value, expression());
                expect("}");
            } else if (peek().is(".") || (peek().is("!") && peek(1).is("."))) {
                boolean unused = take("!");
                value = Syntax.of(Kind.COMPONENT, advance(), value, component());
            } else {
                return value;
            }
        }
    }

    // Options after a colon tune a computation, and change no algebra.
    private Syntax call(Syntax function) {
        List<Syntax> parts = new ArrayList<>(List.of(function));
        while (!peek().is(")") && !peek().is(":")) {
            parts.add(expression());
            if (!peek().is(")") && !peek().is(":") && !take(",")) {
                throw expected("a comma or )");
            }
        }
        if (take(":")) {
            List<Syntax> unused = components();
        } else {
            advance();
        }
        return new Syntax(Kind.CALL, function.token(), parts);
    }

    private List<Syntax> components() {
        List<Syntax> parts = new ArrayList<>();
        while (!take(")")) {
            parts.add(component());
            parts.add(take(":=") ? expression() : Syntax.of(Kind.ATOM, peek().saying("true")));
            if (!peek().is(")") && !take(",")) {
                throw expected("a comma or )");
            }
        }
        return parts;
    }

    private Syntax component() {
        if (peek().is("(")) {
            return primary();
        }
        if (peek().kind() != Token.Kind.WORD) {
            throw expected("the name of a component");
        }
        Token name = advance();
        return Syntax.of(Kind.ATOM, new Token(Token.Kind.STRING, name.text(), name.position()));
    }

    private Syntax primary() {
        Token first = peek();
        if (take("(")) {
            // A permutation, such as (1,2)(3,4), has any other number of entries.
            List<Syntax> entries = until(")", new ArrayList<>());
            return entries.size() == 1 ? entries.get(0) : new Syntax(Kind.COMMAND, first, entries);
        }
        if (take("[")) {
            return list(first);
        }
        if (take("function")) {
            return function(first);
        }
        if (first.is("rec") && peek(1).is("(")) {
            advance();
            advance();
            return new Syntax(Kind.COMMAND, first, components());
        }
        if (first.is("{") || (first.isName() && peek(1).is("->"))) {
            Syntax parameters = Syntax.of(Kind.LIST, first, take("{") ? names("}") : new Syntax[] {name()});
            expect("->");
            Syntax result = Syntax.of(Kind.COMMAND, first.saying("return"), expression());
            return Syntax.of(Kind.FUNCTION, first, parameters, Syntax.of(Kind.LIST, first), result);
        }
        if (atEnd() || first.kind() == Token.Kind.SIGN || isKeyword(first.code())) {
            throw expected("a name, a number or a list");
        }
        return Syntax.of(Kind.ATOM, advance());
    }

    private static boolean isKeyword(String word) {
        return OPENERS.contains(word) || CLOSERS.contains(word) || JOINERS.contains(word);
    }

    @Override
    protected boolean isAtom(Token token) {
        return token.kind() == Token.Kind.WORD && !token.is("not") && !isKeyword(token.text());
    }

    private Syntax list(Token bracket) {
        List<Syntax> entries = new ArrayList<>();
        while (!take("]")) {
            // An empty block stands for a hole.
            entries.add(peek().is(",") ? Syntax.of(Kind.BLOCK, peek()) : expression());
            if (entries.size() <= 2 && take("..")) {
                entries.add(expression());
                expect("]");
                return new Syntax(Kind.RANGE, bracket, entries);
            }
            if (!peek().is("]") && !take(",")) {
                throw expected("a comma or ]");
            }
        }
        return new Syntax(Kind.LIST, bracket, entries);
    }

    private Syntax function(Token keyword) {
        expect("(");
        Syntax parameters = Syntax.of(Kind.LIST, keyword, names(")"));
        Syntax locals = Syntax.of(Kind.LIST, keyword, take("local") ? names(";") : new Syntax[0]);
        Syntax body = block();
        expect("end");
        return Syntax.of(Kind.FUNCTION, keyword, parameters, locals, body);
    }

    // A name that takes all remaining arguments is wrapped in a list.
    private Syntax[] names(String close) {
        List<Syntax> names = new ArrayList<>();
        while (!take(close)) {
            Syntax name = name();
            boolean rest = (take("..") && take(".")) || (name.token().is("arg") && names.isEmpty() && peek().is(")"));
            names.add(rest ? Syntax.of(Kind.LIST, name.token()) : name);
            if (!peek().is(close)) {
                expect(",");
            }
        }
        return names.toArray(new Syntax[0]);
    }

    @Override
    protected int nesting(Token token) {
        boolean closes = CLOSERS.contains(token.code()) && !token.is("elif") && !token.is("else");
        return OPENERS.contains(token.code()) ? 1 : closes ? -1 : 0;
    }

    @Override
    protected boolean endsStatement(Token token) {
        return token.is(";");
    }
}
