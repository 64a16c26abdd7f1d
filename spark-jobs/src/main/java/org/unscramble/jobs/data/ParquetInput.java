package org.unscramble.jobs.data;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.learning.storage.Location;

/**
 * A location as Parquet reads it. The library refuses a whole file for one column of a logical type that is newer than itself,
 * so it gets a footer without those types.
 *
 * @param tail that footer, its length and the magic number, which stand from {@code tailAt} on
 * @param unknownTypes the names of the fields that had such a type
 */
record ParquetInput(Location file, long tailAt, byte[] tail, Set<String> unknownTypes) implements InputFile {
    private static final int TRAILER_BYTES = 8;

    static ParquetInput of(Location file) throws IOException {
        long length = file.length();
        try (InputStream end = file.open(Math.max(0, length - TRAILER_BYTES))) {
            ByteBuffer trailer = ByteBuffer.wrap(end.readNBytes(TRAILER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
            long tailAt = Objects.checkIndex(length - TRAILER_BYTES - trailer.getInt(0), length);
            FileMetaData footer;
            try (InputStream in = file.open(tailAt)) {
                footer = Util.readFileMetaData(in);
            }
            Set<String> unknown = new HashSet<>();
            for (SchemaElement field : footer.getSchema()) {
                if (field.isSetLogicalType() && !field.getLogicalType().isSet()) {
                    field.unsetLogicalType();
                    unknown.add(field.getName());
                }
            }
            ByteArrayOutputStream tail = new ByteArrayOutputStream();
            Util.writeFileMetaData(footer, tail);
            tail.writeBytes(trailer.putInt(0, tail.size()).array());
            return new ParquetInput(file, tailAt, tail.toByteArray(), unknown);
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
    }

    ParquetFileReader open() throws IOException {
        try {
            return ParquetFileReader.open(this);
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
    }

    /** Parquet reports damage by all kinds of exception. Our own say that the file could not be reached. */
    static IOException damaged(Exception cause) {
        if (cause instanceof InvalidInputException unreachable) {
            throw unreachable;
        }
        return new IOException("it is a Parquet file that is cut short or damaged", cause);
    }

    @Override
    public long getLength() {
        return tailAt + tail.length;
    }

    @Override
    public SeekableInputStream newStream() {
        Reopening bytes = new Reopening();
        return new DelegatingSeekableInputStream(bytes) {
            @Override
            public long getPos() {
                return bytes.position;
            }

            @Override
            public void seek(long position) throws IOException {
                bytes.moveTo(position);
            }
        };
    }

    /** Seeks are rare, one for each column of a row group, so each opens the file again at its target. */
    private final class Reopening extends InputStream {
        private InputStream in = InputStream.nullInputStream();
        private long position = -1;

        void moveTo(long target) throws IOException {
            if (target != position) {
                in.close();
                in = target < tailAt
                        ? file.open(target)
                        : new ByteArrayInputStream(tail, (int) (target - tailAt), tail.length);
                position = target;
            }
        }

        @Override
        public int read() throws IOException {
            int value = in.read();
            position += value < 0 ? 0 : 1;
            return value;
        }

        @Override
        public int read(byte[] bytes, int at, int length) throws IOException {
            int count = in.read(bytes, at, length);
            position += Math.max(0, count);
            return count;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
