package dev.fletch.engine.format;

import dev.fletch.engine.InputException;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Replaces a file whole or not at all: a draft is written beside it, flushed to the disk and renamed. The file keeps
 * its permissions, and a symbolic link to it stays a link. A device or a pipe is written to as it is.
 *
 * <p>An interrupt does not stop a write, since what a cancelled computation found must still be saved.
 */
public final class AtomicFile {
    // Of the file's name in that of a draft, which must fit wherever the file's does.
    private static final int MOST_LETTERS = 48;
    private static final int MOST_LINKS = 40;

    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /**
     * Checks, before a long run, that a file can be made or replaced. It writes nothing.
     *
     * @throws InputException if it cannot, with its name and the reason
     */
    public static void checkWritable(Path file) {
        try {
            Path target = replaceable(file);
            if (target != null && !Files.isDirectory(folder(target))) {
                throw new IOException("there is no folder " + folder(target));
            }
            if (target != null && !Files.isWritable(folder(target))) {
                throw new IOException("the folder " + folder(target) + " is read-only");
            }
        } catch (IOException e) {
            throw new InputException(failure(file, e));
        }
    }

    /**
     * Makes or replaces a file with text in UTF-8.
     *
     * @throws IOException with the file's name and the reason; the file is then as it was
     */
    public static void writeString(Path file, String text) throws IOException {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    // Streams, not channels, since an interrupt closes a channel.
    static void write(Path file, Content content) throws IOException {
        try {
            Path target = replaceable(file);
            if (target != null) {
                replace(target, content);
                return;
            }
            try (OutputStream out = new FileOutputStream(file.toFile(), true)) {
                content.writeTo(out);
            }
        } catch (IOException e) {
            throw new IOException(failure(file, e), e);
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        String name = String.valueOf(target.getFileName());
        int letters = Math.min(MOST_LETTERS, name.codePointCount(0, name.length()));
        String prefix = "." + name.substring(0, name.offsetByCodePoints(0, letters)) + ".";
        removeAbandoned(folder(target), prefix);
        Path draft = Files.createFile(target.resolveSibling(
                prefix + ProcessHandle.current().pid() + "-" + Long.toHexString(System.nanoTime()) + ".draft"));
        try {
            try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
                keepPermissions(target, draft);
                content.writeTo(out);
                out.getFD().sync();
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Returns the place that the name leads to, or null for a device, a pipe or a descriptor that is open already. */
    private static @Nullable Path replaceable(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(target); links++) {
            if (folder(target).toRealPath().startsWith("/proc")) {
                return null;
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        if (target.getParent() != null && !Files.isDirectory(folder(target))) {
            return target;
        }
        try {
            BasicFileAttributes found = Files.readAttributes(target, BasicFileAttributes.class);
            if (found.isDirectory() || !Files.isWritable(target)) {
                throw new IOException(found.isDirectory() ? "it is a folder" : "it is read-only");
            }
            return found.isRegularFile() ? target : null;
        } catch (NoSuchFileException absent) {
            return target;
        }
    }

    private static Path folder(Path absolute) {
        return Objects.requireNonNull(absolute.getParent());
    }

    private static void keepPermissions(Path target, Path draft) {
        PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        try {
            if (old != null) {
                Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
            }
        } catch (IOException ignored) {
            // The file is new, or its file system has no permissions to set.
        }
    }

    /** Removes the drafts of this file that killed processes left behind. */
    private static void removeAbandoned(Path folder, String prefix) {
        Pattern name = Pattern.compile(Pattern.quote(prefix) + "(\\d{1,10})-\\p{XDigit}+\\.draft");
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, ".*.draft")) {
            for (Path draft : drafts) {
                Matcher match = name.matcher(draft.getFileName().toString());
                if (match.matches()
                        && ProcessHandle.of(Long.parseLong(match.group(1))).isEmpty()) {
                    Files.deleteIfExists(draft);
                }
            }
        } catch (IOException ignored) {
            // Tidying up, perhaps after another user, must not cost the write.
        }
    }

    // The system's own message may name the draft, which means nothing to the user.
    private static String failure(Path file, IOException e) {
        String reason = e instanceof FileSystemException named ? named.getReason() : e.getMessage();
        if (e instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (e instanceof NoSuchFileException) {
            reason = "its folder is missing";
        } else if (e instanceof FileNotFoundException && reason != null) {
            reason = reason.replaceFirst("(?s).*\\((.*)\\)$", "$1");
        }
        return "Cannot write " + file + ": " + Objects.requireNonNullElse(reason, "the system gave no reason");
    }
}
