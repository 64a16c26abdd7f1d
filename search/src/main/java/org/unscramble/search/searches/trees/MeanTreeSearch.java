package org.unscramble.search.searches.trees;

import org.unscramble.env.Rules;
import org.unscramble.search.Budget;
import org.unscramble.search.Outcome;
import org.unscramble.search.Policy;
import org.unscramble.search.Search;
import org.unscramble.search.Spending;

/** Plays {@link TreeSearchGame}s until one is won. A lost one is played again with twice the simulations for each move. */
public record MeanTreeSearch(Rules puzzle, Policy policy, float exploration) implements Search {
    /** As published. */
    private static final int FIRST_SIMULATIONS = 800;

    private static final int FIRST_MOVE_LIMIT = 20;

    @Override
    public Outcome search(byte[] start, Budget budget) {
        return Spending.within(budget, spending -> play(start, spending));
    }

    private Outcome play(byte[] start, Spending spending) {
        TreeSearchGame game = new TreeSearchGame(puzzle, exploration, spending);
        Leaves leaves = new Leaves(puzzle, policy, 1);
        long count = 0;
        for (int attempt = 0; ; attempt++) {
            game.start(start);
            int movesLeft = FIRST_MOVE_LIMIT * (attempt + 1);
            do {
                for (long left = (long) FIRST_SIMULATIONS << attempt; left > 0; left--) {
                    game.descend(leaves);
                    if (game.isWon()) {
                        return new Outcome.Solved(game.shortestMoves(), spending.nodes());
                    }
                    spending.checkSteps(count++);
                    leaves.evaluate();
                    game.backUp();
                }
            } while (--movesLeft > 0 && game.playMostVisited());
        }
    }
}
