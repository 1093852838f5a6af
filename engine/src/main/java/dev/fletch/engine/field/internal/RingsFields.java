package dev.fletch.engine.field.internal;

import cc.redberry.rings.Rational;
import cc.redberry.rings.Ring;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialMethods;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.IUnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import dev.fletch.engine.InputException;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Residue;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Modular;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** The way into Rings. No class outside this package names a type of Rings, so it is loaded only on demand. */
public final class RingsFields {
    private RingsFields() {}

    /** Returns the rational functions over Q or GF(p). */
    public static Field functions(Field base, List<String> names) {
        // Over Q, numerators and denominators have integer coefficients.
        Ring<BigInteger> numbers =
                base.characteristic() == 0 ? Rings.Z : Rings.Zp(BigInteger.valueOf(base.characteristic()));
        if (names.size() == 1) {
            return new FunctionField<>(
                    base, names, Rings.UnivariateRing(numbers), f -> f.asMultivariate(), f -> f.asUnivariate());
        }
        return new FunctionField<>(
                base, names, Rings.MultivariateRing(names.size(), numbers, MonomialOrder.GRLEX), f -> f, f -> f);
    }

    /** Returns Q or GF(p) with a root of a monic polynomial, whose constant coefficient comes first. */
    public static Field extension(Field base, String name, List<Scalar> monic) {
        if (base.characteristic() == 0) {
            UnivariatePolynomial<Rational<BigInteger>> minimal = rational(monic);
            Function<UnivariatePolynomial<Rational<BigInteger>>, List<Scalar>> read = RingsFields::rationals;
            requireIrreducible(base, name, minimal, read);
            return new ExtensionField<>(base, name, minimal, read, RingsFields::rational);
        }
        UnivariatePolynomialZp64 minimal = modular(base, monic);
        Function<UnivariatePolynomialZp64, List<Scalar>> read = f -> residues(base, f);
        requireIrreducible(base, name, minimal, read);
        return new ExtensionField<>(base, name, minimal, read, f -> modular(base, f));
    }

    /** Returns GF(p^n) by the first irreducible polynomial, counting up from the constant coefficient. */
    public static Field finite(Field base, int degree, String name) {
        // Small digits come first: for a large p, all p polynomials w^n + c may be reducible.
        for (long count = 0; ; count++) {
            List<Scalar> monic = new ArrayList<>();
            int radix = Math.min(base.characteristic(), 256);
            for (long rest = count; monic.size() < degree; rest /= radix) {
                monic.add(base.of(rest % radix));
            }
            monic.add(base.one());
            if (PolynomialMethods.irreducibleQ(modular(base, monic))) {
                return extension(base, name, monic);
            }
        }
    }

    static UnivariatePolynomial<Rational<BigInteger>> rational(List<Scalar> coefficients) {
        UnivariatePolynomial<Rational<BigInteger>> f = UnivariatePolynomial.zero(Rings.Q);
        for (int i = 0; i < coefficients.size(); i++) {
            var c = (dev.fletch.engine.field.Rational) coefficients.get(i);
            f.set(i, new Rational<>(Rings.Z, new BigInteger(c.numerator()), new BigInteger(c.denominator())));
        }
        return f;
    }

    static UnivariatePolynomialZp64 modular(Field base, List<Scalar> coefficients) {
        return UnivariatePolynomialZp64.create(
                base.characteristic(),
                coefficients.stream().mapToLong(c -> ((Residue) c).value()).toArray());
    }

    static List<Scalar> rationals(UnivariatePolynomial<Rational<BigInteger>> f) {
        List<Scalar> coefficients = new ArrayList<>();
        for (int i = 0; i <= f.degree(); i++) {
            coefficients.add(Fields.Q
                    .of(plain(f.get(i).numerator()))
                    .div(Fields.Q.of(plain(f.get(i).denominator()))));
        }
        return coefficients;
    }

    static List<Scalar> residues(Field base, UnivariatePolynomialZp64 f) {
        List<Scalar> coefficients = new ArrayList<>();
        for (int i = 0; i <= f.degree(); i++) {
            coefficients.add(base.of(f.get(i)));
        }
        return coefficients;
    }

    static RationalPolynomial plain(MultivariatePolynomial<BigInteger> f) {
        List<int[]> exponents = new ArrayList<>();
        List<Scalar> coefficients = new ArrayList<>();
        for (Monomial<BigInteger> term : f) {
            exponents.add(term.exponents);
            coefficients.add(Fields.Q.of(plain(term.coefficient)));
        }
        return new RationalPolynomial(exponents, coefficients);
    }

    /** Returns a multiple of a polynomial, which must have integer coefficients. */
    static MultivariatePolynomial<BigInteger> integral(
            RationalPolynomial f, dev.fletch.engine.field.Rational scale, int variables) {
        MultivariatePolynomial<BigInteger> multiple =
                MultivariatePolynomial.zero(variables, Rings.Z, MonomialOrder.GRLEX);
        for (int i = 0; i < f.size(); i++) {
            var integer =
                    (dev.fletch.engine.field.Rational) f.coefficients().get(i).times(scale);
            multiple.add(new Monomial<>(f.exponents().get(i), wrapped(integer.numerator())));
        }
        return multiple;
    }

    /** Returns the roots of a monic polynomial over Q modulo a prime, or none unless it has all of them, each once. */
    static int[] roots(List<Scalar> monic, int prime) {
        long[] residues = new long[monic.size()];
        for (int i = 0; i < residues.length; i++) {
            var c = (dev.fletch.engine.field.Rational) monic.get(i);
            int denominator = Modular.residue(c.denominator(), prime);
            if (denominator == 0) {
                return new int[0];
            }
            residues[i] = (long) Modular.residue(c.numerator(), prime) * Modular.inverse(denominator, prime) % prime;
        }
        List<UnivariatePolynomialZp64> factors =
                UnivariateFactorization.FactorInGF(UnivariatePolynomialZp64.create(prime, residues)).factors;
        int[] roots = new int[factors.size() == residues.length - 1 ? factors.size() : 0];
        for (int i = 0; i < roots.length; i++) {
            roots[i] = (int) ((prime - factors.get(i).copy().monic().cc()) % prime);
        }
        return roots;
    }

    private static BigInteger wrapped(java.math.BigInteger value) {
        return value.bitLength() < Long.SIZE ? BigInteger.valueOf(value.longValue()) : new BigInteger(value);
    }

    static java.math.BigInteger plain(BigInteger value) {
        return value.isLong()
                ? java.math.BigInteger.valueOf(value.longValue())
                : new java.math.BigInteger(value.toByteArray());
    }

    private static <P extends IUnivariatePolynomial<P>> void requireIrreducible(
            Field base, String name, P minimal, Function<P, List<Scalar>> read) {
        // Rings leaves a power of the variable unfactored.
        P least = PolynomialMethods.Factor(minimal.copy()).factors.stream()
                .filter(factor -> !factor.isConstant())
                .map(factor -> factor.isMonomial() ? factor.createMonomial(1) : factor)
                .min(Comparator.<P>comparingInt(P::degree).thenComparing(Comparator.naturalOrder()))
                .orElseThrow();
        if (least.degree() < minimal.degree()) {
            String text = PolynomialText.of(name, read.apply(minimal)).signed();
            throw new InputException(base + "[" + name + "]/(" + text + ") is not a field: the polynomial is"
                    + " reducible over " + base + ", with the factor "
                    + PolynomialText.of(name, read.apply(least.copy().monic())).signed());
        }
    }
}
