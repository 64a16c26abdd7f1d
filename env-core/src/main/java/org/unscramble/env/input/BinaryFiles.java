package org.unscramble.env.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Says what a file that is not text seems to be, by its first bytes. */
final class BinaryFiles {
    private static final String EXPORT = "; save its states as CSV or TSV";
    private static final String UNPACK = "; unpack it, or pack it with gzip";

    /** A pattern over the first bytes, read as ISO 8859-1. */
    private record Signature(String pattern, String description) {}

    private static final List<Signature> SIGNATURES = List.of(
            new Signature("PK[\\x03\\x05]|\\xd0\\xcf\\x11", "a workbook or an archive" + EXPORT),
            new Signature(
                    "\\x89PNG|\\xff\\xd8\\xff|GIF8[79]a|RIFF....WEBP|II\\*\\x00|MM\\x00\\*",
                    "a picture; type its state as text"),
            new Signature("%PDF-", "a PDF document" + EXPORT),
            new Signature("\\{\\\\rtf", "a document in rich text; save it as plain text"),
            new Signature("PAR1[\\x00-\\x1f]", "a Parquet file" + EXPORT),
            new Signature("ARROW1\\x00|Obj\\x01|ORC[\\x00-\\x08]", "an Arrow, Avro or ORC file" + EXPORT),
            new Signature("\\x80[\\x02-\\x05]", "a Python pickle" + EXPORT),
            new Signature("\\x93NUMPY", "a NumPy array" + EXPORT),
            new Signature("\\x89HDF", "an HDF5 file" + EXPORT),
            new Signature("SQLite format 3\\x00", "an SQLite database" + EXPORT),
            new Signature("....\\x00{4}\\{\"", "a safetensors file, such as a model"),
            new Signature(
                    "BZh[1-9]1AY|\\xfd7zXZ|\\x28\\xb5\\x2f\\xfd|7z\\xbc\\xaf|Rar!\\x1a|\\x1f\\x8b|.{257}ustar[\\x00 ]",
                    "an archive" + UNPACK),
            new Signature("\\x7fELF|\\xca\\xfe\\xba\\xbe|MZ.\\x00", "a program"),
            new Signature("\\xff\\xfe\\x00\\x00|\\x00\\x00\\xfe\\xff", "in UTF-32; save it in UTF-8"));

    /** Text has hardly any of these: the codes below a space, but for tabs, line and page ends, and DOS's end of file. */
    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0e-\\x19\\x1c-\\x1f]");

    private static final int MOST_CONTROLS_PER_HUNDRED = 2;

    private static final int BYTES_JUDGED = 1024;

    private BinaryFiles() {}

    static void refuse(byte[] head, Charset charset) throws IOException {
        byte[] start = Arrays.copyOf(head, Math.min(head.length, BYTES_JUDGED));
        String bytes = new String(start, ISO_8859_1);
        for (Signature signature : SIGNATURES) {
            if (Pattern.compile(signature.pattern(), Pattern.DOTALL)
                    .matcher(bytes)
                    .lookingAt()) {
                throw new IOException("it is not text, and seems to be " + signature.description());
            }
        }
        String text = new String(start, charset);
        if (100 * CONTROL.matcher(text).results().count() > (long) MOST_CONTROLS_PER_HUNDRED * text.length()) {
            throw new IOException(
                    "it seems to be binary data, and is not text in UTF-8, Windows-1252, or UTF-16 with a byte-order mark");
        }
    }
}
