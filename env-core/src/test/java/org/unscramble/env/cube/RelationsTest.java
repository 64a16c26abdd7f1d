package org.unscramble.env.cube;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Puzzles;

class RelationsTest {
    /** A turn moves eight pieces, and parts each of its four corners from the edge below it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            R R'                                                     | 0  | 0
            R                                                        | 8  | 4
            U2                                                       | 8  | 4
            R L'                                                     | 16 | 8
            U R2 F B R B2 R U2 L B2 R U' D' R2 F R' L B2 U2 F2       | 12 | 24
            """)
    void piecesAtHomeAndPairsThatSitTogetherHaveRotationZero(String scramble, int moved, int parted) {
        Puzzle cube = Puzzles.named("cube3");
        int[] features = new int[44];
        cube.encoding("relations").encode(cube.notation().parseScramble(scramble), 0, features, 0);

        assertThat(IntStream.of(features).map(input -> input / 24))
                .containsExactlyElementsOf(IntStream.range(0, 44).boxed().toList());
        assertThat(IntStream.of(features).limit(20).filter(input -> input % 24 > 0))
                .hasSize(moved);
        assertThat(IntStream.of(features).skip(20).filter(input -> input % 24 > 0))
                .hasSize(parted);
    }
}
