package dev.fletch.processor;

import java.util.List;

/** Lays out a long sum in source code. */
final class SumLayout {
    private static final int WIDTH = 80;

    private SumLayout() {}

    /** Returns a factor's text times a constant's, where the constant may be 1 or -1. */
    static String term(String constant, String factor) {
        return switch (constant) {
            case "1" -> factor;
            case "-1" -> "-" + factor;
            default -> constant + " * " + factor;
        };
    }

    /** Joins terms that may start with a minus sign, on as many lines as it takes. */
    static String of(List<String> terms) {
        StringBuilder out = new StringBuilder(terms.get(0));
        int lineStart = 0;
        for (String term : terms.subList(1, terms.size())) {
            boolean full = out.length() - lineStart + term.length() > WIDTH;
            lineStart = full ? out.length() : lineStart;
            out.append(full ? '\n' : ' ').append(term.startsWith("-") ? "- " + term.substring(1) : "+ " + term);
        }
        return out.toString();
    }
}
