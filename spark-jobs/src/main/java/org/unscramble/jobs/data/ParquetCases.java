package org.unscramble.jobs.data;

import static org.unscramble.env.InvalidInputException.quote;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.BadConfigurationException;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.input.TestCase;
import org.unscramble.env.input.tables.Columns;
import org.unscramble.env.input.tables.Reading;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.Part;

/** The cases of a Parquet file, whose columns are named as a table's are. Only those that are used are read. */
public final class ParquetCases implements Part.Rows {
    /** So many cells tell whether the user's column holds states or scrambles. */
    private static final int CELLS_TRIED = 8;

    public static final class Provider implements Part.Parquet {
        @Override
        public Part.Rows open(Location location, Reading reading) throws IOException {
            ParquetInput file = ParquetInput.of(location);
            List<Type> fields;
            try (ParquetFileReader reader = file.open()) {
                fields = reader.getFileMetaData().getSchema().getFields();
            }
            List<String> names = fields.stream().map(Type::getName).toList();
            Columns columns = Columns.named(names, reading, place -> firstCells(file, fields.get(place)))
                    .orElseThrow(() -> new IOException("it has no column "
                            + reading.column().map(InvalidInputException::quote).orElse("named state or scramble")
                            + ", only " + quote(String.join(", ", names))
                            + "; say which holds the states with --column"));
            return new ParquetCases(
                    new Groups(file, columns.used().stream().map(fields::get).toList()),
                    columns,
                    names,
                    reading.firstId());
        }

        private static List<String> firstCells(ParquetInput file, Type column) {
            try (Groups rows = new Groups(file, List.of(column))) {
                List<String> cells = new ArrayList<>();
                for (Group row; cells.size() < CELLS_TRIED && (row = rows.next()) != null; ) {
                    cells.add(ParquetCells.text(row, 0));
                }
                return cells;
            } catch (IOException e) {
                throw new InvalidInputException("cannot read " + file.file() + ": " + e.getMessage(), e);
            }
        }
    }

    private final Groups rows;
    private final Columns columns;
    private final List<Integer> used;
    private final List<String> names;
    private long position;

    private ParquetCases(Groups rows, Columns columns, List<String> names, long firstId) {
        this.rows = rows;
        this.columns = columns;
        this.used = columns.used();
        this.names = names;
        this.position = firstId;
    }

    @Override
    public String layout() {
        return "Parquet, " + columns.describe(names::get);
    }

    @Override
    public @Nullable TestCase next() throws IOException {
        Group row = rows.next();
        return row == null
                ? null
                : columns.toCase(
                        place -> ParquetCells.text(row, used.indexOf(place)).stripTrailing(), 0, position++);
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }

    /** The rows of some columns. */
    private static final class Groups implements Closeable {
        private final ParquetFileReader file;
        private final MessageType schema;
        private @Nullable RecordReader<Group> rowGroup;
        private long rowsLeft;

        Groups(ParquetInput input, List<Type> columns) throws IOException {
            for (Type column : columns) {
                if (!ParquetCells.isReadable(column, input.unknownTypes())) {
                    throw new IOException("its column " + quote(column.getName())
                            + " has a type that is not supported; write it as text or as whole numbers");
                }
            }
            this.file = input.open();
            this.schema = new MessageType("cases", columns);
            file.setRequestedSchema(schema);
        }

        /** Null at the end. */
        @Nullable
        Group next() throws IOException {
            try {
                while (rowGroup == null || rowsLeft == 0) {
                    PageReadStore pages = file.readNextRowGroup();
                    if (pages == null) {
                        return null;
                    }
                    rowGroup = new ColumnIOFactory()
                            .getColumnIO(schema)
                            .getRecordReader(pages, new GroupRecordConverter(schema));
                    rowsLeft = pages.getRowCount();
                }
                rowsLeft--;
                return rowGroup.read();
            } catch (BadConfigurationException | LinkageError e) {
                throw new IOException(
                        "its compression, " + codecs() + ", is not supported; write it with snappy, gzip or zstd", e);
            } catch (IOException | RuntimeException e) {
                throw ParquetInput.damaged(e);
            }
        }

        private String codecs() {
            return file.getRowGroups().stream()
                    .flatMap(group -> group.getColumns().stream())
                    .map(column -> column.getCodec().name().toLowerCase(Locale.ROOT))
                    .distinct()
                    .collect(Collectors.joining(" and "));
        }

        @Override
        public void close() throws IOException {
            file.close();
        }
    }
}
