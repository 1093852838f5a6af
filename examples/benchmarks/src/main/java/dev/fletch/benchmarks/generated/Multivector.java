package dev.fletch.benchmarks.generated;

/** Cl(3,0,1) as a graphics library writes it out: a field for each blade, and the 192 terms of the product. */
public record Multivector(
        double s,
        double e0,
        double e1,
        double e2,
        double e3,
        double e01,
        double e02,
        double e03,
        double e12,
        double e13,
        double e23,
        double e012,
        double e013,
        double e023,
        double e123,
        double e0123) {
    /** Returns the geometric product. */
    public Multivector times(Multivector b) {
        return new Multivector(
                s * b.s + e1 * b.e1 + e2 * b.e2 + e3 * b.e3 - e12 * b.e12 - e13 * b.e13 - e23 * b.e23 - e123 * b.e123,
                s * b.e0
                        + e0 * b.s
                        - e1 * b.e01
                        - e2 * b.e02
                        - e3 * b.e03
                        + e01 * b.e1
                        + e02 * b.e2
                        + e03 * b.e3
                        - e12 * b.e012
                        - e13 * b.e013
                        - e23 * b.e023
                        - e012 * b.e12
                        - e013 * b.e13
                        - e023 * b.e23
                        + e123 * b.e0123
                        - e0123 * b.e123,
                s * b.e1 + e1 * b.s - e2 * b.e12 - e3 * b.e13 + e12 * b.e2 + e13 * b.e3 - e23 * b.e123 - e123 * b.e23,
                s * b.e2 + e1 * b.e12 + e2 * b.s - e3 * b.e23 - e12 * b.e1 + e13 * b.e123 + e23 * b.e3 + e123 * b.e13,
                s * b.e3 + e1 * b.e13 + e2 * b.e23 + e3 * b.s - e12 * b.e123 - e13 * b.e1 - e23 * b.e2 - e123 * b.e12,
                s * b.e01
                        + e0 * b.e1
                        - e1 * b.e0
                        + e2 * b.e012
                        + e3 * b.e013
                        + e01 * b.s
                        - e02 * b.e12
                        - e03 * b.e13
                        + e12 * b.e02
                        + e13 * b.e03
                        - e23 * b.e0123
                        + e012 * b.e2
                        + e013 * b.e3
                        - e023 * b.e123
                        + e123 * b.e023
                        - e0123 * b.e23,
                s * b.e02
                        + e0 * b.e2
                        - e1 * b.e012
                        - e2 * b.e0
                        + e3 * b.e023
                        + e01 * b.e12
                        + e02 * b.s
                        - e03 * b.e23
                        - e12 * b.e01
                        + e13 * b.e0123
                        + e23 * b.e03
                        - e012 * b.e1
                        + e013 * b.e123
                        + e023 * b.e3
                        - e123 * b.e013
                        + e0123 * b.e13,
                s * b.e03
                        + e0 * b.e3
                        - e1 * b.e013
                        - e2 * b.e023
                        - e3 * b.e0
                        + e01 * b.e13
                        + e02 * b.e23
                        + e03 * b.s
                        - e12 * b.e0123
                        - e13 * b.e01
                        - e23 * b.e02
                        - e012 * b.e123
                        - e013 * b.e1
                        - e023 * b.e2
                        + e123 * b.e012
                        - e0123 * b.e12,
                s * b.e12 + e1 * b.e2 - e2 * b.e1 + e3 * b.e123 + e12 * b.s - e13 * b.e23 + e23 * b.e13 + e123 * b.e3,
                s * b.e13 + e1 * b.e3 - e2 * b.e123 - e3 * b.e1 + e12 * b.e23 + e13 * b.s - e23 * b.e12 - e123 * b.e2,
                s * b.e23 + e1 * b.e123 + e2 * b.e3 - e3 * b.e2 - e12 * b.e13 + e13 * b.e12 + e23 * b.s + e123 * b.e1,
                s * b.e012
                        + e0 * b.e12
                        - e1 * b.e02
                        + e2 * b.e01
                        - e3 * b.e0123
                        + e01 * b.e2
                        - e02 * b.e1
                        + e03 * b.e123
                        + e12 * b.e0
                        - e13 * b.e023
                        + e23 * b.e013
                        + e012 * b.s
                        - e013 * b.e23
                        + e023 * b.e13
                        - e123 * b.e03
                        + e0123 * b.e3,
                s * b.e013
                        + e0 * b.e13
                        - e1 * b.e03
                        + e2 * b.e0123
                        + e3 * b.e01
                        + e01 * b.e3
                        - e02 * b.e123
                        - e03 * b.e1
                        + e12 * b.e023
                        + e13 * b.e0
                        - e23 * b.e012
                        + e012 * b.e23
                        + e013 * b.s
                        - e023 * b.e12
                        + e123 * b.e02
                        - e0123 * b.e2,
                s * b.e023
                        + e0 * b.e23
                        - e1 * b.e0123
                        - e2 * b.e03
                        + e3 * b.e02
                        + e01 * b.e123
                        + e02 * b.e3
                        - e03 * b.e2
                        - e12 * b.e013
                        + e13 * b.e012
                        + e23 * b.e0
                        - e012 * b.e13
                        + e013 * b.e12
                        + e023 * b.s
                        - e123 * b.e01
                        + e0123 * b.e1,
                s * b.e123 + e1 * b.e23 - e2 * b.e13 + e3 * b.e12 + e12 * b.e3 - e13 * b.e2 + e23 * b.e1 + e123 * b.s,
                s * b.e0123
                        + e0 * b.e123
                        - e1 * b.e023
                        + e2 * b.e013
                        - e3 * b.e012
                        + e01 * b.e23
                        - e02 * b.e13
                        + e03 * b.e12
                        + e12 * b.e03
                        - e13 * b.e02
                        + e23 * b.e01
                        + e012 * b.e3
                        - e013 * b.e2
                        + e023 * b.e1
                        - e123 * b.e0
                        + e0123 * b.s);
    }
}
