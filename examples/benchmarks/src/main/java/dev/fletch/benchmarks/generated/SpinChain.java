package dev.fletch.benchmarks.generated;

import dev.fletch.dsl.runtime.Complex;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The square of the Hamiltonian of a Heisenberg chain of 30 spins: generated, and with bit masks by hand. */
@State(Scope.Thread)
public class SpinChain {
    private final PauliAlgebra.DoubleElement hamiltonian = hamiltonian();
    private final PauliSum plain = plain(hamiltonian);

    // Whole couplings, so that no sum rounds and the two squares can be compared exactly.
    private static PauliAlgebra.DoubleElement hamiltonian() {
        Random random = new Random(1);
        PauliAlgebra.DoubleElement sum = PauliAlgebra.zero().toDoubles();
        for (int k = 1; k < 30; k++) {
            for (String axis : List.of("X", "Y", "Z")) {
                PauliAlgebra.Element bond = PauliAlgebra.parse(axis + k + "*" + axis + (k + 1));
                sum = sum.plus(bond.toDoubles().times(1 + random.nextInt(9)));
            }
        }
        return sum;
    }

    private static PauliSum plain(PauliAlgebra.DoubleElement f) {
        Map<Path, Complex> terms = f.terms();
        return new PauliSum(
                terms.keySet().stream().mapToLong(SpinChain::string).toArray(),
                terms.values().stream().mapToDouble(Complex::re).toArray(),
                terms.values().stream().mapToDouble(Complex::im).toArray());
    }

    private static long string(Path path) {
        long string = 0;
        for (Arrow arrow : path.arrows()) {
            long spin = 1L << (Integer.parseInt(arrow.name().substring(1)) - 1);
            string |= (arrow.name().startsWith("Z") ? 0 : spin) | (arrow.name().startsWith("X") ? 0 : spin << 32);
        }
        return string;
    }

    private static Map<Long, Complex> terms(PauliSum f) {
        Map<Long, Complex> terms = new HashMap<>();
        for (int i = 0; i < f.strings().length; i++) {
            terms.put(f.strings()[i], new Complex(f.re()[i], f.im()[i]));
        }
        return terms;
    }

    @Setup
    public void compare() {
        if (!terms(plain(chain())).equals(terms(plainChain()))) {
            throw new IllegalStateException("The generated and the hand-written squares differ");
        }
    }

    @Benchmark
    public PauliAlgebra.DoubleElement chain() {
        return hamiltonian.times(hamiltonian);
    }

    @Benchmark
    public PauliSum plainChain() {
        return plain.times(plain);
    }
}
