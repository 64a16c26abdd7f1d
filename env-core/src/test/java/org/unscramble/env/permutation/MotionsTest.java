package org.unscramble.env.permutation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.env.Permutations;

class MotionsTest {
    /** Move 0 turns a ring of this size, and move 1 turns it back. */
    @ParameterizedTest
    @CsvSource({
        "4, 0000, ''",
        "5, 1111, 0",
        "5, 000, 11",
        "5, 11111, ''",
        "7, 00000, 11",
        "6, 000, 000",
        "12, 0000000, 11111"
    })
    void aRunOfOneMoveTakesTheShorterWayRound(int size, String run, String fewer) {
        int[] turn = IntStream.range(0, size).map(place -> (place + 1) % size).toArray();
        assertThat(new Motions(List.of(turn, Permutations.invert(turn)))
                        .simplify(run.chars().map(Character::getNumericValue).toArray()))
                .isEqualTo(fewer.chars().map(Character::getNumericValue).toArray());
    }
}
