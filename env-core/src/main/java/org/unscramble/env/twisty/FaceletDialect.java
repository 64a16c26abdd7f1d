package org.unscramble.env.twisty;

import static org.unscramble.env.InvalidInputException.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Picture;
import org.unscramble.env.goals.PartialGoal;
import org.unscramble.env.permutation.notation.Dialect;
import org.unscramble.env.permutation.notation.ScrambleParser;
import org.unscramble.env.permutation.notation.Vocabulary;

/**
 * Facelets in any symbols, and moves as cubers write them.
 *
 * @param ofGoal the face of each symbol of the goal, if one was given
 */
record FaceletDialect(
        String name,
        Solid solid,
        Vocabulary vocabulary,
        Colours colours,
        Optional<CubeText> cube,
        boolean pairsMoves,
        Map<String, String> ofGoal)
        implements Dialect {
    private static final Pattern LOWER_BACK = Pattern.compile("\\bDB[RL](?![A-Z])");
    private static final Pattern LOWER_SIDE = Pattern.compile("\\bD[RL](?![A-Z])");

    @Override
    public List<String> read(String text) {
        List<String> symbols = symbols(text);
        Map<String, String> naming = naming(symbols);
        if (!ofGoal.isEmpty() && !ofGoal.equals(naming) && naming.keySet().containsAll(ofGoal.keySet())) {
            boolean isRenamed = ofGoal.entrySet().stream()
                    .anyMatch(named -> !named.getValue().equals(naming.get(named.getKey())));
            if (!colours.hasFixedStickers() && ofGoal.size() == naming.size()) {
                return named(symbols, ofGoal);
            } else if (isRenamed) {
                throw new InvalidInputException(
                        "the puzzle and its goal are held differently; give both with the same face on top and in front");
            }
        }
        return named(symbols, naming);
    }

    @Override
    public void checkPieces(List<String> labels) {
        colours.pieces.repeatedPiece(labels).ifPresent(piece -> {
            throw new InvalidInputException(describe(piece, labels) + ", a piece that is there once too often");
        });
    }

    @Override
    public Dialect towards(String goal) {
        return new FaceletDialect(name, solid, vocabulary, colours, cube, pairsMoves, naming(symbols(goal)));
    }

    @Override
    public List<String> asHeld(List<String> labels) {
        return named(labels, naming(labels));
    }

    @Override
    public String write(List<String> labels) {
        return cube.map(layout ->
                        layout.write(String.join("", labels).codePoints().toArray()))
                .orElseGet(() -> String.join(
                        solid.faces.stream().allMatch(face -> face.name().length() == 1) ? "" : " ", labels));
    }

    @Override
    public String writePlainly(List<String> labels) {
        return cube.isPresent() ? String.join("", labels) : write(labels);
    }

    @Override
    public ScrambleParser.Sequence readScramble(String text) {
        if (LOWER_BACK.matcher(text).find() && LOWER_SIDE.matcher(text).find()) {
            throw new InvalidInputException(
                    "beside DBR or DBL, programs mean different faces by DR and DL; write DFR and DFL for the lower faces in front");
        }
        return ScrambleParser.parse(text, vocabulary);
    }

    @Override
    public String writeMoves(List<String> names) {
        return pairsMoves ? CubeText.withHalfTurns(names) : String.join(" ", names);
    }

    @Override
    public String describe(int[] positions, List<String> labels) {
        return "the piece at "
                + IntStream.of(positions)
                        .limit(4)
                        .mapToObj(
                                position -> solid.stickers.get(position).face().name() + (position % perFace() + 1))
                        .collect(Collectors.joining("-"))
                + " has the colours "
                + quote(IntStream.of(positions).limit(4).mapToObj(labels::get).collect(Collectors.joining("-")));
    }

    @Override
    public Picture draw(String text) {
        List<String> symbols = symbols(text);
        return cube.map(layout -> Net.draw(
                        layout.side(), String.join("", symbols).codePoints().toArray()))
                .orElseGet(() -> Picture.of(
                        solid.faces.size(),
                        1 + perFace(),
                        (face, column) -> new Picture.Cell(
                                String.format(
                                        Locale.ROOT,
                                        "%-4s",
                                        column == 0
                                                ? solid.faces.get(face).name() + ":"
                                                : symbols.get(face * perFace() + column - 1)),
                                Picture.Colour.PLAIN)));
    }

    private List<String> symbols(String text) {
        return symbols(text, name, solid, cube);
    }

    static List<String> symbols(String text, String name, Solid solid, Optional<CubeText> cube) {
        if (cube.isPresent()) {
            return IntStream.of(cube.get().read(text))
                    .mapToObj(Character::toString)
                    .toList();
        }
        List<String> words = Stream.of(text.toUpperCase(Locale.ROOT).split("[\\h\\v,;|/\\[\\]\"]+"))
                .filter(word -> !word.isEmpty())
                .toList();
        List<String> symbols = words.size() == solid.stickers.size()
                ? words
                : String.join("", words)
                        .codePoints()
                        .mapToObj(Character::toString)
                        .toList();
        if (symbols.size() != solid.stickers.size()) {
            throw new InvalidInputException(
                    name + " has " + solid.stickers.size() + " facelets, but this has " + symbols.size()
                            + (words.size() > 1 && words.size() < symbols.size()
                                    ? " signs in " + words.size() + " words"
                                    : ""));
        }
        return symbols;
    }

    private Map<String, String> naming(List<String> symbols) {
        Map<String, Long> counts =
                symbols.stream().collect(Collectors.groupingBy(symbol -> symbol, TreeMap::new, Collectors.counting()));
        boolean isPartial = counts.remove(PartialGoal.ANY) != null;
        if (counts.size() > solid.faces.size()
                || counts.values().stream().anyMatch(count -> isPartial ? count > perFace() : count != perFace())) {
            throw new InvalidInputException(
                    name + " has " + solid.faces.size() + " colours, " + perFace() + " of each, but this has "
                            + counts.entrySet().stream()
                                    .limit(2L * solid.faces.size())
                                    .map(count -> count.getValue() + " of " + quote(count.getKey()))
                                    .collect(Collectors.joining(", ")));
        }
        Map<String, String> naming = new HashMap<>(colours.naming(
                symbols, slot -> new InvalidInputException(describe(slot, symbols) + ", a piece that cannot exist")));
        naming.keySet().retainAll(counts.keySet());
        counts.keySet().stream()
                .filter(symbol -> !naming.containsKey(symbol))
                .findFirst()
                .ifPresent(symbol -> {
                    throw new InvalidInputException("nothing shows to which face " + quote(symbol)
                            + " belongs; give its centre, or use the faces' letters");
                });
        return naming;
    }

    private static List<String> named(List<String> symbols, Map<String, String> naming) {
        return symbols.stream()
                .map(symbol -> naming.getOrDefault(symbol, symbol))
                .toList();
    }

    private int perFace() {
        return solid.stickers.size() / solid.faces.size();
    }
}
