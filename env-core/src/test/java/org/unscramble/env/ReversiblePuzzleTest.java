package org.unscramble.env;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReversiblePuzzleTest {
    /** Four switches. Every move flips the parity of the state. */
    private static final class Switches implements ReversiblePuzzle {
        @Override
        public String name() {
            return "switches";
        }

        @Override
        public int stateBytes() {
            return 1;
        }

        @Override
        public int moveCount() {
            return 4;
        }

        @Override
        public int inverse(int move) {
            return move;
        }

        @Override
        public byte[] goal() {
            return new byte[1];
        }

        @Override
        public boolean isGoal(byte[] states, int at) {
            return states[at] == 0;
        }

        @Override
        public boolean apply(byte[] from, int fromAt, int move, byte[] to, int toAt) {
            to[toAt] = (byte) (from[fromAt] ^ (1 << move));
            return true;
        }

        @Override
        public Notation notation() {
            throw new UnsupportedOperationException();
        }

        @Override
        public List<Encoding> encodings() {
            return List.of();
        }
    }

    @Test
    void randomStatesHaveBothParities() {
        var random = new SplittableRandom(1);
        assertThat(IntStream.range(0, 300)
                        .map(i -> new Switches().randomState(random)[0])
                        .distinct())
                .hasSize(16);
    }
}
