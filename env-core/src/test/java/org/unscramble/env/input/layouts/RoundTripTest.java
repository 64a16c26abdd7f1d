package org.unscramble.env.input.layouts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.input.TestCase;

class RoundTripTest {
    @Test
    void everyFormGivesBackExactlyTheCasesThatWereWritten() {
        assertThat(LongStream.range(0, Long.getLong("files", 600))
                        .mapToObj(RoundTripTest::misreading)
                        .flatMap(Optional::stream)
                        .limit(6))
                .isEmpty();
    }

    private static Optional<String> misreading(long seed) {
        var file = RandomFiles.of(seed);
        List<String> read = new ArrayList<>();
        try {
            for (TestCase test :
                    TestSetReaderTest.read(RandomFiles.saved(file.text(), new SplittableRandom(seed)), file.puzzle())) {
                read.add(RandomFiles.meaning(
                        file.puzzle(), test.id(), test.parse(file.puzzle().notation()), test.optimal()));
            }
        } catch (IOException | InvalidInputException e) {
            read.add(e.getMessage());
        }
        int same = Arrays.mismatch(read.toArray(), file.cases().toArray());
        return same < 0
                ? Optional.empty()
                : Optional.of("\nSeed " + seed + ", case " + same + ": "
                        + read.stream().skip(same).findFirst() + " in\n"
                        + file.text().substring(0, Math.min(500, file.text().length())));
    }
}
