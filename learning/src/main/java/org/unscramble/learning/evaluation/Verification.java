package org.unscramble.learning.evaluation;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.LevelPuzzle;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Rules;
import org.unscramble.env.UnsolvableException;
import org.unscramble.env.input.MoveTexts;
import org.unscramble.env.input.TestCase;
import org.unscramble.learning.storage.TestSet;
import org.unscramble.search.Result;
import org.unscramble.search.Status;

/** Replays claimed solutions on the states of a test set, and counts their lengths anew. */
public final class Verification {
    private final Puzzle puzzle;
    private final MoveTexts texts;
    private final Summary right = new Summary();
    private final List<Map.Entry<String, String>> wrong = new ArrayList<>();
    private long cases;
    private long unanswered;

    /** Where ids repeat in the test set, the claims with that id are taken in turn. Else each of them is for the one state. */
    public Verification(TestSet tests, List<Claims.Claim> claims) {
        this.puzzle = tests.puzzle();
        this.texts = new MoveTexts(puzzle);
        Map<String, Deque<TestCase>> byId = new HashMap<>();
        this.cases = tests.forEach(test ->
                byId.computeIfAbsent(test.id(), id -> new ArrayDeque<>()).add(test));
        Set<TestCase> answered = new HashSet<>();
        for (Claims.Claim claim : claims) {
            Deque<TestCase> same = byId.get(claim.id());
            if (same == null) {
                if (cases < tests.limit()) {
                    wrong.add(Map.entry(claim.id(), "the test set has no such id"));
                }
                continue;
            }
            TestCase test = same.size() > 1 ? same.remove() : same.element();
            claim.moves().ifPresent(moves -> {
                answered.add(test);
                fault(test, moves, claim.length()).ifPresent(fault -> wrong.add(Map.entry(test.id(), fault)));
            });
        }
        this.unanswered = cases - answered.size();
    }

    private Optional<String> fault(TestCase test, String text, String claimed) {
        try {
            Optional<LevelPuzzle.Outsize> outsize =
                    test.kind() == TestCase.Kind.STATE ? puzzle.outsize(test.text()) : Optional.empty();
            Rules rules = outsize.<Rules>map(LevelPuzzle.Outsize::rules).orElse(puzzle);
            byte[] start = outsize.map(LevelPuzzle.Outsize::start).orElseGet(() -> test.parse(puzzle.notation()));
            int[] moves = texts.read(text);
            int length = moves.length * puzzle.lengthOfAMove();
            if (!rules.isSolvedBy(start, moves)) {
                return Optional.of(
                        rules.after(start, moves).isEmpty()
                                ? "one of its moves is not legal"
                                : "it does not reach the goal");
            } else if (!claimed.isEmpty() && !claimed.matches(length + "(\\.0*)?")) {
                return Optional.of("its length is " + length + ", not " + InvalidInputException.quote(claimed));
            }
            right.add(new Result(test.id(), Status.SOLVED, length, test.optimal(), 0, 0, text, ""));
            return Optional.empty();
        } catch (InvalidInputException | UnsolvableException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /** Each id with its fault. */
    public List<Map.Entry<String, String>> wrong() {
        return wrong;
    }

    public ObjectNode toJson() {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        right.addTo(json);
        json.retain("solved", "mean_length", "mean_excess", "share_optimal")
                .put("cases", cases)
                .put("unanswered", unanswered);
        wrong.stream().map(Map.Entry::getKey).forEach(json.putArray("wrong")::add);
        return json;
    }

    @Override
    public String toString() {
        return cases + " states: " + right.cases() + " right, " + wrong.size() + " wrong, " + unanswered
                + " without a solution"
                + (right.cases() == 0 ? "" : String.format(Locale.ROOT, "; %.2f moves on average", right.meanLength()))
                + (Double.isNaN(right.shareOptimal())
                        ? ""
                        : String.format(Locale.ROOT, "; %.1f%% optimal", 100 * right.shareOptimal()));
    }
}
