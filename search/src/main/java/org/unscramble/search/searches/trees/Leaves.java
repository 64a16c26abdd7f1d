package org.unscramble.search.searches.trees;

import org.unscramble.env.Rules;
import org.unscramble.search.Policy;

/** The nodes of one or more tree searches that wait for the network, so that it sees them together. */
public final class Leaves {
    private final Policy policy;
    private final int stateBytes;
    private final PolicyGraph[] graphs;
    private final int[] nodes;
    private final byte[] states;
    private final float[] costToGo;
    private final float[] logProbabilities;
    private int size;

    public Leaves(Rules puzzle, Policy policy, int capacity) {
        this.policy = policy;
        this.stateBytes = puzzle.stateBytes();
        this.graphs = new PolicyGraph[capacity];
        this.nodes = new int[capacity];
        this.states = new byte[capacity * stateBytes];
        this.costToGo = new float[capacity];
        this.logProbabilities = new float[capacity * puzzle.moveCount()];
    }

    void add(PolicyGraph graph, int node) {
        System.arraycopy(graph.states.page(node), graph.states.offset(node), states, size * stateBytes, stateBytes);
        graphs[size] = graph;
        nodes[size++] = node;
    }

    /** Gives each node its estimate and its priors. */
    public void evaluate() {
        policy.predict(states, 0, size, costToGo, logProbabilities);
        for (int i = 0; i < size; i++) {
            PolicyGraph graph = graphs[i];
            graph.costToGo[nodes[i]] = costToGo[i];
            for (int move = 0; move < graph.moves; move++) {
                graph.priors[nodes[i] * graph.moves + move] =
                        (float) Math.exp(logProbabilities[i * graph.moves + move]);
            }
        }
        size = 0;
    }
}
