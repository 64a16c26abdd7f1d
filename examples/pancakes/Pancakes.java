import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unscramble.env.*;

/** Eight pancakes, listed from the top, to be sorted by size. Move m flips the top m + 2. */
public final class Pancakes implements ReversiblePuzzle, Notation {
    private static final int COUNT = 8;

    @Override public String name() { return "pancakes"; }

    @Override public int stateBytes() { return COUNT; }

    @Override public int moveCount() { return COUNT - 1; }

    @Override public int inverse(int move) { return move; }

    @Override public byte[] goal() { return bytes(IntStream.range(0, COUNT).toArray()); }

    @Override public byte[] randomState(RandomGenerator random) { return bytes(Permutations.random(COUNT, random)); }

    @Override public List<Encoding> encodings() { return List.of(new OneHotBytes("sizes", COUNT, COUNT)); }

    @Override public Notation notation() { return this; }

    @Override
    public boolean apply(byte[] from, int fromAt, int move, byte[] to, int toAt) {
        for (int i = 0; i < COUNT; i++) {
            to[toAt + i] = from[fromAt + (i <= move + 1 ? move + 1 - i : i)];
        }
        return true;
    }

    @Override
    public boolean isGoal(byte[] states, int at) {
        return IntStream.range(0, COUNT).allMatch(i -> states[at + i] == i);
    }

    @Override
    public byte[] parseState(String text) {
        Notation.checkLength(text);
        int[] sizes = text.replaceAll("[\\s,]", "").chars().map(digit -> digit - '1').toArray();
        if (!Arrays.equals(IntStream.of(sizes).sorted().toArray(), IntStream.range(0, COUNT).toArray())) {
            throw new InvalidInputException("a stack has each size from 1 to " + COUNT + " once");
        }
        return bytes(sizes);
    }

    @Override
    public String formatState(byte[] state) { return join(IntStream.range(0, COUNT).map(i -> state[i] + 1)); }

    @Override
    public String formatMoves(int[] moves) { return join(IntStream.of(moves).map(move -> move + 2)); }

    private static String join(IntStream numbers) {
        return numbers.mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }

    private static byte[] bytes(int[] sizes) {
        byte[] state = new byte[COUNT];
        IntStream.range(0, COUNT).forEach(i -> state[i] = (byte) sizes[i]);
        return state;
    }
}
