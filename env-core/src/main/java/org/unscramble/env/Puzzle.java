package org.unscramble.env;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;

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

    Notation notation();

    /** The ways to show a state to a network, the best for small networks first. */
    List<Encoding> encodings();

    default Optional<Symmetries> symmetries() {
        return Optional.empty();
    }

    /** This puzzle as an option of the command line changes it: metric, moves, face-order or goal, in that order. */
    default Puzzle with(String option, String value) {
        throw new InvalidInputException(name() + " takes no --" + option);
    }

    /** The options in force that change distances, so that a model is of use only with the same ones. */
    default Map<String, String> variant() {
        return Map.of();
    }

    default Encoding encoding(String name) {
        List<String> known = encodings().stream().map(Encoding::name).toList();
        if (!known.contains(name)) {
            throw InvalidInputException.unknown(name() + " encoding", name, known);
        }
        return encodings().get(known.indexOf(name));
    }
}
