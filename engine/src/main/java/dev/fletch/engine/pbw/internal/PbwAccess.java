package dev.fletch.engine.pbw.internal;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.pbw.MonomialOrder;
import dev.fletch.engine.pbw.PbwAlgebra;
import dev.fletch.engine.pbw.PbwBasis;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The way to the exponent vectors behind a {@link PbwAlgebra}, for modules and generated code. */
public abstract class PbwAccess {
    private static volatile @Nullable PbwAccess installed;

    /** Called once, as {@link PbwAlgebra} is initialised. */
    public static void install(PbwAccess given) {
        installed = given;
    }

    /** Returns the one instance. */
    public static PbwAccess get() {
        if (installed == null) {
            try {
                MethodHandles.lookup().ensureInitialized(PbwAlgebra.class);
            } catch (IllegalAccessException e) {
                throw new LinkageError("PbwAlgebra is public", e);
            }
        }
        return Objects.requireNonNull(installed);
    }

    /** Makes an algebra from rules that are known to be non-degenerate and a reduced basis, completing nothing. */
    public abstract PbwAlgebra trusted(
            PathAlgebra free, MonomialOrder order, List<Element> rules, List<Element> basis, List<Scalar> assumed);

    /** Returns the quotient by a two-sided ideal. */
    public abstract PbwAlgebra quotient(PreimageBasis ideal);

    /** Returns the G-algebra on the variables at these ascending indices, whose monomials must span a subalgebra. */
    public abstract PbwAlgebra subalgebra(PbwAlgebra algebra, int[] kept);

    /** Returns a basis as users see it. */
    public abstract PbwBasis publish(PreimageBasis basis);

    /** Returns the commutation rules and the order. */
    public abstract CommutationStructure structure(PbwAlgebra algebra);

    /** Returns the basis of the ideal that an algebra is the quotient by. */
    public abstract List<Terms> relations(PbwAlgebra algebra);

    /** Returns the order on an algebra's exponent vectors. */
    public abstract Ordering ordering(PbwAlgebra algebra);

    /** Returns the terms of an element whose words are sorted. */
    public abstract Terms terms(Element f);

    /** Returns descending normal terms as an element. */
    public abstract Element element(PbwAlgebra algebra, Terms f);

    /** Returns the normal form of any combination of words. */
    public abstract Terms evaluate(PbwAlgebra algebra, Element f, Budget budget);

    /** Returns the normal form of a product. */
    public abstract Terms times(PbwAlgebra algebra, Terms f, Terms g, Budget budget);
}
