package dev.fletch.dsl.runtime.internal;

import java.util.zip.CRC32;

/** Tells whether a file is the one that a class was generated with. Generated classes hold these numbers. */
public final class Checksums {
    private Checksums() {}

    /** Returns the CRC-32 of the bytes other than carriage returns, which version control adds and drops. */
    public static long of(byte[] bytes) {
        CRC32 checksum = new CRC32();
        int from = 0;
        for (int at = 0; at <= bytes.length; at++) {
            if (at == bytes.length || bytes[at] == '\r') {
                checksum.update(bytes, from, at - from);
                from = at + 1;
            }
        }
        return checksum.getValue();
    }
}
