package dev.fletch.benchmarks.formulas;

import dev.fletch.benchmarks.formulas.Geometry.Conformal;

/**
 * The product of Cl(4,1) as that of 4 by 4 complex matrices, in 704 operations where the plain sums take 2,016. With
 * Pauli's matrices, e1 to e5 are the Kronecker products XX, XY, XZ, Y1 and iZ1. Each entry is a signed sum of four
 * components, which two rounds of sums and differences give.
 */
final class ConformalByHand {
    private ConformalByHand() {}

    static Conformal times(Conformal a, Conformal b) {
        double a0 = a.s() - a.e125();
        double a1 = a.e345() + a.e1234();
        double a2 = a.e5() + a.e12();
        double a3 = a.e34() - a.e12345();
        double a4 = a.e13() - a.e24();
        double a5 = a.e145() + a.e235();
        double a6 = a.e14() + a.e23();
        double a7 = a.e135() - a.e245();
        double a8 = a.e3() - a.e45();
        double a9 = a.e124() + a.e1235();
        double a10 = a.e4() + a.e35();
        double a11 = a.e123() - a.e1245();
        double a12 = a.e1() - a.e25();
        double a13 = a.e234() + a.e1345();
        double a14 = a.e2() + a.e15();
        double a15 = a.e134() - a.e2345();
        double a16 = a.s() + a.e125();
        double a17 = a.e345() - a.e1234();
        double a18 = a.e5() - a.e12();
        double a19 = a.e34() + a.e12345();
        double a20 = a.e1() + a.e25();
        double a21 = a.e234() - a.e1345();
        double a22 = a.e2() - a.e15();
        double a23 = a.e134() + a.e2345();
        double a24 = a.e3() + a.e45();
        double a25 = a.e124() - a.e1235();
        double a26 = a.e4() - a.e35();
        double a27 = a.e123() + a.e1245();
        double a28 = a.e13() + a.e24();
        double a29 = a.e145() - a.e235();
        double a30 = a.e14() - a.e23();
        double a31 = a.e135() + a.e245();
        double a00r = a0 - a1;
        double a00i = a2 + a3;
        double a01r = a4 + a5;
        double a01i = a6 - a7;
        double a02r = a8 + a9;
        double a02i = a11 - a10;
        double a03r = a12 + a13;
        double a03i = a15 - a14;
        double a10r = a4 - a5;
        double a10i = a6 + a7;
        double a11r = a16 + a17;
        double a11i = a18 - a19;
        double a12r = a20 + a21;
        double a12i = a22 - a23;
        double a13r = a24 + a25;
        double a13i = a27 - a26;
        double a20r = a8 - a9;
        double a20i = a10 + a11;
        double a21r = a20 - a21;
        double a21i = a22 + a23;
        double a22r = a16 - a17;
        double a22i = a18 + a19;
        double a23r = a28 + a29;
        double a23i = a31 - a30;
        double a30r = a12 - a13;
        double a30i = a14 + a15;
        double a31r = a25 - a24;
        double a31i = a26 + a27;
        double a32r = a28 - a29;
        double a32i = a30 + a31;
        double a33r = a0 + a1;
        double a33i = a3 - a2;
        double b0 = b.s() - b.e125();
        double b1 = b.e345() + b.e1234();
        double b2 = b.e5() + b.e12();
        double b3 = b.e34() - b.e12345();
        double b4 = b.e13() - b.e24();
        double b5 = b.e145() + b.e235();
        double b6 = b.e14() + b.e23();
        double b7 = b.e135() - b.e245();
        double b8 = b.e3() - b.e45();
        double b9 = b.e124() + b.e1235();
        double b10 = b.e4() + b.e35();
        double b11 = b.e123() - b.e1245();
        double b12 = b.e1() - b.e25();
        double b13 = b.e234() + b.e1345();
        double b14 = b.e2() + b.e15();
        double b15 = b.e134() - b.e2345();
        double b16 = b.s() + b.e125();
        double b17 = b.e345() - b.e1234();
        double b18 = b.e5() - b.e12();
        double b19 = b.e34() + b.e12345();
        double b20 = b.e1() + b.e25();
        double b21 = b.e234() - b.e1345();
        double b22 = b.e2() - b.e15();
        double b23 = b.e134() + b.e2345();
        double b24 = b.e3() + b.e45();
        double b25 = b.e124() - b.e1235();
        double b26 = b.e4() - b.e35();
        double b27 = b.e123() + b.e1245();
        double b28 = b.e13() + b.e24();
        double b29 = b.e145() - b.e235();
        double b30 = b.e14() - b.e23();
        double b31 = b.e135() + b.e245();
        double b00r = b0 - b1;
        double b00i = b2 + b3;
        double b01r = b4 + b5;
        double b01i = b6 - b7;
        double b02r = b8 + b9;
        double b02i = b11 - b10;
        double b03r = b12 + b13;
        double b03i = b15 - b14;
        double b10r = b4 - b5;
        double b10i = b6 + b7;
        double b11r = b16 + b17;
        double b11i = b18 - b19;
        double b12r = b20 + b21;
        double b12i = b22 - b23;
        double b13r = b24 + b25;
        double b13i = b27 - b26;
        double b20r = b8 - b9;
        double b20i = b10 + b11;
        double b21r = b20 - b21;
        double b21i = b22 + b23;
        double b22r = b16 - b17;
        double b22i = b18 + b19;
        double b23r = b28 + b29;
        double b23i = b31 - b30;
        double b30r = b12 - b13;
        double b30i = b14 + b15;
        double b31r = b25 - b24;
        double b31i = b26 + b27;
        double b32r = b28 - b29;
        double b32i = b30 + b31;
        double b33r = b0 + b1;
        double b33i = b3 - b2;
        double c00r = a00r * b00r
                + a02r * b20r
                + a03r * b30r
                - a00i * b00i
                - a01r * b10r
                - a01i * b10i
                - a02i * b20i
                - a03i * b30i;
        double c00i = a00r * b00i
                + a00i * b00r
                + a01i * b10r
                + a02r * b20i
                + a02i * b20r
                + a03r * b30i
                + a03i * b30r
                - a01r * b10i;
        double c01r = a02r * b21r
                + a02i * b21i
                + a03r * b31r
                - a00r * b01r
                - a00i * b01i
                - a01r * b11r
                - a01i * b11i
                - a03i * b31i;
        double c01i = a00r * b01i
                + a01i * b11r
                + a02i * b21r
                + a03r * b31i
                + a03i * b31r
                - a00i * b01r
                - a01r * b11i
                - a02r * b21i;
        double c02r = a00r * b02r
                + a02r * b22r
                + a02i * b22i
                + a03r * b32r
                + a03i * b32i
                - a00i * b02i
                - a01r * b12r
                - a01i * b12i;
        double c02i = a00r * b02i
                + a00i * b02r
                + a01i * b12r
                + a02i * b22r
                + a03i * b32r
                - a01r * b12i
                - a02r * b22i
                - a03r * b32i;
        double c03r = a00r * b03r
                + a01r * b13r
                + a03r * b33r
                - a00i * b03i
                - a01i * b13i
                - a02r * b23r
                - a02i * b23i
                - a03i * b33i;
        double c03i = a00r * b03i
                + a00i * b03r
                + a02r * b23i
                + a03r * b33i
                + a03i * b33r
                - a01r * b13i
                - a01i * b13r
                - a02i * b23r;
        double c10r = a10r * b00r
                + a11r * b10r
                + a12r * b20r
                - a10i * b00i
                - a11i * b10i
                - a12i * b20i
                - a13r * b30r
                - a13i * b30i;
        double c10i = a10r * b00i
                + a10i * b00r
                + a11r * b10i
                + a11i * b10r
                + a12r * b20i
                + a12i * b20r
                + a13i * b30r
                - a13r * b30i;
        double c11r = a11r * b11r
                + a12r * b21r
                + a12i * b21i
                - a10r * b01r
                - a10i * b01i
                - a11i * b11i
                - a13r * b31r
                - a13i * b31i;
        double c11i = a10r * b01i
                + a11r * b11i
                + a11i * b11r
                + a12i * b21r
                + a13i * b31r
                - a10i * b01r
                - a12r * b21i
                - a13r * b31i;
        double c12r = a10r * b02r
                + a11r * b12r
                + a12r * b22r
                + a12i * b22i
                + a13i * b32i
                - a10i * b02i
                - a11i * b12i
                - a13r * b32r;
        double c12i = a10r * b02i
                + a10i * b02r
                + a11r * b12i
                + a11i * b12r
                + a12i * b22r
                + a13r * b32i
                + a13i * b32r
                - a12r * b22i;
        double c13r = a10r * b03r
                - a10i * b03i
                - a11r * b13r
                - a11i * b13i
                - a12r * b23r
                - a12i * b23i
                - a13r * b33r
                - a13i * b33i;
        double c13i = a10r * b03i
                + a10i * b03r
                + a11r * b13i
                + a12r * b23i
                + a13i * b33r
                - a11i * b13r
                - a12i * b23r
                - a13r * b33i;
        double c20r = a20r * b00r
                + a21r * b10r
                + a21i * b10i
                + a22r * b20r
                + a22i * b20i
                - a20i * b00i
                - a23r * b30r
                - a23i * b30i;
        double c20i = a20r * b00i
                + a20i * b00r
                + a21r * b10i
                + a22r * b20i
                + a23i * b30r
                - a21i * b10r
                - a22i * b20r
                - a23r * b30i;
        double c21r = a21r * b11r
                + a21i * b11i
                + a22r * b21r
                - a20r * b01r
                - a20i * b01i
                - a22i * b21i
                - a23r * b31r
                - a23i * b31i;
        double c21i = a20r * b01i
                + a21r * b11i
                + a23i * b31r
                - a20i * b01r
                - a21i * b11r
                - a22r * b21i
                - a22i * b21r
                - a23r * b31i;
        double c22r = a20r * b02r
                + a21r * b12r
                + a21i * b12i
                + a22r * b22r
                + a23i * b32i
                - a20i * b02i
                - a22i * b22i
                - a23r * b32r;
        double c22i = a20r * b02i
                + a20i * b02r
                + a21r * b12i
                + a23r * b32i
                + a23i * b32r
                - a21i * b12r
                - a22r * b22i
                - a22i * b22r;
        double c23r = a20r * b03r
                + a21i * b13i
                + a22i * b23i
                - a20i * b03i
                - a21r * b13r
                - a22r * b23r
                - a23r * b33r
                - a23i * b33i;
        double c23i = a20r * b03i
                + a20i * b03r
                + a21r * b13i
                + a21i * b13r
                + a22r * b23i
                + a22i * b23r
                + a23i * b33r
                - a23r * b33i;
        double c30r = a30r * b00r
                + a31r * b10r
                + a32r * b20r
                + a32i * b20i
                + a33r * b30r
                - a30i * b00i
                - a31i * b10i
                - a33i * b30i;
        double c30i = a30r * b00i
                + a30i * b00r
                + a31r * b10i
                + a31i * b10r
                + a32r * b20i
                + a33r * b30i
                + a33i * b30r
                - a32i * b20r;
        double c31r = a31r * b11r
                + a32r * b21r
                + a33r * b31r
                - a30r * b01r
                - a30i * b01i
                - a31i * b11i
                - a32i * b21i
                - a33i * b31i;
        double c31i = a30r * b01i
                + a31r * b11i
                + a31i * b11r
                + a33r * b31i
                + a33i * b31r
                - a30i * b01r
                - a32r * b21i
                - a32i * b21r;
        double c32r = a30r * b02r
                + a31r * b12r
                + a32r * b22r
                + a33r * b32r
                + a33i * b32i
                - a30i * b02i
                - a31i * b12i
                - a32i * b22i;
        double c32i = a30r * b02i
                + a30i * b02r
                + a31r * b12i
                + a31i * b12r
                + a33i * b32r
                - a32r * b22i
                - a32i * b22r
                - a33r * b32i;
        double c33r = a30r * b03r
                + a32i * b23i
                + a33r * b33r
                - a30i * b03i
                - a31r * b13r
                - a31i * b13i
                - a32r * b23r
                - a33i * b33i;
        double c33i = a30r * b03i
                + a30i * b03r
                + a31r * b13i
                + a32r * b23i
                + a32i * b23r
                + a33r * b33i
                + a33i * b33r
                - a31i * b13r;
        double c0 = c00r + c11r;
        double c1 = c22r + c33r;
        double c2 = c03r + c12r;
        double c3 = c21r + c30r;
        double c4 = c03i - c12i;
        double c5 = c21i - c30i;
        double c6 = c02r - c13r;
        double c7 = c20r - c31r;
        double c8 = c02i + c13i;
        double c9 = c20i + c31i;
        double c10 = c00i + c11i;
        double c11 = c22i + c33i;
        double c12 = c00i - c11i;
        double c13 = c22i - c33i;
        double c14 = c01r - c10r;
        double c15 = c23r - c32r;
        double c16 = c01i + c10i;
        double c17 = c23i + c32i;
        double c18 = c03i + c12i;
        double c19 = c21i + c30i;
        double c20 = c03r - c12r;
        double c21 = c21r - c30r;
        double c22 = c02i - c13i;
        double c23 = c20i - c31i;
        double c24 = c02r + c13r;
        double c25 = c20r + c31r;
        double c26 = c00r - c11r;
        double c27 = c22r - c33r;
        double c28 = c01i - c10i;
        double c29 = c23i - c32i;
        double c30 = c01r + c10r;
        double c31 = c23r + c32r;
        return new Conformal(
                0.25 * (c0 + c1),
                0.25 * (c2 + c3),
                -0.25 * (c4 + c5),
                0.25 * (c6 + c7),
                0.25 * (c9 - c8),
                0.25 * (c10 - c11),
                0.25 * (c12 + c13),
                -0.25 * (c14 + c15),
                0.25 * (c16 - c17),
                0.25 * (c19 - c18),
                0.25 * (c16 + c17),
                0.25 * (c14 - c15),
                0.25 * (c21 - c20),
                0.25 * (c12 - c13),
                0.25 * (c23 - c22),
                -0.25 * (c24 + c25),
                0.25 * (c8 + c9),
                0.25 * (c6 - c7),
                0.25 * (c27 - c26),
                0.25 * (c4 - c5),
                0.25 * (c29 - c28),
                -0.25 * (c30 + c31),
                0.25 * (c2 - c3),
                0.25 * (c31 - c30),
                0.25 * (c28 + c29),
                -0.25 * (c26 + c27),
                0.25 * (c1 - c0),
                0.25 * (c24 - c25),
                -0.25 * (c22 + c23),
                0.25 * (c20 + c21),
                -0.25 * (c18 + c19),
                -0.25 * (c10 + c11));
    }
}
