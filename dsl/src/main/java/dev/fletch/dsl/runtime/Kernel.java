package dev.fletch.dsl.runtime;

import dev.fletch.dsl.runtime.internal.Checksums;
import dev.fletch.dsl.runtime.internal.PbwTables;
import dev.fletch.dsl.runtime.internal.StoredAlgebra;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.GroebnerBasis;
import dev.fletch.engine.groebner.PartialBasis;
import dev.fletch.engine.pbw.PbwAlgebra;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.QuotientAlgebra;
import dev.fletch.engine.quotient.RegularAlgebra;
import dev.fletch.engine.quotient.TruncatedAlgebra;
import dev.fletch.engine.quotient.internal.Multiplication;
import dev.fletch.engine.quotient.internal.packed.PackedMonomials;
import dev.fletch.engine.quotient.internal.rules.RewritingRules;
import dev.fletch.engine.quotient.internal.table.Rounding;
import dev.fletch.engine.quotient.internal.table.StraightLine;
import dev.fletch.engine.quotient.internal.table.TableProducts;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The arithmetic behind one generated class, which extends this with its own products. Applications have no need of
 * it. Loading it reads a basis and tables that the compiler computed; nothing is completed. Thread-safe.
 *
 * <p>Where a method takes a value {@code like}, only the ends of that value matter.
 */
public abstract class Kernel {
    private final Storage storage;
    private final Value zero;
    // Built on first use; a race only repeats the work.
    private volatile @Nullable Coordinates numbering;
    private volatile @Nullable FloatingAlgebra floating;

    /** Loads a definition that is in the generated source. */
    @SuppressWarnings("this-escape") // the products that a subclass overrides use no state
    protected Kernel(String definition) {
        storage = load(new StoredAlgebra(definition));
        // A free algebra has one vertex, so nothing in it is mixed.
        int ends = storage.algebra().quiver().isFree() ? 0 : Value.MIXED;
        zero = storage.of(storage.algebra().zero(), ends, ends);
    }

    /** Loads a definition from a resource, which it closes. Null means that the resource is missing. */
    protected Kernel(@Nullable InputStream resource, String name, long checksum) {
        this(text(resource, name, checksum));
    }

    private static String text(@Nullable InputStream resource, String name, long checksum) {
        if (resource == null) {
            throw new IllegalStateException(
                    "The generated resource " + name + " is missing; package it beside its generated class");
        }
        byte[] bytes = read(resource, name);
        if (Checksums.of(bytes) != checksum) {
            throw new IllegalStateException("The generated resource " + name
                    + " is not the one that its class was generated with; rebuild both");
        }
        return new String(bytes, StandardCharsets.UTF_8).replace("\r", "");
    }

