package org.unscramble.learning.analysis;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.unscramble.env.Rules;

/** Counts the patterns among all runs of three moves. */
final class Triplets {
    private final Rules rules;
    private long all;
    private long conjugate;
    private long aba;

    Triplets(Rules rules) {
        this.rules = rules;
    }

    void add(int[] moves) {
        for (int i = 0; i + 2 < moves.length; i++) {
            all++;
            boolean distinct = moves[i + 1] != moves[i];
            conjugate += distinct && moves[i + 2] == rules.inverse(moves[i]) ? 1 : 0;
            aba += distinct && moves[i + 2] == moves[i] ? 1 : 0;
        }
    }

    /** The shares of aba⁻¹ and of aba. */
    void addTo(ObjectNode json) {
        json.put("count", all)
                .put("conjugate", Analysis.share((double) conjugate, all))
                .put("aba", Analysis.share((double) aba, all));
    }
}
