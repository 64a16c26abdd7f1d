package org.unscramble.search.searches.beam;

import java.util.Arrays;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Lineage;
import org.unscramble.search.Spending;

/** Evaluates a beam's states, and ranks what it may expand next: whole states by their estimates, or single edges by a policy. */
abstract sealed class Ranker {

    /** Each rank stands for an equal share of a state's edges. */
    final int ranksPerState;

    /** For each state, the log-probabilities that the heuristic is asked for. */
    final int policyLength;

    /** Of the frontier that was evaluated last. {@link #rank} turns one of these into ranks, in place. */
    float[] costToGo = {};

    float[] logProbabilities = {};

    /** Whether a move was left out for being unlikely, so that running out of states proves nothing. */
    volatile boolean skippedAMove;

    final BeamSearch beam;
    final Paths paths;

    private Ranker(BeamSearch beam, Paths paths, int policyLength) {
        this.beam = beam;
        this.paths = paths;
        this.policyLength = policyLength;
        this.ranksPerState = Math.max(1, policyLength);
    }

    static Ranker of(BeamSearch beam, Paths paths) {
        return beam.settings().needsPolicy() ? new OfEdges(beam, paths) : new OfStates(beam, paths);
    }

    /** Returns {@link #ranksPerState} ranks for each state. The least is best, and an infinite one is of no use. */
    abstract float[] rank(Frontier parents);

    /** As {@link Beam#evaluate}. */
    final float evaluate(Frontier parents, Frontier children, boolean isLast, Spending spending) {
        if (costToGo.length < children.size) {
            costToGo = new float[children.edges.length];
            logProbabilities = new float[costToGo.length * policyLength];
        }
        if (isLast) {
            Arrays.fill(costToGo, 0, children.size, 1);
            return 1;
        }
        Heuristic heuristic = beam.heuristic();
        if (children.notes.length < children.size * heuristic.noteLength()) {
            children.notes = new float[children.edges.length * heuristic.noteLength()];
        }
        Lineage lineage = new Lineage(
                parents.states, parents.notes, children.edges, beam.puzzle().moveCount(), children.notes);
        // The clock is read after each batch, so that even a wide network stops promptly.
        int batch = heuristic.preferredBatch();
        for (int from = 0; from < children.size; from += batch) {
            int to = Math.min(children.size, from + batch);
            heuristic.estimateChildren(children.states, from, to, costToGo, logProbabilities, lineage);
            if (to < children.size) {
                spending.checkTime();
            }
        }
        float least = Float.POSITIVE_INFINITY;
        for (int state = 0; state < children.size; state++) {
            least = costToGo[state] < least ? costToGo[state] : least;
        }
        return least;
    }

    /** Whether a state with this estimate could still beat the cutoff. */
    final boolean isOfUse(float estimate) {
        return estimate < Float.POSITIVE_INFINITY && beam.cutoff().admits(paths.depth(), Math.max(1, estimate));
    }

    private static final class OfStates extends Ranker {

        OfStates(BeamSearch beam, Paths paths) {
            super(beam, paths, 0);
        }

        @Override
        float[] rank(Frontier parents) {
            parents.inSlices(beam.heuristic().team(), (from, to) -> {
                for (int state = from; state < to; state++) {
                    costToGo[state] = isOfUse(costToGo[state])
                            ? Math.max(0, costToGo[state] + Beam.LIFT)
                            : Float.POSITIVE_INFINITY;
                }
            });
            return costToGo;
        }
    }

    private static final class OfEdges extends Ranker {

        private final boolean byPath;

        /** The log-probability of a move that is as likely as any other. */
        private final float chance;

        OfEdges(BeamSearch beam, Paths paths) {
            super(beam, paths, beam.puzzle().moveCount());
            this.byPath = beam.settings().ranking() == BeamSearch.Ranking.PROBABILITY;
            this.chance = (float) -Math.log(policyLength);
        }

        @Override
        float[] rank(Frontier parents) {
            parents.inSlices(beam.heuristic().team(), (from, to) -> {
                for (int state = from; state < to; state++) {
                    rankEdges(state, parents.ranks[state]);
                }
            });
            return logProbabilities;
        }

        private void rankEdges(int state, float rankWhenKept) {
            boolean isOfUse = isOfUse(costToGo[state]);
            float estimate = costToGo[state] + Beam.LIFT;
            float smoothing = paths.depth() == 0 ? 0 : (float) beam.settings().smoothing();
            float base = byPath ? rankWhenKept : estimate + smoothing * (rankWhenKept - estimate);
            float scale = byPath ? 1 : (float) beam.settings().temperature();
            int run = paths.lastMoves(state);
            for (int move = 0, edge = state * policyLength; move < policyLength; move++, edge++) {
                boolean isUnlikely = byPath && logProbabilities[edge] < chance;
                if (isUnlikely && isOfUse && !skippedAMove) {
                    skippedAMove = true;
                }
                logProbabilities[edge] = !isOfUse || isUnlikely || paths.redundant.isWasteful(run, move)
                        ? Float.POSITIVE_INFINITY
                        : Math.max(0, base - scale * logProbabilities[edge]);
            }
        }
    }
}
