package org.unscramble.learning.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/** CRC-32C in hexadecimal: enough to notice damage or an edit, which is all that a job's own files need. */
public final class Checksums {
    private Checksums() {}

    public static String of(String text) {
        CRC32C checksum = new CRC32C();
        checksum.update(text.getBytes(UTF_8));
        return Long.toHexString(checksum.getValue());
    }

    public static String of(Location file) {
        return file.read(in -> {
            CheckedInputStream checked = new CheckedInputStream(in, new CRC32C());
            checked.transferTo(OutputStream.nullOutputStream());
            return Long.toHexString(checked.getChecksum().getValue());
        });
    }
}
