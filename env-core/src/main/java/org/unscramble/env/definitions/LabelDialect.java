package org.unscramble.env.definitions;

import static org.unscramble.env.InvalidInputException.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.goals.PartialGoal;
import org.unscramble.env.permutation.notation.Dialect;
import org.unscramble.env.permutation.notation.ScrambleParser;

/**
 * Labels with spaces between them, and exactly the names of a generators file.
 *
 * @param expected the labels that a state has, in any order
 */
record LabelDialect(List<String> expected, Map<String, int[]> moves) implements Dialect {
    /** Labels of one sign each may also be written without spaces. */
    static List<String> split(String text, int count) {
        List<String> words = Stream.of(text.split("[\\h\\v,;]+"))
                .filter(word -> !word.isEmpty())
                .toList();
        return words.size() == 1 && count > 1 && words.get(0).length() == count
                ? words.get(0).chars().mapToObj(Character::toString).toList()
                : words;
    }

    @Override
    public List<String> read(String text) {
        List<String> labels = labels(text);
        Map<String, Long> spare =
                expected.stream().collect(Collectors.groupingBy(label -> label, HashMap::new, Collectors.counting()));
        for (int at = 0; at < labels.size(); at++) {
            String label = labels.get(at);
            boolean isKnown = spare.containsKey(label);
            if (!label.equals(PartialGoal.ANY) && spare.merge(label, -1L, Long::sum) < 0) {
                throw new InvalidInputException(describe(new int[] {at}, labels)
                        + (isKnown
                                ? ", once more than the goal has that label"
                                : ", a label that the goal does not have"));
            }
        }
        return labels;
    }

    @Override
    public Dialect towards(String goal) {
        List<String> labels = labels(goal);
        return labels.contains(PartialGoal.ANY) ? this : new LabelDialect(labels, moves);
    }

    @Override
    public String write(List<String> labels) {
        return String.join(" ", labels);
    }

    @Override
    public ScrambleParser.Sequence readScramble(String text) {
        ScrambleParser.Sequence scramble = ScrambleParser.Sequence.empty(expected.size());
        for (String word : text.split("[\\h\\v]+", -1)) {
            for (String name : moves.containsKey(word) ? new String[] {word} : word.split("[.,]", -1)) {
                int[] motion = moves.get(name);
                if (motion == null && !name.isEmpty()) {
                    throw InvalidInputException.unknown("move", name, moves.keySet());
                }
                scramble = motion == null ? scramble : scramble.then(ScrambleParser.Sequence.of(List.of(motion)));
            }
        }
        return scramble;
    }

    @Override
    public String describe(int[] positions, List<String> labels) {
        return (positions.length == 1 ? "position " : "the piece at position ") + positions[0] + " holds "
                + quote(IntStream.of(positions).mapToObj(labels::get).collect(Collectors.joining(" ")));
    }

    /** A list as Python or JSON prints it loses its brackets and quotes, unless labels have such signs. */
    private List<String> labels(String text) {
        boolean isAList = text.strip().matches("(?s)[\\[(].*[\\])]")
                && expected.stream().noneMatch(label -> label.matches(".*[\\[\\]()'\"].*"));
        List<String> labels = split(isAList ? text.replaceAll("[\\[\\]()'\"]", " ") : text, expected.size());
        if (labels.size() != expected.size()) {
            throw new InvalidInputException(
                    "a state has " + expected.size() + " labels, but this has " + labels.size());
        }
        labels.forEach(label -> Entries.name(label, "label"));
        return labels;
    }
}
