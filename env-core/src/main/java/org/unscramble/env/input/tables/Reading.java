package org.unscramble.env.input.tables;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.unscramble.env.Puzzle;

/**
 * How one file of a test set is to be read.
 *
 * @param column that of the cases, by its name or its number from 1, if the user has said
 * @param folders the further columns that folders such as optimal=20 give every row
 * @param firstId the id of the first case, if it has none of its own
 * @param warnings is told of each line that could be a case and does not become one
 */
public record Reading(
        Puzzle puzzle, Optional<String> column, Map<String, String> folders, long firstId, Consumer<String> warnings) {
    /** For a file that is not one of a folder's parts, and whose column the user has not named. */
    public Reading(Puzzle puzzle, Consumer<String> warnings) {
        this(puzzle, Optional.empty(), Map.of(), 0, warnings);
    }

    /** Counted from 0, if the user gave a number. */
    public Optional<Integer> columnNumber() {
        return column.filter(text -> text.matches("[1-9][0-9]{0,5}")).map(text -> Integer.parseInt(text) - 1);
    }

    /** Where this header has the user's column. */
    Optional<Integer> columnIn(List<String> names) {
        return columnNumber()
                .or(() -> column.map(name -> names.indexOf(Column.normalised(name))))
                .filter(place -> place >= 0 && place < names.size());
    }
}
