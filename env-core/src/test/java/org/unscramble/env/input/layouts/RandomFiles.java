package org.unscramble.env.input.layouts;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.unscramble.env.LevelPuzzle;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.ReversiblePuzzle;

/** Writes random test sets and packs in every form that the manual lists, and remembers what it wrote. */
final class RandomFiles {
    record Written(Puzzle puzzle, String text, List<String> cases) {}

    private static final List<String> PUZZLES = List.of("puzzle8", "puzzle15", "cube2", "cube3", "lightsout4");
    private static final List<String> NOTES = List.of(
            "", "plain", "\"\"", "\"6, wide; or\ttall\"", "7\"", "it's \"odd\"", "\"two\nlines\"", "\"a \"\"b\"\"\"");

    private final SplittableRandom random;
    private final StringBuilder text = new StringBuilder();
    private final List<String> cases = new ArrayList<>();
    private final Puzzle puzzle;
    private final int form;
    private final int count;

    private RandomFiles(long seed) {
        this.random = new SplittableRandom(seed);
        this.form = random.nextInt(7);
        this.puzzle = new PuzzleSpec(form >= 5 ? "sokoban" : pick(PUZZLES), Map.of()).puzzle();
        this.count = random.nextInt(60) == 0 ? 450 : random.nextInt(1, 7);
    }

    static Written of(long seed) {
        RandomFiles file = new RandomFiles(seed);
        List.<Runnable>of(
                        () -> file.table(true),
                        () -> file.table(false),
                        () -> file.list(false),
                        () -> file.list(true),
                        file::boards,
                        file::pack,
                        file::slc)
                .get(file.form)
                .run();
        return new Written(file.puzzle, file.text.toString(), file.cases);
    }

