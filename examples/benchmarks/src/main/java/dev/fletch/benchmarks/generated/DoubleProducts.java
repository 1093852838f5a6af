package dev.fletch.benchmarks.generated;

import static dev.fletch.benchmarks.generated.ProjectiveAlgebra.parse;

import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Generated double products beside the same ones written out. */
@State(Scope.Thread)
@SuppressWarnings("FieldCanBeFinal") // the JIT must not take the operands for constants
public class DoubleProducts {
    private static final List<String> BLADES = List.of(
            ("1 e0 e1 e2 e3 e0*e1 e0*e2 e0*e3 e1*e2 e1*e3 e2*e3" + " e0*e1*e2 e0*e1*e3 e0*e2*e3 e1*e2*e3 e0*e1*e2*e3")
                    .split(" ", -1));

    private final Random random = new Random(1);
    private HamiltonAlgebra.DoubleElement p = HamiltonAlgebra.DoubleElement.of(numbers(4));
    private HamiltonAlgebra.DoubleElement q = HamiltonAlgebra.DoubleElement.of(numbers(4));
    private Quaternion plainP = plain(p);
    private Quaternion plainQ = plain(q);
    private ProjectiveAlgebra.DoubleElement m = ProjectiveAlgebra.DoubleElement.of(numbers(16));
    private ProjectiveAlgebra.DoubleElement n = ProjectiveAlgebra.DoubleElement.of(numbers(16));
    private Multivector plainM = plain(m);
    private Multivector plainN = plain(n);

    // Positive whole numbers, so that no sum rounds and the two products can be compared exactly.
    private double[] numbers(int count) {
        return random.ints(count, 1, 1000).asDoubleStream().toArray();
    }

    private static Quaternion plain(HamiltonAlgebra.DoubleElement f) {
        double[] c = List.of("1", "i", "j", "i*j").stream()
                .mapToDouble(unit -> f.coefficient(HamiltonAlgebra.parse(unit)))
                .toArray();
        return new Quaternion(c[0], c[1], c[2], c[3]);
    }

    private static Multivector plain(ProjectiveAlgebra.DoubleElement f) {
        double[] c = BLADES.stream()
                .mapToDouble(blade -> f.coefficient(parse(blade)))
                .toArray();
        return new Multivector(
                c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9], c[10], c[11], c[12], c[13], c[14], c[15]);
    }

    @Setup
    public void compare() {
        if (!plain(quaternion()).equals(plainQuaternion())
                || !plain(multivector()).equals(plainMultivector())) {
            throw new IllegalStateException("The generated and the written-out products differ");
        }
    }

    @Benchmark
    public HamiltonAlgebra.DoubleElement quaternion() {
        return p.times(q);
    }

    @Benchmark
    public Quaternion plainQuaternion() {
        return plainP.times(plainQ);
    }

    @Benchmark
    public ProjectiveAlgebra.DoubleElement multivector() {
        return m.times(n);
    }

    @Benchmark
    public Multivector plainMultivector() {
        return plainM.times(plainN);
    }
}
