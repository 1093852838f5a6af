package dev.fletch.engine.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.pbw.PbwAlgebra;
import dev.fletch.engine.pbw.PbwAlgebras;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.PresentedAlgebra;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class MapsTest {
    private static final PresentedAlgebra QUATERNIONS = algebra("generators: j, i", "i^2 = -1, j^2 = -1, j*i = -i*j");
    private static final PresentedAlgebra S3 = algebra("generators: s[1..2]", "s1^2 = 1, s2^2 = 1, (s1*s2)^3 = 1");
    private static final PresentedAlgebra TWO = algebra("generators: t", "t^2 = 1");
    private static final PresentedAlgebra LINE = algebra("arrows: a: u -> v, b: v -> w", "0");
    private static final PbwAlgebra SL2 =
            (PbwAlgebra) algebra("pbw: e, f, h\ncommutation: f*e = e*f - h, h*e = e*h + 2*e, h*f = f*h - 2*f", "0");
    private static final String STANDARD = "s1 -> [[-1, 1], [0, 1]], s2 -> [[1, 0], [1, -1]]";

    private static PresentedAlgebra algebra(String names, String relations) {
        return Declaration.parse(names + "\nrelations: " + relations).algebra(Limits.standard());
    }

    private static Element random(Algebra algebra, Random random) {
        Element sum = algebra.zero();
        for (int term = 0; term < 5; term++) {
            int[] word = random.ints(
                            1 + random.nextInt(4), 0, algebra.quiver().arrows().size())
                    .toArray();
            sum = sum.plus(algebra.element(algebra.quiver().path(word)).times(random.nextInt(9) - 4));
        }
        return sum.plus(random.nextInt(3));
    }

    private static void refuses(ThrowingCallable call, String... message) {
        assertThatThrownBy(call).isInstanceOf(InputException.class).hasMessageContainingAll(message);
    }

    @Property(tries = 25, seed = "1")
    void productsAreKeptOrReversed(@ForAll long seed) {
        Random random = new Random(seed);
        Element f = random(SL2, random);
        Element g = random(SL2, random);
        Homomorphism chevalley = Homomorphism.of(SL2, SL2, "e -> -f, f -> -e, h -> -h");
        Homomorphism antipode = Homomorphism.reversing(SL2, SL2, "e -> -e, f -> -f, h -> -h");
        assertThat(chevalley.apply(f.times(g))).isEqualTo(chevalley.apply(f).times(chevalley.apply(g)));
        assertThat(antipode.apply(f.times(g))).isEqualTo(antipode.apply(g).times(antipode.apply(f)));
        assertThat(antipode.andThen(chevalley).apply(f)).isEqualTo(chevalley.apply(antipode.apply(f)));
        assertThat(antipode.andThen(antipode)).isEqualTo(Homomorphism.of(SL2, SL2, "e -> e, f -> f, h -> h"));
    }

    @Test
    void theCasimirElementActsOnDifferentialOperatorsAsANumber() {
        PbwAlgebra weyl = PbwAlgebras.weyl(Fields.Q, 1);
        Element x = weyl.variables().get(0);
        Element d = weyl.variables().get(1);
        // The polynomials of degree at most 3 are the simple module on which it is n(n + 2) = 15.
        Map<String, Element> images = Map.of(
                "e",
                x.times(3).minus(x.pow(2).times(d)),
                "f",
                d,
                "h",
                x.times(d).times(2).minus(3));
        Homomorphism action = Homomorphism.of(SL2, weyl, images, false, Limits.none());
        assertThat(action.apply(SL2.parse("2*e*f + 2*f*e + h^2"))).isEqualTo(weyl.parse("15"));
    }

    @Test
    void aRelationThatSurvivesIsQuotedWithItsImage() {
        refuses(() -> Homomorphism.of(QUATERNIONS, QUATERNIONS, "i -> j, j -> j"), "j*i + i*j goes to -2");
        refuses(() -> Homomorphism.of(SL2, SL2, "e -> -e, f -> -f, h -> -h"), "f*e + h goes to -2*h");
        PbwAlgebra plane = PbwAlgebras.polynomialRing(Fields.Q, "x", "y");
        refuses(() -> Homomorphism.of(plane, QUATERNIONS, "x -> i, y -> j"), "goes to -2*i*j");
        refuses(() -> Homomorphism.of(plane.quotient("x^2"), plane, "x -> x, y -> y"), "x^2 goes to x^2");
        refuses(() -> MatrixRepresentation.of(TWO, "t -> [[1, 1], [0, 1]]"), "[[0, 2], [0, 0]]");
    }

    @Test
    void faultyImagesAreRefusedWithTheReason() {
        refuses(() -> Homomorphism.of(S3, TWO, "s1 -> t"), "No image is given for s2");
        refuses(() -> Homomorphism.of(S3, TWO, "s[1..2] -> t, s1 -> t"), "s1 is given two images", "column 15");
        refuses(() -> Homomorphism.of(S3, TWO, "s[i] -> t for i in 1..3"), "no s3");
        refuses(() -> Homomorphism.of(S3, TWO, "s1 = t"), "x -> -x");
        refuses(() -> Homomorphism.of(S3, TWO, "s1 -> s2"), "Unknown name s2");
        refuses(() -> Homomorphism.of(TWO, PathAlgebra.of(Fields.gf(5), Quiver.free("t")), "t -> t"), "GF(5)");
        refuses(() -> MatrixRepresentation.of(S3, "s1 -> [[1]], s2 -> [[1, 0], [0, 1]]"), "Expected 1 rows");
        refuses(() -> MatrixRepresentation.of(TWO, "t -> [[1, 0]]"), "square");
        refuses(() -> MatrixRepresentation.of(TWO, "t -> 1"), "list of rows");
        assertThatThrownBy(() -> Homomorphism.of(TWO, TWO, "t -> -t").apply(S3.one()))
                .hasMessageContaining("another algebra");
        assertThatThrownBy(() -> Homomorphism.of(TWO, S3, "t -> s1").andThen(Homomorphism.of(TWO, TWO, "t -> t")))
                .hasMessageContaining("not the second map's source");
    }

    @Test
    void verticesGoToOrthogonalIdempotentsAndArrowsLieBetweenThem() {
        Homomorphism mirror = Homomorphism.reversing(LINE, LINE, "u -> w, w -> u, a -> b, b -> 2*a");
        assertThat(mirror.apply(LINE.parse("u + a*b"))).isEqualTo(LINE.parse("w + 2*a*b"));
        refuses(() -> Homomorphism.of(LINE, LINE, "a -> b, b -> a"), "u*a*v");
        refuses(() -> Homomorphism.of(LINE, LINE, "u -> v, a -> 0, b -> 0"), "another vertex");
        refuses(() -> Homomorphism.of(LINE, LINE, "u -> 0, a -> 0, b -> 0"), "add up to");
        refuses(() -> Homomorphism.of(LINE, LINE, "u -> 2*u, a -> 0, b -> 0"), "its own square");
        Homomorphism top = Homomorphism.of(LINE, TWO, "u -> (1 + t)/2, v -> (1 - t)/2, w -> 0, a -> 0, b -> 0");
        assertThat(top.kernelBasis()).map(Element::toString).containsExactlyInAnyOrder("w", "a", "b", "a*b");
        assertThat(top.kernel().quotient().dimension()).contains(BigInteger.TWO);
    }

    @Test
    void theSymmetricGroupSplitsAsWedderburnSays() {
        Homomorphism sign = Homomorphism.of(S3, TWO, "s[i] -> t for i in 1..2");
        MatrixRepresentation standard = MatrixRepresentation.of(S3, STANDARD);
        assertThat(sign.imageBasis()).hasSize(2);
        assertThat(sign.kernelBasis()).hasSize(4).allMatch(f -> sign.apply(f).isZero());
        assertThat(standard.size()).isEqualTo(2);
        assertThat(standard.imageBasis()).hasSize(4);
        assertThat(standard.kernelBasis()).hasSize(2);
        assertThat(standard.kernel().quotient().dimension()).contains(BigInteger.valueOf(4));
        assertThat(standard.apply(S3.parse("s1*s2"))).hasToString("[[0, -1], [1, -1]]");
        assertThat(MatrixRepresentation.of(S3, standard.toString())).isEqualTo(standard);
        assertThat(Homomorphism.of(TWO, S3, "t -> s1*s2*s1").andThen(standard).images())
                .hasToString("{t=[[0, -1], [-1, 0]]}");
    }

    @Test
    void aKernelNeedsOnlyOneFiniteDimension() {
        PathAlgebra free = PathAlgebra.of(Fields.Q, Quiver.free("j", "i"));
        assertThat(Homomorphism.of(free, QUATERNIONS, "i -> i, j -> j").kernel().quotient())
                .isEqualTo(QUATERNIONS);
        MatrixRepresentation spin = MatrixRepresentation.of(SL2, """
                e -> [[0, 1],  # raises
                      [0, 0]]
                f -> [[0, 0], [1, 0]]; h -> [[1, 0], [0, -1]]
                """);
        assertThat(spin.kernel().quotient()).isEqualTo(SL2.quotient("e^2", "f^2", "h^2 - 1"));
        refuses(spin::kernelBasis, "finite dimension");
        refuses(() -> Homomorphism.of(free, SL2, "i -> e, j -> f").kernel(), "finite dimension");
    }

    @Test
    void theImageOfAnInverseFollows() {
        PresentedAlgebra laurent = algebra("generators: a\ninvertible: a", "0");
        assertThat(Homomorphism.of(laurent, QUATERNIONS, "a -> 1 + i").apply(laurent.parse("a^-2")))
                .isEqualTo(QUATERNIONS.parse("-i/2"));
        List<List<Scalar>> fibonacci =
                MatrixRepresentation.of(laurent, "a -> [[1, 1], [1, 0]]").apply(laurent.parse("a^-10"));
        assertThat(fibonacci).hasToString("[[34, -55], [-55, 89]]");
        refuses(() -> Homomorphism.of(laurent, TWO, "a -> 1 + t"), "a^-1", "not a unit");
        refuses(() -> Homomorphism.of(laurent, TWO, "a -> t, a^-1 -> 1"), "not to zero");
    }

    @Test
    void aCheckThatExplodesStopsAtItsLimit() {
        PathAlgebra free = PathAlgebra.of(Fields.Q, Quiver.free("x", "y"));
        Algebra source = algebra("generators: z", "z^60");
        assertThatThrownBy(() -> Homomorphism.of(
                        source,
                        free,
                        List.of("z -> x + y"),
                        false,
                        Limits.none().withMaxSteps(10_000)))
                .isInstanceOf(StoppedException.class);
    }
}
