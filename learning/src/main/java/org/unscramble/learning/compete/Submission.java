package org.unscramble.learning.compete;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.unscramble.learning.storage.Location;

/** The shortest solution so far of each row of a competition. It takes one only after a replay. */
public final class Submission {
    private final Competition competition;
    private final Map<String, List<String>> solutions = new HashMap<>();

    /** The totals of some rows. Those of {@code best} are of the solved rows that have one. */
    public record Score(
            String type, int rows, int solved, long moves, Optional<Long> best, int wins, int ties, int losses) {}

    public Submission(Competition competition) {
        this.competition = competition;
    }

    /** Returns whether the moves solve the row. */
    public boolean offer(Competition.Entry entry, List<String> moves) {
        boolean solves = entry.isSolvedBy(moves);
        if (solves) {
            solutions.merge(entry.id(), moves, (known, other) -> other.size() < known.size() ? other : known);
        }
        return solves;
    }

    /** Offers the rows of another submission, and returns the ids of those that have moves and solve no row. */
    public List<String> merge(Location file) {
        Map<String, Competition.Entry> byId =
                competition.entries().stream().collect(Collectors.toMap(Competition.Entry::id, entry -> entry));
        List<String> wrong = new ArrayList<>();
        for (Map<String, String> row :
                Competition.rows(file, competition.header().toArray(String[]::new))) {
            String id = row.getOrDefault(competition.header().get(0), "");
            String text = row.getOrDefault(competition.header().get(1), "");
            Competition.Entry entry = byId.get(id);
            if ((entry == null || !offer(entry, text.isEmpty() ? List.of() : List.of(text.split("\\.", -1))))
                    && !text.isEmpty()) {
                wrong.add(id);
            }
        }
        return wrong;
    }

    public boolean hasSolved(Competition.Entry entry) {
        return solutions.containsKey(entry.id());
    }

    /** With every row. One without a solution has no moves. */
    public String text() {
        return csv(Stream.concat(
                Stream.of(competition.header()),
                competition.entries().stream()
                        .map(entry ->
                                List.of(entry.id(), String.join(".", solutions.getOrDefault(entry.id(), List.of()))))));
    }

    /** For each type, and then for all. */
    public List<Score> scores() {
        Map<String, List<Competition.Entry>> byType = competition.entries().stream()
                .collect(Collectors.groupingBy(entry -> entry.type().name(), LinkedHashMap::new, Collectors.toList()));
        return Stream.concat(
                        byType.entrySet().stream().map(type -> score(type.getKey(), type.getValue())),
                        Stream.of(score("all", competition.entries())))
                .toList();
    }

    /** The scores, with a header. */
    public List<List<String>> report() {
        return Stream.concat(
                        Stream.of(List.of("type", "rows", "solved", "moves", "best", "wins", "ties", "losses")),
                        scores().stream()
                                .map(score -> Stream.of(
                                                score.type,
                                                score.rows,
                                                score.solved,
                                                score.moves,
                                                score.best.map(String::valueOf).orElse(""),
                                                score.wins,
                                                score.ties,
                                                score.losses)
                                        .map(String::valueOf)
                                        .toList()))
                .toList();
    }

    public static String csv(Stream<List<String>> rows) {
        return rows.map(row -> CSVFormat.DEFAULT.format(row.toArray()) + "\n").collect(Collectors.joining());
    }

    private Score score(String type, List<Competition.Entry> entries) {
        List<Competition.Entry> solved =
                entries.stream().filter(this::hasSolved).toList();
        int[] outcomes = new int[3];
        solved.forEach(entry -> entry.best().ifPresent(best -> outcomes[1 + Integer.signum(lengthOf(entry) - best)]++));
        return new Score(
                type,
                entries.size(),
                solved.size(),
                solved.stream().mapToLong(this::lengthOf).sum(),
                solved.stream()
                        .flatMap(entry -> entry.best().stream())
                        .map(Integer::longValue)
                        .reduce(Long::sum),
                outcomes[0],
                outcomes[1],
                outcomes[2]);
    }

    private int lengthOf(Competition.Entry entry) {
        return Objects.requireNonNull(solutions.get(entry.id())).size();
    }
}
