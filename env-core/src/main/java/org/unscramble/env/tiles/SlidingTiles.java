package org.unscramble.env.tiles;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.unscramble.env.Encoding;
import org.unscramble.env.Notation;
import org.unscramble.env.OneHotBytes;
import org.unscramble.env.Permutations;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Symmetries;

/** A state is the tile in each cell, row by row, with 0 for the blank. A move is where the blank goes. */
public final class SlidingTiles implements Puzzle {
    static final String MOVES = "UDLR";

    private final int side;
    private final int cells;
    private final byte[] goal;

    /** For each cell and move, the blank's next cell, or -1 at the border. */
    private final int[] neighbour;

    public SlidingTiles(int side) {
        this.side = side;
        this.cells = side * side;
        this.goal = new byte[cells];
        this.neighbour = new int[cells * MOVES.length()];
        for (int cell = 0; cell < cells; cell++) {
            goal[cell] = (byte) ((cell + 1) % cells);
            int at = cell * MOVES.length();
            neighbour[at] = cell >= side ? cell - side : -1;
            neighbour[at + 1] = cell + side < cells ? cell + side : -1;
            neighbour[at + 2] = cell % side > 0 ? cell - 1 : -1;
            neighbour[at + 3] = cell % side < side - 1 ? cell + 1 : -1;
        }
    }

    @Override
    public String name() {
        return "puzzle" + (cells - 1);
    }

    @Override
    public int stateBytes() {
        return cells;
    }

    @Override
    public int moveCount() {
        return MOVES.length();
    }

    @Override
    public boolean apply(byte[] from, int fromAt, int move, byte[] to, int toAt) {
        int blank = blank(from, fromAt);
        int target = neighbour[blank * MOVES.length() + move];
        if (target < 0) {
            return false;
        }
        System.arraycopy(from, fromAt, to, toAt, cells);
        to[toAt + blank] = from[fromAt + target];
        to[toAt + target] = 0;
        return true;
    }

    @Override
    public int inverse(int move) {
        return move ^ 1;
    }

    @Override
    public byte[] goal() {
        return goal.clone();
    }

    @Override
    public boolean isGoal(byte[] states, int at) {
        return Arrays.equals(states, at, at + cells, goal, 0, cells);
    }

    @Override
    public byte[] randomState(RandomGenerator random) {
        byte[] state = new byte[cells];
        do {
            int[] tiles = Permutations.random(cells, random);
            for (int cell = 0; cell < cells; cell++) {
                state[cell] = (byte) tiles[cell];
            }
        } while (!isSolvable(state));
        return state;
    }

    @Override
    public Notation notation() {
        return new TilesNotation(this);
    }

    @Override
    public List<Encoding> encodings() {
        return List.of(new OneHotBytes("tiles", cells, cells));
    }

    @Override
    public Optional<Symmetries> symmetries() {
        return Optional.of(new Mirror(side));
    }

    /** Each move is one swap and one step of the blank, so the two parities agree in every solvable state. */
    boolean isSolvable(byte[] state) {
        int[] homes = new int[cells];
        Arrays.setAll(homes, cell -> Math.floorMod(state[cell] - 1, cells));
        int blank = blank(state, 0);
        return Permutations.isOdd(homes) == ((blank / side + blank % side) % 2 == 1);
    }

    private static int blank(byte[] states, int at) {
        int cell = 0;
        while (states[at + cell] != 0) {
            cell++;
        }
        return cell;
    }
}
