package org.unscramble.env.input;

import com.glaforge.i18n.io.SmartEncodingInputStream;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.zip.GZIPInputStream;

/** The one place that turns a user's file into text. */
public final class TextFiles {
    /** The encoding is judged by so many bytes. */
    private static final int HEAD = 4 << 20;

    /** The library does not look at the last few bytes of its buffer. */
    private static final int MARGIN = 8;

    private TextFiles() {}

    /** Unpacks gzip, and refuses a file that is not text. */
    static BufferedReader open(InputStream in) throws IOException {
        InputStream bytes = new BufferedInputStream(in);
        byte[] head = headOf(bytes);
        if (head.length > 1 && head[0] == 0x1f && head[1] == (byte) 0x8b) {
            bytes = new BufferedInputStream(new GZIPInputStream(bytes));
            head = headOf(bytes);
        }
        SmartEncodingInputStream text =
                new SmartEncodingInputStream(bytes, head.length + MARGIN, Charset.forName("windows-1252"), true);
        BinaryFiles.refuse(head, text.getEncoding());
        return new BufferedReader(text.getReader());
    }

    /** The whole text, if it has at most so many MiB. */
    public static String read(InputStream in, int mostMebibytes) throws IOException {
        BufferedReader reader = open(in);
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

    private static byte[] headOf(InputStream in) throws IOException {
        in.mark(HEAD);
        byte[] head = in.readNBytes(HEAD);
        in.reset();
        return head;
    }
}