    private static byte[] read(InputStream resource, String name) {
        try (resource) {
            return resource.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + name, e);
        }
    }

    private Storage load(StoredAlgebra stored) {
        if (stored.isPbw()) {
            PbwAlgebra algebra = stored.pbwAlgebra();
            return stored.hasTable()
                    ? new CoordinateStorage(algebra, products(stored, PbwTables.obstructions(algebra)))
                    : packedOr(new ExponentStorage(algebra), algebra, PbwTables.rules(algebra));
        }
        if (stored.isRegular()) {
            return new TermStorage(RegularAlgebra.of(stored.regularBasis()), true);
        }
        Completion completion = stored.basis();
        if (completion instanceof PartialBasis partial) {
            return new TermStorage(TruncatedAlgebra.of(partial), false);
        }
        GroebnerBasis basis = completion.orThrow();
        if (!stored.hasTable()) {
            QuotientAlgebra algebra = QuotientAlgebra.of(basis);
            return packedOr(new TermStorage(algebra, true), algebra, basis.elements());
        }
        TableProducts products =
                products(stored, new RewritingRules(basis.presentation().algebra(), basis.elements()));
        return new CoordinateStorage(QuotientAlgebra.of(basis, Multiplication.byTable(basis, products)), products);
    }

    private static Storage packedOr(Storage general, Algebra algebra, List<Element> rules) {
        PackedMonomials monomials = PackedMonomials.of(algebra, rules, algebra instanceof PbwAlgebra, algebra::element);
        return monomials == null ? general : new PackedStorage(algebra, monomials);
    }

    private TableProducts products(StoredAlgebra stored, RewritingRules rules) {
        return new TableProducts(stored.table(rules), spareBits() < 0 ? null : new GeneratedProducts());
    }

    /**
     * Checks the declaration's file, if it is on the class path, and closes it.
     *
     * @throws IllegalStateException if it has changed since the class was generated
     */
    protected final void requireUnchanged(@Nullable InputStream file, String name, long checksum) {
        if (file != null && Checksums.of(read(file, name)) != checksum) {
            throw new IllegalStateException("The algebra generated from " + name
                    + " is stale: the file has changed since. Recompile, and make the file an input of compilation");
        }
    }

    /** Replaces numbers that are not negative by their residues. It is not called, but older classes override it. */
    protected void reduce(long[] numbers, int from, int to) {
        int modulus = algebra().field().characteristic();
        for (int i = from; i < to; i++) {
            numbers[i] %= modulus;
        }
    }

    /**
     * Returns -1 if there are no straight-line products. Otherwise, over Q, they cannot overflow if the bit lengths of
     * the greatest numerators of the two factors add up to no more than this.
     */
    protected int spareBits() {
        return -1;
    }

    /** Returns what the straight-line products over Q are to be divided by. */
    protected long denominator() {
        return 1;
    }

    /** Sets the coordinates in {@code product}, which are zero, by straight-line code, for two blocks that meet. */
    protected void multiply(int source, int middle, int target, long[] left, long[] right, long[] product) {
        throw new UnsupportedOperationException("This algebra has no straight-line products");
    }

    /** Returns the engine's view of the algebra. */
    public final Algebra algebra() {
        return storage.algebra();
    }

    /** Returns the vertex with this index. */
    public final Value vertex(int index) {
        Quiver quiver = algebra().quiver();
        return storage.of(algebra().element(quiver.path(quiver.vertices().get(index))), index, index);
    }

    /** Returns the arrow with this index. */
    public final Value arrow(int index) {
        Arrow arrow = algebra().quiver().arrows().get(index);
        Element element = algebra().element(algebra().quiver().path(arrow));
        return storage.of(element, arrow.source().index(), arrow.target().index());
    }

    /** Returns zero, with mixed ends. */
    public final Value zero() {
        return zero;
    }

    /** Returns zero, from one vertex to another. */
    public final Value zero(GeneratedElement<?> source, GeneratedElement<?> target) {
        return storage.part(zero, own(source).source, own(target).target);
    }

    /** Returns the image of an element on the same quiver and field, with mixed ends. */
    public final Value fromEngine(Element f) {
        return storage.of(algebra().image(f), zero.source, zero.target);
    }

    /** Returns the terms of {@code f} that have the ends of {@code like}. */
    public final Value part(GeneratedElement<?> f, Value like) {
        return storage.part(own(f), like.source, like.target);
    }

    /** Returns {@code f} with the ends of {@code like}; throws {@link IllegalArgumentException} if a term has others. */
    public final Value as(GeneratedElement<?> f, Value like) {
        Value part = part(f, like);
        if (!part.sameAs(f.value)) {
            throw new IllegalArgumentException(EndChecks.describe(f.value) + " does not go " + EndChecks.route(like));
        }
        return part;
    }

    /** Returns the sum. */
    public final Value plus(GeneratedElement<?> f, GeneratedElement<?> g) {
        return EndChecks.sum(f.value, g.value);
    }

    /** Returns the difference. */
    public final Value minus(GeneratedElement<?> f, GeneratedElement<?> g) {
        return EndChecks.difference(f.value, g.value);
    }

    /** Returns the product. */
    public final Value times(GeneratedElement<?> f, GeneratedElement<?> g) {
        return EndChecks.product(f.value, g.value);
    }

    /** Returns the inverse, in a finite dimension; throws {@link ArithmeticException} if there is none. */
    public final Value inverse(GeneratedElement<?> f) {
        return EndChecks.inverse(f.value);
    }

    /** Returns the coordinates, in an algebra that has them. */
    public final List<Scalar> coordinates(GeneratedElement<?> f) {
        return numbering().get(f.value, f.value);
    }

    /** Returns the value with these coordinates, in an algebra that has them. */
    public final Value fromCoordinates(Value like, List<? extends Scalar> coordinates) {
        return numbering().toValue(like, coordinates);
    }

    /** Returns the value with these integer coordinates, in an algebra that has them. */
    public final Value fromCoordinates(Value like, long[] coordinates) {
        List<Scalar> scalars = new ArrayList<>(coordinates.length);
        for (long coordinate : coordinates) {
            scalars.add(algebra().field().of(coordinate));
        }
        return fromCoordinates(like, scalars);
    }

    /** Returns the normal paths that the coordinates belong to, each made when it is asked for. */
    public final <E> List<E> basis(Value like, Function<Value, E> wrap) {
        Coordinates coordinates = numbering();
        return new AbstractList<>() {
            @Override
            public E get(int index) {
                return wrap.apply(coordinates.unit(like, Objects.checkIndex(index, size())));
            }

            @Override
            public int size() {
                return coordinates.size(like);
            }
        };
    }

    /** Returns the coordinates of {@code f} in the whole algebra, which is over Q, rounded. */
    public final double[] toDoubles(GeneratedElement<?> f) {
        return Rounding.of(numbering().get(own(f), zero), 1);
    }

    /** Returns {@code f} in floating point. */
    public final FloatingValue rounded(GeneratedElement<?> f) {
        return floating().of(own(f).toEngine());
    }

    /** Returns the value with these real coordinates. */
    public final FloatingValue fromDoubles(double[] coordinates) {
        requireCoordinates(coordinates, numbering().basis.dimension());
        return floating().ofCoordinates(coordinates.clone());
    }

    /** Returns the value with these complex coordinates. */
    public final FloatingValue fromComplex(Complex[] coordinates) {
        Coordinates.requireCount(numbering().basis.dimension(), coordinates.length);
        double[] numbers = new double[2 * coordinates.length];
        for (int i = 0; i < coordinates.length; i++) {
            numbers[2 * i] = coordinates[i].re();
            numbers[2 * i + 1] = coordinates[i].im();
        }
        return floating().ofCoordinates(numbers);
    }

    /** Adds a product to {@code sum} without allocating, once the table is there. */
    public final void multiplyAdd(double[] left, double[] right, double[] sum) {
        requireOperands(left, right, sum, numbering().basis.dimension());
        TableProducts products = numbering().products();
        if (products != null) {
            products.multiplyAdd(left, right, sum);
            return;
        }
        double[] product = fromDoubles(left).times(fromDoubles(right)).coordinates();
        for (int i = 0; i < sum.length; i++) {
            sum[i] += product[i];
        }
    }

    /** Throws {@link IllegalArgumentException} unless all have this length, and the sum is not a factor. */
    public final void requireOperands(double[] left, double[] right, double[] sum, int dimension) {
        requireCoordinates(left, dimension);
        requireCoordinates(right, dimension);
        requireCoordinates(sum, dimension);
        if (sum == left || sum == right) {
            throw new IllegalArgumentException("The sum must not be the same array as a factor");
        }
    }

    /** Throws {@link IllegalArgumentException} unless the array has this length. */
    public final void requireCoordinates(double[] coordinates, int dimension) {
        Coordinates.requireCount(dimension, coordinates.length);
    }

    final Coordinates numbering() {
        Coordinates known = numbering;
        if (known == null) {
            known = Coordinates.of(storage);
            numbering = known;
        }
        return known;
    }

    final FloatingAlgebra floating() {
        FloatingAlgebra known = floating;
        if (known == null) {
            known = new FloatingAlgebra(this, storage);
            floating = known;
        }
        return known;
    }

    /** Returns an element as a multiple of one normal path, which it remembers. */
    final RoundedTerm term(GeneratedElement<?> monomial) {
        RoundedTerm known = monomial.term;
        return known != null && known.kernel().equals(this) ? known : findTerm(monomial);
    }

    private RoundedTerm findTerm(GeneratedElement<?> monomial) {
        Element exact = own(monomial).toEngine();
        if (exact.size() != 1) {
            throw new IllegalArgumentException(
                    "Expected a multiple of one normal path, but found " + EndChecks.describe(monomial.value));
        }
        double[] number = Arrays.copyOf(floating().numbers(exact), 2);
        int coordinate =
                storage instanceof CoordinateStorage ? numbering().basis.indexOf(exact.tip()) : -1;
        RoundedTerm term = new RoundedTerm(this, exact.tip(), coordinate, number[0], number[1]);
        monomial.term = term;
        return term;
    }

    private Value own(GeneratedElement<?> f) {
        EndChecks.requireOneAlgebra(f.value, zero);
        return f.value;
    }

    private final class GeneratedProducts implements StraightLine {
        @Override
        public int spareBits() {
            return Kernel.this.spareBits();
        }

        @Override
        public long denominator() {
            return Kernel.this.denominator();
        }

        @Override
        public void multiply(int source, int middle, int target, long[] left, long[] right, long[] product) {
            Kernel.this.multiply(source, middle, target, left, right, product);
        }
    }
}
