package dev.fletch.dsl.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies blocks by the fastest means that is exact: generated straight-line code, the table on machine integers,
 * or the table on scalars. It keeps its working storage, so it is for one thread at a time.
 */
final class Multiplier {
    private final Plan plan;
    private final Kernel kernel;
    private @Nullable MachineWalk machine;
    private @Nullable ScalarWalk exact;
    private @Nullable DoubleWalk doubles;

    Multiplier(Plan plan, Kernel kernel) {
        this.plan = plan;
        this.kernel = kernel;
    }

    /**
     * Sets the first {@code size} entries of {@code out}, which are zero, to the product by straight-line code.
     * Returns its denominator; or 0, with {@code out} untouched, if there is no such code or it might overflow.
     */
    static long straight(Kernel kernel, Block f, Block g, long[] out) {
        Coefficients a = f.coefficients;
        Coefficients b = g.coefficients;
        int spare = kernel.spareBits();
        if (spare < 0 || !a.isMachine() || !b.isMachine()) {
            return 0;
        }
        long denominator = 1;
        if (a.field.characteristic() == 0) {
            denominator = product(product(a.denominator, b.denominator), kernel.denominator());
            int bits = Coefficients.bits(a.numbers, a.size()) + Coefficients.bits(b.numbers, b.size());
            if (denominator == 0 || bits > spare) {
                return 0;
            }
        }
        kernel.multiply(f.source, f.target, g.target, a.numbers, b.numbers, out);
        return denominator;
    }

    /** Returns the product of two numbers that are not negative, or 0 if it might overflow. */
    private static long product(long a, long b) {
        return Long.numberOfLeadingZeros(a) + Long.numberOfLeadingZeros(b) > Long.SIZE ? a * b : 0;
    }

    /** Sets the first {@code size} entries of {@code out} to the product, and returns its denominator; or returns 0. */
    long machine(Block f, Block g, long[] out, int size) {
        Arrays.fill(out, 0, size, 0);
        long denominator = straight(kernel, f, g, out);
        if (denominator != 0
                || !plan.scalars.isMachine()
                || !f.coefficients.isMachine()
                || !g.coefficients.isMachine()) {
            return denominator;
        }
        if (machine == null) {
            machine = plan.field.characteristic() == 0 ? new IntegerWalk(plan) : new ResidueWalk(plan, kernel);
        }
        return product(
                product(f.coefficients.denominator, g.coefficients.denominator), machine.multiply(f, g, out, size));
    }

    Coefficients exact(Block f, Block g, int size) {
        if (exact == null) {
            exact = new ScalarWalk(plan);
        }
        return exact.multiply(f, g, size);
    }

    void multiplyAdd(double[] f, double[] g, double[] sum) {
        if (doubles == null) {
            doubles = new DoubleWalk(plan);
        }
        doubles.multiplyAdd(f, g, sum);
    }
}
