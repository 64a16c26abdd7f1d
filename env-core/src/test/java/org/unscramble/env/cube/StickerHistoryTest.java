package org.unscramble.env.cube;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Puzzles;
import org.unscramble.env.twisty.CubeShape;
import org.unscramble.env.twisty.Twisty;

class StickerHistoryTest {
    private static final CubeShape SHAPE =
            new CubeShape(Twisty.named("cube3").orElseThrow().solid());
    private static final int[] NEIGHBOURS =
            Stream.of(SHAPE.neighbourhoods()).flatMapToInt(IntStream::of).toArray();

    private static List<Integer> around(int facelet) {
        return Arrays.stream(NEIGHBOURS, 27 * facelet, 27 * facelet + 27)
                .filter(other -> other >= 0)
                .boxed()
                .toList();
    }

    private static int facelet(String name) {
        return 9 * "URFDLB".indexOf(name.charAt(0)) + name.charAt(1) - '1';
    }

    /** Read off the unfolded cross in docs/puzzles.md. */
    @ParameterizedTest
    @CsvSource({
        "U5, U1 U2 U3 U4 U5 U6 U7 U8 U9",
        "U8, U4 U5 U6 U7 U8 U9 F1 F2 F3",
        "F3, F2 F3 F5 F6 U8 U9 R1 R4",
        "B6, B2 B3 B5 B6 B8 B9 L1 L4 L7",
        "D7, D4 D5 D7 D8 L7 L8 B8 B9"
    })
    void aFaceletSeesThoseThatTouchItOnTheCube(String name, String expected) {
        assertThat(around(facelet(name)))
                .containsExactlyInAnyOrderElementsOf(Arrays.stream(expected.split(" "))
                        .map(StickerHistoryTest::facelet)
                        .toList());
    }

    @Test
    void neighbourhoodsAreKeptByAll48SymmetriesAndOppositeOffsetsLeadBack() {
        assertThat(SHAPE.symmetries).hasSize(48);
        for (int facelet = 0; facelet < 54; facelet++) {
            for (int[] symmetry : SHAPE.symmetries) {
                assertThat(around(facelet).stream().map(other -> symmetry[other]))
                        .containsExactlyInAnyOrderElementsOf(around(symmetry[facelet]));
            }
            for (int offset = 0; offset < 27; offset++) {
                int other = NEIGHBOURS[27 * facelet + offset];
                assertThat(other < 0 ? facelet : NEIGHBOURS[27 * other + 26 - offset])
                        .isEqualTo(facelet);
            }
        }
    }

    @Test
    void eachFaceletHasItsColoursInTheLastEightStates() {
        Puzzle cube = Puzzles.named("cube3");
        Puzzle remembering = cube.seenThrough("sticker-history");
        var random = new SplittableRandom(1);
        byte[] state = remembering.notation().parseScramble("R U");
        byte[][] plain = new byte[11][20];
        plain[0] = cube.notation().parseScramble("R U");
        for (int step = 1; step <= 10; step++) {
            int move = random.nextInt(12);
            remembering.apply(state.clone(), 0, move, state, 0);
            cube.apply(plain[step - 1], 0, move, plain[step], 0);
            int[] features = new int[8 * 54];
            remembering.encodings().get(0).encode(state, 0, features, 0);
            for (int age = 0; age < 8; age++) {
                String facelets = cube.notation().formatState(plain[Math.max(0, step - age)]);
                int first = 6 * age;
                assertThat(features)
                        .contains(IntStream.range(0, 54)
                                .map(i -> 48 * i + first + "URFDLB".indexOf(facelets.charAt(i)))
                                .toArray());
            }
        }
    }
}
