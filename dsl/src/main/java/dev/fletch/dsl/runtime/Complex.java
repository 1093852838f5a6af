package dev.fletch.dsl.runtime;

/**
 * A coefficient of a {@link GeneratedComplexElement}. Minus zero is kept as zero.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record Complex(double re, double im) {
    /** The imaginary unit, which stands for the root in the algebra's field. */
    public static final Complex I = new Complex(0, 1);

    /** Makes a number. */
    public Complex {
        re += 0.0;
        im += 0.0;
    }

    /** Returns the absolute value. */
    public double abs() {
        return Math.hypot(re, im);
    }

    /** Returns text such as {@code 0.5 - 2.0*i}, without a part that is zero. */
    @Override
    public String toString() {
        return text("i");
    }

    String text(String root) {
        if (im == 0 || re == 0) {
            return im == 0 ? Double.toString(re) : im + "*" + root;
        }
        return re + (im < 0 ? " - " : " + ") + Math.abs(im) + "*" + root;
    }
}