    /** With any line end, in any encoding, and perhaps packed. */
    static byte[] saved(String text, SplittableRandom random) throws IOException {
        byte[] bytes = text.replace("\n", List.of("\n", "\r\n", "\r").get(random.nextInt(3)))
                .getBytes(Charset.forName(List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252")
                        .get(random.nextInt(4))));
        var packed = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(packed)) {
            gzip.write(bytes);
        }
        return random.nextInt(4) == 0 ? packed.toByteArray() : bytes;
    }

    static String meaning(Puzzle puzzle, String id, byte[] state, Integer optimal) {
        return id + " | " + puzzle.notation().formatState(state) + " | " + optimal;
    }

    private void table(boolean hasHeader) {
        String delimiter = pick(List.of("\t", ",", ";"));
        boolean scrambles = random.nextInt(3) == 0;
        boolean named = random.nextBoolean();
        List<String> columns =
                new ArrayList<>(hasHeader ? List.of("id", "case", "optimal", "note") : List.of("id", "case", "note"));
        if (hasHeader) {
            Collections.shuffle(columns, new Random(random.nextLong()));
        }
        preface();
        if (hasHeader) {
            String name = named ? (scrambles ? "scramble" : "state") : "position";
            String header = String.join(delimiter, columns).replace("case", name);
            line(random.nextBoolean() ? header : header.toUpperCase(Locale.ROOT));
        }
        for (int row = 0; row < count; row++) {
            String id = pick(List.of("case ", "né", "k")) + row;
            Integer optimal = hasHeader && random.nextBoolean() ? random.nextInt(30) : null;
            String state = next(id, scrambles, optimal);
            // A cell of several lines before the state would leave the search for columns too few whole rows.
            String note = pick(NOTES.subList(0, hasHeader && named ? NOTES.size() : 6));
            Map<String, String> cells = Map.of(
                    "id",
                    id,
                    "case",
                    random.nextInt(4) == 0 && !note.contains("\"") ? '"' + state + '"' : state,
                    "optimal",
                    Objects.toString(optimal, ""),
                    "note",
                    note);
            line(columns.stream().map(cells::get).collect(Collectors.joining(delimiter)));
            interlude();
        }
    }

    private void list(boolean numbered) {
        boolean scrambles = random.nextBoolean();
        String after = pick(List.of(". ", ") ", ": ", "\t", "  "));
        preface();
        for (int row = 0; row < count; row++) {
            String id = Integer.toString(numbered ? row + 1 : row);
            line((numbered ? id + after : "")
                    + next(id, scrambles, null)
                    + pick(List.of("", "", " # a remark", " // a remark")));
            interlude();
        }
    }

    private void boards() {
        int place = random.nextInt(3);
        for (int board = 0; board < count; board++) {
            String title = "Board " + board;
            String state = next(place == 0 ? Integer.toString(board) : title, false, null);
            List<String> cells = List.of(state.split(state.contains(" ") ? " " : ""));
            int width = puzzle.name().startsWith("cube") ? cells.size() / 6 : (int) Math.sqrt(cells.size());
            text.append(place == 1 ? pick(List.of("# ", "; ", "")) + title + "\n" : "");
            for (int at = 0; at < cells.size(); at += width) {
                line(String.join(" ", cells.subList(at, at + width)));
            }
            line(place == 2 ? "# " + title + "\n" : "");
        }
    }

    private void pack() {
        int place = random.nextInt(5);
        boolean solutions = random.nextBoolean();
        text.append(place > 0 && random.nextBoolean() ? "; A \"pack\" of levels\n; Author: nobody\n\n" : "");
        for (int level = 0; level < count; level++) {
            String title = pick(List.of("Level ", "no. ", "")) + (level + 100);
            byte[] state = puzzle.randomState(random);
            cases.add(meaning(puzzle, place == 0 ? Integer.toString(level) : title, state, null));
            String rows = ((LevelPuzzle) puzzle).formatRows(state);
            text.append(place == 1 ? "; " + title + "\n" : place == 2 ? "; " + title + "\n\n" : "");
            line(pick(List.of(
                    rows, rows.replace(' ', '-'), rows.replace('\n', '|'), rows.replaceFirst("\n", " ; the top\n"))));
            text.append(place == 3 ? ";" + title + "\n" : place == 4 ? "Title: " + title + "\nAuthor: nobody\n" : "");
            line(solutions ? "\nSolution\nlurdLURD\nRR\n" : "");
        }
    }

    private void slc() {
        line("<?xml version=\"1.0\"?>\n<SokobanLevels><Title>A &amp; B</Title><!-- # -->\n<LevelCollection>");
        for (int level = 0; level < count; level++) {
            byte[] state = puzzle.randomState(random);
            cases.add(meaning(puzzle, "né \"" + level, state, null));
            line("<Level Id=\"né &quot;" + level + "\">\n"
                    + ((LevelPuzzle) puzzle).formatRows(state).replaceAll("(.+)", "<L>$1</L>") + "</Level>");
        }
        line("</LevelCollection></SokobanLevels>");
    }

    /** The text of a new case. */
    private String next(String id, boolean asScramble, Integer optimal) {
        byte[] state = ((ReversiblePuzzle) puzzle).goal();
        int[] moves = new int[random.nextInt(12, 20)];
        for (int made = 0; made < moves.length; ) {
            // Cubes start with an inverse turn, since a few plain letters could as well be stickers.
            moves[made] = made == 0 && puzzle.name().startsWith("cube")
                    ? 1
                    : made == 1 && puzzle.name().startsWith("cube") ? 2 : random.nextInt(puzzle.moveCount());
            var child = puzzle.after(state, moves[made]);
            state = child.orElse(state);
            made += child.isPresent() ? 1 : 0;
        }
        cases.add(meaning(puzzle, id, state, optimal));
        return asScramble
                ? puzzle.notation().formatMoves(moves)
                : puzzle.notation().formatState(state);
    }

    private void preface() {
        text.append(pick(List.of(
                "",
                "",
                "My \"hard\" states\n\n",
                "Test set, with 5\" boards\n",
                "# columns: id, state, optimal\n",
                "\n// made by a script\n")));
    }

    private void interlude() {
        text.append(pick(List.of("", "", "", "", "\n", "# the \"next\" group\n")));
    }

    private void line(String line) {
        text.append(line).append('\n');
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
