package dev.fletch.engine.format.internal.read.script;

import dev.fletch.engine.InputException;
import dev.fletch.engine.format.internal.SourceText;
import dev.fletch.engine.format.internal.read.IndexedText;
import dev.fletch.engine.internal.Spaces;
import java.util.Arrays;
import java.util.List;

/** Cuts a part of a script into tokens. */
final class ScriptLexer {
    private static final int ASCII = 128;

    private final IndexedText source;
    private final Language language;
    private final String text;
    private final int end;
    private final TokenList tokens = new TokenList();
    // The spellings of the tokens of one character that have been met, and otherwise -1.
    private final int[] singles = new int[ASCII];
    private int at;

    ScriptLexer(IndexedText source, Language language, Transcript.Input input) {
        this.source = source;
        this.language = language;
        text = input.text();
        at = input.from();
        end = input.to();
        Arrays.fill(singles, -1);
    }

    /** Returns the tokens, with one of kind END last. What follows a line that leaves the system is not looked at. */
    List<Token> tokens() {
        int last = at;
        try {
            while (at < end) {
                int start = at;
                int spelling = plain();
                if (spelling < 0) {
                    skipSpace();
                    if (at >= end) {
                        break;
                    }
                    start = at;
                    spelling = plain();
                }
                if (spelling < 0) {
                    Token token = next();
                    spelling = tokens.spelling(token.kind(), token.text());
                }
                tokens.append(spelling, start);
                last = start;
            }
        } catch (InputException unclosed) {
            if (tokens.stream().noneMatch(ScriptLexer::leaves)) {
                throw unclosed;
            }
            tokens.append(tokens.spelling(Token.Kind.SIGN, "\""), source.position(unclosed.line(), unclosed.column()));
        }
        tokens.append(tokens.spelling(Token.Kind.END, ""), last);
        return tokens;
    }

    private static boolean leaves(Token token) {
        return token.is("quit") || token.is("QUIT") || token.is("exit") || token.is("end") || token.is("$");
    }

    /** Passes a word or a sign that all languages cut alike, and returns its spelling; otherwise returns -1. */
    private int plain() {
        int to = at;
        while (to < end && isLetterOrDigit(text.charAt(to))) {
            to++;
        }
        boolean word = to > at;
        to += word ? 0 : 1;
        if (to >= end) {
            return -1;
        }
        char first = text.charAt(at);
        char after = text.charAt(to);
        boolean space = after == ' ' || after == '\n';
        if (!(word ? space || isPlainSign(after) : isPlainSign(first) && (space || isLetterOrDigit(after)))) {
            return -1;
        }
        boolean single = to == at + 1;
        int spelling = single ? singles[first] : -1;
        if (spelling < 0) {
            spelling = tokens.spelling(word ? Token.Kind.WORD : Token.Kind.SIGN, text.substring(at, to));
            if (single) {
                singles[first] = spelling;
            }
        }
        at = to;
        return spelling;
    }

    private static boolean isLetterOrDigit(char c) {
        return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z');
    }

    // No comment, string or longer token starts with one of these and a letter, a digit or a space.
    private static boolean isPlainSign(char c) {
        return switch (c) {
            case '*', '+', '-', '^', ',', ';', '(', ')', '[', ']' -> true;
            default -> false;
        };
    }

    private Token next() {
        int start = at;
        int c = text.codePointAt(at);
        String fence = language == Language.GAP ? "\"\"\"" : "///";
        if (language != Language.SINGULAR && text.startsWith(fence, at)) {
            int close = text.indexOf(fence, at + fence.length());
            if (close < 0) {
                throw source.error(start, "This string is never closed");
            }
            at = close + fence.length();
            return new Token(Token.Kind.STRING, text.substring(start + fence.length(), close), start);
        }
        if (c == '"' || c == '“') {
            return quoted(Token.Kind.STRING, c == '“' ? '”' : '"');
        }
        if (c == '\'' && language == Language.GAP) {
            return quoted(Token.Kind.CHARACTER, '\'');
        }
        if (language.isWordPart(c) || (c == '\\' && language == Language.GAP)) {
            return word();
        }
        for (String sign : language.longSigns) {
            if (text.startsWith(sign, at)) {
                at += sign.length();
                return new Token(Token.Kind.SIGN, sign, start);
            }
        }
        at += Character.charCount(c);
        return new Token(Token.Kind.SIGN, c == '−' ? "-" : text.substring(start, at), start);
    }

    private Token word() {
        int start = at;
        StringBuilder word = new StringBuilder();
        boolean number = true;
        for (skipContinuation(); at < end; skipContinuation()) {
            int c = text.codePointAt(at);
            // To Singular, 3/2x is one monomial.
            boolean fraction = language == Language.SINGULAR && number && c == '/' && isDigit(at + 1);
            if (c == '\\' && language == Language.GAP) {
                c = text.codePointAt(Math.min(++at, end - 1));
                word.append('\\');
            } else if (!language.isWordPart(c) && !fraction) {
                break;
            }
            number &= isDigit(at);
            word.appendCodePoint(c);
            at += Character.charCount(c);
        }
        return new Token(Token.Kind.WORD, word.toString(), start);
    }

    private boolean isDigit(int index) {
        return index < end && text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }

    private Token quoted(Token.Kind kind, char close) {
        int start = at++;
        StringBuilder content = new StringBuilder();
        while (true) {
            skipContinuation();
            if (at >= end || (language == Language.GAP && text.charAt(at) == '\n')) {
                throw source.error(start, "This string is never closed");
            }
            char c = text.charAt(at++);
            if (c == close) {
                return new Token(kind, content.toString(), start);
            }
            if (c == '\\' && at < end) {
                c = text.charAt(at++);
                c = c == 'n' ? '\n' : c;
            }
            content.append(c);
        }
    }

    // GAP breaks a long line anywhere, with a backslash.
    private void skipContinuation() {
        while (language == Language.GAP && at < end && text.charAt(at) == '\\') {
            int next = at + 1;
            while (next < end && text.charAt(next) != '\n' && Spaces.isSpace(text.charAt(next))) {
                next++;
            }
            if (next >= end || text.charAt(next) != '\n') {
                return;
            }
            at = next + 1;
            while (at < end && text.charAt(at) == Transcript.DROPPED) {
                at++;
            }
        }
    }

    private void skipSpace() {
        for (skipContinuation(); at < end; skipContinuation()) {
            char c = text.charAt(at);
            if (c == '\n' && language == Language.MACAULAY2) {
                return;
            } else if (c == '\n' || c == Transcript.DROPPED || Spaces.isSpace(c)) {
                at++;
            } else if (isLetterOrDigit(c)) {
                return;
            } else if (text.startsWith(language.comment, at) || text.startsWith("#!", at)) {
                at = SourceText.lineEnd(text, at);
            } else if (!language.blockStart.isEmpty() && text.startsWith(language.blockStart, at)) {
                int close = text.indexOf(language.blockEnd, at + 2);
                if (close < 0) {
                    throw source.error(at, "This comment is never closed");
                }
                at = close + 2;
            } else {
                return;
            }
        }
    }
}
