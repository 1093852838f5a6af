package dev.fletch.benchmarks.formulas;

import dev.fletch.benchmarks.formulas.Geometry.Conformal;
import dev.fletch.benchmarks.formulas.Geometry.Dual;
import dev.fletch.benchmarks.formulas.Geometry.Motor;
import dev.fletch.benchmarks.formulas.Geometry.Point;
import dev.fletch.benchmarks.formulas.Geometry.Quat;
import dev.fletch.benchmarks.formulas.Geometry.Vec;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Each generated formula, and the same one by hand. */
@State(Scope.Thread)
@SuppressWarnings("FieldCanBeFinal") // the JIT must not take the operands for constants
public class FormulaCalls {
    private final Random random = new Random(1);
    private Quat quat = random(Quat.class);
    private Vec vec = random(Vec.class);
    private Motor motor = random(Motor.class);
    private Motor otherMotor = random(Motor.class);
    private Point point = random(Point.class);
    private Conformal conformal = random(Conformal.class);
    private Conformal otherConformal = random(Conformal.class);
    private Dual dual = random(Dual.class);
    private Dual otherDual = new Dual(8, 3);

    // Whole numbers, so that nothing rounds and the results can be compared exactly.
    private <T extends Record> T random(Class<T> type) {
        Object[] numbers =
                random.ints(type.getRecordComponents().length, 1, 1000).boxed().toArray();
        try {
            return type.cast(type.getConstructors()[0].newInstance(numbers));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    @Setup
    public void compare() {
        List<Record> generated = List.of(rotate(), move(), compose(), times(), divide());
        List<Record> byHand = List.of(rotateByHand(), moveByHand(), composeByHand(), timesByHand(), divideByHand());
        if (!generated.equals(byHand)) {
            throw new IllegalStateException("The generated formulas give " + generated + ", not " + byHand);
        }
    }

    @Benchmark
    public Vec rotate() {
        return GeometryFormulas.rotate(quat, vec);
    }

    @Benchmark
    public Vec rotateByHand() {
        return ByHand.rotate(quat, vec);
    }

    @Benchmark
    public Point move() {
        return GeometryFormulas.move(motor, point);
    }

    @Benchmark
    public Point moveByHand() {
        return ByHand.move(motor, point);
    }

    @Benchmark
    public Motor compose() {
        return GeometryFormulas.compose(motor, otherMotor);
    }

    @Benchmark
    public Motor composeByHand() {
        return ByHand.compose(motor, otherMotor);
    }

    @Benchmark
    public Conformal times() {
        return GeometryFormulas.times(conformal, otherConformal);
    }

    @Benchmark
    public Conformal timesByHand() {
        return ConformalByHand.times(conformal, otherConformal);
    }

    @Benchmark
    public Dual divide() {
        return GeometryFormulas.divide(dual, otherDual);
    }

    @Benchmark
    public Dual divideByHand() {
        return ByHand.divide(dual, otherDual);
    }
}
