package org.unscramble.env.twisty;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.env.Encoding;
import org.unscramble.env.Puzzles;
import org.unscramble.env.ReversiblePuzzle;

class LineRelationsTest {
    private static final ReversiblePuzzle CUBE = (ReversiblePuzzle) Puzzles.named("cube4");
    private static final int SLOTS = 56;

    private static int[] features(byte[] state) {
        Encoding encoding = CUBE.encoding("relations");
        int[] features = new int[encoding.active()];
        encoding.encode(state, 0, features, 0);
        return features;
    }

    /** Each cut between two layers parts a pair on four edges, and crosses two lines on each of four faces. */
    @ParameterizedTest
    @CsvSource({"U, 12", "2U, 16", "U 2U, 12", "U D, 16", "U 2U 2D' D', 0"})
    void onlyWhatAMoveCutsThroughChanges(String scramble, int changed) {
        int[] solved = features(CUBE.goal());
        int[] scrambled = features(CUBE.notation().parseScramble(scramble));

        assertThat(solved).hasSize(SLOTS + 12 * 3 + 24);
        assertThat(IntStream.range(SLOTS, solved.length).filter(part -> solved[part] != scrambled[part]))
                .hasSize(changed);
    }
}
