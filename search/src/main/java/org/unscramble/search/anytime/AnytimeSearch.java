package org.unscramble.search.anytime;

import static org.unscramble.search.anytime.Plan.GROWTH;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.unscramble.env.Puzzle;
import org.unscramble.env.permutation.PermutationPuzzle;
import org.unscramble.search.Algorithm;
import org.unscramble.search.Budget;
import org.unscramble.search.Cutoff;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Limit;
import org.unscramble.search.Outcome;
import org.unscramble.search.Search;
import org.unscramble.search.Wildcards;

/**
 * Runs a search in passes, each on another symmetric or inverse copy of the state. Two small passes lead up to one of the
 * full size. Until there is a solution, passes go on within the budget's nodes. After that they look only for a shorter
 * solution, also between two states of the known one, until {@code anytime} nodes are spent or no shorter one is likely.
 *
 * @param excess as {@link org.unscramble.search.SearchSettings} has it
 * @param heuristic the one that the passes use, which estimates the way to the endgame table
 */
public record AnytimeSearch(
        Puzzle puzzle,
        Algorithm.Resizable fullSize,
        long anytime,
        int excess,
        Passes passes,
        Heuristic heuristic,
        int endgameDepth)
        implements Search {
    private static final int PATIENCE = 40;

    /** Moves by which a shorter solution's estimates may overshoot more than those along the known one. */
    private static final float FIRST_MARGIN = 3;

    /** The margin is doubled up to this when a pass finds no state within it, which is no proof that none is shorter. */
    private static final float LAST_MARGIN = 6;

    /** Of the nodes that are left, the share that a pass is planned to take, since one that is cut short is lost. */
    private static final double PLANNED_SHARE = 0.93;

    /** The last pass after a stall has so many times the usual nodes. */
    private static final int MOST_AFTER_A_STALL = 8;

    /** Makes one pass, which goes on to the cutoff's target or the puzzle's own goal. The cutoff counts the moves to the endgame table. */
    public interface Passes {
        Search create(Algorithm algorithm, Cutoff cutoff);
    }

    @Override
    public Outcome search(byte[] start, Budget budget) {
        return search(start, budget, solution -> {});
    }

    @Override
    public Outcome search(byte[] start, Budget budget, Consumer<Outcome.Solved> found) {
        return new Run(start, budget, found, Wildcards.NONE).outcome();
    }

    @Override
    public Search allowing(Wildcards wildcards) {
        return (start, budget) -> new Run(start, budget, solution -> {}, wildcards).outcome();
    }

    private record Shortening(Outcome outcome, int[] best) {}

    private final class Run {
        private final byte[] start;
        private final Budget budget;
        private final long startNanos = System.nanoTime();
        private final long allowance;
        private final Plan plan;
        private Algorithm.Resizable pass;
        private long mostSize = Math.max(Algorithm.MAX_SIZE, fullSize.size());
        private int made;
        private long nodes;
        private float margin = FIRST_MARGIN;

        /** Nodes per unit of beam width in the last pass, scaled to a whole solution. It predicts the next pass's cost. */
        private double nodesPerSize;

        private final Consumer<Outcome.Solved> found;

        private final Predicate<int[]> meetsWildcards;

        /** Those at which passes end. It becomes 0 once such an end has proved false. */
        private int wildcards;

        Run(byte[] start, Budget budget, Consumer<Outcome.Solved> found, Wildcards allowed) {
            this.meetsWildcards = allowed.solves();
            this.wildcards = puzzle instanceof PermutationPuzzle ? allowed.count() : 0;
            this.found = found;
            this.start = start;
            this.budget = budget;
            this.allowance = Math.min(anytime, budget.maxNodes());
            this.plan = Plan.of(puzzle, fullSize, endgameDepth, start);
            double shareAllowed = (double) allowance / (double) anytime;
            this.pass = fullSize.sized((long) (shareAllowed * fullSize.size() / (GROWTH * GROWTH)));
        }

        Outcome outcome() {
            while (true) {
                Subproblem problem =
                        Subproblem.afterFreeDetour(puzzle, start, made).copy(puzzle, made);
                long most = pass.endsWhenStalled()
                        ? budget.maxNodes()
                        : Math.max(allowance / 2, budget.maxNodes() / GROWTH);
                Outcome outcome = run(problem, new Cutoff(Integer.MAX_VALUE, 0, PATIENCE).allowing(wildcards), most);
                Optional<int[]> solution = solution(problem, outcome);
                if (solution.isPresent()) {
                    int[] shortest = afterAStall(improved(solution.get()));
                    return new Outcome.Solved(shortest, nodes);
                }
                if (outcome instanceof Outcome.Exhausted) {
                    return new Outcome.Exhausted(nodes);
                }
                Optional<Limit> end = end(outcome);
                if (end.isPresent()) {
                    return new Outcome.GaveUp(end.get(), nodes);
                }
                pass = pass.afterFailure(
                        Math.min(Math.min(fullSize.size(), (long) GROWTH * pass.size()), affordable(1)));
            }
        }

        private int[] improved(int[] first) {
            int[] best = first;
            found.accept(new Outcome.Solved(best, nodes));
            int largest = pass.size();
            for (int afterLargest = 0; best.length > endgameDepth + 1; ) {
                long grown = plan.grown(pass.size(), fullSize.size(), affordable(1));
                boolean rising = (afterLargest == 0 || plan.risesAgain()) && Math.min(grown, affordable(1)) > largest;
                afterLargest = rising ? 0 : afterLargest + 1;
                Attempt attempt = rising
                        ? Attempt.WHOLE
                        : plan.cycle().get((afterLargest - 1) % plan.cycle().size());
                int fixedMoves = attempt.fixedMoves(best, afterLargest);
                // The wrong places of a head would come on top of those of the moves after it.
                Subproblem stretch =
                        plan.stretch(wildcards > 0 && fixedMoves > 0 ? Attempt.TAIL : attempt, start, best, fixedMoves);
                double share = 1 - (double) stretch.fixedMoves() / best.length;
                long wanted = rising ? grown : (long) attempt.scale() * largest;
                long size = Math.min(affordable(share), wanted);
                if (size < Math.max(1, largest / 4)) {
                    break;
                }
                pass = pass.sized(pass.pacesItself() ? Math.min(mostSize, wanted) : size);
                largest = Math.max(largest, pass.size());
                double before = nodesPerSize;
                Shortening shortening = shorten(best, stretch, allowance - nodes);
                Outcome outcome = shortening.outcome();
                best = shortening.best();
                nodesPerSize /= share;
                if (end(outcome).filter(Limit::isOfRoom).isPresent()) {
                    mostSize = pass.size() / 2;
                    largest = (int) mostSize;
                    nodesPerSize = before;
                } else if (end(outcome).isPresent()) {
                    break;
                } else if (outcome instanceof Outcome.Exhausted && stretch.fixedMoves() == 0) {
                    if (margin >= LAST_MARGIN) {
                        break;
                    }
                    margin *= 2;
                }
            }
            return best;
        }

        /** A solution far above the estimate is a narrow pass's, which stands because the wide ones stalled. Still wider ones then try again. */
        private int[] afterAStall(int[] known) {
            if (excess == 0 || anytime == 1) {
                return known;
            }
            float[] toTable = new float[1];
            heuristic.estimate(start, 0, 1, toTable);
            float tolerated = toTable[0] + (float) (endgameDepth + excess);
            int[] best = known;
            for (int times = 2; times <= MOST_AFTER_A_STALL && (float) best.length > tolerated; times *= 2) {
                long most = Math.min(allowance, (budget.maxNodes() - nodes) / times) * times;
                pass = fullSize.afterAStall().sized(Math.min(mostSize, most / Math.max(1, best.length - endgameDepth)));
                Subproblem stretch = times < MOST_AFTER_A_STALL
                        ? Subproblem.whole(start)
                        : Subproblem.withoutSymmetry(puzzle, start, best);
                Shortening shortening = shorten(best, stretch, most);
                best = shortening.best();
                if (end(shortening.outcome()).isPresent() || shortening.outcome() instanceof Outcome.Exhausted) {
                    break;
                }
            }
            return best;
        }

        /** One pass, within so many nodes, that looks for a shorter way over a stretch of the best solution. */
        private Shortening shorten(int[] best, Subproblem stretch, long most) {
            Subproblem problem = stretch.copy(puzzle, made);
            int longest = best.length - 1 - problem.fixedMoves() - (wildcards > 0 ? 0 : endgameDepth);
            float slack = stretch.known().isPresent()
                    ? slack(stretch.start(), stretch.known().get())
                    : slack(start, best);
            Outcome outcome = run(
                    problem,
                    new Cutoff(longest, slack, PATIENCE)
                            .endingAt(problem.target())
                            .allowing(wildcards),
                    most);
            Optional<int[]> shorter = solution(problem, outcome).filter(moves -> moves.length < best.length);
            shorter.ifPresent(moves -> found.accept(new Outcome.Solved(moves, nodes)));
            return new Shortening(outcome, shorter.orElse(best));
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
            if (!(outcome instanceof Outcome.Solved solved)) {
                return Optional.empty();
            }
            Optional<int[]> solution = problem.toSolution()
                    .apply(solved.moves())
                    .map(puzzle::simplify)
                    .filter(moves -> puzzle.isSolvedBy(start, moves) || meetsWildcards.test(moves));
            wildcards = solution.isPresent() ? wildcards : 0;
            return solution;
        }

        /** The limit that leaves no room for another pass, if one does. */
        private Optional<Limit> end(Outcome outcome) {
            if (outcome instanceof Outcome.GaveUp gaveUp
                    && (gaveUp.limit() == Limit.TIME || gaveUp.limit().isOfRoom())) {
                return Optional.of(gaveUp.limit());
            }
            return nodes >= budget.maxNodes() ? Optional.of(Limit.NODES) : Optional.empty();
        }

        /** A learned estimate is no bound, so this measures by how much it overshoots along the known solution. */
        private float slack(byte[] from, int[] solution) {
            int toTable = Math.max(0, solution.length - endgameDepth);
            byte[] states = new byte[(toTable + 1) * start.length];
            System.arraycopy(from, 0, states, 0, start.length);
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
