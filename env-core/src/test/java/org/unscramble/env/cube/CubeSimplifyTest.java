package org.unscramble.env.cube;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Puzzles;

class CubeSimplifyTest {
    private static int[] moves(Puzzle cube, String text) {
        List<String> names = IntStream.range(0, cube.moveCount())
                .mapToObj(move -> cube.notation().formatMoves(new int[] {move}))
                .toList();
        return Arrays.stream(text.split(" ")).mapToInt(names::indexOf).toArray();
    }

    @ParameterizedTest
    @CsvSource(quoteCharacter = '"', textBlock = """
            cube3, half,    F R' R2 L2,    F R L2
            cube3, half,    U R L R' L' U, U2
            cube3, half,    R U R',        R U R'
            cube3, quarter, F R L R R,     F R' L
            cube3, quarter, U D U' F F,    D F F
            cube2, half,    R U U' R,      R2
            """)
    void turnsOfOneFaceMergeAlsoAcrossTheOppositeFace(String name, String metric, String run, String shorter) {
        Puzzle cube = Puzzles.named(name).with("metric", metric);
        assertThat(cube.simplify(moves(cube, run))).containsExactly(moves(cube, shorter));
    }
}
