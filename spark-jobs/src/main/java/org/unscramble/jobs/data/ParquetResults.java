package org.unscramble.jobs.data;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.unscramble.env.InvalidInputException;
import org.unscramble.learning.evaluation.ResultsFormat;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.Part;
import org.unscramble.search.Result;

/** results.parquet: the rows of results.csv, with types. It is one file, so that it appears whole on any store. */
public record ParquetResults(Location file) {
    public static final String NAME = "results.parquet";

    private static final String MARK = "unscramble.results";
    private static final long ROW_GROUP_BYTES = 16 << 20;
    private static final String SCHEMA = """
            message results {
              required binary id (STRING); required binary status (STRING); optional int32 length; optional int32 optimal;
              required int64 nodes; required double seconds; required binary moves (STRING); required binary message (STRING);
                optional int32 lower_bound;
            }""";

    public static ParquetResults in(Location folder) {
        return new ParquetResults(folder.resolve(NAME));
    }

    /** Whether an evaluation wrote the file that is there. */
    public boolean isOurs() {
        if (!file.exists() || file.isFolder() || !Part.isParquet(file)) {
            return false;
        }
        try (ParquetFileReader reader = ParquetInput.of(file).open()) {
            return reader.getFileMetaData().getKeyValueMetaData().containsKey(MARK);
        } catch (IOException e) {
            return false;
        }
    }

    /** Refuses a place that holds somebody else's file, or that cannot be written. */
    public void prepare() {
        if (file.exists() && !isOurs()) {
            throw new InvalidInputException(file + " exists, and is not a whole file of results that Unscramble wrote;"
                    + " move it away, or choose another --out");
        }
        file.prepareFile();
    }

    public void copyFrom(Location csv) {
        MessageType schema = MessageTypeParser.parseMessageType(SCHEMA);
        file.write(out -> {
            try (ParquetWriter<Group> writer = ExampleParquetWriter.builder(new Output(out))
                    .withType(schema)
                    .withExtraMetaData(Map.of(MARK, "1"))
                    .withCompressionCodec(CompressionCodecName.SNAPPY)
                    .withRowGroupSize(ROW_GROUP_BYTES)
                    .build()) {
                ResultsFormat.read(csv, result -> {
                    try {
                        writer.write(row(result, schema));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        });
    }

    private static Group row(Result result, MessageType schema) {
        Group row = new SimpleGroup(schema)
                .append("id", result.id())
                .append("status", result.status().label())
                .append("nodes", result.nodes())
                .append("seconds", result.seconds())
                .append("moves", result.moves())
                .append("message", result.message());
        Optional.ofNullable(result.length()).ifPresent(length -> row.add("length", length.intValue()));
        Optional.ofNullable(result.optimal()).ifPresent(optimal -> row.add("optimal", optimal.intValue()));
        Optional.ofNullable(result.lowerBound()).ifPresent(bound -> row.add("lower_bound", bound.intValue()));
        return row;
    }

    /** The location closes the stream. */
    private static final class Output extends PositionOutputStream implements OutputFile {
        private final OutputStream out;
        private long position;

        Output(OutputStream out) {
            this.out = out;
        }

        @Override
        public long getPos() {
            return position;
        }

        @Override
        public void write(int value) throws IOException {
            out.write(value);
            position++;
        }

        @Override
        public void write(byte[] bytes, int at, int length) throws IOException {
            out.write(bytes, at, length);
            position += length;
        }

        @Override
        public PositionOutputStream create(long blockSize) {
            return this;
        }

        @Override
        public PositionOutputStream createOrOverwrite(long blockSize) {
            return this;
        }

        @Override
        public boolean supportsBlockSize() {
            return false;
        }

        @Override
        public long defaultBlockSize() {
            return 0;
        }
    }
}
