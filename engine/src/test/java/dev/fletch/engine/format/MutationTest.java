package dev.fletch.engine.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the fuzzer's target on damaged copies of sound files. The system property {@code mutations} says how many. */
class MutationTest {
    private static final int MUTATIONS = Integer.getInteger("mutations", 400);
    private static final String SIGNS = "0129,;:=()[]{}<>^*/+-.#\"'\\\n &xq_α²";
    private static final Map<String, String> SOUND = Map.of(
            "EXPRESSION", "2/3*w^2(x + y)**2 - 0.5xz²y + ½u = (1e2 - w)/(3 + 1)^-1",
            "QUIVER", """
                    version: 2
                    field: GF(7)[w]/(w^2 + 1)
                    vertices: 1, u
                    arrows: a: 1 -> u, b: u -> 1, c[i]: i%1 + 1 -> 1 for i in 1..3 if i != 2
                    invertible: c[1..1]
                    order: weighted(1, 0, 1, 1; 1, 2, 1, 1)
                    max-degree: 4
                    relations: (ab)^2 = w*v1, b*a/2, {c[i], (2c1)^-i} = [c3, i] for i in 1..1
                    elements M: [a, b]
                    """,
            "QPA", """
                    gap> Q := Quiver(["u","v"], [["u","v","a"],["v","u","b"]]);; kQ := PathAlgebra(GF(2^2), Q);
                    <algebra>
                    gap> g := GeneratorsOfAlgebra(kQ); r := [Z(4)^2*g[3]*kQ.b - One(kQ)];
                    gap> AddNthPowerToRelations(kQ, r, 3); f := function(x) return [1..2]; end;
                    gap> A := kQ/Ideal(kQ, Concatenation(r, [kQ.("a")])); Dimension(A);
                    """,
            "SINGULAR", """
                    LIB "a.lib"; int n = 2; intvec w = 1,2; ring r = (0,q),(x(1..n),y),(Wp(w),dp(1),C);
                    matrix D[3][3]; D[1,2] = 2y*x(1); poly f = 1/2qy2; def A = nc_algebra(1, D); setring A;
                    ideal I = imap(r, f), var(1)^2; I[3] = I[1]; for (int i=1; i<2; i++) { I[i]; } qring B = twostd(I);
                    ring s = 7,(a,b),wp(1,2); ring F = freeAlgebra(s, 5); ideal J = a*b - 2b; kill I; std(J + a);
                    """,
            "MACAULAY2", """
                    needsPackage "AssociativeAlgebras"; K = frac(QQ[q]) -- a field
                    R = K<|x_1..x_2, y, Degrees => {1, 2, 1}|>; f = (a, b) -> a*b - q*b*a
                    I = ideal flatten {for i from 1 to 2 list f(x_i, y), apply(2, i -> R_i^2)}; A = R/I; NCGB(I, 5)
                    """,
            "F4NCGB", "a,b,\nc\n7\n2/3*a^2*b\n - c,\nb*c + 1\n",
            "SYMBOLIC_DATA", """
                    <?xml version="1.0"?><!DOCTYPE a><GAlgebra><parameters>q</parameters><vars>x,d</vars><commutators>
                    <commutator fst="x" snd="d"><C>q</C><D>1</D></commutator></commutators><!-- c -->
                    <basis><ncpoly>x^2&#45;<![CDATA[d]]></ncpoly></basis><Comment><b/></Comment></GAlgebra>
                    """);

    @ParameterizedTest
    @ValueSource(strings = {"EXPRESSION", "QUIVER", "QPA", "SINGULAR", "MACAULAY2", "F4NCGB", "SYMBOLIC_DATA"})
    void damageIsRefusedWithAPlaceOrReadsBack(String format) {
        String sound = SOUND.get(format);
        if (!format.equals("EXPRESSION")) {
            assertThat(Format.valueOf(format).parse(sound).problems()).isEmpty();
        }
        Random random = new Random(MUTATIONS);
        Map<String, String> faults = new TreeMap<>();
        for (int i = 0; i < MUTATIONS; i++) {
            String text = damaged(sound, random);
            try {
                if (format.equals("EXPRESSION")) {
                    ReaderFuzzer.expression(text);
                } else {
                    ReaderFuzzer.read(Format.valueOf(format), text);
                }
            } catch (RuntimeException | AssertionError e) {
                faults.putIfAbsent(
                        e.getClass() + " at "
                                + Stream.of(e.getStackTrace())
                                        .filter(at -> at.getClassName().startsWith("dev."))
                                        .findFirst(),
                        e + " on " + text);
            }
        }
        assertThat(faults).isEmpty();
    }

    private static String damaged(String sound, Random random) {
        StringBuilder text = new StringBuilder(sound);
        for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
            int at = random.nextInt(text.length());
            int from = random.nextInt(sound.length());
            int length = random.nextInt(random.nextBoolean() ? 3 : 20);
            String sign = String.valueOf(SIGNS.charAt(random.nextInt(SIGNS.length())));
            switch (random.nextInt(4)) {
                case 0 -> text.delete(at, at + length);
                case 1 -> text.insert(at, sound.substring(from, Math.min(sound.length(), from + length)));
                case 2 -> text.insert(at, sign);
                default -> text.replace(at, at + 1, sign);
            }
        }
        return text.toString();
    }
}
