package dev.fletch.engine.format.internal.write;

import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.internal.Names;
import dev.fletch.engine.pbw.PbwAlgebra;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Quiver;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a paragraph of LaTeX, for amsmath and amssymb. */
public final class LatexWriter {
    // Greek letters that look like Latin ones have no command.
    private static final String LOOKALIKES = "ΑΒΕΖΗΙΚΜΝΟΡΤΧο";
    private static final String LATIN = "ABEZHIKMNOPTXo";

    private static final String FACTOR = "(?:\\(([^()]++)\\)|([^ *()/-]++))";
    private static final Pattern FRACTION = Pattern.compile("(?<![^ *(-])" + FACTOR + "/" + FACTOR);

    private LatexWriter() {}

    /** Returns the paragraph for a sound declaration. */
    public static String write(Declaration declaration) {
        WrittenAlgebra model = WrittenAlgebra.of(declaration);
        ForeignNames names = new ForeignNames(model, "1", LatexWriter::name);
        Quiver quiver = model.quiver();
        StringBuilder out = new StringBuilder("The algebra over $" + field(model, names) + "$ with ");
        if (quiver.isFree()) {
            out.append("generators $")
                    .append(names.join(model.arrowNames(), ", "))
                    .append("$\n");
        } else {
            out.append("vertices $");
            out.append(quiver.vertices().stream().map(v -> name(v.name())).collect(Collectors.joining(", ")));
            out.append("$\n");
            List<String> arrows = new ArrayList<>();
            for (Arrow arrow : quiver.arrows()) {
                arrows.add(
                        name(arrow.name()) + " \\colon " + name(arrow.source().name()) + " \\to "
                                + name(arrow.target().name()));
            }
            display("and arrows, which compose left to right,", arrows, out);
        }
        if (model.algebra() instanceof PbwAlgebra pbw) {
            List<String> rules = new ArrayList<>();
            pbw.commutation().forEach(rule -> rules.add(formula(rule.toString(), names)));
            out.append(rules.isEmpty() ? "that commute\n" : "");
            display("that commute except that", rules, out);
        }
        List<String> relations = new ArrayList<>();
        model.relations().forEach(relation -> relations.add(formula(relation.toString(), names) + " = 0"));
        display("and relations", relations, out);
        return out.toString();
    }

    private static void display(String heading, List<String> lines, StringBuilder out) {
        if (!lines.isEmpty()) {
            out.append(heading).append("\n\\begin{gather*}\n  ");
            out.append(String.join(" \\\\\n  ", lines)).append("\n\\end{gather*}\n");
        }
    }

    private static String field(WrittenAlgebra model, ForeignNames names) {
        int prime = model.field().characteristic();
        String base = prime == 0 ? "\\mathbb{Q}" : "\\mathbb{F}_{" + prime + "}";
        String parameters = names.join(model.field().parameters().keySet(), ", ");
        return model.minimalPolynomial()
                .map(f -> base + "[" + parameters + "]/(" + formula(f, names) + ")")
                .orElse(parameters.isEmpty() ? base : base + "(" + parameters + ")");
    }

    // Brackets, slashes and stars are in no name, so these patterns meet only the notation around the names.
    private static String formula(String canonical, ForeignNames names) {
        return FRACTION.matcher(names.apply(canonical))
                .replaceAll("\\\\tfrac{$1$2}{$3$4}")
                .replaceAll("\\^\\{-1}}\\^(\\d+)", "^{-$1}}")
                .replaceAll("\\^(\\d+)", "^{$1}")
                .replace("*", "\\,");
    }

    /** Returns a name as one group, which an exponent may follow. */
    private static String name(String written) {
        if (Names.isInverse(written)) {
            return "{" + name(Names.inverse(written)) + "^{-1}}";
        }
        String name = Normalizer.normalize(written, Normalizer.Form.NFKC);
        int primes = name.length();
        while (ForeignNames.isPrime(name.charAt(primes - 1)) && primes > 1) {
            primes--;
        }
        int digits = primes;
        while (digits > 0 && Character.isDigit(name.charAt(digits - 1))) {
            digits--;
        }
        if (digits == 0) {
            return name;
        }
        StringBuilder stem = new StringBuilder();
        name.substring(0, digits).codePoints().forEach(c -> stem.append(letter(c)));
        String text = name.codePointCount(0, digits) > 1 ? "\\mathit{" + stem + "}" : stem.toString();
        text += digits < primes ? "_{" + name.substring(digits, primes) + "}" : "";
        return primes < name.length() ? "{" + text + "'".repeat(name.length() - primes) + "}" : text;
    }

    private static String letter(int c) {
        if (c == '_' || c == '$') {
            return "\\" + (char) c;
        }
        if (c < 0x80 || LOOKALIKES.indexOf(c) >= 0) {
            return Character.toString(c < 0x80 ? c : LATIN.charAt(LOOKALIKES.indexOf(c)));
        }
        String greek = Character.isBmpCodePoint(c) ? ForeignNames.greek((char) c) : "";
        return greek.isEmpty() ? "\\text{" + Character.toString(c) + "}" : "{\\" + greek + "}";
    }
}
