package dev.fletch.engine.format.internal.write;

import dev.fletch.engine.format.internal.FieldText;
import dev.fletch.engine.internal.Names;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** What another system calls each name of an algebra. No name can be taken there for code. */
final class ForeignNames {
    /** Stands for the identity in text that is still to be renamed. It is no name. */
    static final String ONE = "§";

    private static final String GREEK = "αβγδεζηθικλμνξοπρστυφχψω";
    private static final List<String> GREEK_NAMES = List.of(
            "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu",
            "xi", "omicron", "pi", "rho", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega");

    private final Map<String, String> names = new LinkedHashMap<>();
    private final List<String> changes = new ArrayList<>();
    private final String one;

    /** Renames by a function that keeps different names apart. */
    ForeignNames(WrittenAlgebra model, String one, UnaryOperator<String> spelling) {
        this.one = one;
        model.arrowNames().forEach(name -> names.put(name, spelling.apply(name)));
        if (!model.quiver().isFree()) {
            model.quiver().vertices().forEach(vertex -> names.put(vertex.symbol(), spelling.apply(vertex.symbol())));
        }
        model.field().parameters().keySet().forEach(name -> names.put(name, spelling.apply(name)));
    }

    /**
     * Renames for a free algebra in a system with thousands of words of its own. A letter with digits is none of them,
     * and any other name gets a mark that none of them has. An only vertex is the identity.
     */
    static ForeignNames toIdentifiers(WrittenAlgebra model, String one, String mark) {
        Set<String> taken = new HashSet<>();
        ForeignNames renaming = new ForeignNames(model, one, name -> {
            String stem = ascii(Names.plain(name));
            String free = isShort(name) ? name : stem + mark;
            for (int n = 2; !taken.add(free); n++) {
                free = stem + n + mark;
            }
            return free;
        });
        if (!model.quiver().isFree() && model.quiver().vertices().size() == 1) {
            renaming.names.put(model.quiver().vertices().get(0).symbol(), one);
        }
        renaming.names.forEach((name, other) -> {
            if (!name.equals(other)) {
                renaming.changes.add(name + " is " + other);
            }
        });
        return renaming;
    }

    // Macaulay2 calls its outputs o1, o2 and so on.
    private static boolean isShort(String name) {
        char first = name.charAt(0);
        boolean letter = first < 0x80 && Character.isLetter(first);
        return letter && (name.length() == 1 || (first != 'o' && FieldText.isNumber(name.substring(1))));
    }

    /** Returns letters and digits, starting with a letter, that recall the name. */
    static String ascii(String name) {
        StringBuilder out = new StringBuilder();
        for (char c : Normalizer.normalize(name, Normalizer.Form.NFKD).toCharArray()) {
            out.append(c < 0x80 && Character.isLetterOrDigit(c) ? String.valueOf(c) : isPrime(c) ? "p" : greek(c));
        }
        return out.isEmpty() || Character.isDigit(out.charAt(0)) ? "x" + out : out.toString();
    }

    static boolean isPrime(char c) {
        return c == '\'' || c == '′' || c == '’';
    }

    /** Returns the English name of a Greek letter, in its case; empty for any other character. */
    static String greek(char c) {
        int index = GREEK.indexOf(Character.toLowerCase(c));
        String name = index < 0 ? "" : GREEK_NAMES.get(index);
        return index >= 0 && Character.isUpperCase(c)
                ? Character.toUpperCase(name.charAt(0)) + name.substring(1)
                : name;
    }

    /** Returns a line for each name that was changed. */
    String comments(String start) {
        StringBuilder out = new StringBuilder();
        changes.forEach(change -> out.append(start).append(change).append('\n'));
        return out.toString();
    }

    /** Returns the renamed items with commas between them. */
    String join(Collection<String> texts, String separator) {
        return texts.stream().map(this::apply).collect(Collectors.joining(separator));
    }

    /** Returns canonical text with every name replaced. */
    String apply(String text) {
        StringBuilder out = new StringBuilder();
        for (int at = 0; at < text.length(); ) {
            int end = at;
            if (Names.isStart(text.codePointAt(at))) {
                while (end < text.length() && Names.isPart(text.codePointAt(end))) {
                    end += Character.charCount(text.codePointAt(end));
                }
                String name = text.substring(at, end);
                if (text.startsWith("^-", end) && names.containsKey(Names.inverse(name))) {
                    // The digits after the sign are the power of the inverse arrow.
                    boolean once = text.startsWith("^-1", end)
                            && (end + 3 == text.length() || !Character.isDigit(text.charAt(end + 3)));
                    out.append(names.get(Names.inverse(name))).append(once ? "" : "^");
                    end += once ? 3 : 2;
                } else {
                    out.append(Objects.requireNonNull(names.get(name)));
                }
            } else if (text.startsWith("*" + ONE, at) && one.equals("1")) {
                end += 2;
            } else {
                out.append(text.startsWith(ONE, at) ? one : text.substring(at, at + 1));
                end++;
            }
            at = end;
        }
        return out.toString();
    }
}
