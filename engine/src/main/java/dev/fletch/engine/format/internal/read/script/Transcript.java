package dev.fletch.engine.format.internal.read.script;

import dev.fletch.engine.format.internal.SourceText;
import dev.fletch.engine.internal.Names;
import dev.fletch.engine.internal.Spaces;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what was typed in a pasted session, and which inputs were answered with an error. */
final class Transcript {
    /** Stands for each character of a prompt or of output, so that positions stay as they are. */
    static final char DROPPED = '\uffff';

    private static final Pattern GAP_PROMPT = Pattern.compile("gap>|brk(_\\d+)?>");
    private static final Pattern SINGULAR_PROMPT = Pattern.compile(">");
    private static final Pattern MACAULAY2_PROMPT = Pattern.compile("i\\d+ :");
    private static final Pattern SINGULAR_START = Pattern.compile("> (ring|LIB|def)");
    private static final Pattern FAILURE = Pattern.compile("Error,|Syntax error|\\? |stdio:\\S* error");

    /**
     * A stretch of what was typed.
     *
     * @param text the whole script, without prompts and output
     * @param from where the stretch starts
     * @param to where it ends
     * @param failure where the error message that answers it starts, or -1
     * @param nested whether it was typed in GAP's break loop
     */
    record Input(String text, int from, int to, int failure, boolean nested) {}

    private final String text;
    private final Language language;
    private final Matcher prompt;
    // The start, the failure and the nesting of each input.
    private final List<int[]> starts = new ArrayList<>();

    private Transcript(String text, Language language) {
        this.text = text;
        this.language = language;
        Pattern pattern = language == Language.GAP
                ? GAP_PROMPT
                : language == Language.SINGULAR ? SINGULAR_PROMPT : MACAULAY2_PROMPT;
        prompt = pattern.matcher(text);
    }

    /** Returns the inputs of a session, or the whole of a plain script as one. */
    static List<Input> inputs(String text, Language language) {
        Transcript transcript = new Transcript(text, language);
        Matcher sign = language == Language.SINGULAR ? SINGULAR_START.matcher(text) : transcript.prompt;
        for (int from = 0; from < text.length(); from = SourceText.lineEnd(text, from) + 1) {
            int end = SourceText.lineEnd(text, from);
            if (sign.region(Spaces.skip(text, from, end), end).lookingAt()) {
                return transcript.split();
            }
        }
        return List.of(new Input(text, 0, text.length(), -1, false));
    }

    private List<Input> split() {
        char[] kept = text.toCharArray();
        Matcher failure = FAILURE.matcher(text);
        String secondPrompt = language == Language.GAP ? ">" : ". ";
        starts.add(new int[] {0, -1, 0});
        // Whether a statement has begun and not ended, so that the next line cannot be output.
        boolean open = false;
        // A message may quote the input.
        boolean message = false;
        for (int from = 0; from < text.length(); from = SourceText.lineEnd(text, from) + 1) {
            int end = SourceText.lineEnd(text, from);
            int start = Spaces.skip(text, from, end);
            int typed = end;
            if (prompt.region(start, end).lookingAt()) {
                starts.add(new int[] {from, -1, text.startsWith("brk", start) ? 1 : 0});
                typed = prompt.end();
                message = false;
                open = false;
            } else if (text.startsWith(secondPrompt, start) && language != Language.MACAULAY2) {
                typed = start + (text.startsWith("> ", start) ? 2 : secondPrompt.length());
                message = false;
            } else if (failure.region(start, end).lookingAt()) {
                starts.get(starts.size() - 1)[1] = start;
                message = true;
            } else if (text.startsWith("Syntax warning", start)) {
                message = true;
            } else if (!message && (open || isInput(code(start, end), start > from))) {
                typed = from;
            }
            Arrays.fill(kept, from, typed, DROPPED);
            String code = code(typed, end);
            if (language == Language.MACAULAY2) {
                // Its input runs to the next empty line.
                open = !code.isEmpty();
            } else if (!code.isEmpty()) {
                open = !code.endsWith(";") && (language == Language.GAP || !code.endsWith("}"));
            }
        }
        return joined(new String(kept));
    }

    // A block may run over several prompts, so the inputs that went well are read together.
    private List<Input> joined(String typed) {
        List<Input> inputs = new ArrayList<>();
        for (int i = 0; i < starts.size(); ) {
            int[] first = starts.get(i++);
            while (isPlain(first) && i < starts.size() && isPlain(starts.get(i))) {
                i++;
            }
            int to = i < starts.size() ? starts.get(i)[0] : typed.length();
            inputs.add(new Input(typed, first[0], to, first[1], first[2] == 1));
        }
        return inputs;
    }

    private static boolean isPlain(int[] start) {
        return start[1] < 0 && start[2] == 0;
    }

    private String code(int from, int to) {
        boolean quoted = false;
        int at = from;
        for (; at < to && (quoted || !text.startsWith(language.comment, at)); at++) {
            quoted ^= text.charAt(at) == '"';
            at += quoted && text.charAt(at) == '\\' && at + 1 < to ? 1 : 0;
        }
        return Spaces.strip(text.substring(from, at));
    }

    // Lines that were pasted together may have only one prompt. Output ends in no semicolon and assigns nothing.
    private boolean isInput(String code, boolean indented) {
        int assignment = code.indexOf(":=");
        boolean assigns = assignment > 0 && Names.isName(Spaces.strip(code.substring(0, assignment)));
        return language != Language.MACAULAY2 && (code.endsWith(";") || (assigns && !indented));
    }
}
