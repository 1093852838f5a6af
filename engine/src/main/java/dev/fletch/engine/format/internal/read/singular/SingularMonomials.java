package dev.fletch.engine.format.internal.read.singular;

import dev.fletch.engine.format.internal.read.script.LazyElement;
import dev.fletch.engine.format.internal.read.script.Token;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads Singular's short monomials, such as {@code 3/2x2y}. */
final class SingularMonomials {
    private SingularMonomials() {}

    /**
     * Returns the monomial, or null if the token is none. It is one operand, so {@code 2x^2} is {@code 4*x^2}. Outside
     * Letterplace it is commutative, so {@code yx} is {@code x*y} even where {@code y*x} is not.
     */
    static @Nullable LazyElement read(Token token, SingularRing ring) {
        String text = token.text();
        int start = 0;
        while (start < text.length() && (isDigit(text.charAt(start)) || text.charAt(start) == '/')) {
            start++;
        }
        ring.script.spend(text.length() / 2, token.position());
        int whole = ring.indexOf(text.substring(start));
        List<LazyElement> factors = whole >= 0 && ring.degreeBound > 0 ? null : letters(token, start, ring);
        if (factors == null && whole < 0) {
            return null;
        }
        factors = factors != null ? factors : new ArrayList<>(List.of(ring.generator(whole, token)));
        if (start > 0) {
            factors.add(
                    0,
                    LazyElement.text(text.substring(0, start), ring, true, token.position())
                            .asProduct());
        }
        return factors.stream().reduce((a, b) -> a.times(b, token.position())).orElse(null);
    }

    private static @Nullable List<LazyElement> letters(Token token, int from, SingularRing ring) {
        String text = token.text();
        List<Map.Entry<Integer, LazyElement>> factors = new ArrayList<>();
        for (int at = from; at < text.length(); ) {
            int index = ring.indexOf(text.substring(at, ++at));
            int start = at;
            while (at < text.length() && isDigit(text.charAt(at))) {
                at++;
            }
            if (index < 0 || at - start > 9) {
                return null;
            }
            LazyElement letter = ring.generator(index, token);
            LazyElement factor =
                    start == at ? letter : letter.power(new BigInteger(text.substring(start, at)), token.position());
            factors.add(Map.entry(factor.isScalar() ? -1 : index, factor));
        }
        if (ring.degreeBound == 0) {
            factors.sort(Map.Entry.comparingByKey());
        }
        return new ArrayList<>(factors.stream().map(Map.Entry::getValue).toList());
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
