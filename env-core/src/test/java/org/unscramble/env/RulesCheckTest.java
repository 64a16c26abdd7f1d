package org.unscramble.env;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unscramble.env.input.TestCase;
import org.unscramble.env.input.layouts.LayoutChoice;
import org.unscramble.env.input.tables.Reading;

class RulesCheckTest {
    /** A counter from 0 to 199, which a move raises or lowers by one, round and round. */
    static class Dial implements ReversiblePuzzle, Notation {
        @Override
        public String name() {
            return "dial";
        }

        @Override
        public int stateBytes() {
            return 1;
        }

        @Override
        public int moveCount() {
            return 2;
        }

        @Override
        public int inverse(int move) {
            return 1 - move;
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
            to[toAt] = (byte) Math.floorMod(Byte.toUnsignedInt(from[fromAt]) + 2 * move - 1, 200);
            return true;
        }

        @Override
        public List<Encoding> encodings() {
            return List.of(new OneHotBytes("value", 1, 200));
        }

        @Override
        public Notation notation() {
            return this;
        }

        @Override
        public byte[] parseState(String text) {
            return new byte[] {(byte) Integer.parseInt(text)};
        }

        @Override
        public String formatState(byte[] state) {
            return Integer.toString(Byte.toUnsignedInt(state[0]));
        }

        @Override
        public String formatMoves(int[] moves) {
            return Arrays.toString(moves);
        }
    }

    @ParameterizedTest
    @MethodSource("org.unscramble.env.Puzzles#names")
    void theBuiltInPuzzlesPass(String name) {
        assertThatCode(() -> RulesCheck.of(Puzzles.named(name))).doesNotThrowAnyException();
    }

    @Test
    void bytesAbove127AreInputsOfTheirOwn() {
        RulesCheck.of(new Dial());
        int[] features = new int[2];
        new OneHotBytes("bytes", 2, 256).encode(new byte[] {(byte) 200, (byte) 255}, 0, features, 0);
        assertThat(features).containsExactly(200, 511);
    }

    @Test
    void eachBrokenPromiseIsNamedWithTheClass() {
        Map<Puzzle, String> faults = Map.of(
                new Dial() {
                            @Override
                            public int inverse(int move) {
                                return move;
                            }
                        },
                        "inverse(0) is 0, but that move does not undo it",
                new Dial() {
                            @Override
                            public boolean apply(byte[] from, int fromAt, int move, byte[] to, int toAt) {
                                return super.apply(from, fromAt, move, to, 0);
                            }
                        },
                        "ignores an offset",
                new Dial() {
                            @Override
                            public List<Encoding> encodings() {
                                return List.of(new OneHotBytes("few", 1, 100));
                            }
                        },
                        "has only 100",
                new Dial() {
                            @Override
                            public byte[] parseState(String text) {
                                return goal();
                            }
                        },
                        "reads another state",
                new Dial() {
                            @Override
                            public int[] simplify(int[] moves) {
                                return new int[] {0};
                            }
                        },
                        "simplify()",
                new Dial() {
                            @Override
                            public byte[] goal() {
                                throw new IllegalStateException("no goal");
                            }
                        },
                        "it throws java.lang.IllegalStateException: no goal");
        faults.forEach((puzzle, fault) -> assertThatThrownBy(() -> RulesCheck.of(puzzle))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(puzzle.getClass().getName(), fault));
    }

    @Test
    void anExceptionFromAParserCostsOnlyItsRow() throws IOException {
        Dial dial = new Dial();
        var reader = LayoutChoice.open(
                new ByteArrayInputStream("id\tstate\na\tten\nb\t150\n".getBytes(UTF_8)),
                new Reading(dial, warning -> {}));
        TestCase wrong = reader.next();
        assertThatThrownBy(() -> wrong.parse(dial))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("RulesCheckTest$Dial", "NumberFormatException");
        assertThat(reader.next().parse(dial)).containsExactly(150);
    }
}
