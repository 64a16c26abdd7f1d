package org.unscramble.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.LevelPuzzle;
import org.unscramble.env.Notation;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Puzzles;
import org.unscramble.env.UnsolvableException;
import org.unscramble.env.input.MoveTexts;
import org.unscramble.env.input.TestCase;
import org.unscramble.env.input.TestSetReader;
import org.unscramble.env.input.layouts.LayoutChoice;
import org.unscramble.env.input.layouts.StateTexts;
import org.unscramble.env.input.tables.Reading;
import org.unscramble.search.solver.SolverPool;

/** What the page asks besides searches. To find a text wrong is no failure, so the answer then has a message. */
record PageRoutes(Catalogue catalogue) {
    private static final int MAX_ESTIMATES = 500;
    private static final int MAX_LEVELS = 2000;
    private static final String STATE = "state";
    private static final ObjectMapper JSON = new ObjectMapper();

    Reply puzzles(Fields request) {
        return Reply.ok(JSON.valueToTree(Map.of("puzzles", catalogue.names())));
    }

    Reply look(Fields request) {
        Puzzle puzzle = catalogue.solver(request).puzzle();
        ObjectNode json = JSON.valueToTree(Puzzles.look(puzzle).facts());
        json.put("base", puzzle.name()).put("metric", puzzle.variant().getOrDefault("metric", "quarter"));
        json.put(
                "solved",
                puzzle.notation()
                        .formatState(
                                puzzle.scrambler(true, new SplittableRandom(0)).scramble(0)));
        IntStream.range(0, puzzle.moveCount())
                .forEach(move -> json.withArray("moves").add(puzzle.notation().formatMoves(new int[] {move})));
        return Reply.ok(json);
    }

    /** Works out whether the text is a state, a scramble or a list of either, and gives the forms that the page plays with. */
    Reply read(Fields request) {
        Puzzle puzzle = catalogue.solver(request).puzzle();
        String text = request.required("text");
        ObjectNode json = readOne(text, puzzle);
        boolean isRefused = json.has("message") && json.path("stickers").isEmpty();
        List<TestCase> cases = puzzle instanceof LevelPuzzle || isRefused ? casesIn(text, puzzle) : List.of();
        if (cases.size() == 1 && isRefused && isWhole(cases.get(0), text, puzzle)) {
            return Reply.ok(readOne(cases.get(0).text(), puzzle));
        }
        if (cases.size() > 1 && isAList(cases, text, puzzle)) {
            cases.stream()
                    .filter(test -> test.kind() != TestCase.Kind.UNREADABLE)
                    .forEach(test -> json.withArray("levels")
                            .addObject()
                            .put("title", test.id())
                            .put("text", test.text()));
        }
        return Reply.ok(json);
    }

    private static ObjectNode readOne(String text, Puzzle puzzle) {
        StateTexts texts = new StateTexts(puzzle);
        boolean isScramble = texts.isMeantAsAScramble(text);
        ObjectNode json = JSON.createObjectNode();
        if (isScramble) {
            json.put("scramble", text);
        }
        try {
            Notation.checkLength(text);
            Puzzles.look(puzzle).stickers(text, isScramble).forEach(json.putArray("stickers")::add);
            json.put(
                    STATE,
                    isScramble
                            ? puzzle.notation().formatState(puzzle.notation().parseScramble(text))
                            : texts.onOneLine(text));
        } catch (InvalidInputException | UnsolvableException e) {
            json.put("message", e.getMessage());
        }
        return json;
    }

    /** Whether the text has nothing more than a label or a pack's markup. A wrong first move must not pass for an id. */
    private static boolean isWhole(TestCase test, String text, Puzzle puzzle) {
        String label = test.kind() == TestCase.Kind.SCRAMBLE ? "[.):\\t]|^\\h*+\\d++\\h" : "[.):\\t]";
        return puzzle instanceof LevelPuzzle
                || Pattern.compile("(?m)(?:" + label + ")\\h*+" + Pattern.quote(test.text()) + "\\h*+$")
                        .matcher(text)
                        .find();
    }

    /** The lines of one state or scramble with a slip are none. */
    private static boolean isAList(List<TestCase> cases, String text, Puzzle puzzle) {
        return cases.stream().allMatch(test -> isWhole(test, text, puzzle))
                || cases.stream()
                        .anyMatch(test -> test.kind() == TestCase.Kind.STATE
                                && puzzle.notation().isState(test.text()));
    }

    private static List<TestCase> casesIn(String text, Puzzle puzzle) {
        List<TestCase> cases = new ArrayList<>();
        try {
            TestSetReader reader = LayoutChoice.open(
                    new ByteArrayInputStream(text.getBytes(UTF_8)), new Reading(puzzle, warning -> {}));
            for (TestCase test; cases.size() < MAX_LEVELS && (test = reader.next()) != null; ) {
                cases.add(test);
            }
        } catch (IOException | InvalidInputException e) {
            return List.of();
        }
        return cases;
    }

    /** Checks a state or a scramble. */
    Reply state(Fields request) {
        Puzzle puzzle = catalogue.solver(request).puzzle();
        TestCase test = request.testCase();
        try {
            return ofState(
                    test.kind() == TestCase.Kind.STATE
                            ? new StateTexts(puzzle).onOneLine(test.text())
                            : puzzle.notation().formatState(test.parse(puzzle.notation())));
        } catch (InvalidInputException | UnsolvableException e) {
            return Reply.ok(JSON.createObjectNode().putNull(STATE).put("message", e.getMessage()));
        }
    }

    /** For a puzzle whose rules the page does not know. The state is null if the move is not legal. */
    Reply move(Fields request) {
        Puzzle puzzle = catalogue.solver(request).puzzle();
        byte[] state = puzzle.notation().parseState(request.required(STATE));
        Optional<byte[]> after = puzzle.after(state, new MoveTexts(puzzle).read(request.required("move")));
        return Reply.ok(JSON.createObjectNode()
                .put(STATE, after.map(puzzle.notation()::formatState).orElse(null)));
    }

    Reply random(Fields request) {
        Puzzle puzzle = catalogue.solver(request).puzzle();
        return ofState(puzzle.notation().formatState(puzzle.randomState(new SplittableRandom())));
    }

    /** Null for a state that the network cannot take. */
    Reply estimate(Fields request) {
        SolverPool solver = catalogue.solver(request);
        ObjectNode json = JSON.createObjectNode();
        ArrayNode estimates = json.putArray("estimates");
        for (String state : request.texts("states", MAX_ESTIMATES)) {
            try {
                estimates.add(Math.rint(100 * solver.estimate(List.of(state))[0]) / 100);
            } catch (InvalidInputException | UnsolvableException e) {
                estimates.addNull();
            }
        }
        return Reply.ok(json);
    }

    private static Reply ofState(String state) {
        return Reply.ok(JSON.createObjectNode().put(STATE, state));
    }
}
