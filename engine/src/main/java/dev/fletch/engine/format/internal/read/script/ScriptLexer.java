package dev.fletch.engine.format.internal.read.script;

import dev.fletch.engine.InputException;
import dev.fletch.engine.format.internal.SourceText;
import dev.fletch.engine.format.internal.read.IndexedText;
import dev.fletch.engine.internal.Spaces;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Cuts a part of a script into tokens. */
final class ScriptLexer {
    private final IndexedText source;
    private final Language language;
    private final String text;
    private final int end;
    // A large script repeats few words.
    private final Map<String, String> words = new HashMap<>();
    private int at;

    ScriptLexer(IndexedText source, Language language, Transcript.Input input) {
        this.source = source;
        this.language = language;
        text = input.text();
        at = input.from();
        end = input.to();
    }

    /** Returns the tokens, with one of kind END last. What follows a line that leaves the system is not looked at. */
    List<Token> tokens() {
        List<Token> tokens = new ArrayList<>();
        int last = at;
        boolean left = false;
        try {
            for (skipSpace(); at < end; skipSpace()) {
                Token token = next();
                tokens.add(token);
                left |= token.is("quit") || token.is("QUIT") || token.is("exit") || token.is("end") || token.is("$");
                last = token.position();
            }
        } catch (InputException unclosed) {
            if (!left) {
                throw unclosed;
            }
            tokens.add(new Token(Token.Kind.SIGN, "\"", source.position(unclosed.line(), unclosed.column())));
        }
        tokens.add(new Token(Token.Kind.END, "", last));
        return tokens;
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
        return new Token(Token.Kind.SIGN, c == '−' ? "-" : shared(text.substring(start, at)), start);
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
        return new Token(Token.Kind.WORD, shared(word.toString()), start);
    }

    private String shared(String word) {
        String earlier = words.putIfAbsent(word, word);
        return earlier == null ? word : earlier;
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
