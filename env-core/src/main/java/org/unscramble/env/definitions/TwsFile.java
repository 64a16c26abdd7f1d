package org.unscramble.env.definitions;

import static org.unscramble.env.InvalidInputException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Permutations;
import org.unscramble.env.definitions.PieceSet.Piece;
import org.unscramble.env.goals.PartialGoal;
import org.unscramble.env.permutation.Definition;

/**
 * The text format of twsearch and ksolve, for definitions and for states. A block names sets, each followed by its pieces
 * and perhaps their orientations. Older blocks count pieces from 1, and newer ones from 0.
 */
final class TwsFile implements PatternDialect.Format {
    private static final List<String> COMMANDS =
            List.of("Name", "Set", "Solved", "StartState", "Move", "MoveTransformation", "MoveAlias", "MoveSequence");
    private static final List<String> CASES = List.of("Scramble", "ScrambleState", "ScrambleAlg", "StartState");
    private static final Pattern CASE =
            Pattern.compile("(?ms)^\\h*+(" + String.join("|", CASES) + ")\\b.*^\\h*+End\\b");

    private TwsFile() {}

    static String withoutComments(String text) {
        return text.lines()
                .map(line -> line.replaceFirst("#.*", "").strip().replaceAll("\\s+", " "))
                .collect(Collectors.joining("\n"))
                .stripTrailing();
    }

    static PatternDialect read(String text) {
        List<PieceSet> sets = new ArrayList<>();
        List<List<Piece>> solved = new ArrayList<>();
        Map<String, int[]> moves = new LinkedHashMap<>();
        Map<String, String> derived = new LinkedHashMap<>();
        List<String> lines = text.lines().toList();
        for (int at = 0; at < lines.size(); at++) {
            List<String> words = words(lines.get(at));
            String place = "line " + (at + 1) + ": ";
            try {
                String command = words.isEmpty() ? "Name" : words.get(0);
                if (command.equals("Illegal")) {
                    throw new InvalidInputException(
                            "bandaging (Illegal) is not supported: every move must be legal in every state");
                } else if (!COMMANDS.contains(command)) {
                    throw InvalidInputException.unknown("command", command, COMMANDS);
                }
                if (words.size() < 2 && command.matches("Set|Move.*")) {
                    throw new InvalidInputException(command + " needs a name");
                }
                if (command.startsWith("Move")
                        && (moves.containsKey(words.get(1)) || derived.containsKey(words.get(1)))) {
                    throw new InvalidInputException("two moves have the name " + quote(words.get(1)));
                }
                List<String> block = command.matches("Solved|StartState|Move|MoveTransformation")
                        ? blockAfter(lines, at)
                        : List.of();
                switch (command) {
                    case "Set" -> {
                        if (!solved.isEmpty() || !moves.isEmpty()) {
                            throw new InvalidInputException("every Set comes before the solved state and the moves");
                        }
                        PieceSet.append(sets, words.get(1), words.subList(2, words.size()));
                    }
                    case "Solved", "StartState" -> {
                        solved.clear();
                        solved.addAll(pattern(
                                words(String.join(" ", block)),
                                sets,
                                command.equals("Solved") ? 1 : 0,
                                "the solved state"));
                    }
                    case "Move", "MoveTransformation" ->
                        moves.put(
                                words.get(1),
                                motion(
                                        words(String.join(" ", block)),
                                        sets,
                                        command.equals("Move"),
                                        "the move " + quote(words.get(1))));
                    case "MoveAlias", "MoveSequence" ->
                        derived.put(words.get(1), String.join(" ", words.subList(2, words.size())));
                    default -> {}
                }
                Definition.checkMoves(Math.max(1, moves.size()));
                at += block.size();
            } catch (InvalidInputException e) {
                throw new InvalidInputException(place + e.getMessage(), e);
            }
        }
        Definition.checkPositions(PieceSet.positions(sets));
        return new PatternDialect(
                sets,
                solved.isEmpty() ? sets.stream().map(PieceSet::inOrder).toList() : solved,
                NamedMoves.of(PieceSet.positions(sets), moves, derived, true),
                new TwsFile());
    }

    /** With its End. */
    private static List<String> blockAfter(List<String> lines, int at) {
        int end = lines.subList(at, lines.size()).indexOf("End");
        if (end < 0) {
            throw new InvalidInputException(quote(lines.get(at)) + " has no End");
        }
        return lines.subList(at + 1, at + end + 1);
    }

    /** An older block gives each twist at the slot from which its piece comes. */
    private static int[] motion(List<String> block, List<PieceSet> sets, boolean isOlder, String what) {
        int[] motion = Permutations.identity(PieceSet.positions(sets));
        entries(block, sets, what).forEach((set, entries) -> {
            String place = quote(set.name()) + " of " + what;
            int[] sources = Entries.permutation(entries.subList(0, set.size()), set.size(), isOlder ? 1 : 0, place);
            int[] twists =
                    Entries.twists(entries.subList(set.size(), entries.size()), set, "the orientation of " + place);
            set.writeMotion(sources, isOlder ? Permutations.compose(sources, twists) : twists, motion);
        });
        return motion;
    }

