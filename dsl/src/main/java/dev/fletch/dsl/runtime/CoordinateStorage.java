package dev.fletch.dsl.runtime;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.quotient.internal.table.BlockConversion;
import dev.fletch.engine.quotient.internal.table.BlockSum;
import dev.fletch.engine.quotient.internal.table.BlockVector;
import dev.fletch.engine.quotient.internal.table.PathNumbering;
import dev.fletch.engine.quotient.internal.table.TableProducts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Holds the elements of a finite-dimensional algebra as coordinates, block by block. */
final class CoordinateStorage implements Storage {
    final TableProducts products;
    private final Algebra algebra;
    private final PathNumbering basis;
    private final BlockConversion conversion;

    CoordinateStorage(Algebra algebra, TableProducts products) {
        this.algebra = algebra;
        this.products = products;
        basis = products.table().basis();
        conversion = new BlockConversion(basis, algebra);
    }

    @Override
    public Algebra algebra() {
        return algebra;
    }

    @Override
    public Value of(Element f, int source, int target) {
        return new Blocks(
                Objects.requireNonNull(conversion.toBlocks(EndChecks.part(f, source, target))), source, target);
    }

    /** Returns the blocks with these ends; all of them, if the ends are mixed. */
    Value of(BlockVector[] f, int source, int target) {
        if (source == Value.MIXED) {
            return new Blocks(f, source, target);
        }
        int block = basis.block(source, target);
        int place = BlockVector.firstFrom(f, block);
        boolean found = place < f.length && f[place].block == block;
        return new Blocks(found ? new BlockVector[] {f[place]} : BlockVector.ZERO, source, target);
    }

    /** Returns the nonzero blocks of a value, in order. */
    static BlockVector[] blocks(Value f) {
        return ((Blocks) f).blocks;
    }

    @Override
    public Value part(Value f, int source, int target) {
        return of(blocks(f), source, target);
    }

    @Override
    public Value plus(Value f, Value g) {
        Value ends = g.isMixed() ? g : f;
        return new Blocks(sum(blocks(f), blocks(g)), ends.source, ends.target);
    }

    private static BlockVector[] sum(BlockVector[] f, BlockVector[] g) {
        if (f.length == 1 && g.length == 1 && f[0].block == g[0].block) {
            return f[0].plus(g[0]).alone();
        }
        List<BlockVector> blocks = new ArrayList<>();
        for (int i = 0, j = 0; i < f.length || j < g.length; ) {
            int sign = i == f.length ? 1 : j == g.length ? -1 : f[i].compareTo(g[j]);
            blocks.add(sign == 0 ? f[i++].plus(g[j++]) : sign < 0 ? f[i++] : g[j++]);
        }
        return BlockVector.element(blocks);
    }

    @Override
    public Value times(Value f, Value g) {
        BlockVector[] product = products.times(blocks(f), blocks(g));
        return f.isMixed() || g.isMixed()
                ? new Blocks(product, Value.MIXED, Value.MIXED)
                : new Blocks(product, f.source, g.target);
    }

    @Override
    public Total newTotal() {
        BlockSum sum = products.newSum();
        return new Total() {
            @Override
            public void add(Value f) {
                sum.add(blocks(f));
            }

            @Override
            public void addProduct(Value f, Value g) {
                sum.addProduct(blocks(f), blocks(g));
            }

            @Override
            public void clear() {
                sum.clear();
            }

            @Override
            public Value toValue(int source, int target) {
                return of(sum.toBlocks(), source, target);
            }
        };
    }

    private final class Blocks extends Value {
        final BlockVector[] blocks;

        Blocks(BlockVector[] blocks, int source, int target) {
            super(source, target);
            this.blocks = blocks;
        }

        @Override
        Storage storage() {
            return CoordinateStorage.this;
        }

        @Override
        boolean isZero() {
            return blocks.length == 0;
        }

        @Override
        Value times(Scalar factor) {
            BlockVector[] multiples = new BlockVector[factor.isZero() ? 0 : blocks.length];
            for (int i = 0; i < multiples.length; i++) {
                multiples[i] = blocks[i].times(factor);
            }
            return new Blocks(multiples, source, target);
        }

        @Override
        Element toEngine() {
            return conversion.toElement(blocks);
        }

        @Override
        boolean sameAs(Value other) {
            BlockVector[] those = blocks(other);
            boolean same = blocks.length == those.length;
            for (int i = 0; same && i < blocks.length; i++) {
                same = blocks[i].sameAs(those[i]);
            }
            return same;
        }

        @Override
        int hash() {
            int hash = 0;
            for (BlockVector vector : blocks) {
                for (int i = 0; i < vector.size(); i++) {
                    if (!vector.isZero(i)) {
                        int term = ((vector.block * 1_000_003 + i) * 0x9E3779B1
                                        + vector.get(i).hashCode())
                                * 0x85EBCA6B;
                        hash += term ^ (term >>> 15);
                    }
                }
            }
            return hash;
        }
    }
}
