package org.unscramble.search.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.env.LevelPuzzle;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Rules;
import org.unscramble.env.views.Ends;
import org.unscramble.search.AlteredRules;
import org.unscramble.search.Budget;
import org.unscramble.search.Outcome;
import org.unscramble.search.Search;
import org.unscramble.search.SearchSettings;
import org.unscramble.search.endgame.Distances;
import org.unscramble.search.states.RedundantMoves;
import org.unscramble.search.states.StateTable;

/**
 * Finds further solutions of a state that has one. Near the goal it lists them all, by length. Further away it searches
 * again, with a state of each known solution blocked. No solution visits a state twice or has moves that cancel.
 */
final class MoreSolutions {
    private static final int TABLE_STATES = 300_000;
    private static final long LISTING_NODES = 3_000_000;

    /** A search may find the same solution in another order, and then another state is blocked. */
    private static final int SEARCHES_FOR_EACH = 3;

    private final Searches searches;
    private final Puzzle puzzle;
    private final byte[] start;
    private final int wanted;
    private final Map<List<Integer>, int[]> found = new LinkedHashMap<>();
    private final StateTable blocked;
    private final Map<List<Integer>, Boolean> commuting = new HashMap<>();
    private final List<byte[]> samples;
    private final RedundantMoves redundant;
    private long nodes;

    MoreSolutions(Searches searches, byte[] start, int wanted) {
        this.searches = searches;
        this.puzzle = searches.puzzle();
        this.start = start;
        this.wanted = wanted;
        this.redundant = RedundantMoves.of(puzzle, start);
        this.blocked = new StateTable(start.length);
        SplittableRandom random = new SplittableRandom(1);
        this.samples =
                Stream.generate(() -> puzzle.randomState(random)).limit(4).toList();
    }

    /** The shortest first, with {@code first} unless enough are shorter. */
    List<int[]> besides(int[] first, Budget budget) {
        long startNanos = System.nanoTime();
        keep(first);
        list(first.length);
        if (searches.assembly().search().algorithm().needsHeuristic() && found.size() < wanted) {
            SearchSettings usual = searches.assembly().search();
            Search search = searches.assembly()
                    .with(new SearchSettings(usual.algorithm().oneSided(), usual.maxNodes(), SearchSettings.ONE_PASS))
                    .create(
                            puzzle,
                            searches.tables(),
                            searches.guides().apply(puzzle),
                            searches.threads(),
                            rules -> new Blocking(rules, blocked));
            List<int[]> open = new ArrayList<>(found.values());
            for (int tries = 0;
                    found.size() < wanted
                            && tries < SEARCHES_FOR_EACH * wanted
                            && open.stream().filter(this::block).count() > 0;
                    tries++) {
                open = search.search(start, budget.less(0, startNanos)) instanceof Outcome.Solved solved
                        ? List.of(solved.moves())
                        : List.of();
                open.stream().map(puzzle::simplify).forEach(this::keep);
            }
        }
        return found.values().stream()
                .sorted(Comparator.comparingInt(moves -> moves.length))
                .limit(wanted)
                .toList();
    }

    private void list(int known) {
        Ends ends = puzzle.ends(start);
        Distances levels = new Distances(puzzle, ends, Integer.MAX_VALUE, TABLE_STATES, done -> {});
        int longest = Math.min(Byte.MAX_VALUE, 2 * known + 2 * levels.depth());
        for (int length = 1; length <= longest && nodes < LISTING_NODES && !hasEnoughUpTo(length - 1); length++) {
            for (byte[] from : ends.starts()) {
                list(levels, !ends.goals().isEmpty(), new ArrayList<>(List.of(from)), new int[length]);
            }
        }
    }

