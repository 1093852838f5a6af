package dev.fletch.engine.format.internal.read.singular;

import dev.fletch.engine.format.internal.read.IndexedText;
import dev.fletch.engine.format.internal.read.script.ScriptParser;
import dev.fletch.engine.format.internal.read.script.Syntax;
import dev.fletch.engine.format.internal.read.script.Syntax.Kind;
import dev.fletch.engine.format.internal.read.script.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Parses Singular. */
final class SingularParser extends ScriptParser {
    private static final Set<String> TYPES =
            Set.of(("poly number ideal matrix vector module map def int bigint intvec intmat"
                            + " bigintmat string list ring qring link resolution package smatrix")
                    .split(" ", -1));
    private static final int POWER = 7;

    SingularParser(IndexedText source, List<Token> tokens) {
        super(source, tokens);
    }

    @Override
    protected Syntax statement() {
        enter();
        Token first = peek();
        return leave(
                switch (first.code()) {
                    case ";" -> Syntax.of(Kind.BLOCK, advance());
                    case "{" -> block();
                    case "if" -> Syntax.of(Kind.IF, advance(), bracketed(), statement(), otherwise());
                    case "while" ->
                        Syntax.of(Kind.WHILE, advance(), bracketed(), block(), Syntax.of(Kind.BLOCK, first));
                    case "for" -> forLoop();
                    case "proc", "static" -> procedure();
                    case "example" -> {
                        advance();
                        Syntax unused = peek().is("{") ? block() : name();
                        yield Syntax.of(Kind.BLOCK, first);
                    }
                    case "quit", "exit", "$" -> Syntax.of(Kind.COMMAND, advance());
                    default -> {
                        Syntax simple = simple();
                        expectSemicolon();
                        yield simple;
                    }
                });
    }

    private Syntax otherwise() {
        while (peek().is(";") && (peek(1).is("else") || peek(1).is(";"))) {
            advance();
        }
        return take("else") ? statement() : Syntax.of(Kind.BLOCK, peek());
    }

    private Syntax simple() {
        Token first = peek();
        switch (first.code()) {
            case "break", "continue", "return", "LIB", "setring", "kill", "export", "keepring", "<", "type", "help" -> {
                advance();
                return peek().is(";")
                        ? Syntax.of(Kind.COMMAND, first)
                        : new Syntax(Kind.COMMAND, first, expressions().parts());
            }
            case "parameter" -> {
                return Syntax.of(Kind.COMMAND, advance(), parameter());
            }
            default -> {
                boolean declares = TYPES.contains(first.code()) && peek(1).isName();
                if (declares) {
                    advance();
                }
                Syntax left = expressions();
                if (peek().is("++") || peek().is("--")) {
                    Token sign = advance();
                    Syntax one = Syntax.of(Kind.ATOM, sign.saying("1"));
                    Syntax next = Syntax.of(Kind.INFIX, sign.saying(sign.text().substring(1)), left.part(0), one);
                    return Syntax.of(Kind.ASSIGNMENT, first, left, Syntax.of(Kind.LIST, sign, next));
                }
                Kind kind = declares ? Kind.DECLARATION : Kind.ASSIGNMENT;
                return take("=")
                        ? Syntax.of(kind, first, left, expressions())
                        : declares ? Syntax.of(kind, first, left) : left;
            }
        }
    }

    private Syntax expressions() {
        Token first = peek();
        List<Syntax> parts = new ArrayList<>();
        do {
            parts.add(expression());
        } while (take(","));
        return new Syntax(Kind.LIST, first.saying(","), parts);
    }

    private Syntax bracketed() {
        expect("(");
        Syntax inner = expression();
        expect(")");
        return inner;
    }

    private Syntax block() {
        Token brace = peek();
        expect("{");
        List<Syntax> statements = new ArrayList<>();
        while (!take("}")) {
            if (atEnd()) {
                throw expected("the } that closes a block");
            }
            statements.add(next());
        }
        return new Syntax(Kind.BLOCK, brace, statements);
    }

    private Syntax forLoop() {
        Token keyword = advance();
        expect("(");
        Syntax start = peek().is(";") ? Syntax.of(Kind.BLOCK, keyword) : simple();
        expect(";");
        Syntax condition = expression();
        expect(";");
        Syntax step = peek().is(")") ? Syntax.of(Kind.BLOCK, keyword) : simple();
        expect(")");
        return Syntax.of(Kind.BLOCK, keyword, start, Syntax.of(Kind.WHILE, keyword, condition, block(), step));
    }

    private Syntax procedure() {
        boolean unused = take("static");
        expect("proc");
        Token name = name().token();
        List<Syntax> parameters = new ArrayList<>();
        if (take("(")) {
            while (!take(")")) {
                parameters.add(parameter());
                if (!peek().is(")")) {
                    expect(",");
                }
            }
        } else {
            parameters.add(Syntax.of(Kind.DECLARATION, name.saying("list"), Syntax.of(Kind.ATOM, name.saying("#"))));
        }
        if (peek().kind() == Token.Kind.STRING) {
            advance();
        }
        return Syntax.of(
                Kind.FUNCTION, name, new Syntax(Kind.LIST, name, parameters), Syntax.of(Kind.LIST, name), block());
    }

    private Syntax parameter() {
        Token type = peek(1).isName() ? advance() : peek().saying("def");
        return Syntax.of(Kind.DECLARATION, type, name());
    }

    @Override
    protected int precedence(Token token) {
        return switch (token.code()) {
            case "and", "or", "&&", "||", "&", "|" -> 1;
            case "==", "!=", "<>" -> 2;
            case "<", "<=", ">", ">=" -> 3;
            case ".." -> 4;
            case "+", "-", ":" -> 5;
            case "*", "/", "%", "div", "mod" -> 6;
            case "^", "**" -> POWER;
            default -> 0;
        };
    }

    @Override
    protected boolean isAtom(Token token) {
        return token.kind() == Token.Kind.WORD && !token.is("not");
    }

    @Override
    protected Syntax operand() {
        Token first = peek();
        if (first.is("-") || first.is("+") || first.is("!") || first.is("not")) {
            return Syntax.of(Kind.PREFIX, advance(), expression(POWER));
        }
        Syntax value;
        if (take("(") || take("[")) {
            List<Syntax> entries = until(first.is("(") ? ")" : "]", new ArrayList<>());
            value = entries.size() == 1 && first.is("(") ? entries.get(0) : new Syntax(Kind.LIST, first, entries);
        } else if (first.kind() == Token.Kind.WORD || first.kind() == Token.Kind.STRING) {
            value = Syntax.of(Kind.ATOM, advance());
        } else {
            throw expected("a name or a number");
        }
        while (true) {
            if (take("(")) {
                value = applied(Kind.CALL, value, ")");
            } else if (take("[")) {
                value = applied(Kind.INDEX, value, "]");
            } else if ((peek().is(".") || peek().is("::")) && peek(1).kind() == Token.Kind.WORD) {
                value = Syntax.of(Kind.COMPONENT, advance(), value, Syntax.of(Kind.ATOM, advance()));
            } else {
                return value;
            }
        }
    }

    @Override
    protected int nesting(Token token) {
        return token.is("{") ? 1 : token.is("}") ? -1 : 0;
    }

    @Override
    protected boolean endsStatement(Token token) {
        return token.is(";") || token.is("}");
    }
}
