package org.unscramble.learning.compete;

import static org.unscramble.env.InvalidInputException.quote;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Permutations;
import org.unscramble.env.definitions.DefinitionFactory;
import org.unscramble.env.input.text.TextFiles;
import org.unscramble.env.parameters.Counts;
import org.unscramble.env.permutation.Definition;
import org.unscramble.env.permutation.PermutationPuzzle;
import org.unscramble.learning.storage.Location;

/**
 * A competition's folder, in the layout of Santa 2023 or of CayleyPy's competitions.
 *
 * @param header of a submission: the columns of the ids and of the moves
 */
public record Competition(List<String> header, List<Entry> entries) {
    private static final int MOST_MEBIBYTES = 256;
    private static final ObjectMapper JSON = new ObjectMapper();

    /** A kind of puzzle. Each move makes {@code new[i] = old[move[i]]}. */
    public record Type(String name, Map<String, int[]> moves) {}

    /** One row. It is judged here on its own labels, by no code of the solver's. */
    public record Entry(
            String id, Type type, List<String> start, List<String> goal, int wildcards, Optional<Integer> best) {
        public boolean isSolvedBy(List<String> moves) {
            List<String> labels = start;
            for (String name : moves) {
                int[] move = type.moves.get(name);
                if (move == null || move.length != labels.size()) {
                    return false;
                }
                labels = IntStream.of(move).mapToObj(labels::get).toList();
            }
            List<String> end = labels;
            return end.size() == goal.size()
                    && IntStream.range(0, end.size())
                                    .filter(at -> !end.get(at).equals(goal.get(at)))
                                    .count()
                            <= wildcards;
        }
    }

    public static Competition read(Location folder) {
        Map<String, Integer> best = new HashMap<>();
        Location lengths = folder.resolve("best.csv");
        if (lengths.exists()) {
            table(lengths).stream()
                    .skip(1)
                    .forEach(row -> best.put(row.get(0), count(row.get(row.size() - 1), row.get(0), lengths)));
        }
        Competition read;
        if (folder.resolve("puzzle_info.csv").exists()) {
            read = ofSanta(folder, best);
        } else if (folder.resolve("puzzle_info.json").exists()) {
            read = ofCayleyPy(folder, best);
        } else {
            throw new InvalidInputException(
                    folder + " holds neither puzzle_info.csv with puzzles.csv, nor puzzle_info.json with test.csv");
        }
        Set<String> ids = new HashSet<>();
        read.entries.stream().filter(entry -> !ids.add(entry.id)).findFirst().ifPresent(entry -> {
            throw new InvalidInputException(folder + " has two rows with the id " + quote(entry.id));
        });
        return read;
    }

    private static Competition ofSanta(Location folder, Map<String, Integer> best) {
        Location info = folder.resolve("puzzle_info.csv");
        Map<String, Type> types = new HashMap<>();
        for (Map<String, String> row : rows(info, "puzzle_type", "allowed_moves")) {
            String name = row.getOrDefault("puzzle_type", "");
            Map<String, int[]> moves = new LinkedHashMap<>();
            movesOf(row.getOrDefault("allowed_moves", "").replace('\'', '"'), info + ", " + name)
                    .forEach((move, indices) -> {
                        moves.put(move, indices);
                        moves.put("-" + move, Permutations.invert(indices));
                    });
            types.put(name, new Type(name, moves));
        }
        Location puzzles = folder.resolve("puzzles.csv");
        List<Entry> entries = new ArrayList<>();
        for (Map<String, String> row : rows(puzzles, "id", "puzzle_type", "solution_state", "initial_state")) {
            Type type = types.get(row.get("puzzle_type"));
            if (type == null) {
                throw new InvalidInputException(puzzles + " has the type " + quote(row.getOrDefault("puzzle_type", ""))
                        + " in the row " + quote(row.getOrDefault("id", "")) + ", which " + info.name() + " lacks");
            }
            entries.add(entry(row, "id", type, labels(row.getOrDefault("solution_state", "")), best, puzzles));
        }
        return new Competition(List.of("id", "moves"), entries);
    }

