package org.unscramble.search.anytime;

import java.time.Duration;
import java.util.Optional;
import org.unscramble.env.Puzzle;
import org.unscramble.search.Budget;
import org.unscramble.search.Budget.Limit;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Outcome;
import org.unscramble.search.Search;
import org.unscramble.search.model.SearchSettings;
import org.unscramble.search.Cutoff;

/**
 * Runs a beam or batch weighted A* in passes, each on another symmetric or inverse copy. Two small passes lead up to one
 * of the settings' size. Without a solution it goes on widening, up to the budget's nodes. With one, passes look only for
 * a shorter one, also between two of its states, until the settings' {@code anytime} nodes are spent or none can be left.
 *
 * @param heuristic the passes' own, which is for the way to the endgame table
 */
public record AnytimeSearch(
        Puzzle puzzle, SearchSettings settings, Passes passes, Heuristic heuristic, int endgameDepth)
        implements Search {
    private static final int GROWTH = 16;
    private static final int PATIENCE = 40;

    /** Moves by which a shorter solution's estimates may overshoot more than those along the known one. */
    private static final float FIRST_MARGIN = 3;

    /** The margin is doubled up to this when a pass finds no state within it, which is no proof that none is shorter. */
    private static final float LAST_MARGIN = 6;

    /** Of the nodes that are left, the share that a pass is planned to take, since one that is cut short is lost. */
    private static final double PLANNED_SHARE = 0.93;

    /** A weight that ran out of nodes was too high for the model. */
    private static final double WEIGHT_AFTER_FAILURE = 0.6;

    /** Its multiples spread the cuts evenly along a solution. */
    private static final double GOLDEN_RATIO = 0.6180339887498949;

    /** Makes one pass, which goes on to the puzzle's own goal. The cutoff counts the moves to the endgame table. */
    public interface Passes {
        Search create(SearchSettings settings, Cutoff cutoff);
    }

    @Override
    public Outcome search(byte[] start, Budget budget) {
        return new Run(start, budget).outcome();
    }

    private final class Run {
        private final byte[] start;
        private final Budget budget;
        private final long startNanos = System.nanoTime();
        private final long allowance;
        private SearchSettings pass;
        private long mostSize = SearchSettings.MAX_SIZE;
        private int made;
        private long nodes;
        private float margin = FIRST_MARGIN;

        /** Of the last pass, for each unit of its size, as if it had been of the whole solution. */
        private double nodesPerSize;

        Run(byte[] start, Budget budget) {
            this.start = start;
            this.budget = budget;
            this.allowance = Math.min(settings.anytime(), budget.maxNodes());
            double shareAllowed = (double) allowance / (double) settings.anytime();
            this.pass = settings.sized((long) (shareAllowed * settings.size() / (GROWTH * GROWTH)));
        }

        Outcome outcome() {
            while (true) {
                Subproblem problem =
                        Subproblem.afterFreeDetour(puzzle, start, made).copy(puzzle, made);
                // A beam ends by itself when it stalls, but A* never does.
                long most = settings.isBeam() ? budget.maxNodes() : Math.max(allowance / 2, budget.maxNodes() / GROWTH);
                Outcome outcome = run(problem, new Cutoff(Integer.MAX_VALUE, 0, PATIENCE), most);
                Optional<int[]> solution = solution(problem, outcome);
                if (solution.isPresent()) {
                    int[] shortest = improved(solution.get());
                    return new Outcome.Solved(shortest, nodes);
                }
                if (outcome instanceof Outcome.Exhausted) {
                    return new Outcome.Exhausted(nodes);
                }
                Optional<Limit> end = end(outcome);
                if (end.isPresent()) {
                    return new Outcome.GaveUp(end.get(), nodes);
                }
                pass = settings.isBeam()
                        ? pass.sized(Math.max(2L * pass.size(), Math.min(grown(), affordable(1))))
                        : pass.weighted(pass.weight() * WEIGHT_AFTER_FAILURE);
            }
        }

        private int[] improved(int[] first) {
            int[] best = first;
            int largest = pass.size();
            for (int afterLargest = 0; best.length > endgameDepth + 1; ) {
                // Passes rise to the settings' size, or as far as they can be paid for, and only then take turns with
                // stretches.
                boolean rising = Math.min(grown(), affordable(1)) > largest;
                afterLargest = rising ? 0 : afterLargest + 1;
                Subproblem stretch = afterLargest % 3 == 0 ? Subproblem.whole(start) : stretch(best, afterLargest);
                double share = 1 - (double) stretch.fixedMoves() / best.length;
                long size =
                        Math.min(affordable(share), rising ? grown() : afterLargest % 6 == 0 ? 2L * largest : largest);
                if (size < Math.max(1, largest / 4)) {
                    break;
                }
                pass = pass.sized(size);
                largest = Math.max(largest, pass.size());
                double before = nodesPerSize;
                Subproblem problem = stretch.copy(puzzle, made);
                int longest = best.length - 1 - problem.fixedMoves() - endgameDepth;
                Outcome outcome = run(problem, new Cutoff(longest, slack(best), PATIENCE), allowance - nodes);
                nodesPerSize /= share;
                int known = best.length;
                best = solution(problem, outcome)
                        .filter(moves -> moves.length < known)
                        .orElse(best);
                if (end(outcome).equals(Optional.of(Limit.MEMORY))) {
                    mostSize = size / 2;
                    largest = (int) mostSize;
                    nodesPerSize = before;
                } else if (end(outcome).isPresent()) {
                    break;
                } else if (outcome instanceof Outcome.Exhausted && problem.fixedMoves() == 0) {
                    if (margin >= LAST_MARGIN) {
                        break;
                    }
                    margin *= 2;
                }
            }
            return best;
        }

        /** A tail, or every second time a head if there is one. Each is at least a third of the solution. */
        private Subproblem stretch(int[] best, int number) {
            int fixed = (int) (best.length * (number * GOLDEN_RATIO % 1) * 2 / 3);
            return (number % 2 == 0 ? Subproblem.head(puzzle, best, best.length - fixed) : Optional.<Subproblem>empty())
                    .orElseGet(() -> Subproblem.tail(puzzle, start, best, fixed));
        }

        private long grown() {
            return Math.min(settings.size(), (long) GROWTH * pass.size());
        }

        /** The size of the largest pass that fits the allowance and the memory, if it covers this share of the solution. */
        private long affordable(double share) {
            return Math.min(mostSize, (long) (PLANNED_SHARE * (double) (allowance - nodes) / (nodesPerSize * share)));
        }

        private Outcome run(Subproblem problem, Cutoff cutoff, long most) {
            Duration left = budget.timeout().minusNanos(System.nanoTime() - startNanos);
            Outcome outcome = passes.create(pass, cutoff)
                    .search(
                            problem.start(),
                            new Budget(Math.min(most, budget.maxNodes() - nodes), left, budget.maxBytes()));
            made++;
            // At least one, so that passes with nothing to do cannot go on for ever.
            nodes += outcome instanceof Outcome.GaveUp ? Math.max(1, outcome.nodes()) : outcome.nodes();
            nodesPerSize = Math.max(1, (double) outcome.nodes() / pass.size());
            return outcome;
        }

        private Optional<int[]> solution(Subproblem problem, Outcome outcome) {
            return outcome instanceof Outcome.Solved solved
                    ? problem.toSolution()
                            .apply(solved.moves())
                            .map(puzzle::simplify)
                            .filter(moves -> puzzle.isSolvedBy(start, moves))
                    : Optional.empty();
        }

        /** The limit that leaves no room for another pass, if one does. */
        private Optional<Limit> end(Outcome outcome) {
            if (outcome instanceof Outcome.GaveUp gaveUp
                    && (gaveUp.limit() == Limit.TIME || gaveUp.limit() == Limit.MEMORY)) {
                return Optional.of(gaveUp.limit());
            }
            return nodes >= budget.maxNodes() ? Optional.of(Limit.NODES) : Optional.empty();
        }

        /** A learned estimate is no bound, so this measures by how much it overshoots along the known solution. */
        private float slack(int[] solution) {
            int toTable = solution.length - endgameDepth;
            byte[] states = new byte[(toTable + 1) * start.length];
            System.arraycopy(start, 0, states, 0, start.length);
            for (int step = 0; step < toTable; step++) {
                puzzle.apply(states, step * start.length, solution[step], states, (step + 1) * start.length);
            }
            float[] costToGo = new float[toTable];
            heuristic.estimate(states, 0, toTable, costToGo);
            float overshoot = 0;
            for (int step = 0; step < toTable; step++) {
                overshoot = Math.max(overshoot, costToGo[step] - (float) (toTable - step));
            }
            return overshoot + margin;
        }
    }
}
