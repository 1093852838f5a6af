package dev.fletch.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FamilyMethodsTest {
    @Test
    void familiesAreGivenByIndex(@TempDir Path folder) throws Throwable {
        Build build = new Build(folder).declare("""
                @QuiverAlgebra(generators = "s[1..3], x[0..19, 1..20], arrow[1..2], int[7..7], i, t1, t2", invertible = "s[2]")
                @Verify(identities = "[s[2]^k, s2^-1] for k in 1..1", nonzero = "{s[k], i} for k in 1..3")
                interface Free {}
                @QuiverAlgebra(vertices = "1..3", arrows = "a[i]: i -> i + 1 for i in 1..2, b[1..2]: 1 -> 3")
                interface Line {}
                @QuiverAlgebra(preset = "clifford(1, 1)") @Verify(dimension = 4) interface Plane {}
                """);
        build.program("FreeAlgebra", """
                assertThat(s(3)).isSameAs(s3);
                assertThat(s(2).times(s2_inv)).isEqualTo(one());
                assertThat(s2.pow(3).times(2).inverse()).hasToString("1/2*s2^-3");
                assertThatThrownBy(() -> s1.inverse()).isInstanceOf(ArithmeticException.class);
                assertThat(List.of(x(0, 1), x(14, 20), x(15, 1), x(19, 20))).containsExactly(x0_1, x14_20, x15_1, x19_20);
                assertThat(arrow(2).times(int_(7))).hasToString("arrow2*int7");
                assertThatThrownBy(() -> x(3, 0))
                    .isInstanceOf(IndexOutOfBoundsException.class)
                    .hasMessage("x[3, 0] is out of range: the family is x[0..19, 1..20]");
                LineAlgebra.Arrow<LineAlgebra.V1, LineAlgebra.V3> parallel = LineAlgebra.b(2);
                assertThat(parallel).isSameAs(LineAlgebra.b2);
                assertThat(LineAlgebra.a(1).toMixed().times(LineAlgebra.v(2)).times(LineAlgebra.a(2))).hasToString("a1*a2");
                assertThat(PlaneAlgebra.e(2).pow(2)).hasToString("-1");
                """).compileClean().run();
        assertThat(build.generated("FreeAlgebra")).doesNotContain(" t(int");
    }
}
