package org.unscramble.python;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.permutation.FeatureTables;
import org.unscramble.env.permutation.PermutationPuzzle;

/** States as rows of numbers, one for each place. A permutation puzzle's labels are numbered as they first occur in its goal. */
public final class Labels {
    private final Puzzle puzzle;
    private final List<String> names;
    private final int places;

    /** For each place, its byte and the number for each of that byte's values. Empty where states have to be read from their text. */
    private final List<FeatureTables.Reading> tables;

    /** Refuses a puzzle without places, such as Sokoban. */
    Labels(Puzzle puzzle) {
        this.puzzle = puzzle;
        byte[] sample = puzzle.randomState(new SplittableRandom(1));
        int[] expected = fromText(sample);
        this.places = expected.length;
        if (puzzle instanceof PermutationPuzzle permutation) {
            List<String> written =
                    List.of(puzzle.notation().formatState(permutation.goal).split(" ", -1));
            this.names = (written.size() == places ? written : permutation.definition.solved())
                    .stream().distinct().toList();
            List<String> own =
                    permutation.definition.solved().stream().distinct().toList();
            List<FeatureTables.Reading> found = IntStream.range(0, places)
                    .mapToObj(place ->
                            permutation.packing.reading(new int[] {place}, labels -> own.indexOf(labels.get(0))))
                    .toList();
            boolean holds = permutation.packing.cells.stream().allMatch(cell -> cell.unit() == 1)
                    && IntStream.range(0, places)
                            .allMatch(place -> numberIn(found.get(place), sample, 0) == expected[place]);
            this.tables = holds ? found : List.of();
        } else {
            this.names = IntStream.rangeClosed(
                            0, Math.max(1, IntStream.of(expected).max().orElseThrow()))
                    .mapToObj(Integer::toString)
                    .toList();
            this.tables = List.of();
        }
    }

    /** By their numbers. */
    public List<String> names() {
        return names;
    }

    public int places() {
        return places;
    }

    /** A state's text, from its labels with spaces between them. */
    public String textOf(String labels) {
        if (!(puzzle instanceof PermutationPuzzle permutation)
                || puzzle.notation().isState(String.join(" ", permutation.definition.solved()))
                || puzzle.notation().isState(labels)) {
            return labels;
        }
        List<String> each = List.of(labels.split(" ", -1));
        if (each.size() != places || permutation.packing.misfit(each).isPresent()) {
            throw new InvalidInputException(
                    "these are not the labels of a state: " + InvalidInputException.quote(labels));
        }
        return puzzle.notation().formatState(permutation.packing.pack(each));
    }

    /** The rows of states {@code from} up to {@code to}, as shorts from the start of the buffer. */
    void write(byte[] states, int from, int to, ByteBuffer out) {
        ShortBuffer rows = out.asShortBuffer();
        short[] row = new short[places];
        for (int at = from * puzzle.stateBytes(); at < to * puzzle.stateBytes(); at += puzzle.stateBytes()) {
            int[] read =
                    tables.isEmpty() ? fromText(Arrays.copyOfRange(states, at, at + puzzle.stateBytes())) : new int[0];
            for (int place = 0; place < places; place++) {
                row[place] = (short) (tables.isEmpty() ? read[place] : numberIn(tables.get(place), states, at));
            }
            rows.put(row);
        }
    }

    static ByteBuffer allocate(long bytes) {
        return ByteBuffer.allocateDirect(Math.toIntExact(bytes)).order(ByteOrder.nativeOrder());
    }

    private static int numberIn(FeatureTables.Reading table, byte[] states, int at) {
        return table.numbers()[states[at + table.cell()] & 0xFF];
    }

    private int[] fromText(byte[] state) {
        return puzzle.notation()
                .places(puzzle.notation().formatState(state), false)
                .orElseThrow(() -> new InvalidInputException(
                        "the states of " + puzzle.name() + " are text, and not rows of labels"))
                .start();
    }
}
