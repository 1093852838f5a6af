package dev.fletch.engine.format.internal.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads Singular's short monomials, such as {@code 3/2x2y}. */
final class SingularMonomials {
    private SingularMonomials() {}

    /**
     * Returns the monomial, or null if the token is none. It is one operand, so {@code 2x^2} is {@code 4*x^2}. Outside
     * Letterplace it is commutative, so {@code yx} is {@code x*y} even where {@code y*x} is not.
     */
    static @Nullable Formula read(Token token, SingularRing ring) {
        String text = token.text();
        int at = 0;
        while (at < text.length() && (isDigit(text.charAt(at)) || text.charAt(at) == '/')) {
            at++;
        }
        String coefficient = text.substring(0, at);
        List<String> factors = new ArrayList<>();
        if (ring.indexOf(text.substring(at)) != null) {
            factors.add(text.substring(at));
            at = text.length();
        }
        while (at < text.length()) {
            String letter = text.substring(at, ++at);
            int start = at;
            while (at < text.length() && isDigit(text.charAt(at))) {
                at++;
            }
            if (ring.indexOf(letter) == null) {
                return null;
            }
            factors.add(start == at ? letter : letter + "^" + text.substring(start, at));
        }
        if (ring.degreeBound == 0 && factors.size() > 1) {
            factors.sort(Comparator.comparing(factor -> Objects.requireNonNull(ring.indexOf(factor.substring(0, 1)))));
        }
        if (!coefficient.isEmpty()) {
            factors.add(0, coefficient);
        }
        return new Formula(String.join("*", factors), Formula.PRODUCT, token.position());
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
