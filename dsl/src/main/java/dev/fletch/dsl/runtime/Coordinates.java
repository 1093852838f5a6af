package dev.fletch.dsl.runtime;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.internal.TrustedElements;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quotient.QuotientAlgebra;
import dev.fletch.engine.quotient.internal.Multiplication;
import dev.fletch.engine.quotient.internal.rules.RewritingRules;
import dev.fletch.engine.quotient.internal.table.ActionTable;
import dev.fletch.engine.quotient.internal.table.BlockConversion;
import dev.fletch.engine.quotient.internal.table.BlockVector;
import dev.fletch.engine.quotient.internal.table.PathNumbering;
import dev.fletch.engine.quotient.internal.table.TableProducts;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The coordinates of an algebra's values, however those are stored. A typed value has the coordinates of its block, and
 * a mixed one those of the whole algebra. Thread-safe.
 */
final class Coordinates {
    final PathNumbering basis;
    private final Storage storage;
    private final Field field;
    private final BlockConversion conversion;
    private volatile @Nullable TableProducts products;
    private boolean tooLarge;

    private Coordinates(Storage storage, PathNumbering basis, @Nullable TableProducts products) {
        this.storage = storage;
        this.basis = basis;
        this.products = products;
        field = storage.algebra().field();
        conversion = new BlockConversion(basis, storage.algebra());
    }

    /** Numbers the normal paths; throws {@link UnsupportedOperationException} if they are too many. */
    static Coordinates of(Storage storage) {
        if (storage instanceof CoordinateStorage dense) {
            return new Coordinates(storage, dense.products.table().basis(), dense.products);
        }
        int dimension = dimension(storage.algebra());
        if (dimension < 0) {
            throw new UnsupportedOperationException(
                    "This algebra has no coordinates, since its dimension is too large or not finite");
        }
        QuotientAlgebra algebra = (QuotientAlgebra) storage.algebra();
        RewritingRules rules =
                new RewritingRules(algebra.pathAlgebra(), algebra.basis().elements());
        return new Coordinates(storage, new PathNumbering(rules, dimension), null);
    }

    /** Returns the number of coordinates that an algebra without a stored table has, or -1 if it has none. */
    static int dimension(Algebra algebra) {
        BigInteger size = algebra instanceof QuotientAlgebra quotient
                ? quotient.dimension().orElse(null)
                : null;
        return size == null || size.compareTo(BigInteger.valueOf(Multiplication.LARGEST_TABLE)) > 0
                ? -1
                : size.intValue();
    }

    /** Returns the table, which is built now if none was stored; or null if it is too large. */
    @Nullable
    TableProducts products() {
        TableProducts known = products;
        return known != null ? known : build();
    }

    private synchronized @Nullable TableProducts build() {
        try {
            if (products == null && !tooLarge) {
                products = new TableProducts(ActionTable.compute(basis, Budget.current()), null);
            }
        } catch (StoppedException e) {
            tooLarge = e.stop() == Stop.MEMORY;
            if (!tooLarge) {
                throw e;
            }
        }
        return products;
    }

    int size(Value like) {
        return like.isMixed() ? basis.dimension() : basis.size(basis.block(like.source, like.target));
    }

    private int firstPath(Value like) {
        return like.isMixed() ? 0 : basis.start(Math.max(0, basis.block(like.source, like.target)));
    }

    /** Returns the coordinates of {@code f} among the values with the ends of {@code like}. */
    List<Scalar> get(Value f, Value like) {
        Scalar[] scalars = new Scalar[size(like)];
        Arrays.fill(scalars, field.zero());
        int first = firstPath(like);
        BlockVector[] blocks = storage instanceof CoordinateStorage
                ? CoordinateStorage.blocks(f)
                : Objects.requireNonNull(conversion.toBlocks(f.toEngine()));
        for (BlockVector vector : blocks) {
            for (int i = 0; i < vector.size(); i++) {
                scalars[basis.start(vector.block) - first + i] = vector.get(i);
            }
        }
        return List.of(scalars);
    }

    Value toValue(Value like, List<? extends Scalar> coordinates) {
        Scalar[] scalars = coordinates.toArray(new Scalar[0]);
        requireCount(size(like), scalars.length);
        for (Scalar scalar : scalars) {
            EndChecks.requireIn(field, scalar);
        }
        List<BlockVector> blocks = new ArrayList<>();
        for (int from = 0; from < scalars.length; ) {
            int block = basis.blockOf(firstPath(like) + from);
            blocks.add(BlockVector.of(field, block, Arrays.copyOfRange(scalars, from, from + basis.size(block))));
            from += basis.size(block);
        }
        BlockVector[] element = BlockVector.element(blocks);
        return storage instanceof CoordinateStorage dense
                ? dense.of(element, like.source, like.target)
                : storage.of(conversion.toElement(element), like.source, like.target);
    }

    /** Returns the normal path that a coordinate belongs to. */
    Value unit(Value like, int coordinate) {
        Path[] path = {basis.path(firstPath(like) + coordinate)};
        return storage.of(
                TrustedElements.ofSorted(storage.algebra(), path, new Scalar[] {field.one()}),
                like.source,
                like.target);
    }

    static void requireCount(int expected, int given) {
        if (given != expected) {
            throw new IllegalArgumentException("Expected " + expected + " coordinates, but found " + given);
        }
    }
}
