package dev.fletch.engine.format.internal.read.gap;

import dev.fletch.engine.format.internal.read.script.Opaque;
import dev.fletch.engine.format.internal.read.script.Token;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.internal.InputLimits;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the string of GAP's ParseRelators, such as {@code "a2 = b3 = (ab)5 = 1, [a, B]"}. Each generator is one letter,
 * and in the other case its inverse.
 */
final class RelatorParser {
    private final FpGroupFunctions words;
    private final FpMonoid group;
    private final String text;
    private final Token place;
    private int at;

    RelatorParser(FpGroupFunctions words, FpMonoid group, String text, Token place) {
        this.words = words;
        this.group = group;
        this.text = text.replace(" ", "").replace("\n", "") + ";";
        this.place = place;
    }

    List<FpWord> relators() {
        List<FpWord> relators = new ArrayList<>();
        do {
            List<FpWord> sides = new ArrayList<>();
            do {
                sides.add(product(0));
            } while (take('='));
            FpWord last = sides.size() == 1 ? new FpWord(group, List.of()) : sides.remove(sides.size() - 1);
            sides.forEach(side -> relators.add(words.times(side, words.power(last, -1, place), place)));
        } while (take(','));
        require(at == text.length() - 1);
        return relators;
    }

    private FpWord product(int depth) {
        require(depth < InputLimits.NESTING);
        FpWord product = new FpWord(group, List.of());
        if (take('1')) {
            return product;
        }
        do {
            FpWord factor = factor(depth);
            boolean raised = take('^');
            boolean negative = take('-');
            int from = at;
            while (Character.isDigit(text.charAt(at)) && text.charAt(at) <= '9') {
                at++;
            }
            require(at - from < 7 && (at > from || !(raised || negative)));
            int exponent = at > from ? Integer.parseInt(text.substring(from, at)) : 1;
            product = words.times(product, words.power(factor, negative ? -exponent : exponent, place), place);
        } while (take('*') || "=,)];".indexOf(text.charAt(at)) < 0);
        return product;
    }

    private FpWord factor(int depth) {
        if (take('(')) {
            FpWord inner = product(depth + 1);
            require(take(')'));
            return inner;
        } else if (take('[')) {
            FpWord first = product(depth + 1);
            require(take(','));
            FpWord second = product(depth + 1);
            require(take(']'));
            return words.times(
                    words.power(words.times(second, first, place), -1, place),
                    words.times(first, second, place),
                    place);
        }
        char letter = text.charAt(at);
        int plain = group.names.indexOf(String.valueOf(letter));
        int other = group.names.indexOf(String.valueOf(
                Character.isUpperCase(letter) ? Character.toLowerCase(letter) : Character.toUpperCase(letter)));
        require(Character.isLetter(letter) && (plain >= 0) != (other >= 0));
        at++;
        return new FpWord(group, List.of(plain >= 0 ? plain + 1 : -other - 1));
    }

    private boolean take(char sign) {
        boolean found = text.charAt(at) == sign;
        at += found ? 1 : 0;
        return found;
    }

    private void require(boolean holds) {
        if (!holds) {
            throw Opaque.notUnderstood(
                            place,
                            "The text " + Excerpts.quote(text.substring(at, text.length() - 1)) + " in these relators")
                    .reached();
        }
    }
}
