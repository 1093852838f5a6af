package dev.fletch.engine.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.InputException;
import dev.fletch.engine.homology.Homology;
import dev.fletch.engine.homology.RightModule;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModuleSectionsTest {
    private static Map<String, RightModule> modules(Declaration declared) {
        return declared.modules(Homology.of(declared.presentation()));
    }

    @Test
    void theStoredFileOfVersion2ReadsAndIsWrittenBack() throws IOException {
        Declaration declared;
        try (InputStream in = ModuleSectionsTest.class.getResourceAsStream("/format-2/modules.quiver")) {
            declared = Declaration.read(in, "modules.quiver");
        }
        Map<String, RightModule> modules = modules(declared);
        assertThat(declared.moduleNames()).containsExactly("M", "S");
        assertThat(modules.get("M").matrix("a")).hasToString("[[1/2, 0]]");
        assertThat(modules.get("M").matrix("b")).hasToString("[[0], [-3]]");
        assertThat(declared.items(Key.ELEMENTS)).containsExactly("a");
        assertThat(declared.toString()).startsWith("version: 2");
        assertThat(modules(Declaration.parse(declared.toString()))).isEqualTo(modules);
    }

    @Test
    void aModuleOverAnyFieldIsWrittenAndReadBack() {
        Declaration plane =
                Declaration.parse("field: Q(q)\ngenerators: x, y\nrelations: x^2, y^2, (q + 1)*x*y - q*y*x");
        RightModule regular = Homology.of(plane.presentation()).cyclic().toModule();
        String text = plane.toBuilder().addModule("P", regular).build().toString();
        assertThat(modules(Declaration.parse(text)).get("P")).isEqualTo(regular);
    }

    @Test
    void anArrowMayStillBeCalledModule() {
        assertThat(Declaration.parse("arrows:\nmodule: 1 -> 2")
                        .presentation()
                        .algebra()
                        .quiver()
                        .arrows())
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "module M:; [1, 2, 1]; a = [[1], [0]] | 5 | a: u -> v must be 1 by 2",
                "module M:; [1, 2, 1]; b = [[1],; [0, 1]] | 6 | this row has length 2",
                "module M:; [1, 1, 1]; a = [[1]]; b = [[1]] | 3 | In the module M: The matrices give no module: the relation a*b",
                "module M:; [1, 1, 1]; c = [[1]] | 5 | Unknown arrow c",
                "module M:; [1, 1, 1]; a = [[1]]; a = [[1]] | 6 | already has a matrix for a, on line 5",
                "module M:; [1, 1, 1]; a = [[x]] | 5 | Expected a number of Q in the matrix of a",
                "module M:; [1, 1, 1]; a = [[1/0]] | 5 | the matrix of a",
                "module M:; [1, 1, 1]; a = [[1] | 5 | Expected ] at the end of the matrix of a",
                "module M:; [1, 1, 1]; a = [1] | 5 | Expected [ at the start of a row",
                "module M:; [1, 1, 1]; a: [[1]] | 5 | Expected = between the arrow a",
                "module M:; [1, 2, 1]; a = [[1 0]] | 5 | the matrix of a",
                "module M:; [1, 1] | 4 | module M has length 2, but needs 3",
                "module M:; [1, -1, 0] | 4 | 0 or more",
                "module M:; [1, 99999999999999999999, 0] | 4 | past the limit",
                "module M:; a = [[1]] | 4 | Expected the dimension vector of the module M",
                "module M: | 3 | Expected the dimension vector",
                "module: [1, 1, 1] | 3 | Expected a name",
                "module M: [0, 0, 0]; module M: [0, 0, 0] | 4 | already given on line 3"
            })
    void aMistakeIsReportedAtItsLine(String section, int line, String reason) {
        String text = "arrows: a: u -> v, b: v -> w\nrelations: a*b\n" + section.replace(";", "\n");
        assertThatThrownBy(() -> modules(Declaration.parse(text)))
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.line()).isEqualTo(line))
                .hasMessageContaining(reason);
    }
}
