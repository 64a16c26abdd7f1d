package org.unscramble.env.input;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Notation;
import org.unscramble.env.Puzzle;
import org.unscramble.env.UnsolvableException;

/** Reads a solution of any puzzle, by how its notation writes each move, and each move made twice. */
public final class MoveTexts {
    private final Map<String, int[]> known = new HashMap<>();
    private final int longest;

    public MoveTexts(Puzzle puzzle) {
        Notation notation = puzzle.notation();
        IntStream.range(0, puzzle.moveCount())
                .forEach(move -> known.put(notation.formatMoves(new int[] {move}), new int[] {move}));
        for (int move = 0; move < puzzle.moveCount(); move++) {
            int[] twice = {move, move};
            known.putIfAbsent(notation.formatMoves(twice), twice);
            String single = notation.formatMoves(new int[] {move});
            // R2 and R2' are as cubers write them, where the scramble agrees.
            String doubled = single.endsWith("'") ? single.substring(0, single.length() - 1) + "2'" : single + "2";
            if (!known.containsKey(doubled) && makesTheSame(notation, doubled, single + " " + single)) {
                known.put(doubled, twice);
            }
        }
        this.longest = known.keySet().stream().mapToInt(String::length).max().orElseThrow();
    }

    /** Moves may have spaces, commas, dots or nothing between them. */
    public int[] read(String text) {
        IntStream.Builder moves = IntStream.builder();
        for (String written : text.split("[\\h\\v]+", -1)) {
            String word = known.containsKey(written) ? written : written.replaceAll("[`\u00b4\u2018\u2019\u2032]", "'");
            for (int at = 0, end; at < word.length(); at = Math.max(at + 1, end)) {
                end = Math.min(word.length(), at + longest);
                while (end > at && !known.containsKey(word.substring(at, end))) {
                    end--;
                }
                if (end == at && ".,".indexOf(word.charAt(at)) < 0) {
                    throw new InvalidInputException(
                            InvalidInputException.quote(written) + " is none of the puzzle's moves");
                }
                IntStream.of(known.getOrDefault(word.substring(at, end), new int[0]))
                        .forEach(moves::add);
            }
        }
        return moves.build().toArray();
    }

    private static boolean makesTheSame(Notation notation, String one, String other) {
        try {
            return Arrays.equals(
                    ForeignParser.call(notation, () -> notation.parseScramble(one)),
                    ForeignParser.call(notation, () -> notation.parseScramble(other)));
        } catch (InvalidInputException | UnsolvableException e) {
            return false;
        }
    }
}
