package dev.fletch.engine.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.Groebner;
import dev.fletch.engine.groebner.PartialBasis;
import dev.fletch.engine.module.Ideal;
import dev.fletch.engine.module.RelationBasis;
import java.math.BigInteger;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens a fixture of each stored format. Release 0.1.0 wrote those in {@code format-1}; never write them again. */
class StoredFormatsTest {
    @TempDir
    Path folder;

    private static Path fixture(String name) throws URISyntaxException {
        return Path.of(StoredFormatsTest.class.getResource("/" + name).toURI());
    }

    private static Declaration declared(String name) throws Exception {
        return Declaration.read(fixture("format-1/" + name + ".quiver"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"vertices", "braid", "parameter", "extension", "pbw"})
    void aQuiverFileOfVersionOneOpensWhole(String name) throws Exception {
        Declaration declaration = declared(name);
        assertThat(declaration.problems()).isEmpty();
        declaration.listNames().forEach(declaration::checkElements);
        assertThat(declaration).hasToString(Files.readString(fixture("format-1/" + name + ".quiver")));
    }

    @Test
    void aGAlgebraOfVersionOneKeepsItsMeaning() throws Exception {
        Declaration matrices = declared("pbw");
        assertThat(matrices.algebra(Limits.none()).dimension()).contains(BigInteger.valueOf(4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"vertices", "parameter", "extension"})
    void aSavedBasisOfVersionOneOpensWholeAndIsStillWhatIsWritten(String name) throws Exception {
        Path file = fixture("format-1/" + name + ".basis");
        Presentation presentation = declared(name).presentation();
        Completion saved = BasisFile.load(file, presentation);
        Completion fresh = Groebner.complete(presentation);
        assertThat(saved).isEqualTo(fresh);
        assertThat(saved.isCertified()).isTrue();
        assertThat(saved.assumedNonzero()).isEqualTo(fresh.assumedNonzero());
        BasisFile.save(saved, folder.resolve("again"));
        assertThat(folder.resolve("again")).hasSameBinaryContentAs(file);
    }

    @Test
    void aCheckpointOfVersionOneIsResumed() throws Exception {
        Path file = Files.copy(fixture("format-1/braid.basis"), folder.resolve("checkpoint"));
        assertThat(((PartialBasis) BasisFile.load(file)).degree()).isEqualTo(7);
        Completion further = BasisFile.complete(
                file, declared("braid").presentation(), Limits.none().withMaxDegree(8));
        assertThat(further.elements()).hasSize(5).last().hasToString("x*y^5*x*y - y*x*y^2*x^4");
        assertThat(BasisFile.load(file).elements()).isEqualTo(further.elements());
    }

    @ParameterizedTest
    @CsvSource({"quantum, true, 9", "sl2, false, 14"})
    void aBasisAndACheckpointOfVersionTwoOpenWhole(String name, boolean complete, int dimension) throws Exception {
        Path file = fixture("format-2/" + name + ".basis");
        Ideal relations =
                Declaration.read(fixture("format-2/" + name + ".quiver")).ideal();
        assertThat(BasisFile.read(file).isComplete()).isEqualTo(complete);
        RelationBasis resumed = BasisFile.resume(file, relations, Limits.none());
        assertThat(resumed.algebra().dimension()).contains(BigInteger.valueOf(dimension));
        assertThat(resumed.assumedNonzero())
                .isEqualTo(relations.complete(Limits.none()).assumedNonzero());
        BasisFile.save(BasisFile.read(file), folder.resolve("again"));
        assertThat(folder.resolve("again")).hasSameBinaryContentAs(file);
    }
}
