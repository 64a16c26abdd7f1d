package org.unscramble.env.definitions;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.PartialGoal;
import org.unscramble.env.Permutations;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.definitions.PieceSet.Piece;
import org.unscramble.env.permutation.Definition;
import org.unscramble.env.permutation.Dialect;
import org.unscramble.env.permutation.MoveChoice;
import org.unscramble.env.permutation.PermutationPuzzles;
import org.unscramble.env.permutation.ScrambleParser;
import org.unscramble.env.permutation.Vocabulary;

/** A definition by sets of pieces, whose states are that format's patterns, and whose scrambles are as cubers write them. */
record PatternDialect(
        List<PieceSet> sets, List<List<Piece>> goal, Vocabulary vocabulary, List<String> moves, Format format)
        implements Dialect {
    private static final Pattern ROTATION = Pattern.compile("[xyz]|.+v");

    /** A pattern is the pieces of each set. */
    interface Format {
        List<List<Piece>> read(String text, List<PieceSet> sets);

        String write(List<List<Piece>> pattern, List<PieceSet> sets);

        Map<String, String> statesIn(String file);
    }

    /** Each of the {@code derived} moves is a sequence of others, which may be derived too. */
    static PatternDialect of(
            List<PieceSet> sets,
            List<List<Piece>> solved,
            Map<String, int[]> plain,
            Map<String, String> derived,
            Format format) {
        List<String> names = Stream.concat(plain.keySet().stream(), derived.keySet().stream())
                .map(name -> Entries.name(name, "move"))
                .distinct()
                .toList();
        Definition.checkMoves(names.size());
        Map<String, List<int[]>> steps = new HashMap<>();
        plain.forEach((name, motion) -> steps.put(name, List.of(motion)));
        Map<String, String> waiting = new LinkedHashMap<>();
        derived.keySet().forEach(name -> waiting.put(name, "is defined by itself, or by a wrong move"));
        waiting.keySet().removeAll(plain.keySet());
        Vocabulary vocabulary = new Vocabulary(PieceSet.positions(sets), steps, Map.of(), waiting);
        for (int before = Integer.MAX_VALUE; !waiting.isEmpty(); ) {
            boolean isStuck = waiting.size() == before;
            before = waiting.size();
            for (String name : List.copyOf(waiting.keySet())) {
                try {
                    steps.put(
                            name,
                            List.of(ScrambleParser.parse(Objects.requireNonNull(derived.get(name)), vocabulary)
                                    .motion()));
                    waiting.remove(name);
                } catch (InvalidInputException e) {
                    if (isStuck) {
                        throw new InvalidInputException(
                                "in the derived move " + InvalidInputException.quote(name) + ": " + e.getMessage(), e);
                    }
                }
            }
        }
        // KPuzzle's name for the Megaminx's R++, whose inverse is R--.
        names.stream().filter(name -> name.endsWith("_PLUSPLUS_")).forEach(name -> {
            steps.put(name.replace("_PLUSPLUS_", "++"), List.of(vocabulary.motionOf(name)));
            steps.put(name.replace("_PLUSPLUS_", "--"), List.of(Permutations.invert(vocabulary.motionOf(name))));
        });
        return new PatternDialect(
                sets,
                solved,
                vocabulary,
                names.stream().filter(ROTATION.asMatchPredicate().negate()).toList(),
                format);
    }

    PermutationPuzzles puzzles(PuzzleSpec rules, MoveChoice choice) {
        return new PermutationPuzzles(
                rules.and(choice.variant(moves)), new Definition(labels(goal), choice.among(vocabulary, moves)), this);
    }

    @Override
    public List<String> read(String text) {
        return labels(format.read(text, sets));
    }

    /** A goal that ignores no orientation of its own ignores those that the definition does. */
    @Override
    public Dialect towards(String text) {
        List<String> labels = read(text);
        return labels.contains(PartialGoal.ANY)
                ? this
                : new PatternDialect(sets, pattern(labels), vocabulary, moves, format);
    }

    @Override
    public String write(List<String> labels) {
        return format.write(pattern(labels), sets);
    }

    @Override
    public ScrambleParser.Sequence readScramble(String text) {
        return ScrambleParser.parse(text, vocabulary);
    }

    @Override
    public String describe(int[] positions, List<String> labels) {
        PieceSet set = sets.stream()
                .filter(tried -> tried.first() <= positions[0])
                .reduce((earlier, later) -> later)
                .orElseThrow();
        return "entry " + (1 + (positions[0] - set.first()) / set.orientations()) + " of "
                + InvalidInputException.quote(set.name()) + " holds a wrong or twisted piece";
    }

    @Override
    public Map<String, String> statesIn(String file) {
        return format.statesIn(file);
    }

    private List<List<Piece>> pattern(List<String> labels) {
        return sets.stream().map(set -> set.piecesOf(labels)).toList();
    }

    private List<String> labels(List<List<Piece>> pattern) {
        return IntStream.range(0, sets.size())
                .boxed()
                .flatMap(set -> sets.get(set).labels(pattern.get(set), goal.get(set)))
                .toList();
    }
}