    private static List<List<Piece>> pattern(List<String> block, List<PieceSet> sets, int first, String what) {
        Map<PieceSet, List<String>> given = entries(block, sets, what);
        return sets.stream()
                .map(set -> Optional.ofNullable(given.get(set))
                        .map(entries -> set.pieces(
                                entries.subList(0, set.size()),
                                first,
                                entries.subList(set.size(), entries.size()),
                                new int[set.size()],
                                quote(set.name()) + " of " + what))
                        .orElseGet(set::inOrder))
                .toList();
    }

    /** For each set that the block names, its pieces and then their orientations. */
    private static Map<PieceSet, List<String>> entries(List<String> block, List<PieceSet> sets, String what) {
        Map<PieceSet, List<String>> entries = new LinkedHashMap<>();
        List<String> current = null;
        for (String word : block.subList(
                0, block.size() - (block.lastIndexOf("End") == block.size() - 1 && !block.isEmpty() ? 1 : 0))) {
            if (current != null && word.matches("-?[0-9]+|\\?")) {
                current.add(word);
                continue;
            }
            PieceSet set = sets.stream()
                    .filter(known -> known.name().equals(word))
                    .findFirst()
                    .orElseThrow(() -> new InvalidInputException("in " + what + ": "
                            + InvalidInputException.unknown(
                                            "set",
                                            word,
                                            sets.stream().map(PieceSet::name).toList())
                                    .getMessage()));
            current = new ArrayList<>();
            if (entries.put(set, current) != null) {
                throw new InvalidInputException(what + " names " + quote(word) + " twice");
            }
        }
        entries.forEach((set, numbers) -> {
            numbers.addAll(Collections.nCopies(numbers.size() == set.size() ? set.size() : 0, "0"));
            if (numbers.size() != 2 * set.size()) {
                throw new InvalidInputException(quote(set.name()) + " of " + what + " has " + numbers.size()
                        + " numbers, and needs " + set.size() + " pieces and perhaps as many orientations");
            }
        });
        return entries;
    }

    private static List<String> words(String text) {
        return Stream.of(text.split("\\s+")).filter(word -> !word.isEmpty()).toList();
    }

    @Override
    public List<List<Piece>> read(String text, List<PieceSet> sets) {
        List<String> words = words(withoutComments(text));

        if (words.isEmpty()) {
            throw new InvalidInputException("the state is empty");
        }
        int title = words.get(0).matches("Scramble|ScrambleState")
                ? 2
                : words.get(0).matches("Solved|StartState") ? 1 : 0;
        return pattern(
                words.subList(Math.min(title, words.size()), words.size()),
                sets,
                words.get(0).matches("ScrambleState|StartState") ? 0 : 1,
                "the state");
    }

    @Override
    public String write(List<List<Piece>> pattern, List<PieceSet> sets) {
        StringJoiner text = new StringJoiner(" ");
        for (int set = 0; set < sets.size(); set++) {
            text.add(sets.get(set).name());
            pattern.get(set)
                    .forEach(piece ->
                            text.add(piece.number() < 0 ? PartialGoal.ANY : Integer.toString(piece.number() + 1)));
            pattern.get(set)
                    .forEach(piece ->
                            text.add(piece.modulus() == 1 ? PartialGoal.ANY : Integer.toString(piece.orientation())));
        }
        return text.toString();
    }

    @Override
    public boolean starts(String text) {
        return CASE.matcher(text).find();
    }

    /** A name that comes again gets a number. */
    @Override
    public List<Entry> entriesOf(String file) throws IOException {
        List<Entry> entries = new ArrayList<>();
        Set<String> names = new HashSet<>();
        List<String> lines = withoutComments(file).lines().toList();
        for (int at = 0; at < lines.size(); at++) {
            List<String> words = words(lines.get(at));
            if (words.isEmpty()) {
                continue;
            } else if (!CASES.contains(words.get(0))) {
                throw new IOException("line " + (at + 1) + ": "
                        + InvalidInputException.unknown("command", words.get(0), CASES)
                                .getMessage());
            }
            int end = at + 1;
            while (end < lines.size() && !lines.get(end).matches("End|(" + String.join("|", CASES) + ")( .*)?")) {
                end++;
            }
            if (end == lines.size() || !lines.get(end).equals("End")) {
                throw new IOException("line " + (at + 1) + ": " + quote(lines.get(at)) + " has no End");
            }
            String name = String.join(" ", words.subList(1, words.size()));
            boolean isScramble = words.get(0).equals("ScrambleAlg");
            String title = isScramble ? "" : words.get(0).equals("StartState") ? "StartState " : words.get(0) + " - ";
            entries.add(new Entry(
                    name.isEmpty() || names.add(name) ? name : name + "-" + entries.size(),
                    at + 1,
                    title + String.join(" ", lines.subList(at + 1, end)),
                    isScramble));
            at = end;
        }
        return entries;
    }
}
