package org.unscramble.env.input;

import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Notation;
import org.unscramble.env.Puzzle;
import org.unscramble.env.UnsolvableException;
import org.unscramble.env.goals.PartialGoal;

/** Tells what a piece of a file is, for any puzzle, by asking that puzzle's notation. */
public final class Recogniser {
    private static final Pattern COMMENT = Pattern.compile("\\s*(#|;|//|%).*", Pattern.DOTALL);
    private static final Pattern DRAWN_WITH_HASHES = Pattern.compile("[#.*_|,\\s-]+");
    private static final Pattern TRAILING_COMMENT = Pattern.compile("\\h(#|//)");
    private static final Pattern RULE = Pattern.compile("[-=+_|:*~#\\s]*");
    private static final Pattern CAPITALISED_WORD = Pattern.compile("\\W*+\\p{Lu}\\p{Ll}{2}");
    private static final Pattern SPACED_LETTERS = Pattern.compile("\\h*+(?:\\p{L}(?:[\\h,]++|$))++");
    private static final Pattern REPEATED_LETTER = Pattern.compile("(\\p{L})[\\h,]*+\\1");

    /** People write stickers with the initials of colours, and a blank as x. */
    private static final String COLOUR_LETTERS = "wgoyrb";

    private final Puzzle puzzle;
    private final Notation notation;

    /** The text of one state, as the notation itself writes it. */
    private final String example;

    private final String knownLetters;
    private final boolean hashIsASign;
    private final boolean statesReadAsScrambles;

    public Recogniser(Puzzle puzzle) {
        this.puzzle = puzzle;
        this.notation = puzzle.notation();
        Puzzle whole = puzzle instanceof PartialGoal partial ? partial.whole() : puzzle;
        this.example = notation.formatState(
                whole.scrambler(true, new SplittableRandom(0)).scramble(0));
        String moves =
                notation.formatMoves(IntStream.range(0, puzzle.moveCount()).toArray());
        boolean lettered = example.chars().anyMatch(Character::isLetter);
        this.knownLetters = (example + moves + "x" + (lettered ? COLOUR_LETTERS : "")).toLowerCase(Locale.ROOT);
        this.hashIsASign = example.contains("#") || (example.contains("0") && isState(example.replace('0', '#')));
        this.statesReadAsScrambles = isScramble(example);
    }

    /** Whether the text is a well-formed state, solvable or not. */
    public boolean isState(String text) {
        return parses(
                text,
                () -> puzzle.outsize(text).isPresent()
                                || notation.places(text, false).isPresent()
                        ? text
                        : notation.parseState(text));
    }

    public boolean isScramble(String text) {
        return parses(text, () -> notation.places(text, true).isPresent() ? text : notation.parseScramble(text));
    }

    public boolean is(TestCase.Kind kind, String text) {
        return kind == TestCase.Kind.STATE
                ? isState(text)
                : !isComment(text) && isScramble(text) && !resemblesAState(text);
    }

    /** Whether the text is a case of this kind, perhaps with a comment after it. */
    public boolean isWithComment(TestCase.Kind kind, String text) {
        String bare = withoutComment(text);
        return is(kind, text) || (bare.length() < text.length() && is(kind, bare));
    }

    /** Whether a cell is too much of a case to be a column's name, as a single move could be. */
    public boolean isPlainlyACase(String cell) {
        return isState(cell) || (cell.contains(" ") && isScramble(cell));
    }

    /** A cube's facelets are also the names of its moves, so a state with a slip in it would pass for a scramble. */
    public boolean resemblesAState(String text) {
        return statesReadAsScrambles
                && hasOnlyLetters(text)
                && !SPACED_LETTERS.matcher(text).matches()
                && 4 * signs(text) >= 3 * signsInAState();
    }

    /** Whether a scramble could not be a row of a drawn state, as "U U F" could. */
    public boolean isClearlyAScramble(String text) {
        return !statesReadAsScrambles || !hasOnlyLetters(text);
    }

    /** Whether it has single letters with spaces between them, and no two alike in a row: "R U F", but not "U U F". */
    public boolean isSpacedLikeAScramble(String text) {
        return SPACED_LETTERS.matcher(text).matches()
                && !REPEATED_LETTER.matcher(text).find();
    }

    /** Where # is a sign of the puzzle, a line such as "# . #" is a row of a board. */
    public boolean isComment(String line) {
        return COMMENT.matcher(line).matches()
                && !(hashIsASign && DRAWN_WITH_HASHES.matcher(line).matches());
    }

    /** A row of a table with semicolons starts with one if its first cell is empty. */
    public boolean isCommentInATable(String line) {
        return isComment(line) && !(line.startsWith(";") && (!line.startsWith("; ") || line.indexOf(';', 1) > 0));
    }

    public static String withoutMarker(String comment) {
        return comment.strip().replaceFirst("^(#+|;+|//+|%+)", "").strip();
    }

    /** One line without a comment at its end. */
    public String withoutComment(String line) {
        int end = line.length();
        if (line.indexOf('#') >= 0 || line.contains("//")) {
            for (Matcher marker = TRAILING_COMMENT.matcher(line); end == line.length() && marker.find(); ) {
                boolean isSign = hashIsASign
                        && marker.group(1).equals("#")
                        && !(marker.end() + 1 < line.length() && Character.isLetter(line.charAt(marker.end() + 1)));
                end = isSign ? end : marker.start();
            }
        }
        return line.substring(0, end);
    }

    /** A line that only parts others, such as ----- or |---|---|. */
    public boolean isRule(String line) {
        return RULE.matcher(line).matches() && !isState(line);
    }

    /** Whether it is words, and not a case with a slip in it. */
    public boolean isProse(String text) {
        long foreign = text.codePoints()
                .filter(sign -> Character.isLetter(sign) && knownLetters.indexOf(Character.toLowerCase(sign)) < 0)
                .count();
        return CAPITALISED_WORD.matcher(text).lookingAt()
                || (foreign > 0 && 3 * foreign >= signs(text))
                || (foreign > 1 && 4 * foreign >= signs(text));
    }

    public boolean statesReadAsScrambles() {
        return statesReadAsScrambles;
    }

    public long signsInAState() {
        return signs(example);
    }

    /** The characters that stand for cells. A border has none. */
    public static long signs(String text) {
        return text.matches("[-+=_|\\s]{7,}")
                ? 0
                : text.chars()
                        .filter(sign -> Character.isLetterOrDigit(sign) || "#._*?".indexOf(sign) >= 0)
                        .count();
    }

    private static boolean hasOnlyLetters(String text) {
        return text.chars().allMatch(sign -> Character.isLetter(sign) || " \t,[]".indexOf(sign) >= 0);
    }

    private boolean parses(String text, Supplier<Object> parser) {
        if (text.isBlank() || text.length() > Notation.MAX_TEXT) {
            return false;
        }
        try {
            ForeignParser.call(notation, parser);
            return true;
        } catch (UnsolvableException e) {
            return true;
        } catch (InvalidInputException e) {
            return false;
        }
    }
}
