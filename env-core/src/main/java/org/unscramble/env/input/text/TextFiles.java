package org.unscramble.env.input.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.glaforge.i18n.io.SmartEncodingInputStream;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.apache.tika.Tika;
import org.apache.tika.detect.TextDetector;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.mime.MediaType;

/** The one place that turns a user's file into text. */
public final class TextFiles {
    /** The encoding is judged by so many bytes. */
    private static final int HEAD = 4 << 20;

    /** The library does not look at the last few bytes of its buffer. */
    private static final int MARGIN = 8;

    /** Whether a file is text is judged by so many bytes. */
    private static final int JUDGED = 64 << 10;

    private TextFiles() {}

    /** Unpacks gzip, and refuses a file that is not text. Longer lines are cut, so that one cannot fill the heap. */
    static BufferedReader open(InputStream in, int longestLine) throws IOException {
        InputStream bytes = new BufferedInputStream(in);
        byte[] head = headOf(bytes);
        if (head.length > 1 && head[0] == 0x1f && head[1] == (byte) 0x8b) {
            bytes = new BufferedInputStream(new GZIPInputStream(bytes));
            head = headOf(bytes);
        }
        SmartEncodingInputStream text =
                new SmartEncodingInputStream(bytes, head.length + MARGIN, Charset.forName("windows-1252"), true);
        refuseOtherThanText(Arrays.copyOf(head, Math.min(head.length, JUDGED)), text.getEncoding());
        return new BufferedReader(cutting(text.getReader(), longestLine));
    }

    private static Reader cutting(Reader whole, int longestLine) {
        return new FilterReader(whole) {
            private long column;

            @Override
            public int read(char[] buffer, int at, int most) throws IOException {
                int kept = 0;
                for (int count; kept == 0 && (count = in.read(buffer, at, most)) > 0; ) {
                    for (int i = at; i < at + count; i++) {
                        column = buffer[i] == '\n' || buffer[i] == '\r' ? 0 : column + 1;
                        if (column <= longestLine) {
                            buffer[at + kept++] = buffer[i];
                        }
                    }
                }
                return kept == 0 ? -1 : kept;
            }
        };
    }

    /** The whole text, if it has at most so many MiB. */
    public static String read(InputStream in, int mostMebibytes) throws IOException {
        BufferedReader reader = open(in, 2 * mostMebibytes << 20);
        StringBuilder text = new StringBuilder();
        for (String line; (line = reader.readLine()) != null; ) {
            if (text.append(visible(line)).append('\n').length() > mostMebibytes << 20) {
                throw new IOException("it is larger than " + mostMebibytes + " MiB");
            }
        }
        return text.toString();
    }

    /** Byte-order marks, zero-width spaces and DOS's end-of-file mark mean nothing here. */
    static String visible(String line) {
        return line.replace("\ufeff", "").replace("\u200b", "").replace("\u001a", "");
    }

    /** Tika's table of types takes a third of a second to load, so it is asked only about what may be no plain text. */
    private static void refuseOtherThanText(byte[] start, Charset charset) throws IOException {
        String text = new String(start, charset);
        InputStream decoded = new ByteArrayInputStream((visible(text) + "\n").getBytes(UTF_8));
        boolean isText =
                new TextDetector(JUDGED).detect(decoded, new Metadata()).equals(MediaType.TEXT_PLAIN);
        // PDF and rich text begin as text does.
        if (!isText || text.startsWith("%PDF-") || text.startsWith("{\\rtf")) {
            String type = new Tika().detect(start).replaceFirst("^text/plain$|.*octet-stream", "binary data");
            throw new IOException("it is not text, and seems to be " + type
                    + "; save it as CSV or TSV, in UTF-8, Windows-1252, or UTF-16 with a byte-order mark");
        }
    }

    private static byte[] headOf(InputStream in) throws IOException {
        in.mark(HEAD);
        byte[] head = in.readNBytes(HEAD);
        in.reset();
        return head;
    }
}
