package dev.fletch.engine.format.internal.read.macaulay2;

import dev.fletch.engine.format.internal.read.IndexedText;
import dev.fletch.engine.format.internal.read.script.ScriptParser;
import dev.fletch.engine.format.internal.read.script.Syntax;
import dev.fletch.engine.format.internal.read.script.Syntax.Kind;
import dev.fletch.engine.format.internal.read.script.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Parses Macaulay2, where everything is an expression and a function is applied by writing it first. */
final class Macaulay2Parser extends ScriptParser {
    private static final Set<String> KEYWORDS =
            Set.of("then", "else", "do", "list", "from", "to", "in", "when", "and", "or");
    private static final int ASSIGNMENT = 1;
    private static final int COMPARISON = 5;
    private static final int BRACKETS = 10;
    private static final int PRODUCT = 11;
    private static final int APPLICATION = 12;

    Macaulay2Parser(IndexedText source, List<Token> tokens) {
        super(source, withoutBreaks(tokens));
    }

    // The end of a line ends a statement only outside brackets, and where the statement could end.
    private static List<Token> withoutBreaks(List<Token> tokens) {
        List<Token> kept = new ArrayList<>();
        int depth = 0;
        for (Token token : tokens) {
            Token before = kept.isEmpty() ? token : kept.get(kept.size() - 1);
            boolean complete =
                    before.kind() == Token.Kind.SIGN ? depthChange(before) < 0 : !KEYWORDS.contains(before.code());
            depth = Math.max(0, depth + depthChange(token));
            if (!token.is("\n") || (depth == 0 && complete)) {
                kept.add(token);
            }
        }
        return kept;
    }

    private static int depthChange(Token token) {
        return switch (token.code()) {
            case "(", "{", "[", "<|" -> 1;
            case ")", "}", "]", "|>" -> -1;
            default -> 0;
        };
    }

    @Override
    protected Syntax statement() {
        Token first = peek();
        if (first.is("end") || first.is("exit") || first.is("quit")) {
            return Syntax.of(Kind.COMMAND, advance().saying("end"));
        }
        Syntax statement = endsStatement(first) ? Syntax.of(Kind.BLOCK, first) : expression();
        if (!take("\n")) {
            expectSemicolon();
        }
        return statement;
    }

    @Override
    protected int precedence(Token token) {
        return switch (token.code()) {
            case "=", ":=", "->", "=>" -> ASSIGNMENT;
            case "<<" -> 2;
            case "or" -> 3;
            case "and" -> 4;
            case "==", "!=", "===", "=!=", "<", "<=", ">", ">=" -> COMPARISON;
            case ":", "||" -> 6;
            case "|" -> 7;
            case ".." -> 8;
            case "+", "-", "++", "**" -> 9;
            case "[", "<|" -> BRACKETS;
            case "*", "/", "//", "%", "\\" -> PRODUCT;
            case "^", "_", "#", "." -> APPLICATION + 1;
            case "(", "{" -> APPLICATION;
            default ->
                (token.kind() == Token.Kind.WORD || token.kind() == Token.Kind.STRING)
                                && !KEYWORDS.contains(token.code())
                        ? APPLICATION
                        : 0;
        };
    }

    @Override
    protected Syntax expression(int least) {
        enter();
        Syntax left = operand();
        for (int tightness = precedence(peek()); tightness >= least; tightness = precedence(peek())) {
            if (tightness == APPLICATION) {
                left = Syntax.of(Kind.CALL, left.token(), left, expression(APPLICATION));
                continue;
            }
            Token sign = advance();
            if (tightness == BRACKETS) {
                left = new Syntax(Kind.INDEX, sign, until(sign.is("[") ? "]" : "|>", new ArrayList<>(List.of(left))));
            } else {
                Kind kind =
                        sign.is("->") ? Kind.FUNCTION : sign.is("=") || sign.is(":=") ? Kind.ASSIGNMENT : Kind.INFIX;
                left = Syntax.of(kind, sign, left, expression(tightness == ASSIGNMENT ? tightness : tightness + 1));
            }
        }
        return leave(left);
    }

    @Override
    protected Syntax operand() {
        Token first = peek();
        if (atEnd() || KEYWORDS.contains(first.code())) {
            throw expected("a name, a number or a list");
        }
        return switch (first.code()) {
            case "-", "+" -> Syntax.of(Kind.PREFIX, advance(), expression(BRACKETS));
            case "#" -> Syntax.of(Kind.PREFIX, advance(), expression(APPLICATION));
            case "not", "<<" -> Syntax.of(Kind.PREFIX, advance(), expression(COMPARISON));
            case "time", "elapsedTime" -> Syntax.of(Kind.BLOCK, advance(), expression());
            case "(" -> bracketed(advance());
            case "{" -> new Syntax(Kind.LIST, advance(), until("}", new ArrayList<>()));
            case "if" -> Syntax.of(Kind.IF, advance(), expression(), after("then"), clause("else"));
            case "while" -> Syntax.of(Kind.WHILE, advance(), expression(), after("do"), Syntax.of(Kind.BLOCK, first));
            case "for" -> forLoop(advance());
            case "break", "continue", "return" ->
                precedence(peek(1)) == APPLICATION
                        ? Syntax.of(Kind.COMMAND, advance(), expression())
                        : Syntax.of(Kind.COMMAND, advance());
            default -> {
                if (first.kind() == Token.Kind.SIGN) {
                    throw expected("a name, a number or a list");
                }
                yield Syntax.of(Kind.ATOM, advance());
            }
        };
    }

    private Syntax bracketed(Token open) {
        List<Syntax> entries = new ArrayList<>();
        boolean statements = false;
        while (!take(")")) {
            entries.add(expression());
            statements |= peek().is(";");
            if (!peek().is(")")) {
                expect(statements ? ";" : ",");
            }
        }
        return entries.size() == 1 && !statements
                ? entries.get(0)
                : new Syntax(statements ? Kind.BLOCK : Kind.LIST, open, entries);
    }

    /** Returns the variable, the values, and a body that collects what follows {@code list}. */
    private Syntax forLoop(Token keyword) {
        Syntax variable = name();
        Syntax values = take("in")
                ? expression()
                : Syntax.of(
                        Kind.INFIX,
                        keyword.saying(".."),
                        take("from") ? expression() : Syntax.of(Kind.ATOM, keyword.saying("0")),
                        after("to"));
        Syntax collected =
                peek().is("list") ? Syntax.of(Kind.COMMAND, advance(), expression()) : Syntax.of(Kind.BLOCK, keyword);
        return Syntax.of(Kind.FOR, keyword, variable, values, Syntax.of(Kind.BLOCK, keyword, collected, clause("do")));
    }

    private Syntax after(String keyword) {
        expect(keyword);
        return expression();
    }

    private Syntax clause(String keyword) {
        return take(keyword) ? expression() : Syntax.of(Kind.BLOCK, peek());
    }

    @Override
    protected int nesting(Token token) {
        return depthChange(token);
    }

    @Override
    protected boolean endsStatement(Token token) {
        return token.is(";") || token.is("\n");
    }
}
