package dev.fletch.engine.field;

import dev.fletch.engine.InputException;
import dev.fletch.engine.internal.InputLimits;
import dev.fletch.engine.internal.Names;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Reads the name of a field. A polynomial is the list of its coefficients, the constant first, with no zero last. */
final class FieldReader {
    private static final String FORMS = "Q, GF(p), Q(q), Q(a, b), Q[w]/(w^2 + w + 1) or GF(2)[w]/(w^2 + w + 1)";
    private static final int MAX_DEPTH = 100;

    private final String text;
    private int at;
    private int depth;
    private Field base = Fields.Q;
    private String root = "";

    FieldReader(String text) {
        this.text = text;
    }

    Field read() {
        String name = Names.isStart(peek()) ? name() : "";
        if (name.equals("GF")) {
            expect('(');
            BigInteger p = number();
            if (peek() == '^') {
                throw error("GF(p^n) needs its minimal polynomial, as in GF(2)[w]/(w^2 + w + 1)");
            }
            if (p.bitLength() > 62) {
                throw new InputException("GF(" + p + ") is past the limit: the prime must be less than 2^31");
            }
            expect(')');
            base = Fields.gf(p.longValue());
        } else if (!name.equals("Q")) {
            throw new InputException("Unknown field '" + text.strip() + "'; expected " + FORMS);
        }
        if (take('(')) {
            List<String> names = new ArrayList<>();
            do {
                names.add(name());
            } while (take(','));
            expect(')');
            requireEnd();
            return Fields.rationalFunctions(base, names.toArray(new String[0]));
        }
        if (take('[')) {
            root = name();
            expect(']');
            expect('/');
            expect('(');
            List<Scalar> minimal = sum();
            expect(')');
            requireEnd();
            return Fields.extension(base, root, minimal);
        }
        requireEnd();
        return base;
    }

    private List<Scalar> sum() {
        if (++depth > MAX_DEPTH) {
            throw error("Brackets nest past the limit of " + MAX_DEPTH);
        }
        List<Scalar> sum = new ArrayList<>();
        do {
            boolean negative = !take('+') && take('-');
            List<Scalar> term = product();
            for (int i = 0; i < term.size(); i++) {
                if (i == sum.size()) {
                    sum.add(base.zero());
                }
                sum.set(i, negative ? sum.get(i).minus(term.get(i)) : sum.get(i).plus(term.get(i)));
            }
        } while (peek() == '+' || peek() == '-');
        while (!sum.isEmpty() && sum.get(sum.size() - 1).isZero()) {
            sum.remove(sum.size() - 1);
        }
        depth--;
        return sum;
    }

    private List<Scalar> product() {
        List<Scalar> product = power();
        while (peek() == '*' || peek() == '/') {
            boolean dividing = text.charAt(at++) == '/';
            List<Scalar> next = power();
            if (dividing && next.size() != 1) {
                throw error("Expected a divisor that is a nonzero number in " + base);
            }
            product = times(product, dividing ? List.of(next.get(0).inverse()) : next);
        }
        return product;
    }

    private List<Scalar> power() {
        List<Scalar> atom = atom();
        if (!take('^')) {
            return atom;
        }
        BigInteger exponent = number();
        if (exponent.compareTo(BigInteger.valueOf(Fields.MAX_DEGREE)) > 0) {
            throw error("The exponent " + exponent + " is past the limit of " + Fields.MAX_DEGREE);
        }
        List<Scalar> power = List.of(base.one());
        for (int i = 0; i < exponent.intValue(); i++) {
            power = times(power, atom);
        }
        return power;
    }

    private List<Scalar> atom() {
        if (take('(')) {
            List<Scalar> inner = sum();
            expect(')');
            return inner;
        }
        if (!Names.isStart(peek())) {
            Scalar number = base.of(number());
            return number.isZero() ? List.of() : List.of(number);
        }
        int start = at;
        String name = name();
        if (!name.equals(root)) {
            throw new InputException("Unknown name " + name + "; expected a polynomial in " + root, 0, start + 1);
        }
        return List.of(base.zero(), base.one());
    }

    private List<Scalar> times(List<Scalar> f, List<Scalar> g) {
        if (f.isEmpty() || g.isEmpty()) {
            return List.of();
        }
        if (f.size() + g.size() - 2 > Fields.MAX_DEGREE) {
            throw error("The degree is past the limit of " + Fields.MAX_DEGREE);
        }
        List<Scalar> product = new ArrayList<>(Collections.nCopies(f.size() + g.size() - 1, base.zero()));
        for (int i = 0; i < f.size(); i++) {
            for (int j = 0; j < g.size() && !f.get(i).isZero(); j++) {
                Scalar term = f.get(i).times(g.get(j));
                product.set(i + j, bounded(product.get(i + j).plus(term)));
            }
        }
        return product;
    }

    // Powers of a number never raise the degree, and nested ones would fill the heap.
    private Scalar bounded(Scalar value) {
        if (value instanceof Rational number) {
            BigInteger larger = number.numerator().abs().max(number.denominator());
            if (larger.bitLength() > InputLimits.DIGITS * 10 / 3) {
                throw error("A coefficient is past the limit of " + InputLimits.DIGITS + " digits");
            }
        }
        return value;
    }

    private String name() {
        if (!Names.isStart(peek())) {
            throw error("Expected the name of a parameter");
        }
        int start = at;
        while (at < text.length() && Names.isPart(text.codePointAt(at))) {
            at += Character.charCount(text.codePointAt(at));
        }
        return text.substring(start, at);
    }

    private BigInteger number() {
        if (peek() < '0' || peek() > '9') {
            throw error("Expected a number");
        }
        int start = at;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return new BigInteger(text.substring(start, at));
    }

    private int peek() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? text.codePointAt(at) : -1;
    }

    private boolean take(char wanted) {
        boolean found = peek() == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private void expect(char wanted) {
        if (!take(wanted)) {
            throw error("Expected " + wanted);
        }
    }

    private void requireEnd() {
        if (peek() >= 0) {
            throw error("Expected one of the forms " + FORMS + ", but there is more");
        }
    }

    private InputException error(String reason) {
        return new InputException(reason + " in the field '" + text.strip() + "'", 0, at + 1);
    }
}
