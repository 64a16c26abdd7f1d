package org.unscramble.env.sokoban;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.unscramble.env.views.Strides;

/**
 * A level in which a stride is a walk and one push, or on the way backwards one pull. A state has a bit for each cell of the
 * floor, set where a box stands, and then the player's cell in two bytes.
 */
final class Pushes implements Strides {
    /** Niches tell apart so many counts of regions. */
    private static final int REGIONS = 4;

    private final Level level;
    private final PushBoard board;
    private final MatchingBound toTargets;
    private final MatchingBound toStart;

    /** For each bit of a state its cell, and the reverse. */
    private final int[] cells;

    private final int[] bits;
    private final int planeBytes;
    private final byte[] child;
    private final int[] listed;

    Pushes(Level level) {
        this.level = level;
        this.board = new PushBoard(level);
        this.toTargets = new MatchingBound(level.targets, level::pushesTo);
        this.toStart = new MatchingBound(level.boxes, level::pushesFrom);
        this.cells = level.floor.stream().toArray();
        this.bits = new int[level.floor.length()];
        IntStream.range(0, cells.length).forEach(bit -> bits[cells[bit]] = bit);
        this.planeBytes = (cells.length + Byte.SIZE - 1) / Byte.SIZE;
        this.child = new byte[stateBytes()];
        this.listed = new int[level.boxes.length];
    }

    @Override
    public int stateBytes() {
        return planeBytes + Character.BYTES;
    }

    @Override
    public void roots(Way way, Children roots) {
        board.place(way == Way.BACKWARDS ? level.targets : level.boxes);
        IntStream.Builder players = IntStream.builder();
        switch (way) {
            case EXACT -> players.add(level.player);
            case FORWARDS -> players.add(board.walkFrom(level.player));
            case BACKWARDS -> board.regions(players);
        }
        players.build().mapToObj(player -> packed(player).clone()).toList().forEach(root -> roots.add(root, 0));
    }

    @Override
    public void expand(Way way, byte[] states, int at, Children children) {
        board.walkFrom(unpack(states, at));
        int[] steps = board.steps.clone();
        int[] boxes = board.boxes.clone();
        boolean pulls = way == Way.BACKWARDS;
        for (int index = 0; index < boxes.length; index++) {
            for (int offset : board.offsets) {
                int to = boxes[index] + offset;
                int before = pulls ? to : boxes[index] - offset;
                if (steps[before] == PushBoard.BLOCKED || (pulls ? toStart : toTargets).isDead(to)) {
                    continue;
                }
                // Judging the last child has moved the boxes.
                board.place(boxes);
                if (board.isFree(pulls ? to + offset : to)) {
                    board.move(index, to);
                    int after = pulls ? to + offset : boxes[index];
                    children.add(
                            packed(way == Way.EXACT ? after : board.walkFrom(after)),
                            way == Way.EXACT ? steps[before] + 1 : 1);
                }
            }
        }
    }

    @Override
    public Optional<Judgement> judge(Way way, byte[] state) {
        unpack(state, 0);
        boolean pulls = way == Way.BACKWARDS;
        int bound = pulls ? toStart.of(board.boxes) : bound(board.boxes);
        if (bound >= Level.UNREACHABLE) {
            return Optional.empty();
        }
        int home = 0;
        for (int box : board.boxes) {
            home += Arrays.binarySearch(pulls ? level.boxes : level.targets, box) >= 0 ? 1 : 0;
        }
        return Optional.of(new Judgement(
                bound, way == Way.EXACT ? 0 : home * REGIONS + Math.min(REGIONS, board.regions(cell -> {})) - 1));
    }

    /** For a state that starts with the same bits for its boxes, as those of {@link Pushing} for one level do. */
    float bound(byte[] states, int at) {
        int pushes = bound(boxesOf(states, at));
        return pushes >= Level.UNREACHABLE ? Float.POSITIVE_INFINITY : (float) pushes;
    }

    /** The pushes that these boxes need at least, or {@link Level#UNREACHABLE} or more. */
    int bound(int[] boxes) {
        board.place(boxes.clone());
        return board.isFrozen(toTargets) ? Level.UNREACHABLE : toTargets.of(boxes);
    }

    @Override
    public int[] moves(List<byte[]> path) {
        IntStream.Builder moves = IntStream.builder();
        int player = level.player;
        for (int stride = 1; stride < path.size(); stride++) {
            int from = onlyIn(path.get(stride - 1), path.get(stride));
            int offset = onlyIn(path.get(stride), path.get(stride - 1)) - from;
            unpack(path.get(stride - 1), 0);
            board.walkFrom(from - offset);
            while (player != from - offset) {
                int here = player;
                int step = direction(tried -> board.steps[here + tried] == board.steps[here] - 1);
                moves.add(step);
                player += board.offsets[step];
            }
            moves.add(Grid.DIRECTIONS + direction(tried -> tried == offset));
            player = from;
        }
        return moves.build().toArray();
    }

    private int direction(IntPredicate ofOffset) {
        return IntStream.range(0, Grid.DIRECTIONS)
                .filter(direction -> ofOffset.test(board.offsets[direction]))
                .findFirst()
                .orElseThrow();
    }

    /** The cell of the box that one state has and the other has not. */
    private int onlyIn(byte[] one, byte[] other) {
        BitSet boxes = BitSet.valueOf(one);
        boxes.andNot(BitSet.valueOf(other));
        return cells[boxes.nextSetBit(0)];
    }

    private int[] boxesOf(byte[] states, int at) {
        for (int i = 0, count = 0; i < planeBytes; i++) {
            for (int set = Byte.toUnsignedInt(states[at + i]); set != 0; set &= set - 1) {
                listed[count++] = cells[i * Byte.SIZE + Integer.numberOfTrailingZeros(set)];
            }
        }
        return listed;
    }

    /** Places the state's boxes on the board, and returns its player. */
    private int unpack(byte[] states, int at) {
        board.place(boxesOf(states, at));
        return cells[
                Byte.toUnsignedInt(states[at + planeBytes])
                        | Byte.toUnsignedInt(states[at + planeBytes + 1]) << Byte.SIZE];
    }

    private byte[] packed(int player) {
        Arrays.fill(child, (byte) 0);
        for (int box : board.boxes) {
            child[bits[box] / Byte.SIZE] |= (byte) (1 << bits[box] % Byte.SIZE);
        }
        child[planeBytes] = (byte) bits[player];
        child[planeBytes + 1] = (byte) (bits[player] >> Byte.SIZE);
        return child;
    }
}
