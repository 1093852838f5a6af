package dev.fletch.engine.field.internal;

import dev.fletch.engine.field.Scalar;
import java.util.ArrayList;
import java.util.List;

/** Prints a polynomial in a field's parameters, with the sign of its first term drawn out. */
final class PolynomialText {
    private final List<String> terms = new ArrayList<>();
    private final List<Boolean> negative = new ArrayList<>();

    /** Returns the text of a polynomial in one parameter, whose constant coefficient comes first. */
    static PolynomialText of(String name, List<Scalar> coefficients) {
        PolynomialText text = new PolynomialText();
        for (int i = coefficients.size() - 1; i >= 0; i--) {
            text.add(coefficients.get(i), List.of(name), new int[] {i});
        }
        return text;
    }

    /** Appends a term, unless it is zero. */
    void add(Scalar coefficient, List<String> names, int[] exponents) {
        if (coefficient.isZero()) {
            return;
        }
        String number = coefficient.toString();
        negative.add(number.startsWith("-"));
        String size = number.startsWith("-") ? number.substring(1) : number;
        List<String> factors = new ArrayList<>();
        for (int i = 0; i < exponents.length; i++) {
            if (exponents[i] > 0) {
                factors.add(exponents[i] == 1 ? names.get(i) : names.get(i) + "^" + exponents[i]);
            }
        }
        if (factors.isEmpty() || !size.equals("1")) {
            factors.add(0, size);
        }
        terms.add(String.join("*", factors));
    }

    /** Returns the plain sum, such as {@code -q + 1}. */
    String signed() {
        return terms.isEmpty() ? "0" : (negative.get(0) ? "-" : "") + sum(false);
    }

    /** Returns text that can start a product, such as {@code -(q - 1)}. */
    String factor() {
        return terms.size() < 2 ? signed() : (negative.get(0) ? "-(" : "(") + sum(negative.get(0)) + ")";
    }

    /** Returns text that can follow a division sign. */
    String divisor() {
        String text = signed();
        return terms.size() > 1 || text.contains("*") || text.startsWith("-") ? "(" + text + ")" : text;
    }

    private String sum(boolean flipped) {
        StringBuilder out = new StringBuilder(terms.get(0));
        for (int i = 1; i < terms.size(); i++) {
            out.append(negative.get(i) == flipped ? " + " : " - ").append(terms.get(i));
        }
        return out.toString();
    }
}
