package dev.fletch.engine.algebra.internal;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.internal.InputLimits;
import dev.fletch.engine.internal.Spelling;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Vertex;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The names of an algebra: finds them in text, and splits a word that is several of them written together. */
final class Symbols {
    private static final int CACHE = 64;
    private static final int LISTED = 12;

    /** An arrow, a vertex or a parameter. */
    static final class Symbol {
        final String name;
        final char[] chars;
        // -1 unless this is an arrow.
        final int arrow;
        // Both -1 for a parameter.
        final int source;
        final int target;
        final @Nullable Scalar parameter;

        private Symbol(String name, @Nullable Path path, @Nullable Scalar parameter) {
            this.name = name;
            this.parameter = parameter;
            chars = name.toCharArray();
            arrow = path == null || path.length() == 0 ? -1 : path.arrowIndex(0);
            source = path == null ? -1 : path.source().index();
            target = path == null ? -1 : path.target().index();
        }
    }

    private static final class Node {
        final Map<Character, Node> children = new HashMap<>(4);
        // More than one if names differ only in the style of their letters.
        final List<String> names = new ArrayList<>(1);
    }

    private final Algebra algebra;
    private final @Nullable Symbol[] cache = new Symbol[CACHE];
    private @Nullable Node trie;

    Symbols(Algebra algebra) {
        this.algebra = algebra;
    }

    /** Returns the symbol whose name is exactly {@code [from, to)}, if any. */
    @Nullable
    Symbol find(char[] text, int from, int to) {
        int slot = (text[from] * 11 + text[to - 1]) & (CACHE - 1);
        Symbol cached = cache[slot];
        if (cached != null && cached.chars.length == to - from) {
            int at = from;
            while (at < to && text[at] == cached.chars[at - from]) {
                at++;
            }
            if (at == to) {
                return cached;
            }
        }
        Symbol found = find(new String(text, from, to - from));
        if (found != null) {
            cache[slot] = found;
        }
        return found;
    }

    private @Nullable Symbol find(String name) {
        Path path = algebra.quiver().find(name).orElse(null);
        Scalar parameter = path == null ? algebra.field().parameters().get(name) : null;
        return path == null && parameter == null ? null : new Symbol(name, path, parameter);
    }

    /** Returns whether some name starts with this letter. */
    boolean anyStartsWith(char letter) {
        return trie().children.containsKey(letter);
    }

    /** Splits the word {@code [from, to)} into names, which must be possible in exactly one way. */
    List<Symbol> split(Cursor cursor, int from, int to, Arithmetic work) {
        String written = cursor.text.substring(from, to);
        if (written.length() > InputLimits.WORD_LENGTH) {
            throw cursor.error(
                    "The word " + Excerpts.brief(written) + " is longer than the limit of " + InputLimits.WORD_LENGTH
                            + " characters; put * between its names",
                    from);
        }
        String word = plain(written);
        // ways[i] counts the splittings of the suffix from i, but only up to two.
        byte[] ways = new byte[word.length() + 1];
        ways[word.length()] = 1;
        for (int start = word.length() - 1; start >= 0; start--) {
            Node node = trie();
            int end = start;
            while (end < word.length() && (node = node.children.get(word.charAt(end++))) != null) {
                ways[start] = (byte) Math.min(2, ways[start] + node.names.size() * ways[end]);
            }
            work.spend((end - start) / 16, from);
        }
        if (ways[0] == 0) {
            throw cursor.error(unknown(written), from);
        }
        List<String> names = splitting(word, ways, false);
        if (ways[0] > 1) {
            throw cursor.error(
                    "The word " + Excerpts.brief(written) + " splits into names in more than one way, such as "
                            + Excerpts.brief(String.join("*", names)) + " and "
                            + Excerpts.brief(String.join("*", splitting(word, ways, true))) + "; put * between them",
                    from);
        }
        List<Symbol> symbols = new ArrayList<>(names.size());
        for (String name : names) {
            symbols.add(Objects.requireNonNull(find(name.toCharArray(), 0, name.length())));
        }
        return symbols;
    }

    /** Returns the splitting that always takes the shortest name that leads to the end, or always the longest. */
    private List<String> splitting(String word, byte[] ways, boolean longest) {
        List<String> names = new ArrayList<>();
        for (int start = 0; start < word.length(); ) {
            Node node = trie();
            String name = "";
            int next = start;
            int end = start;
            while (end < word.length() && (node = node.children.get(word.charAt(end++))) != null) {
                if (!node.names.isEmpty() && ways[end] > 0 && (longest || name.isEmpty())) {
                    name = node.names.get(longest ? node.names.size() - 1 : 0);
                    next = end;
                }
            }
            names.add(name);
            start = next;
        }
        return names;
    }

    private String unknown(String word) {
        List<String> names = names();
        String listed = String.join(", ", names.subList(0, Math.min(LISTED, names.size())));
        String expected = names.isEmpty()
                ? "this algebra has no names"
                : "expected one of " + listed + (names.size() > LISTED ? ", ..." : "");
        int digits = word.length();
        while (Cursor.isDigit(word.charAt(digits - 1))) {
            digits--;
        }
        boolean power = digits < word.length() && find(word.substring(0, digits)) != null;
        String hint = power
                ? ". Did you mean " + Excerpts.brief(word.substring(0, digits) + "^" + word.substring(digits)) + "?"
                : Spelling.suggestion(word, names);
        return "Unknown name " + Excerpts.brief(word) + "; " + expected + hint;
    }

    private List<String> names() {
        List<String> names = new ArrayList<>();
        for (Arrow arrow : algebra.quiver().arrows()) {
            names.add(arrow.name());
        }
        if (!algebra.quiver().isFree()) {
            for (Vertex vertex : algebra.quiver().vertices()) {
                names.add(vertex.symbol());
            }
        }
        names.addAll(algebra.field().parameters().keySet());
        return names;
    }

    private Node trie() {
        if (trie == null) {
            trie = new Node();
            for (String name : names()) {
                Node node = trie;
                String key = plain(name);
                for (int i = 0; i < key.length(); i++) {
                    node = node.children.computeIfAbsent(key.charAt(i), letter -> new Node());
                }
                node.names.add(name);
            }
        }
        return trie;
    }

    // Text from a PDF has italic letters, lowered digits and curly primes where the declaration has plain ones.
    private static String plain(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (word.charAt(i) >= 0x80) {
                return Normalizer.normalize(word, Normalizer.Form.NFKC)
                        .replace('′', '\'')
                        .replace('’', '\'');
            }
        }
        return word;
    }
}
