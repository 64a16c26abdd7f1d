package org.unscramble.jobs.data;

import java.io.IOException;
import java.io.InputStream;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.learning.storage.Location;

/** A location as Parquet reads it. Seeks are rare, one for each column of a row group, so each opens the file again. */
record ParquetInput(Location file) implements InputFile {
    static ParquetFileReader open(Location file) throws IOException {
        try {
            return ParquetFileReader.open(new ParquetInput(file));
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
    }

    /** Parquet reports damage by all kinds of exception. */
    static IOException damaged(Exception cause) {
        return new IOException("it is a Parquet file that is cut short or damaged", cause);
    }

    @Override
    public long getLength() {
        return file.length();
    }

    @Override
    public SeekableInputStream newStream() {
        Reopening bytes = new Reopening(file);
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

    private static final class Reopening extends InputStream {
        private final Location file;
        private InputStream in;
        private long position;

        Reopening(Location file) {
            this.file = file;
            this.in = file.open();
        }

        void moveTo(long target) throws IOException {
            if (target < position) {
                in.close();
                in = file.open();
                position = 0;
            }
            in.skipNBytes(target - position);
            position = target;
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
