package org.unscramble.search.searches;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.Puzzles;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.env.baselines.Baseline;
import org.unscramble.env.baselines.Tables;
import org.unscramble.search.Budget;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Outcome;
import org.unscramble.search.Search;
import org.unscramble.search.heuristics.BoundHeuristic;
import org.unscramble.search.heuristics.TableCache;

@SuppressWarnings("ByteBufferBackingArray") // Each buffer wraps a whole state.
class BaselinesTest {
    private static final Budget AMPLE = new Budget(100_000_000, Budget.NO_TIMEOUT, Long.MAX_VALUE);
    private static final Map<String, byte[]> BUILT = new HashMap<>();
    private static final Tables TABLES =
            (name, builder) -> BUILT.computeIfAbsent(name, any -> builder.build(done -> {}));

    private static Heuristic bound(ReversiblePuzzle puzzle) {
        return new BoundHeuristic(((Baseline) puzzle).lowerBound(TABLES), puzzle.stateBytes());
    }

    private static Map<ByteBuffer, Integer> within(ReversiblePuzzle puzzle, byte[] start, int depth) {
        Map<ByteBuffer, Integer> distances = new HashMap<>(Map.of(ByteBuffer.wrap(start), 0));
        List<ByteBuffer> queue = new ArrayList<>(distances.keySet());
        for (int i = 0; i < queue.size() && distances.get(queue.get(i)) < depth; i++) {
            for (int move = 0; move < puzzle.moveCount(); move++) {
                ByteBuffer child = ByteBuffer.allocate(start.length);
                if (puzzle.apply(queue.get(i).array(), 0, move, child.array(), 0)
                        && distances.putIfAbsent(child, distances.get(queue.get(i)) + 1) == null) {
                    queue.add(child);
                }
            }
        }
        return distances;
    }

    private static int length(Search search, ReversiblePuzzle puzzle, byte[] start) {
        int[] moves = ((Outcome.Solved) search.search(start, AMPLE)).moves();
        assertThat(puzzle.isSolvedBy(start, moves)).isTrue();
        return moves.length;
    }

    /** Breadth-first searches from both ends meet. */
    @ParameterizedTest
    @CsvSource({
        "cube3, , , 4, 3",
        "cube2, metric, half, 5, 3",
        "puzzle8, , , 31, 0",
        "puzzle8, goal, 123804765, 31, 0",
        "puzzle15, , , 14, 10",
        "lightsout4, , , 7, 0",
        "lightsout5, , , 4, 2"
    })
    void idaStarAndAStarAgreeWithLevels(String name, String option, String value, int fromGoal, int fromStart) {
        var puzzle =
                (ReversiblePuzzle) new PuzzleSpec(name, option == null ? Map.of() : Map.of(option, value)).puzzle();
        Map<ByteBuffer, Integer> nearGoal = within(puzzle, puzzle.goal(), fromGoal);
        var scrambler = puzzle.scrambler(false, new SplittableRandom(1));
        for (int i = 0; i < 60; i++) {
            byte[] start = scrambler.scramble(fromGoal + fromStart - i % (fromGoal + fromStart + 1) / 2);
            int distance = within(puzzle, start, fromStart).entrySet().stream()
                    .filter(near -> nearGoal.containsKey(near.getKey()))
                    .mapToInt(near -> near.getValue() + nearGoal.get(near.getKey()))
                    .min()
                    .orElseThrow();
            assertThat(length(new IdaStar(puzzle, bound(puzzle)), puzzle, start))
                    .isEqualTo(distance);
            assertThat(length(new BatchWeightedAStar(puzzle, bound(puzzle), 1, 1), puzzle, start))
                    .isEqualTo(distance);
        }
    }

    /** The corners have 8! · 3^7 states, at most 14 quarter turns out. */
    @Test
    void theCornerTableHasThePublishedDistances() {
        bound((ReversiblePuzzle) Puzzles.named("cube3"));
        int[] counts = new int[128];
        for (byte distance : BUILT.get("cube3-corners-1-to-8")) {
            counts[distance]++;
        }
        assertThat(counts).startsWith(1, 12, 114, 924, 6539, 39528);
        assertThat(counts[14]).isPositive();
        assertThat(IntStream.of(counts).limit(15).sum()).isEqualTo(88_179_840);
    }

    @Test
    void aTableIsReadFromItsFileAndBuiltAgainIfThatIsDamaged(@TempDir Path folder) throws IOException {
        List<String> warnings = new ArrayList<>();
        List<Double> shares = new ArrayList<>();
        new TableCache(folder.resolve("a"), (name, done) -> shares.add(done), warnings::add).get("t", done -> {
            done.accept(0.5);
            return new byte[] {1, 2};
        });
        assertThat(shares).containsExactly(0.5, 1.0);
        byte[] file = Files.readAllBytes(folder.resolve("a/t.safetensors"));
        Files.write(Files.createDirectory(folder.resolve("b")).resolve("t.safetensors"), file);
        file[file.length - 1]++;
        Files.write(Files.createDirectory(folder.resolve("c")).resolve("t.safetensors"), file);
        assertThat(List.of("b", "c", "c/t.safetensors"))
                .map(name -> new TableCache(folder.resolve(name), (table, done) -> {}, warnings::add)
                        .get("t", done -> new byte[] {7})[0])
                .containsExactly((byte) 1, (byte) 7, (byte) 7);
        assertThat(warnings)
                .satisfiesExactly(
                        first -> assertThat(first).contains("again", "checksum"),
                        second -> assertThat(second).contains("cannot keep", "UNSCRAMBLE_CACHE"));
    }
}