    private void list(Distances levels, boolean isBounded, List<byte[]> path, int[] moves) {
        int made = path.size() - 1;
        byte[] state = path.get(made);
        if (made == moves.length || puzzle.isGoal(state, 0)) {
            if (made == moves.length && puzzle.isGoal(state, 0) && puzzle.simplify(moves).length == made) {
                keep(moves.clone());
            }
            return;
        }
        for (int move = 0;
                move < puzzle.moveCount()
                        && nodes < LISTING_NODES
                        && !(found.size() >= wanted && hasEnoughUpTo(moves.length));
                move++) {
            byte[] child = new byte[state.length];
            boolean isInOrder = made == 0 || move >= moves[made - 1] || !commute(move, moves[made - 1]);
            int run = redundant.run(
                    made < 2 ? Rules.NO_MOVE : moves[made - 2], made < 1 ? Rules.NO_MOVE : moves[made - 1]);
            if (isInOrder && !redundant.isWasteful(run, move) && puzzle.apply(state, 0, move, child, 0)) {
                nodes++;
                if ((!isBounded || levels.boundOf(child) < moves.length - made)
                        && path.stream().noneMatch(earlier -> Arrays.equals(earlier, child))) {
                    moves[made] = move;
                    path.add(child);
                    list(levels, isBounded, path, moves);
                    path.remove(made + 1);
                }
            }
        }
    }

    private boolean hasEnoughUpTo(int length) {
        return found.values().stream().filter(moves -> moves.length <= length).count() >= wanted;
    }

    /** Under its normal form: of the moves that could come next, always the one with the least number. */
    private void keep(int[] solution) {
        List<Integer> rest = new ArrayList<>(IntStream.of(solution).boxed().toList());
        List<Integer> normal = new ArrayList<>();
        while (!rest.isEmpty()) {
            int next = IntStream.range(0, rest.size())
                    .filter(at -> rest.subList(0, at).stream().allMatch(earlier -> commute(earlier, rest.get(at))))
                    .boxed()
                    .min(Comparator.comparing(rest::get))
                    .orElseThrow();
            int move = rest.remove(next);
            // A half turn may be made either way round.
            boolean isHalf = rest.contains(move)
                    && rest.indexOf(move) >= next
                    && rest.subList(0, rest.indexOf(move)).stream().allMatch(other -> commute(move, other))
                    && turnsHalfWay(move);
            if (isHalf) {
                rest.remove(Integer.valueOf(move));
            }
            normal.addAll(isHalf ? Collections.nCopies(2, Math.min(move, puzzle.inverse(move))) : List.of(move));
        }
        found.putIfAbsent(normal, solution);
    }

    private boolean turnsHalfWay(int move) {
        return puzzle.inverse(move) != Rules.NO_MOVE
                && actAlike(new int[] {move, move}, new int[] {puzzle.inverse(move), puzzle.inverse(move)});
    }

    private boolean commute(int one, int other) {
        return commuting.computeIfAbsent(
                List.of(one, other), pair -> one == other || actAlike(new int[] {one, other}, new int[] {other, one}));
    }

    private boolean actAlike(int[] one, int[] other) {
        return !(puzzle instanceof LevelPuzzle)
                && samples.stream()
                        .allMatch(sample -> puzzle.after(sample, one)
                                .filter(end -> puzzle.after(sample, other)
                                        .filter(same -> Arrays.equals(same, end))
                                        .isPresent())
                                .isPresent());
    }

    /** Blocks a state about halfway to the endgame table, for each start, if the solution has a free one there. */
    private boolean block(int[] solution) {
        int before = blocked.size();
        for (int made = (solution.length - searches.endgameDepth() + 1) / 2;
                made > 0 && made < solution.length && blocked.size() == before;
                made--) {
            int[] head = Arrays.copyOf(solution, made);
            List<byte[]> starts = puzzle.ends(start).starts();
            (starts.size() > 1 ? starts : List.of(start))
                    .forEach(from -> blocked.intern(puzzle.after(from, head).orElseThrow(), 0));
        }
        return blocked.size() > before;
    }

    private record Blocking(Rules rules, StateTable blocked) implements AlteredRules {
        @Override
        public boolean apply(byte[] from, int fromAt, int move, byte[] to, int toAt) {
            return rules.apply(from, fromAt, move, to, toAt) && blocked.find(to, toAt) < 0;
        }

        /** One order of two moves may pass a blocked state where the other does not. */
        @Override
        public boolean runsActAlikeEverywhere() {
            return false;
        }
    }
}
