package dev.fletch.benchmarks.generated;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Products of elements with no zero coordinate over GF(32003): generated, in place, and as the builder's elements. */
@State(Scope.Thread)
public class DenseProducts {
    private final Random random = new Random(1);
    private final PreprojectiveAlgebra.Mixed f = PreprojectiveAlgebra.fromCoordinates(residues(156));
    private final PreprojectiveAlgebra.Mixed g = PreprojectiveAlgebra.fromCoordinates(residues(156));
    private final PreprojectiveAlgebra.MixedAccumulator sum = PreprojectiveAlgebra.accumulator();
    private final List<Element> e6Case = plain(f.toEngine(), g.toEngine());
    private final FominKirillovAlgebra.Element x = FominKirillovAlgebra.fromCoordinates(residues(576));
    private final FominKirillovAlgebra.Element y = FominKirillovAlgebra.fromCoordinates(residues(576));
    private final FominKirillovAlgebra.Accumulator total = FominKirillovAlgebra.accumulator();
    private final List<Element> fk4Case = plain(x.toEngine(), y.toEngine());

    private long[] residues(int count) {
        return random.longs(count, 1, 32003).toArray();
    }

    /** Moves two factors and their product to the same quotient as the builder makes it, without generated code. */
    private static List<Element> plain(Element left, Element right) {
        QuotientAlgebra plain = QuotientAlgebra.of(((QuotientAlgebra) left.algebra()).basis());
        return List.of(plain.image(left), plain.image(right), plain.image(left.times(right)));
    }

    private static Element product(List<Element> example) {
        return example.get(0).times(example.get(1));
    }

    @Setup
    public void compare() {
        // Twice, since the builder's first product may go by other means.
        for (List<Element> example : List.of(e6Case, fk4Case, e6Case, fk4Case)) {
            if (!product(example).equals(example.get(2))) {
                throw new IllegalStateException("The generated product is not the builder's");
            }
        }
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
        return product(e6Case);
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
        return product(fk4Case);
    }
}
