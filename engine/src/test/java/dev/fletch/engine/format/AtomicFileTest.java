package dev.fletch.engine.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aWriteThatFailsPartWayLeavesTheOldFileAndNamesIt() throws IOException {
        Path file = Files.writeString(folder.resolve("report.html"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write('n');
                    throw new IOException("No space left on device");
                }))
                .hasMessage("Cannot write " + file + ": No space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("report.html");
    }

    @Test
    void theLongestNameStillHasRoomForItsDraft() throws IOException {
        Path file = folder.resolve("n".repeat(255));
        AtomicFile.writeString(file, "α");
        assertThat(Files.readString(file)).isEqualTo("α");
    }

    @Test
    void aPlaceThatCannotBeWrittenIsRefusedBeforehand() throws IOException {
        Files.writeString(folder.resolve("plain"), "a file");
        for (String name : List.of("missing/a", "plain/a", "n".repeat(300), "")) {
            assertThatThrownBy(() -> AtomicFile.checkWritable(folder.resolve(name)))
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith("Cannot write " + folder.resolve(name) + ": ");
        }
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aLinkAndThePermissionsAreKept() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("real"));
        AtomicFile.writeString(link, "first");
        Files.setPosixFilePermissions(link, PosixFilePermissions.fromString("rw-------"));
        AtomicFile.writeString(link, "second");
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("real")).hasContent("second");
        assertThat(Files.getPosixFilePermissions(link)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }
}
