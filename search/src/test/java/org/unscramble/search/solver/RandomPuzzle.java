package org.unscramble.search.solver;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A small random puzzle with like pieces, as a generators file or as a KPuzzle with orientations, and its own rules. A slot holds
 * its piece times the orientations, plus its orientation.
 */
final class RandomPuzzle {
    private static final int ANY = -1;

    private record Move(int[] sources, int[] twists) {}

    private final SplittableRandom random;
    private final boolean isKPuzzle;
    private final int orientations;
    private final int size;
    private final int[] solved;
    private final Map<String, Move> all = new TreeMap<>();
    private final Map<String, Move> chosen = new TreeMap<>();
    private final int[] goal;
    private final boolean hasAGoal;

    /** The piece whose orientation the goal ignores, if any. */
    private final int unoriented;

    RandomPuzzle(SplittableRandom random) {
        this.random = random;
        this.isKPuzzle = random.nextInt(3) == 0;
        this.orientations = isKPuzzle ? random.nextInt(1, 4) : 1;
        this.size = orientations > 1 ? random.nextInt(2, 5) : random.nextInt(4, 8);
        int kinds = random.nextInt(2, size + 3);
        this.solved = IntStream.range(0, size)
                .map(slot -> orientations * (kinds >= size ? slot : random.nextInt(kinds)))
                .toArray();
        for (int move = random.nextInt(1, 5); move > 0; move--) {
            Move made = randomMove();
            all.put("ABCD".substring(move - 1, move), made);
            if (chosen.isEmpty() || random.nextInt(4) > 0) {
                chosen.put("ABCD".substring(move - 1, move), made);
            }
        }
        this.hasAGoal = random.nextInt(6) > 0;
        this.goal = hasAGoal ? arranged(solved) : solved.clone();
        int blanks = hasAGoal ? Math.max(0, random.nextInt(-1, size)) : 0;
        random.ints(blanks, 0, size).forEach(slot -> goal[slot] = ANY);
        int piece = goal[random.nextInt(size)];
        this.unoriented =
                hasAGoal && piece != ANY && orientations > 1 && random.nextInt(3) == 0 ? piece / orientations : ANY;
    }

    /** Some moves act alike on two halves, so that positions move together as pieces. */
    private Move randomMove() {
        int[] sources = IntStream.range(0, size).toArray();
        int half = size / 2;
        boolean isPaired = size % 3 == 0 || random.nextInt(3) == 0;
        for (int swaps = random.nextInt(1, 4); swaps > 0; swaps--) {
            int one = random.nextInt(isPaired ? half : size);
            int other = random.nextInt(isPaired ? half : size);
            swap(sources, one, one == other && isPaired ? other + half : other);
            swap(sources, isPaired && one != other ? one + half : 0, isPaired && one != other ? other + half : 0);
        }
        if (Arrays.equals(sources, IntStream.range(0, size).toArray())) {
            swap(sources, 0, 1);
        }
        return new Move(
                sources,
                IntStream.range(0, size)
                        .map(slot -> random.nextInt(3) == 0 ? random.nextInt(1 - orientations, orientations) : 0)
                        .toArray());
    }

    String definition() {
        StringJoiner moves = new StringJoiner(",", "{", "}");
        all.forEach((name, move) -> moves.add('"' + name + "\":"
                + (isKPuzzle
                        ? "{\"P\":{\"permutation\":" + Arrays.toString(move.sources) + ",\"orientationDelta\":"
                                + Arrays.toString(move.twists) + "}}"
                        : Arrays.toString(move.sources))));
        return isKPuzzle
                ? "{\"orbits\":[{\"orbitName\":\"P\",\"numPieces\":" + size + ",\"numOrientations\":" + orientations
                        + "}],\"defaultPattern\":" + text(solved) + ",\"moves\":" + moves + "}"
                : "{\"central_state\":" + Arrays.toString(solved) + ",\"generators\":" + moves + "}";
    }

    String chosenMoves() {
        return String.join(",", chosen.keySet());
    }

    /** Empty for the solved puzzle. */
    String goalText() {
        return hasAGoal ? text(goal, unoriented) : "";
    }

    String text(int[] state) {
        return text(state, ANY);
    }

    private String text(int[] state, int ignored) {
        List<String> pieces = IntStream.of(state)
                .mapToObj(slot -> slot == ANY ? (isKPuzzle ? "\"?\"" : "?") : Integer.toString(slot / orientations))
                .toList();
        List<String> twists = IntStream.of(state)
                .mapToObj(slot -> slot == ANY
                        ? "0"
                        : slot / orientations == ignored ? "\"?\"" : Integer.toString(slot % orientations))
                .toList();
        return isKPuzzle
                ? "{\"P\":{\"pieces\":" + pieces + ",\"orientation\":" + twists + "}}"
                : String.join(" ", pieces);
    }

    int[] randomState() {
        return arranged(solved);
    }

    /** By a walk, which may use moves that were not chosen, or in any order at all. */
    private int[] arranged(int[] from) {
        int[] state = from.clone();
        List<Move> moves = List.copyOf((random.nextBoolean() ? all : chosen).values());
        boolean isAWalk = random.nextInt(3) > 0;
        for (int step = 0; step < 15; step++) {
            state = after(state, isAWalk ? moves.get(random.nextInt(moves.size())) : randomMove(), 1);
            swap(state, 0, isAWalk ? 0 : random.nextInt(size));
        }
        return state;
    }

    /** Null if there is no solution. A KPuzzle's moves come with their inverses. */
    Integer distance(int[] start, int wildcards) {
        Set<String> seen = new HashSet<>(Set.of(Arrays.toString(start)));
        List<int[]> level = List.of(start);
        for (int depth = 0; !level.isEmpty(); depth++) {
            if (level.stream().anyMatch(state -> differences(state) <= wildcards)) {
                return depth;
            }
            level = level.stream()
                    .flatMap(state -> chosen.values().stream()
                            .flatMap(move -> Stream.of(after(state, move, 1), after(state, move, isKPuzzle ? -1 : 1))))
                    .filter(state -> seen.add(Arrays.toString(state)))
                    .toList();
        }
        return null;
    }

    boolean solves(int[] start, String moves, int wildcards) {
        int[] state = start;
        for (String name : moves.isEmpty() ? new String[0] : moves.split(" ", -1)) {
            state = after(state, chosen.get(name.substring(0, 1)), name.endsWith("'") ? -1 : 1);
        }
        return differences(state) <= wildcards;
    }

    /** A wrong or twisted piece differs in a place for each of its sides. */
    private int differences(int[] state) {
        return orientations
                * (int) IntStream.range(0, size)
                        .filter(slot -> goal[slot] != ANY && goal[slot] != state[slot])
                        .filter(slot ->
                                goal[slot] / orientations != unoriented || state[slot] / orientations != unoriented)
                        .count();
    }

    private int[] after(int[] state, Move move, int direction) {
        int[] next = new int[size];
        for (int slot = 0; slot < size; slot++) {
            int piece = state[direction > 0 ? move.sources[slot] : slot];
            next[direction > 0 ? slot : move.sources[slot]] =
                    piece - piece % orientations + Math.floorMod(piece + direction * move.twists[slot], orientations);
        }
        return next;
    }

    private static void swap(int[] items, int one, int other) {
        int kept = items[one];
        items[one] = items[other];
        items[other] = kept;
    }
}
