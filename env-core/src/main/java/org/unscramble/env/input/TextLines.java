package org.unscramble.env.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.Notation;

/** The one place that decodes text files: gzip, UTF-8, UTF-16 or Windows-1252, with any line ending. */
public final class TextLines {
    /** Room for a state of the largest size and its other columns. The rest of a longer line is dropped. */
    static final int MAX_LINE = 2 * Notation.MAX_TEXT;

    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final int SNIFFED_BYTES = 1024;

    /** Numbered from 1. */
    public record Line(long number, String text, boolean tooLong) {
        /** Whether nothing stands between the two, not even a blank line. */
        boolean follows(Line other) {
            return number == other.number + 1;
        }
    }

    private final Reader reader;

    /** Whether the reader's characters are raw bytes, which are decoded line by line. */
    private final boolean raw;

    private final char[] buffer = new char[8192];
    private int at;
    private int end;
    private boolean afterReturn;
    private long number;

    public TextLines(InputStream in) throws IOException {
        InputStream bytes = new BufferedInputStream(in);
        byte[] start = peek(bytes);
        if (startsWith(start, 0x1f, 0x8b)) {
            bytes = new BufferedInputStream(new GZIPInputStream(bytes));
            start = peek(bytes);
        }
        Charset charset = charset(start);
        BinaryFiles.refuse(start, charset);
        this.raw = charset.equals(ISO_8859_1);
        this.reader = new InputStreamReader(bytes, charset);
    }

    /** The next line, or null at the end. */
    public @Nullable Line next() throws IOException {
        StringBuilder text = new StringBuilder();
        boolean tooLong = false;
        int next = read();
        if (next == '\n' && afterReturn) {
            next = read();
        }
        if (next < 0) {
            return null;
        }
        for (; next >= 0 && next != '\n' && next != '\r'; next = read()) {

            tooLong = text.length() == MAX_LINE;
            if (tooLong) {
                while (at < end && buffer[at] != '\n' && buffer[at] != '\r') {
                    at++;
                }
            } else {
                text.append((char) next);
            }
        }
        afterReturn = next == '\r';
        return new Line(++number, withoutMarks(raw ? decode(text.toString()) : text.toString()), tooLong);
    }

    private int read() throws IOException {
        if (at == end) {
            at = 0;
            end = Math.max(0, reader.read(buffer));
        }
        return at < end ? buffer[at++] : -1;
    }

    /** Byte-order marks, zero-width spaces and DOS's end-of-file mark are invisible, and mean nothing here. */
    private static String withoutMarks(String text) {
        return text.replace("\ufeff", "").replace("\u200b", "").replace("\u001a", "");
    }

    private static String decode(String raw) {
        byte[] bytes = raw.getBytes(ISO_8859_1);
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, WINDOWS_1252);
        }
    }

    /** UTF-16 shows by its byte-order mark, or else by the zero half of an ASCII character. */
    private static Charset charset(byte[] start) {
        if (startsWith(start, 0xff, 0xfe) || (start.length >= 4 && start[1] == 0 && start[3] == 0)) {
            return UTF_16LE;
        }
        if (startsWith(start, 0xfe, 0xff) || (start.length >= 4 && start[0] == 0 && start[2] == 0)) {
            return UTF_16BE;
        }
        return ISO_8859_1;
    }

    private static boolean startsWith(byte[] start, int... signature) {
        return start.length >= signature.length
                && IntStream.range(0, signature.length).allMatch(i -> start[i] == (byte) signature[i]);
    }

    private static byte[] peek(InputStream in) throws IOException {
        in.mark(SNIFFED_BYTES);
        byte[] start = in.readNBytes(SNIFFED_BYTES);
        in.reset();
        return start;
    }
}
