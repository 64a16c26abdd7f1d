package org.unscramble.env.cube;

import static org.unscramble.env.cube.Pieces.CORNERS;
import static org.unscramble.env.cube.Pieces.PLACES;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unscramble.env.InvalidInputException;

/** Converts between a state and the colours of the 54 facelets. A colour is the number of its home face. */
final class Colouring {
    /** For each piece and place, pairs of a facelet and its colour. */
    private static final int[][] STICKERS = tabulateStickers();

    private Colouring() {}

    static void paint(Size size, byte[] states, int at, int[] colours, int coloursAt) {
        for (int face = 0; face < Facelets.FACES.length(); face++) {
            colours[coloursAt + Facelets.centre(face)] = face;
        }
        for (int piece = 0; piece < size.pieces; piece++) {
            int[] stickers = STICKERS[piece * PLACES + states[at + piece]];
            for (int i = 0; i < stickers.length; i += 2) {
                colours[coloursAt + stickers[i]] = stickers[i + 1];
            }
        }
    }

    /** The state with these colours, solvable or not. {@code symbols} are the user's names for them, for messages. */
    static byte[] toState(Size size, int[] colours, int[] symbols) {
        byte[] state = new byte[size.pieces];
        for (Pieces kind : size.kinds) {
            locate(kind, colours, symbols, state);
        }
        return state;
    }

    /** How many of the eight corners could exist. */
    static long possibleCorners(int[] colours) {
        return Arrays.stream(STICKERS, 0, CORNERS.count * PLACES)
                .filter(stickers -> matches(stickers, colours))
                .count();
    }

    private static void locate(Pieces kind, int[] colours, int[] symbols, byte[] state) {
        Arrays.fill(state, kind.first, kind.first + kind.count, (byte) -1);
        for (int slot = 0; slot < kind.count; slot++) {
            boolean found = false;
            for (int place = slot * kind.sides; place < (slot + 1) * kind.sides; place++) {
                for (int piece = kind.first; piece < kind.first + kind.count; piece++) {
                    if (!matches(STICKERS[piece * PLACES + place], colours)) {
                        continue;
                    }
                    if (state[piece] >= 0) {
                        throw new InvalidInputException(describe(kind, slot, colours, symbols)
                                + ", and so has the one at " + kind.slotName(state[piece] / kind.sides));
                    }
                    state[piece] = (byte) place;
                    found = true;
                }
            }
            if (!found) {
                throw new InvalidInputException(describe(kind, slot, colours, symbols) + ", a piece that cannot exist");
            }
        }
    }

    private static boolean matches(int[] stickers, int[] colours) {
        for (int i = 0; i < stickers.length; i += 2) {
            if (colours[stickers[i]] != stickers[i + 1]) {
                return false;
            }
        }
        return true;
    }

    private static String describe(Pieces kind, int slot, int[] colours, int[] symbols) {
        return "the " + kind.noun + " at " + kind.slotName(slot) + " has the colours "
                + IntStream.range(slot * kind.sides, (slot + 1) * kind.sides)
                        .mapToObj(place -> Character.toString(symbols[colours[kind.facelet(place)]]))
                        .collect(Collectors.joining("-"));
    }

    private static int[][] tabulateStickers() {
        int[][] table = new int[Pieces.TOTAL * PLACES][];
        for (Pieces kind : Pieces.KINDS) {
            for (int piece = 0; piece < kind.count; piece++) {
                for (int place = 0; place < PLACES; place++) {
                    int[] stickers = new int[2 * kind.sides];
                    for (int side = 0; side < kind.sides; side++) {
                        stickers[2 * side] = kind.facelet(kind.turned(place, side));
                        stickers[2 * side + 1] = Facelets.face(kind.facelet(piece * kind.sides + side));
                    }
                    table[(kind.first + piece) * PLACES + place] = stickers;
                }
            }
        }
        return table;
    }
}
