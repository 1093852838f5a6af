package dev.fletch.dsl.runtime;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.pbw.PbwAlgebra;
import dev.fletch.engine.pbw.internal.Ordering;
import dev.fletch.engine.pbw.internal.PbwAccess;
import dev.fletch.engine.pbw.internal.Terms;
import java.util.Arrays;

/** Holds the elements of a G-algebra as exponent vectors, greatest first. No monomial is spelt out as a word. */
final class ExponentStorage implements Storage {
    private static final Terms ZERO = new Terms(new int[0][], new Scalar[0]);

    private final PbwAccess access = PbwAccess.get();
    private final PbwAlgebra algebra;
    private final Ordering ordering;

    ExponentStorage(PbwAlgebra algebra) {
        this.algebra = algebra;
        ordering = access.ordering(algebra);
    }

    @Override
    public Algebra algebra() {
        return algebra;
    }

    @Override
    public Value of(Element f, int source, int target) {
        return new Polynomial(access.terms(f));
    }

    @Override
    public Value part(Value f, int source, int target) {
        return f;
    }

    @Override
    public Value plus(Value f, Value g) {
        Terms a = ((Polynomial) f).terms;
        Terms b = ((Polynomial) g).terms;
        int[][] monomials = new int[a.size() + b.size()][];
        Scalar[] sums = new Scalar[monomials.length];
        int count = 0;
        int i = 0;
        int j = 0;
        while (i < a.size() || j < b.size()) {
            int sign = i == a.size() ? -1 : j == b.size() ? 1 : ordering.compare(a.monomial(i), b.monomial(j));
            monomials[count] = sign < 0 ? b.monomial(j) : a.monomial(i);
            if (sign == 0) {
                sums[count] = a.coefficient(i++).plus(b.coefficient(j++));
            } else {
                sums[count] = sign > 0 ? a.coefficient(i++) : b.coefficient(j++);
            }
            count += sums[count].isZero() ? 0 : 1;
        }
        return new Polynomial(new Terms(Arrays.copyOf(monomials, count), Arrays.copyOf(sums, count)));
    }

    @Override
    public Value times(Value f, Value g) {
        return new Polynomial(access.times(algebra, ((Polynomial) f).terms, ((Polynomial) g).terms, Budget.current()));
    }

    @Override
    public Total newTotal() {
        return new Total() {
            private Value sum = new Polynomial(ZERO);

            @Override
            public void add(Value f) {
                sum = plus(sum, f);
            }

            @Override
            public void addProduct(Value f, Value g) {
                add(times(f, g));
            }

            @Override
            public void clear() {
                sum = new Polynomial(ZERO);
            }

            @Override
            public Value toValue(int source, int target) {
                return sum;
            }
        };
    }

    private final class Polynomial extends Value {
        final Terms terms;

        Polynomial(Terms terms) {
            super(0, 0);
            this.terms = terms;
        }

        @Override
        Storage storage() {
            return ExponentStorage.this;
        }

        @Override
        boolean isZero() {
            return terms.size() == 0;
        }

        @Override
        Value times(Scalar factor) {
            int[][] monomials = new int[factor.isZero() ? 0 : terms.size()][];
            Scalar[] multiples = new Scalar[monomials.length];
            for (int i = 0; i < monomials.length; i++) {
                monomials[i] = terms.monomial(i);
                multiples[i] = terms.coefficient(i).times(factor);
            }
            return new Polynomial(new Terms(monomials, multiples));
        }

        @Override
        Element toEngine() {
            return access.element(algebra, terms);
        }

        @Override
        boolean sameAs(Value other) {
            Terms those = ((Polynomial) other).terms;
            boolean same = terms.size() == those.size();
            for (int i = 0; same && i < terms.size(); i++) {
                same = Arrays.equals(terms.monomial(i), those.monomial(i))
                        && terms.coefficient(i).equals(those.coefficient(i));
            }
            return same;
        }

        @Override
        int hash() {
            int hash = 0;
            for (int i = 0; i < terms.size(); i++) {
                hash = (hash * 31 + Arrays.hashCode(terms.monomial(i))) * 31
                        + terms.coefficient(i).hashCode();
            }
            return hash;
        }
    }
}
