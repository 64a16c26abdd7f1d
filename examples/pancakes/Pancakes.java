import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.unscramble.env.*;

/** Eight pancakes to be sorted by size. A state is their sizes as digits, from the top. Move m flips the top m + 2. */
public final class Pancakes implements ReversiblePuzzle, Notation {
    private static final byte[] SORTED = "12345678".getBytes(US_ASCII);
    private static final int COUNT = SORTED.length;

    public String name() {
        return "pancakes";
    }

    public int stateBytes() {
        return COUNT;
    }

    public int moveCount() {
        return COUNT - 1;
    }

    public int inverse(int move) {
        return move;
    }

    public byte[] goal() {
        return SORTED.clone();
    }

    public boolean isGoal(byte[] states, int at) {
        return Arrays.equals(states, at, at + COUNT, SORTED, 0, COUNT);
    }

    public boolean apply(byte[] from, int fromAt, int move, byte[] to, int toAt) {
        for (int i = 0; i < COUNT; i++) {
            to[toAt + i] = from[fromAt + (i <= move + 1 ? move + 1 - i : i)];
        }
        return true;
    }

    public List<Encoding> encodings() {
        return List.of(new OneHotBytes("sizes", COUNT, SORTED[COUNT - 1] + 1));
    }

    public Notation notation() {
        return this;
    }

    public byte[] parseState(String text) {
        byte[] state = text.replaceAll("[\\s,]", "").getBytes(US_ASCII);
        byte[] sizes = state.clone();
        Arrays.sort(sizes);
        if (!Arrays.equals(sizes, SORTED)) {
            throw new InvalidInputException("a stack has each size from 1 to " + COUNT + " once");
        }
        return state;
    }

    public String formatState(byte[] state) {
        return new String(state, US_ASCII);
    }

    public String formatMoves(int[] moves) {
        return Arrays.stream(moves).mapToObj(move -> "" + (move + 2)).collect(Collectors.joining(" "));
    }
}
