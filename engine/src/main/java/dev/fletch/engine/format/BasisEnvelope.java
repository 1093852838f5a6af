package dev.fletch.engine.format;

import dev.fletch.engine.InputException;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/**
 * What surrounds a saved basis in every version: a signature, the version, the body, and the CRC-32C of all three.
 *
 * <p>It uses streams, not channels: an interrupt closes a channel, and a cancelled completion must still be saved.
 */
final class BasisEnvelope {
    private static final byte[] SIGNATURE = "FLETCH BASIS\r\n\032\n".getBytes(StandardCharsets.US_ASCII);
    /** The version that holds a basis in a path algebra. */
    static final int PATH_ALGEBRA = 1;
    /** The version that holds a basis in a G-algebra. */
    static final int G_ALGEBRA = 2;
    /** The version that holds a regular basis: version 1 for its first elements, and then the automata. */
    static final int REGULAR = 3;

    private static final int BUFFER = 1 << 16;

    interface Writing {
        void to(DataOutputStream out) throws IOException;
    }

    interface Reading<T> {
        T from(int version, DataInputStream in) throws IOException;
    }

    private BasisEnvelope() {}

    static void requireWritable(Path file) throws IOException {
        AtomicFile.checkWritable(file);
        refuseOtherContents(file);
    }

    private static void refuseOtherContents(Path file) throws IOException {
        if (Files.exists(file) && (!Files.isRegularFile(file) || (Files.size(file) > 0 && !hasSignature(file)))) {
            throw new InputException(file + " exists and is not a saved basis, so it is not overwritten");
        }
    }

    static void write(Path file, int version, Writing body) throws IOException {
        refuseOtherContents(file);
        AtomicFile.write(file, stream -> {
            CRC32C checksum = new CRC32C();
            DataOutputStream out =
                    new DataOutputStream(new BufferedOutputStream(new CheckedOutputStream(stream, checksum), BUFFER));
            out.write(SIGNATURE);
            out.writeInt(version);
            body.to(out);
            out.flush();
            out.writeInt((int) checksum.getValue());
            out.flush();
        });
    }

    static <T> T read(Path file, Reading<T> body) throws IOException {
        if (!Files.exists(file)) {
            throw new NoSuchFileException(file.toString());
        }
        if (!Files.isRegularFile(file) || !hasSignature(file)) {
            throw new InputException(file + " is not a basis saved by Fletch, or its start is damaged");
        }
        // One descriptor for both passes, since a running completion may replace the file between them.
        try (RandomAccessFile source = new RandomAccessFile(file.toFile(), "r")) {
            if (!checksumHolds(source)) {
                throw new InputException(file + " is damaged: its checksum does not match its contents");
            }
            source.seek(SIGNATURE.length);
            int version = source.readInt();
            if (version < PATH_ALGEBRA || version > REGULAR) {
                throw new InputException(file + " has format version " + version
                        + ", but this Fletch reads up to version " + REGULAR + "; use a later Fletch");
            }
            try {
                return body.from(
                        version,
                        new DataInputStream(new BufferedInputStream(new FileInputStream(source.getFD()), BUFFER)));
            } catch (InputException e) {
                throw new InputException(file + " cannot be loaded: " + e.reason());
            } catch (EOFException | IllegalArgumentException | IndexOutOfBoundsException | ArithmeticException e) {
                throw new InputException(file + " is damaged: its contents are not a basis");
            }
        }
    }

    private static boolean hasSignature(Path file) throws IOException {
        try (InputStream in = new FileInputStream(file.toFile())) {
            return Arrays.equals(in.readNBytes(SIGNATURE.length), SIGNATURE);
        }
    }

    private static boolean checksumHolds(RandomAccessFile source) throws IOException {
        long left = source.length() - Integer.BYTES;
        if (left < SIGNATURE.length + Integer.BYTES) {
            return false;
        }
        CRC32C checksum = new CRC32C();
        byte[] buffer = new byte[BUFFER];
        while (left > 0) {
            int size = (int) Math.min(left, BUFFER);
            source.readFully(buffer, 0, size);
            checksum.update(buffer, 0, size);
            left -= size;
        }
        return source.readInt() == (int) checksum.getValue();
    }
}
