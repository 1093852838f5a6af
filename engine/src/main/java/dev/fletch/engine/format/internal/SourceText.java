package dev.fletch.engine.format.internal;

import dev.fletch.engine.InputException;
import dev.fletch.engine.internal.InputLimits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Turns bytes into text and text into lines, however they were saved. */
public final class SourceText {
    private SourceText() {}

    /** Reads a stream to its end, but not past the limit on a file's size. */
    public static String read(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(InputLimits.FILE_BYTES + 1);
        requireSize(bytes.length);
        return decode(bytes);
    }

    /** Refuses a size past the limit. */
    public static void requireSize(long size) {
        if (size > InputLimits.FILE_BYTES) {
            throw new InputException(
                    "The input is larger than the limit of " + (InputLimits.FILE_BYTES >> 20) + " MiB", 1, 1);
        }
    }

    /** Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and otherwise Windows-1252. */
    public static String decode(byte[] bytes) {
        if (starts(bytes, 0xff, 0xfe, 0, 0) || starts(bytes, 0, 0, 0xfe, 0xff)) {
            return new String(bytes, Charset.forName("UTF-32"));
        }
        if (starts(bytes, 0xff, 0xfe) || starts(bytes, 0xfe, 0xff)) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        if (bytes.length >= 2 && bytes.length % 2 == 0 && (bytes[0] == 0) != (bytes[1] == 0)) {
            return new String(bytes, bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        int from = starts(bytes, 0xef, 0xbb, 0xbf) ? 3 : 0;
        String text = new String(bytes, from, bytes.length - from, StandardCharsets.UTF_8);
        if (text.indexOf(0xfffd) < 0) {
            return text;
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes, from, bytes.length - from))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return from > 0 ? text : new String(bytes, Charset.forName("windows-1252"));
        }
    }

    private static boolean starts(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xff) != mark[i]) {
                return false;
            }
        }
        return true;
    }

    /** Returns the text with every kind of line end as a line feed, and without the marks of its start and end. */
    public static String withLineFeeds(String text) {
        String plain =
                text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
        if (plain.indexOf(0x85) >= 0 || plain.indexOf(0x2028) >= 0 || plain.indexOf(0x2029) >= 0) {
            plain = plain.replace((char) 0x85, '\n')
                    .replace((char) 0x2028, '\n')
                    .replace((char) 0x2029, '\n');
        }
        int from = !plain.isEmpty() && plain.charAt(0) == 0xfeff ? 1 : 0;
        boolean endMark = plain.length() > from && plain.charAt(plain.length() - 1) == 0x1a;
        return plain.substring(from, plain.length() - (endMark ? 1 : 0));
    }

    /** Returns where the line that holds {@code from} ends. */
    public static int lineEnd(String text, int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }
}
