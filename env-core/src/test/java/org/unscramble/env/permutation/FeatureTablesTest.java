package org.unscramble.env.permutation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.env.Encoding;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.ReversiblePuzzle;

class FeatureTablesTest {
    /** The hashes are of release bd29f8a, whose encodings were written one by one. Stored models depend on these inputs. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cube3    |     | pieces    | 480  | -8900966229442554413
            cube3    |     | stickers  | 324  | -7568384258839384170
            cube3    |     | relations | 1056 | 5258543102437913237
            cube3    | R,U | pieces    | 480  | 3942276304196210801
            cube3    | R,U | stickers  | 324  | -6077981385337594822
            cube3    | R,U | relations | 1056 | 6784847852992691716
            cube3    | U,D | pieces    | 480  | -2756506368189795264
            cube3    | U,D | stickers  | 324  | -9062118511650639084
            cube3    | U,D | relations | 1056 | 2226343872775971392
            cube2    |     | pieces    | 192  | 2847559985210184644
            cube2    | R,U | pieces    | 192  | -4802356761320280947
            cube4    |     | slots     | 912  | 1290147653785666480
            cube4    |     | joins     | 1368 | 573897358817922501
            cube4    |     | relations | 2208 | 5725525262910996048
            megaminx |     | slots     | 3000 | -3229504863461915282
            megaminx |     | joins     | 3120 | 2164777126907194489
            pyraminx |     | slots     | 96   | -3190665707055657095
            pyraminx |     | joins     | 128  | 4768833499769351938
            cube5    |     | slots     | 1362 | 4486970900863159381
            cube5    |     | joins     | 2280 | 1206116299316589594
            """)
    void anEncodingKeepsItsReleasedInputs(String name, String moves, String encodingName, int inputs, long hash) {
        var puzzle =
                (ReversiblePuzzle) new PuzzleSpec(name, moves == null ? Map.of() : Map.of("moves", moves)).puzzle();
        Encoding encoding = puzzle.encoding(encodingName);
        var random = new Random(1);
        byte[] state = puzzle.goal();
        int[] features = new int[encoding.active()];
        long found = 0;
        for (int step = 0; step < 500; step++) {
            state = puzzle.after(state, random.nextInt(puzzle.moveCount())).orElseThrow();
            encoding.encode(state, 0, features, 0);
            found = 31 * found + Arrays.hashCode(IntStream.of(features).sorted().toArray());
        }
        assertThat(encoding.inputs()).isEqualTo(inputs);
        assertThat(found).isEqualTo(hash);
    }
}