    private static Competition ofCayleyPy(Location folder, Map<String, Integer> best) {
        Location info = folder.resolve("puzzle_info.json");
        Definition definition = ((PermutationPuzzle)
                        info.read(in -> DefinitionFactory.read(info.name(), in)).puzzle())
                .definition;
        Map<String, int[]> moves = new LinkedHashMap<>();
        definition.moves().forEach((name, motion) -> moves.put(name, Permutations.invert(motion)));
        Type type = new Type("puzzle", moves);
        Location tests = folder.resolve("test.csv");
        return new Competition(
                List.of("initial_state_id", "path"),
                rows(tests, "initial_state_id", "initial_state").stream()
                        .map(row -> entry(row, "initial_state_id", type, definition.solved(), best, tests))
                        .toList());
    }

    private static Entry entry(
            Map<String, String> row,
            String idColumn,
            Type type,
            List<String> goal,
            Map<String, Integer> best,
            Location file) {
        String id = row.getOrDefault(idColumn, "");
        return new Entry(
                id,
                type,
                labels(row.getOrDefault("initial_state", "")),
                goal,
                count(row.getOrDefault("num_wildcards", "0"), id, file),
                Optional.ofNullable(row.get("best"))
                        .filter(text -> !text.isEmpty())
                        .map(text -> count(text, id, file))
                        .or(() -> Optional.ofNullable(best.get(id))));
    }

    private static Map<String, int[]> movesOf(String json, String place) {
        try {
            Map<String, int[]> moves = JSON.readValue(json, new TypeReference<LinkedHashMap<String, int[]>>() {});
            moves.forEach((name, indices) -> {
                if (indices == null || !Permutations.isPermutation(indices)) {
                    throw new InvalidInputException(place + ": the move " + quote(name) + " is not a permutation");
                }
            });
            return moves;
        } catch (JsonProcessingException e) {
            throw new InvalidInputException(
                    place + ": allowed_moves must be a dictionary of lists, such as {'f0': [1, 0, 2]}", e);
        }
    }

    private static List<String> labels(String text) {
        return List.of(text.strip().split("\\s*[;,]\\s*|\\s+", -1));
    }

    private static int count(String text, String id, Location file) {
        return Counts.parse(text, 0, Integer.MAX_VALUE)
                .orElseThrow(() -> new InvalidInputException(
                        file + " has " + quote(text) + " in the row " + quote(id) + ", where it needs a whole number"))
                .intValue();
    }

    /** By the names of the header, which must have these. */
    static List<Map<String, String>> rows(Location file, String... columns) {
        List<List<String>> table = table(file);
        List<String> names = table.isEmpty() ? List.of() : table.get(0);
        if (!names.containsAll(List.of(columns))) {
            throw new InvalidInputException(file + " needs a header with the columns " + String.join(",", columns));
        }
        return table.stream()
                .skip(1)
                .map(cells -> {
                    Map<String, String> row = new HashMap<>();
                    IntStream.range(0, Math.min(names.size(), cells.size()))
                            .forEach(at -> row.put(names.get(at), cells.get(at)));
                    if (cells.size() > names.size()) {
                        throw new InvalidInputException(file + " has more cells than columns in the row "
                                + quote(cells.get(0)) + "; put quotes round a cell with commas");
                    }
                    return row;
                })
                .toList();
    }

    private static List<List<String>> table(Location file) {
        return file.read(in -> {
            try (CSVParser parser = CSVFormat.DEFAULT
                    .builder()
                    .setTrim(true)
                    .build()
                    .parse(new StringReader(TextFiles.read(in, MOST_MEBIBYTES)))) {
                return parser.stream()
                        .map(CSVRecord::toList)
                        .filter(cells -> !String.join("", cells).isEmpty())
                        .toList();
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        });
    }
}
