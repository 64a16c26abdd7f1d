package org.unscramble.search.searches.trees;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.unscramble.env.Rules;
import org.unscramble.search.Budget;
import org.unscramble.search.Outcome;
import org.unscramble.search.Policy;
import org.unscramble.search.Search;
import org.unscramble.search.Spending;

/**
 * DeepCube's tree search. A simulation follows the greatest U + W - L to a leaf, where U = c · P · √(ΣN) / (1 + N), W is
 * the greatest value seen behind the move, and L the virtual loss of the simulations that are under way. A value is a
 * negated cost-to-go, and an untried move has that of its state. Once a goal is found, the tree's children are added and
 * a breadth-first search shortens the path.
 *
 * @param exploration c
 * @param stepCost taken from a value for each move that it is backed up; the paper has 0
 */
public record MaxTreeSearch(Rules puzzle, Policy policy, float exploration, float virtualLoss, float stepCost)
        implements Search {
    private static final int SIMULATIONS_AT_ONCE = 16;

    /** Stands for the cost-to-go of a path that is stuck. */
    private static final float HOPELESS = 1e6f;

    private record Simulation(int[] edges, int end, boolean stuck) {}

    @Override
    public Outcome search(byte[] start, Budget budget) {
        return Spending.within(budget, spending -> new Run(spending).from(start));
    }

    private final class Run {
        private final Spending spending;
        private final PolicyGraph graph;
        private final Descent path;
        private final Leaves leaves = new Leaves(puzzle, policy, SIMULATIONS_AT_ONCE);

        /** By edge: the simulations under way through it. */
        private byte[] underWay = {};

        Run(Spending spending) {
            this.spending = spending;
            this.graph = new PolicyGraph(puzzle, spending);
            this.path = new Descent(graph);
        }

        Outcome from(byte[] start) {
            graph.start(start);
            List<Simulation> simulations = new ArrayList<>();
            for (long count = 0; ; count++) {
                Descent.End end = path.extend(this::appeal);
                if (end == Descent.End.GOAL) {
                    return new Outcome.Solved(shortened(), spending.nodes());
                }
                spending.checkSteps(count);
                int node = path.last();
                if (end == Descent.End.LEAF && simulations.stream().noneMatch(other -> other.end() == node)) {
                    leaves.add(graph, node);
                }
                simulations.add(new Simulation(path.edges.toIntArray(), node, end == Descent.End.STUCK));
                addVirtualLoss(path.edges);
                path.cutTo(0);
                if (simulations.size() == SIMULATIONS_AT_ONCE || count == 0) {
                    leaves.evaluate();
                    simulations.forEach(this::backUp);
                    simulations.clear();
                }
            }
        }

        private float appeal(int node, int edge, float rootOfVisits) {
            int visits = graph.visits[edge];
            float u = exploration * graph.priors[edge] * rootOfVisits / (float) (1 + visits);
            return u + (visits == 0 ? -graph.costToGo[node] : graph.worth[edge]) - virtualLoss * underWay[edge];
        }

        private void addVirtualLoss(IntArrayList edges) {
            if (underWay.length < graph.visits.length) {
                underWay = Arrays.copyOf(underWay, graph.visits.length);
            }
            for (int i = 0; i < edges.size(); i++) {
                underWay[edges.getInt(i)]++;
            }
        }

        private void backUp(Simulation simulation) {
            float value = simulation.stuck() ? -HOPELESS : -graph.costToGo[simulation.end()];
            for (int i = simulation.edges().length - 1; i >= 0; i--) {
                int edge = simulation.edges()[i];
                value -= stepCost;
                // A dead end must lose its appeal, or every later simulation would end there too.
                boolean replaces =
                        graph.visits[edge] == 0 || (simulation.stuck() && i == simulation.edges().length - 1);
                graph.worth[edge] = replaces ? value : Math.max(graph.worth[edge], value);
                graph.visits[edge]++;
                underWay[edge]--;
            }
        }

        /** The path's own children come first, in case the budget does not reach to the whole tree's. */
        private int[] shortened() {
            int tree = path.edges.isEmpty() ? 0 : graph.states.size();
            try {
                for (int steps = 0; steps < path.edges.size(); steps++) {
                    addChildren(path.nodeAfter(steps));
                }
                for (int node = 0; node < tree; node++) {
                    addChildren(node);
                }
            } catch (Spending.Overspent e) {
                return graph.shortestMovesTo(path.last());
            }
            return graph.shortestMovesTo(path.last());
        }

        private void addChildren(int node) {
            for (int move = 0; move < graph.moves; move++) {
                graph.follow(node * graph.moves + move);
            }
        }
    }
}
