package dev.fletch.engine.homology;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks a resolution with nothing but the arithmetic of elements and a plain elimination. */
final class Exactness {
    private Exactness() {}

    static void assertComposesToZero(Resolution resolution, QuotientAlgebra algebra, int length) {
        for (int n = 2; n <= length; n++) {
            List<List<Element>> lower = resolution.differential(n - 1);
            for (List<Element> row : resolution.differential(n)) {
                for (int i = 0; i < resolution.term(n - 2).size(); i++) {
                    Element sum = algebra.zero();
                    for (int j = 0; j < row.size(); j++) {
                        sum = sum.plus(lower.get(j).get(i).times(row.get(j)));
                    }
                    assertThat(sum).isEqualTo(algebra.zero());
                }
            }
        }
    }

    /** Over a finite dimension: each image has the dimension of the kernel that it lies in. */
    static void assertResolves(Resolution resolution, QuotientAlgebra algebra, int moduleDimension, int length) {
        assertComposesToZero(resolution, algebra, length);
        List<Path> basis = algebra.normalPaths().stream().toList();
        long image = moduleDimension;
        for (int n = 0; n < length; n++) {
            long dimension = resolution.term(n).stream()
                    .mapToLong(v ->
                            basis.stream().filter(p -> p.source().equals(v)).count())
                    .sum();
            long kernel = dimension - image;
            image = rank(resolution.differential(n + 1), basis, algebra);
            assertThat(image).as("the image in step %d", n).isEqualTo(kernel);
        }
    }

    private static int rank(List<List<Element>> rows, List<Path> basis, QuotientAlgebra algebra) {
        Map<List<Object>, List<Element>> pivots = new HashMap<>();
        for (List<Element> row : rows) {
            for (Path path : basis) {
                Element factor = algebra.element(path);
                List<Element> v =
                        new ArrayList<>(row.stream().map(f -> f.times(factor)).toList());
                int at = 0;
                while (at < v.size()) {
                    if (v.get(at).isZero()) {
                        at++;
                        continue;
                    }
                    List<Element> pivot =
                            pivots.putIfAbsent(List.of(at, v.get(at).tip()), v);
                    if (pivot == null) {
                        break;
                    }
                    Scalar multiple =
                            v.get(at).tipCoefficient().div(pivot.get(at).tipCoefficient());
                    for (int i = at; i < v.size(); i++) {
                        v.set(i, v.get(i).minus(pivot.get(i).times(multiple)));
                    }
                }
            }
        }
        return pivots.size();
    }
}
