package org.unscramble.env;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.jetbrains.annotations.ApiStatus;
import org.unscramble.env.views.Ends;

/**
 * Rules, with what it takes to learn them and to talk about them. A puzzle with one goal whose moves can all be undone
 * implements {@link ReversiblePuzzle}. A jar adds a puzzle by providing this interface as a service.
 */
public interface Puzzle extends Rules {
    /** The name that commands and model files use. */
    String name();

    /** With {@code mayUndo} false, no step of a scramble simply takes back the one before it. */
    Scrambler scrambler(boolean mayUndo, RandomGenerator random);

    /** A fully scrambled state that can be solved: where that is defined, drawn uniformly from all of them. */
    byte[] randomState(RandomGenerator random);

    /** Reads and writes states and moves. */
    Notation notation();

    /** The ways to show a state to a network, the best for small networks first. */
    List<Encoding> encodings();

    /** Training learns symmetric states alike, and a search may try each of them. */
    default Optional<Symmetries> symmetries() {
        return Optional.empty();
    }

    /**
     * This puzzle with one parameter changed. The keys {@code rules.NAME} and {@code input.NAME} of the configuration
     * arrive here. Metric, moves, face-order and goal come in that order.
     */
    default Puzzle with(String option, String value) {
        throw InvalidInputException.unknown(name() + " parameter", option, List.of());
    }

    /** A start that is too large for a state of this puzzle, with rules of its own. Empty for any other text. */
    @ApiStatus.Internal
    default Optional<LevelPuzzle.Outsize> outsize(String level) {
        return Optional.empty();
    }

    @ApiStatus.Internal
    default LevelPuzzle withLevels(byte[] states) {
        throw new InvalidInputException(name() + " has no levels to train on");
    }

    /** The puzzle whose states the encoding reads. They are larger than this one's if it also sees earlier states. */
    @ApiStatus.Internal
    default Puzzle seenThrough(String encoding) {
        return this;
    }

    @ApiStatus.Internal
    default Ends ends(byte[] start) {
        return between(start, this instanceof ReversiblePuzzle one ? List.of(one.goal()) : List.of());
    }

    /** The natural logarithm of the number of states, or of a bound on it. A puzzle that gives it needs no settings. */
    @ApiStatus.Internal
    default OptionalDouble logOfStates() {
        return OptionalDouble.empty();
    }

    /** Whether the solutions of any one state are all odd in length, or all even. */
    @ApiStatus.Internal
    default boolean solutionsShareParity() {
        return false;
    }

    /** What each move adds to a solution's length. It is 2 where only half turns are allowed, and quarter turns count. */
    @ApiStatus.Internal
    default int lengthOfAMove() {
        return 1;
    }

    /** The parameters in force that change distances. A model stores them, and is of use only with the same ones. */
    default Map<String, String> variant() {
        return Map.of();
    }

    /** The one of {@link #encodings()} with this name. */
    default Encoding encoding(String name) {
        List<String> known = encodings().stream().map(Encoding::name).toList();
        if (!known.contains(name)) {
            throw InvalidInputException.unknown(name() + " encoding", name, known);
        }
        return encodings().get(known.indexOf(name));
    }
}
