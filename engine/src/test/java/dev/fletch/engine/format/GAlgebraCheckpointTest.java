package dev.fletch.engine.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.module.Ideal;
import dev.fletch.engine.module.RelationBasis;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GAlgebraCheckpointTest {
    private static final String SL2 = "pbw: e, f, h\ncommutation: f*e = e*f - h, h*e = e*h + 2*e, h*f = f*h - 2*f\n";
    private static final List<String> RULES = List.of(
            SL2,
            "pbw: e, f, h\n",
            "pbw: e, f, h\ncommutation: f*e = 2*e*f, h*f = -f*h\n",
            "pbw: e, f, h\ncommutation: f*e = e*f + h\n");

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void chooseFile() {
        file = folder.resolve("saved.basis");
    }

    private static Ideal ideal(String text) {
        return Declaration.parse(text).ideal();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Q", "GF(101)", "Q(q)", "Q[i]/(i^2 + 1)"})
    void aBasisComesBackWithItsAlgebra(String field) throws IOException {
        RelationBasis basis = ideal(SL2 + "order: weighted(2, 2, 1)\nrelations: 3*e^2, 0\nfield: " + field)
                .complete(Limits.none());
        BasisFile.save(basis, file);
        RelationBasis read = BasisFile.read(file);
        assertThat(read.algebra()).isEqualTo(basis.algebra());
        assertThat(read.relations()).isEqualTo(basis.relations());
        // The representations in which e^2 is zero have the dimensions 1 and 2.
        assertThat(read.algebra().dimension()).contains(BigInteger.valueOf(1 + 4));
    }

    @Test
    void runsThatAreEachTooShortAddUpToTheWholeBasis() throws IOException {
        Ideal relations = ideal(SL2 + "field: GF(32003)\nrelations: e^12");
        long steps = 1;
        while (!relations.complete(Limits.none().withMaxSteps(2 * steps)).isComplete()) {
            steps *= 2;
        }
        int runs = 1;
        while (!BasisFile.complete(file, relations, Limits.none().withMaxSteps(steps))
                .isComplete()) {
            assertThat(++runs).isLessThan(40);
        }
        assertThat(runs).isGreaterThan(1);
        assertThat(BasisFile.read(file).algebra().dimension()).contains(BigInteger.valueOf(12 * 13 * 25 / 6));
    }

    @Test
    void resumingFromAnyStopGivesTheBasisOfAnUnbrokenRun() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            List<String> relations = new ArrayList<>();
            while (relations.size() < 3) {
                relations.add(monomial(random) + " - " + random.nextInt(3) + "*" + monomial(random));
            }
            String text = RULES.get(trial % 4) + "relations: " + String.join(", ", relations) + "\nfield: "
                    + (trial % 3 == 0 ? "Q" : "GF(101)") + "\norder: "
                    + List.of("degrevlex", "deglex", "weighted(3, 2, 1)", "lex", "degrevlex")
                            .get(trial % 5);
            Ideal ideal = ideal(text);
            List<Element> whole = ideal.complete(Limits.none()).elements();
            Files.deleteIfExists(file);
            BasisFile.complete(file, ideal, Limits.none().withMaxDegree(3 + random.nextInt(4)));
            BasisFile.complete(file, ideal, Limits.none().withMaxSteps(1 << (6 + random.nextInt(7))));
            assertThat(BasisFile.resume(file, ideal, Limits.none()).elements())
                    .as(text)
                    .isEqualTo(whole);
        }
    }

    private static String monomial(Random random) {
        return "e^" + random.nextInt(3) + "*f^" + random.nextInt(3) + "*h^" + random.nextInt(3);
    }

    @Test
    void anotherAlgebraIsRefused() throws IOException {
        Ideal relations = ideal(SL2 + "relations: e^2");
        RelationBasis basis = BasisFile.complete(file, relations, Limits.none());
        assertThatThrownBy(() -> BasisFile.resume(file, ideal("pbw: e, f, h\nrelations: e^2"), Limits.none()))
                .hasMessageContaining("rules of commutation differ");
        assertThatThrownBy(() -> BasisFile.resume(file, ideal("generators: e, f, h"), Limits.none()))
                .hasMessageContaining("it is a G-algebra");
        assertThatThrownBy(() -> BasisFile.resume(file, Ideal.of(basis.algebra(), "e"), Limits.none()))
                .hasMessageContaining("lies in a quotient");
        assertThatThrownBy(() -> BasisFile.load(file)).hasMessageContaining("BasisFile.read");
    }

    @ParameterizedTest
    @ValueSource(strings = {SL2 + "relations: e^3", "generators: x, y\nrelations: x^2 - 1, y^3 - 1, x*y*x - y^2"})
    void aCheckpointThatCannotBeWrittenCostsNothingOfTheResult(String text) throws IOException {
        Path gone = Files.createDirectory(folder.resolve("gone"));
        Limits losingTheFolder = Limits.none().withProgress(now -> gone.toFile().renameTo(file.toFile()));
        assertThatThrownBy(() -> BasisFile.complete(gone.resolve("kept.basis"), ideal(text), losingTheFolder))
                .hasMessageStartingWith("Cannot write " + gone.resolve("kept.basis"))
                .isInstanceOfSatisfying(
                        UnsavedBasisException.class,
                        e -> assertThat(e.basis().elements())
                                .isEqualTo(ideal(text).complete(Limits.none()).elements()));
    }
}
