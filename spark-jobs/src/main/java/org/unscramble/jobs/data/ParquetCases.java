package org.unscramble.jobs.data;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Notation;
import org.unscramble.env.input.TestCase;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.Part;

/** The cases of a Parquet file, whose columns are named as a table's are. A list, such as a board's tiles, is read as its items. */
public final class ParquetCases implements Part.Rows {
    private static final List<String> COLUMNS = List.of("id", "name", "state", "scramble", "optimal");

    public static final class Provider implements Part.Parquet {
        @Override
        public Part.Rows open(Location file, long firstId) throws IOException {
            ParquetFileReader reader = ParquetInput.open(file);
            try {
                return new ParquetCases(reader, firstId);
            } catch (IOException e) {
                reader.close();
                throw e;
            }
        }
    }

    private final ParquetFileReader file;
    private final MessageType schema;
    private final List<String> names;
    private @Nullable RecordReader<Group> rowGroup;
    private long rowsLeft;
    private long position;

    private ParquetCases(ParquetFileReader file, long firstId) throws IOException {
        List<Type> all = file.getFileMetaData().getSchema().getFields();
        List<Type> used =
                all.stream().filter(column -> COLUMNS.contains(nameOf(column))).toList();
        this.names = used.stream().map(ParquetCases::nameOf).toList();
        if (!names.contains("state") && !names.contains("scramble")) {
            throw new IOException("it has no column named state or scramble, only "
                    + InvalidInputException.quote(
                            all.stream().map(Type::getName).collect(Collectors.joining(", "))));
        }
        if (Set.copyOf(names).size() < names.size()) {
            throw new IOException("two of its columns have the same name, but for upper and lower case");
        }
        this.file = file;
        this.schema = new MessageType("cases", used);
        this.position = firstId;
        file.setRequestedSchema(schema);
    }

    @Override
    public String layout() {
        return "Parquet, from the columns " + String.join(", ", names);
    }

    @Override
    public @Nullable TestCase next() throws IOException {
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
            return toCase(rowGroup.read());
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw ParquetInput.damaged(e);
        } catch (LinkageError e) {
            throw new IOException("its compression is not supported; write it with snappy, gzip or zstd", e);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private TestCase toCase(Group row) {
        String given = cell(row, names.contains("id") ? "id" : "name");
        String id = given.isEmpty() ? Long.toString(position) : given;
        position++;
        String state = cell(row, "state");
        String text = state.isBlank() ? cell(row, "scramble") : state;
        // pandas keeps whole numbers as floats where some are missing.
        String optimal = cell(row, "optimal").strip().replaceFirst("^NaN$|\\.0$", "");
        if (!optimal.matches("[0-9]{0,6}")) {
            return unreadable(
                    id, "optimal is " + InvalidInputException.quote(optimal) + ", which is not a number of moves");
        }
        if (text.isBlank() || text.length() > Notation.MAX_TEXT) {
            return unreadable(
                    id,
                    text.isBlank()
                            ? "the row has no state and no scramble"
                            : "the row is too long; the limit is 64 KiB");
        }
        return new TestCase(
                id,
                0,
                state.isBlank() ? TestCase.Kind.SCRAMBLE : TestCase.Kind.STATE,
                text,
                optimal.isEmpty() ? null : Integer.valueOf(optimal));
    }

    private static TestCase unreadable(String id, String cause) {
        return new TestCase(id, 0, TestCase.Kind.UNREADABLE, cause, null);
    }

    /** Empty for a null, and for a column that the file lacks. */
    private String cell(Group row, String name) {
        StringJoiner items = new StringJoiner(" ");
        if (names.contains(name)) {
            addItems(row, names.indexOf(name), items);
        }
        return items.toString();
    }

    private static void addItems(Group group, int field, StringJoiner items) {
        for (int index = 0; index < group.getFieldRepetitionCount(field); index++) {
            if (group.getType().getType(field).isPrimitive()) {
                items.add(group.getValueToString(field, index));
            } else {
                Group inner = group.getGroup(field, index);
                IntStream.range(0, inner.getType().getFieldCount()).forEach(each -> addItems(inner, each, items));
            }
        }
    }

    private static String nameOf(Type column) {
        return column.getName().strip().toLowerCase(Locale.ROOT);
    }
}
