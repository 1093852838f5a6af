package dev.fletch.benchmarks.generated;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Products of elements with no zero coordinate over GF(32003): generated, in place, and rewritten by the engine. */
@State(Scope.Thread)
public class DenseProducts {
    private final Random random = new Random(1);
    private final PreprojectiveAlgebra.Mixed f = PreprojectiveAlgebra.fromCoordinates(residues(156));
    private final PreprojectiveAlgebra.Mixed g = PreprojectiveAlgebra.fromCoordinates(residues(156));
    private final PreprojectiveAlgebra.MixedAccumulator sum = PreprojectiveAlgebra.accumulator();
    private final List<Element> e6Case = rewriting(f.toEngine(), g.toEngine());
    private final FominKirillovAlgebra.Element x = FominKirillovAlgebra.fromCoordinates(residues(576));
    private final FominKirillovAlgebra.Element y = FominKirillovAlgebra.fromCoordinates(residues(576));
    private final FominKirillovAlgebra.Accumulator total = FominKirillovAlgebra.accumulator();
    private final List<Element> fk4Case = rewriting(x.toEngine(), y.toEngine());

    private long[] residues(int count) {
        return random.longs(count, 1, 32003).toArray();
    }

    /** Moves two factors and their product to the same quotient without its generated reducer. */
    private static List<Element> rewriting(Element left, Element right) {
        QuotientAlgebra plain = QuotientAlgebra.of(((QuotientAlgebra) left.algebra()).basis());
        return List.of(plain.image(left), plain.image(right), plain.image(left.times(right)));
    }

    private static Element rewritten(List<Element> example) {
        Element product = example.get(0).times(example.get(1));
        if (!product.equals(example.get(2))) {
            throw new IllegalStateException("The generated product is not the engine's");
        }
        return product;
    }

    /** Returns the two factors in the preprojective algebra, on the generated reducer. */
    public List<Element> e6Operands() {
        return List.of(f.toEngine(), g.toEngine());
    }

    /** Returns the two factors in the Fomin-Kirillov algebra, on the generated reducer. */
    public List<Element> fk4Operands() {
        return List.of(x.toEngine(), y.toEngine());
    }

    @Benchmark
    public Object e6() {
        return f.times(g);
    }

    @Benchmark
    public Object e6InPlace() {
        return sum.multiplyAdd(f, g);
    }

    @Benchmark
    public Object e6Engine() {
        return rewritten(e6Case);
    }

    @Benchmark
    public Object fk4() {
        return x.times(y);
    }

    @Benchmark
    public Object fk4InPlace() {
        return total.multiplyAdd(x, y);
    }

    @Benchmark
    public Object fk4Engine() {
        return rewritten(fk4Case);
    }
}
