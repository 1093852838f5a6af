package dev.fletch.engine.quiver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.Draws;
import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.field.Fields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PathOrderTest {
    private static final Quiver XYZ = Quiver.free("x", "y", "z");

    @Test
    void turningTotallexRoundTwiceGivesItBack() {
        Quiver quiver = Quiver.free("x", "y");
        Object twice = PathOrder.TOTALLEX.opposite(quiver).opposite(quiver.opposite());
        assertThat(twice).isEqualTo(PathOrder.TOTALLEX);
    }

    @Test
    void lengthOrdersMatchLorkeExample136() {
        assertAscending(XYZ, PathOrder.DEGLEX, "1 z y x z^2 z*y z*x y*z y^2 y*x x*z x*y x^2");
        assertAscending(XYZ, PathOrder.DEGRIGHTLEX, "1 z y x z^2 y*z x*z z*y y^2 x*y z*x y*x x^2");
    }

    @Test
    void aWeightedOrderMatchesLorkeExample136() {
        Quiver quiver = Quiver.builder()
                .arrow("x1", "1", "2")
                .arrow("x2", "2", "3")
                .arrow("x3", "1", "3")
                .arrow("x4", "3", "1")
                .build();
        assertAscending(
                quiver,
                PathOrder.weighted(new int[] {1, 1, 3, 1}),
                "v3 v2 v1 x4 x2 x1 x4*x1 x2*x4 x1*x2 x4*x1*x2 x3 x2*x4*x1 x1*x2*x4 x4*x3 x3*x4*x1 x2*x4*x3");
    }

    @Test
    void totallexCountsTheGreatestArrowFirst() {
        assertAscending(XYZ, PathOrder.TOTALLEX, "1 z z^9 y z*y y*z y^2 x z*x x*z z^5*x y*x x*y x^2");
    }

    @Test
    void wawerusTotalOrderCountsTheLeastArrowFirst() {
        // Example 5.3.6 (vi).
        PathOrder order = PathOrder.parse("weighted(0, 0, 1; 0, 1, 0; 1, 0, 0)");
        assertAscending(XYZ, order, "1 x x^9 y y*x x*y y^2 z z*x x*z z*y y*z z^2");
    }

    @Test
    void wawerusDualWeightedOrderCountsArrowsOnCyclesFirst() {
        // Example 5.3.6 (vii): c has the weight (1, 0), and the others (0, 1), (0, 1) and (0, 5).
        Quiver quiver = Quiver.builder()
                .arrow("a", "1", "2")
                .arrow("b", "2", "3")
                .arrow("c", "2", "2")
                .arrow("d", "1", "3")
                .build();
        assertAscending(
                quiver, PathOrder.parse("weighted(0, 0, 1, 0; 1, 1, 0, 5)"), "v1 b a a*b d c c*b a*c a*c*b c^2");
    }

    @Test
    void lexIsRefusedWithTheReason() {
        // Waweru, Example 5.3.6 (i).
        assertThatThrownBy(() -> PathOrder.parse("lex"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("well-order");
    }

    @Test
    void badWeightsAreRefused() {
        for (String text : List.of(
                "weighted(1, -1)",
                "weighted(1, 0)",
                "weighted(1, 0; 2, 0)",
                "weighted(1, 1; 1)",
                "weighted(1,, 1)",
                "weighted(1, 2",
                "weighted",
                "weighted(4294967296)",
                "revlex")) {
            assertThatThrownBy(() -> PathOrder.parse(text)).as(text).isInstanceOf(InputException.class);
        }
        assertThatThrownBy(() -> PathAlgebra.of(Fields.Q, XYZ, PathOrder.parse("weighted(1, 2)")))
                .hasMessageContaining("3 arrows");
    }

    @Test
    void largeWeightsDoNotOverflow() {
        assertAscending(XYZ, PathOrder.weighted(new int[] {Integer.MAX_VALUE, 1, 1}), "y x x*y x^2 x^3");
    }

    @Property(tries = 300, seed = "1")
    void everyOrderComparesItsWeightsAndThenItsArrows(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Quiver quiver = draws.quiver();
        PathOrder order = draws.order(quiver);
        for (int i = 0; i < 10; i++) {
            Path p = draws.path(quiver, 4);
            Path q = draws.path(quiver, 4);
            assertThat(Integer.signum(order.compare(p, q)))
                    .isEqualTo(Integer.signum(Arrays.compare(key(order, p), key(order, q))));
            assertThat(order.compare(p, q) == 0).isEqualTo(p.equals(q));
        }
    }

    @Property(tries = 300, seed = "2")
    void everyOrderIsAdmissible(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Quiver quiver = draws.quiver();
        PathOrder order = draws.order(quiver);
        for (int i = 0; i < 10; i++) {
            Path left = draws.path(quiver, 3);
            Path p = draws.pathFrom(quiver, left.target(), 4);
            Path q = draws.pathFrom(quiver, left.target(), 4);
            Path right = draws.pathFrom(quiver, p.target(), 3);
            int sign = Integer.signum(order.compare(p, q));
            assertThat(Integer.signum(order.compare(left.times(p), left.times(q))))
                    .isEqualTo(sign);
            if (q.meets(right)) {
                assertThat(Integer.signum(order.compare(p.times(right), q.times(right))))
                        .isEqualTo(sign);
            }
            assertThat(order.compare(left.times(p).times(right), p)).isNotNegative();
        }
    }

    @Property(tries = 300, seed = "3")
    void theOppositeOrderComparesReversedPathsAlike(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Quiver quiver = draws.quiver();
        Quiver opposite = quiver.opposite();
        PathOrder order = draws.order(quiver);
        for (int i = 0; i < 10; i++) {
            Path p = draws.path(quiver, 4);
            Path q = draws.path(quiver, 4);
            assertThat(Integer.signum(order.opposite(quiver).compare(p.reversedIn(opposite), q.reversedIn(opposite))))
                    .isEqualTo(Integer.signum(order.compare(p, q)));
        }
    }

    @Property(tries = 100, seed = "4")
    void textReadsBack(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Quiver quiver = draws.quiver();
        PathOrder order = draws.order(quiver);
        PathOrder read = PathOrder.parse(order.toString());
        assertThat(read).isEqualTo(order).hasSameHashCodeAs(order);
        assertThat(read.weights(quiver)).isDeepEqualTo(order.weights(quiver));
        assertThat(read.isFromRight()).isEqualTo(order.isFromRight());
    }

    /** Returns numbers whose lexicographic order is, by definition, the path order. */
    private static long[] key(PathOrder order, Path path) {
        LongStream.Builder key = LongStream.builder();
        for (int[] row : order.weights(path.quiver())) {
            key.add(Arrays.stream(path.arrowIndices()).mapToLong(a -> row[a]).sum());
        }
        for (int i = 0; i < path.length(); i++) {
            key.add(-path.arrowIndex(order.isFromRight() ? path.length() - 1 - i : i));
        }
        return key.add(-path.source().index()).build().toArray();
    }

    private static void assertAscending(Quiver quiver, PathOrder order, String texts) {
        List<Path> paths = new ArrayList<>();
        for (String text : texts.split(" ", -1)) {
            paths.add(PathAlgebra.of(Fields.Q, quiver).parse(text).tip());
        }
        assertThat(paths).doesNotHaveDuplicates().isSortedAccordingTo(order);
    }
}
