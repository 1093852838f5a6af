package dev.fletch.engine.format.internal.read;

import dev.fletch.engine.format.internal.Text;
import dev.fletch.engine.internal.Names;
import dev.fletch.engine.internal.Spaces;
import java.util.List;

/** Cuts a script of GAP or Singular into tokens. In a pasted transcript it passes over prompts and output. */
final class Lexer {
    private static final List<String> PAIRS = List.of(":=", "..", "->", "**", "==", "<=", ">=", "<>", "!=", "++", "--");
    private static final List<String> FAILURES = List.of("Error,", "Syntax error", "brk>", "? ");

    private final Source source;
    private final String text;
    private final boolean gap;
    private final String prompt;
    private final String secondPrompt;
    private final boolean transcript;
    private int at;
    // Whether a statement has begun and not ended, so that the next line cannot be output.
    private boolean open;
    private int failure = -1;

    Lexer(Source source, boolean gap) {
        this.source = source;
        this.gap = gap;
        text = source.text;
        prompt = gap ? "gap>" : ">";
        secondPrompt = gap ? ">" : ". ";
        boolean prompted = false;
        for (int from = 0; from < text.length() && !prompted; from = Text.lineEnd(text, from) + 1) {
            int start = Spaces.skip(text, from, Text.lineEnd(text, from));
            prompted = text.startsWith(gap ? prompt : "> ring", start) || (!gap && text.startsWith("> LIB", start));
        }
        transcript = prompted;
        startLine();
    }

    /** Returns where the first error message of a transcript starts, as far as it has been read, or -1. */
    int failure() {
        return failure;
    }

    /** Returns the next token, or one of kind END when there are no more. */
    Token next() {
        skipSpace();
        int start = at;
        if (at >= text.length()) {
            return new Token(Token.Kind.END, "", Spaces.skipBack(text, 0, text.length()));
        }
        int c = text.codePointAt(at);
        open = c != ';' && (gap || c != '}');
        if (c == '"' || c == '“' || (gap && c == '\'')) {
            return string(c == '“' ? '”' : (char) c);
        }
        if (isWordPart(c)) {
            return word();
        }
        for (String pair : PAIRS) {
            if (text.startsWith(pair, at) && !(gap && pair.charAt(0) == pair.charAt(1) && c != '.')) {
                at += 2;
                return new Token(Token.Kind.SIGN, pair, start);
            }
        }
        at += Character.charCount(c);
        return new Token(Token.Kind.SIGN, c == '−' ? "-" : text.substring(start, at), start);
    }

    private static boolean isWordPart(int c) {
        return c == '@' || (c != '$' && Names.isPart(c));
    }

    private Token word() {
        int start = at;
        StringBuilder word = new StringBuilder();
        boolean number = true;
        while (skipContinuation() || at < text.length()) {
            int c = at < text.length() ? text.codePointAt(at) : ' ';
            // To Singular, 3/2x is one monomial.
            boolean fraction = !gap && number && c == '/' && at + 1 < text.length() && isDigit(text.charAt(at + 1));
            if (!isWordPart(c) && !fraction) {
                break;
            }
            number &= isDigit(c);
            word.appendCodePoint(c);
            at += Character.charCount(c);
        }
        return new Token(Token.Kind.WORD, word.toString(), start);
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private Token string(char close) {
        int start = at++;
        StringBuilder content = new StringBuilder();
        while (true) {
            boolean unused = skipContinuation();
            if (at >= text.length() || (gap && text.charAt(at) == '\n')) {
                throw source.error(start, "This string is never closed");
            }
            char c = text.charAt(at++);
            if (c == close) {
                return new Token(Token.Kind.STRING, content.toString(), start);
            }
            content.append(c);
            if (c == '\\' && at < text.length()) {
                content.append(text.charAt(at++));
            }
        }
    }

    // GAP breaks a long line anywhere, with a backslash.
    private boolean skipContinuation() {
        int before = at;
        while (gap && at < text.length() && text.charAt(at) == '\\') {
            int end = at + 1;
            while (end < text.length() && text.charAt(end) != '\n' && Spaces.isSpace(text.charAt(end))) {
                end++;
            }
            if (!text.startsWith("\n", end)) {
                break;
            }
            at = end + 1 + (transcript && text.startsWith("> ", end + 1) ? 2 : 0);
        }
        return at > before;
    }

    private void skipSpace() {
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == '\n') {
                at++;
                startLine();
            } else if (Spaces.isSpace(c)) {
                at++;
            } else if (gap ? c == '#' : text.startsWith("//", at) || text.startsWith("#!", at)) {
                at = Text.lineEnd(text, at);
            } else if (!gap && text.startsWith("/*", at)) {
                int end = text.indexOf("*/", at + 2);
                if (end < 0) {
                    throw source.error(at, "This comment is never closed");
                }
                at = end + 2;
            } else if (!skipContinuation()) {
                return;
            }
        }
    }

    private void startLine() {
        if (!transcript) {
            return;
        }
        int end = Text.lineEnd(text, at);
        int start = Spaces.skip(text, at, end);
        if (text.startsWith(prompt, start) || text.startsWith(secondPrompt, start)) {
            at = start + (text.startsWith(prompt, start) ? prompt : secondPrompt).length();
        } else if (!open && !isInput(text.substring(start, end), start > at)) {
            for (String sign : FAILURES) {
                failure = failure < 0 && text.startsWith(sign, start) ? start : failure;
            }
            at = end;
        }
    }

    // Lines that were pasted together may have only one prompt. Output ends in no semicolon and assigns nothing.
    private boolean isInput(String line, boolean indented) {
        int remark = line.indexOf(gap ? "#" : "//");
        String code = Spaces.strip(remark < 0 ? line : line.substring(0, remark));
        int assignment = code.indexOf(":=");
        boolean assigns = assignment > 0 && Names.isName(Spaces.strip(code.substring(0, assignment)));
        return !code.startsWith("brk>") && (code.endsWith(";") || (assigns && !indented));
    }
}
