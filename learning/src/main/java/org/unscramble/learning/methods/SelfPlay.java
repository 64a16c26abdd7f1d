package org.unscramble.learning.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Scrambler;
import org.unscramble.env.parameters.Key;
import org.unscramble.learning.training.Method;
import org.unscramble.network.Heads;
import org.unscramble.search.Discount;
import org.unscramble.search.searches.trees.Leaves;
import org.unscramble.search.searches.trees.TreeSearchGame;

/**
 * puzzle_cube (Rute): the frozen network plays {@link TreeSearchGame}s from scrambles, at a depth that keeps about half of them won.
 * A state's value learns γ to the power of the moves that its game still took, or 0 if it was lost. Its policy learns the
 * winning move, or in a lost game the shares of the visits.
 *
 * @param simulations before each move
 * @param spareMoves a game is lost after this many moves more than its scramble had
 */
record SelfPlay(
        @Key(min = 1, max = Sampling.LONGEST) int maxScramble,
        @Key(min = 1, otherwise = "16") int symmetricCopies,
        @Key(min = 2, max = 100_000, otherwise = "50") int simulations,
        @Key(max = 1000, otherwise = "1") double exploration,
        @Key(max = 10_000, otherwise = "0") int spareMoves)
        implements Method {

    private static final int GAMES_AT_ONCE = 64;

    /** Winning every game of a round adds half of this to the depth. */
    private static final double DEPTH_STEP = 0.5;

    @Override
    public Heads heads(Puzzle puzzle) {
        return new Heads(true, puzzle.moveCount());
    }

    /** A full wave of short games. */
    @Override
    public long fewestExamples() {
        return 2L * GAMES_AT_ONCE * symmetricCopies;
    }

    @Override
    public boolean playsForwards() {
        return true;
    }

    @Override
    public Optional<Curriculum> curriculum() {
        return Optional.of((depth, shareWon) ->
                Math.max(1, Math.min(maxScramble(), depth + DEPTH_STEP * (shareWon - 0.5))));
    }

    /** Games are played in waves, each to its end, so that short games are not favoured. */
    @Override
    public TaskResult examples(Task task) {
        ShuffledExamples examples = new ShuffledExamples(task, heads(task.puzzle()), symmetricCopies, false);
        Scrambler scrambler = task.puzzle().scrambler(false, task.random());
        Leaves leaves = new Leaves(task.puzzle(), task.frozen().policy().orElseThrow(), GAMES_AT_ONCE);
        int moveLimit = (int) Math.ceil(task.depth()) + spareMoves;
        List<TreeSearchGame> games = new ArrayList<>();
        long played = 0;
        long won = 0;
        while (examples.statesMissing() > 0) {
            int needed = Math.min(GAMES_AT_ONCE, (int) Math.ceil(examples.statesMissing() / task.depth()));
            while (games.size() < needed) {
                games.add(new TreeSearchGame(task.puzzle(), (float) exploration));
            }
            List<TreeSearchGame> wave = games.subList(0, needed);
            wave.forEach(game -> game.start(
                    scrambler.scramble((int) (task.depth() + task.random().nextDouble()))));
            play(new ArrayList<>(wave), moveLimit, leaves);
            wave.forEach(game -> learnFrom(game, examples));
            played += needed;
            won += wave.stream().filter(TreeSearchGame::isWon).count();
        }
        return new TaskResult(examples.block(), (double) won / (double) played);
    }

    private void play(List<TreeSearchGame> running, int moveLimit, Leaves leaves) {
        for (int move = 0; move < moveLimit && !running.isEmpty(); move++) {
            for (int simulation = 0; simulation < simulations && !running.isEmpty(); simulation++) {
                running.forEach(game -> game.descend(leaves));
                leaves.evaluate();
                running.forEach(TreeSearchGame::backUp);
                running.removeIf(TreeSearchGame::isWon);
            }
            running.removeIf(game -> !game.playMostVisited());
        }
    }

    private static void learnFrom(TreeSearchGame game, ShuffledExamples examples) {
        int[] moves = game.moves();
        if (moves.length == 0) {
            // Without this, a puzzle whose scrambles are all solved or stuck would never fill its block.
            examples.add(game.stateBefore(0), 0, game.isWon() ? 1 : 0, game.visitSharesBefore(0), 0);
        }
        for (int step = 0; step < moves.length; step++) {
            if (game.isWon()) {
                examples.add(game.stateBefore(step), 0, Discount.reward((float) (moves.length - step)), moves[step], 1);
            } else {
                examples.add(game.stateBefore(step), 0, 0, game.visitSharesBefore(step), 1);
            }
        }
    }
}
