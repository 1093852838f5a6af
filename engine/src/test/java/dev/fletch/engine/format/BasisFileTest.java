package dev.fletch.engine.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Denominators;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.Groebner;
import dev.fletch.engine.groebner.PartialBasis;
import dev.fletch.engine.groebner.internal.CompletionOutcome;
import dev.fletch.engine.groebner.internal.TrustedBases;
import dev.fletch.engine.quiver.PathOrder;
import dev.fletch.engine.quiver.Quiver;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BasisFileTest {
    private static final PathAlgebra FREE = PathAlgebra.of(Fields.Q, Quiver.free("x", "y"));
    private static final Presentation SMALL = FREE.withRelations("x^2 - 2/3*y", "y^2 - 1");

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void chooseFile() {
        file = folder.resolve("saved.basis");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Q | -123456789012345678901234567890/7 | deglex",
                "GF(2147483647) | -5 | weighted(1, 0, 0, 2; 1, 1, 1, 1)",
                "Q(p, q) | (q + 1)/(p - q^2) | degrightlex",
                "Q[i]/(i^2 + 1) | (1 - i/3) | totallex",
                "GF(2)[c]/(c^2 + c + 1) | (c + 1) | weightedright(1, 2, 3, 4)"
            })
    void aBasisOverAnyFieldComesBackEqual(String field, String coefficient, String order) throws IOException {
        Quiver quiver = Quiver.builder()
                .arrow("w", "1", "1")
                .arrow("ξ", "1", "v")
                .arrow("y", "v", "1")
                .arrow("z", "v", "v")
                .vertex("dead")
                .build();
        Presentation presentation = PathAlgebra.of(Fields.parse(field), quiver, PathOrder.parse(order))
                .withRelations(coefficient + "*ξ*y - w^2", "z^2 - y*ξ", "ξ*z*y", "y*w*ξ", "0", "dead");
        Completion basis = Groebner.complete(presentation).orThrow();
        BasisFile.save(basis, file);
        assertThat(BasisFile.load(file)).isEqualTo(basis);
        assertThat(BasisFile.load(file).presentation()).isEqualTo(presentation);
        assertThat(folder.toFile().list()).containsExactly("saved.basis");
    }

    @Test
    void aFileOfVersionOneStillLoads() throws IOException {
        Files.write(
                file,
                Base64.getDecoder()
                        .decode("RkxFVENIIEJBU0lTDQoaCgAAAAEBUQZkZWdsZXgAAgF4AAABeQAAAgIAAgAAAAABAQEBAAEBAAAB/gED"
                                + "AgACAQEBAAAAAAAB/wEBAQADAgMBBAMCAAIAAQEAAgEAAwIBAQICADo0J4I="));
        assertThat(BasisFile.load(file, SMALL)).hasToString("[y^2 - 1, x*y - y*x, x^2 - 2/3*y]");
    }

    @Test
    void aBasisUnderTheRecursiveOrderReadsBack() throws IOException {
        // Under this order the longer side is the lesser.
        Presentation skew = Declaration.parse("generators: b, a\norder: recursive\nrelations: a*b = b*a^2")
                .presentation();
        BasisFile.save(Groebner.complete(skew), file);
        assertThat(BasisFile.load(file).presentation()).isEqualTo(skew);
        assertThat(BasisFile.load(file).elements()).hasToString("[a*b - b*a^2]");
    }

    @Test
    void anUncertifiedBasisStaysSoUntilCertificationIsAskedFor() throws IOException {
        BasisFile.save(
                TrustedBases.trusted(
                        SMALL,
                        CompletionOutcome.complete(Groebner.complete(SMALL).elements(), false)),
                file);
        assertThat(BasisFile.complete(file, SMALL, Limits.none()).isCertified()).isFalse();
        assertThat(BasisFile.complete(file, SMALL, Limits.none().withCertification(true))
                        .isCertified())
                .isTrue();
        assertThat(BasisFile.load(file).isCertified()).isTrue();
    }

    @Test
    void aPartialBasisGoesOnToAHigherDegreeAndIsNeverCutBack() throws IOException {
        Presentation endless = FREE.withRelations("x^2 - x*y");
        BasisFile.complete(file, endless, Limits.none().withMaxDegree(3));
        assertThat(BasisFile.complete(file, endless, Limits.none().withMaxDegree(5))
                        .elements())
                .hasToString("[x^2 - x*y, x*y*x - x*y^2, x*y^2*x - x*y^3, x*y^3*x - x*y^4]");
        BasisFile.complete(file, endless, Limits.none().withMaxDegree(2));
        PartialBasis saved = (PartialBasis) BasisFile.load(file);
        assertThat(saved.degree()).isEqualTo(5);
        assertThat(saved.stop()).isEqualTo(Stop.DEGREE);
    }

    @ParameterizedTest
    @CsvSource({
        "Q, x*y*x - 2*y*x*y; x^2*y - 3*y^3 + x*y^2, 9",
        "GF(7), x*y*x - 2*y*x*y; x^2*y - 3*y^3 + x*y^2, 9",
        "Q, x^2 - 1; y^3 - 1; (x*y)^5 - 1, 100",
        "Q, x^3 - 2*y; y^2*x - 3*x + y; x*y*x*y - 1/5*y*x, 100"
    })
    void stoppingAgainAndAgainChangesNothing(String field, String relations, int degree) throws IOException {
        Presentation presentation =
                PathAlgebra.of(Fields.parse(field), FREE.quiver()).withRelations(relations.split(";", -1));
        Limits limits = Limits.none().withMaxDegree(degree);
        int stops = 0;
        while (true) {
            AtomicInteger checks = new AtomicInteger(stops + stops * stops / 8);
            Completion result =
                    BasisFile.complete(file, presentation, limits.withCancellation(() -> checks.decrementAndGet() < 0));
            if (!(result instanceof PartialBasis partial && partial.stop() == Stop.CANCELLED)) {
                assertThat(result.elements())
                        .isEqualTo(Groebner.complete(presentation, limits).elements());
                break;
            }
            stops++;
        }
        assertThat(stops).isPositive();
    }

    @Test
    void aCheckpointKeepsWhatWasAssumedNonzero() throws IOException {
        // Dividing by q - 1 leaves no trace in the elements.
        Presentation presentation = PathAlgebra.of(Fields.parse("Q(q)"), FREE.quiver())
                .withRelations("x*y - y^2", "x*y - q*y^2", "x^5 - y*x^4");
        List<PartialBasis> checkpoints = new ArrayList<>();
        Groebner.complete(presentation, Limits.none().withMaxDegree(8), checkpoints::add);
        BasisFile.save(checkpoints.get(checkpoints.size() - 1), file);
        try (Denominators denominators = Denominators.watch()) {
            assertThat(BasisFile.load(file).assumedNonzero()).hasToString("[(q - 1)]");
            assertThat(denominators.factors()).hasToString("[(q - 1)]");
        }
    }

    @Test
    void anInterruptedThreadStillSaves() throws IOException {
        Completion basis = Groebner.complete(SMALL);
        Thread.currentThread().interrupt();
        try {
            BasisFile.save(basis, file);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(BasisFile.load(file)).isEqualTo(basis);
    }

    @Test
    void everyChangedByteAndEveryTruncationIsRefused() throws IOException {
        BasisFile.save(Groebner.complete(SMALL), file);
        byte[] good = Files.readAllBytes(file);
        for (int i = 0; i < good.length; i++) {
            byte[] changed = good.clone();
            changed[i] ^= (byte) (1 << i % 8);
            for (byte[] bad : new byte[][] {changed, Arrays.copyOf(good, i)}) {
                Files.write(file, bad);
                assertThatThrownBy(() -> BasisFile.load(file))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining("damaged");
            }
        }
    }

    @Test
    void aLaterVersionIsNamed() throws IOException {
        BasisFile.save(Groebner.complete(SMALL), file);
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).putInt(16, 4);
        CRC32C checksum = new CRC32C();
        checksum.update(bytes.array(), 0, bytes.limit() - 4);
        Files.write(
                file, bytes.putInt(bytes.limit() - 4, (int) checksum.getValue()).array());
        assertThatThrownBy(() -> BasisFile.load(file)).hasMessageContaining("version 4");
    }

    @Test
    void anotherAlgebraIsRefusedAndTheFileIsKept() throws IOException {
        Completion basis = BasisFile.complete(file, SMALL, Limits.none());
        assertThatThrownBy(() -> BasisFile.complete(file, FREE.withRelations("x^2 - y", "y^2 - 1"), Limits.none()))
                .hasMessageContaining("the relation x^2 - 2/3*y in place of x^2 - y");
        assertThatThrownBy(() -> BasisFile.load(
                        file, PathAlgebra.of(Fields.gf(5), FREE.quiver()).withRelations()))
                .hasMessageContaining("its field is Q, not GF(5)");
        assertThat(BasisFile.load(file)).isEqualTo(basis);
    }

    @Test
    void aFileOfAnotherKindIsNotOverwritten() throws IOException {
        Files.writeString(file, "generators: x");
        assertThatThrownBy(() -> BasisFile.save(Groebner.complete(SMALL), file)).isInstanceOf(InputException.class);
        assertThat(file).hasContent("generators: x");
    }

    @Test
    void theDraftOfADeadProcessIsRemoved() throws IOException {
        Path draft = Files.createFile(folder.resolve(".saved.basis.2000000000-1f.draft"));
        BasisFile.save(Groebner.complete(SMALL), file);
        assertThat(draft).doesNotExist();
    }
}
