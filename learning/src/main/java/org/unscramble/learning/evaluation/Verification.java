package org.unscramble.learning.evaluation;

import static org.unscramble.env.InvalidInputException.quote;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.UnsolvableException;
import org.unscramble.env.input.MoveTexts;
import org.unscramble.env.input.TestCase;
import org.unscramble.env.input.tables.Claims;
import org.unscramble.learning.storage.TestSet;
import org.unscramble.search.Result;
import org.unscramble.search.Status;
import org.unscramble.search.solver.Problem;

/** Replays claimed solutions on the states of a test set, and counts their lengths anew. */
public final class Verification {
    private final PuzzleSpec spec;
    private final Summary scores = new Summary();
    private final List<Map.Entry<String, String>> wrong = new ArrayList<>();
    private final List<TestCase> cases = new ArrayList<>();
    private final BitSet answered = new BitSet();

    /** The last goal's text, with its puzzle and that one's moves. */
    private record Towards(String goal, Puzzle puzzle, MoveTexts texts) {}

    private Towards last;

    /** Where ids repeat in the test set, the claims with that id are taken in turn. Else each of them is for the one state. */
    public Verification(PuzzleSpec spec, TestSet tests, List<Claims.Claim> claims) {
        this.spec = spec;
        this.last = towards(spec, "");
        Map<String, Deque<Integer>> byId = new HashMap<>();
        tests.forEach(test -> {
            byId.computeIfAbsent(composed(test.id()), id -> new ArrayDeque<>()).add(cases.size());
            cases.add(test);
        });
        boolean matches = false;
        for (Claims.Claim claim : claims) {
            String id = ResultsFormat.plainId(claim.id());
            Deque<Integer> same = byId.get(composed(id));
            if (id.isEmpty() ? claim.position() < cases.size() : same != null) {
                matches = true;
                judge(
                        id.isEmpty() || same == null
                                ? (int) claim.position()
                                : same.size() > 1 ? same.remove() : same.element(),
                        claim);
            } else if (cases.size() < tests.limit()) {
                wrong.add(
                        id.isEmpty()
                                ? Map.entry(
                                        "row " + (claim.position() + 1),
                                        "the test set has only " + cases.size() + " states")
                                : Map.entry(id, "the test set has no such id"));
            }
        }
        if (!matches) {
            throw new InvalidInputException("no row of the results is for a state of " + tests.file()
                    + claims.stream()
                            .findFirst()
                            .map(first -> ": its first id is "
                                    + quote(cases.get(0).id()) + ", and theirs " + quote(first.id()))
                            .orElse(""));
        }
        IntStream.range(0, cases.size())
                .filter(index -> !answered.get(index))
                .mapToObj(cases::get)
                .forEach(this::addUnsolved);
    }

    /** A row without moves has no solution, unless it says that it has or the state needs none. */
    private void judge(int index, Claims.Claim claim) {
        TestCase test = cases.get(index);
        Optional<String> fault = fault(test, claim);
        if (fault.isEmpty() || claim.saysSolved() || !claim.moves().isBlank()) {
            answered.set(index);
            fault.ifPresent(cause -> {
                wrong.add(Map.entry(test.id(), cause));
                addUnsolved(test);
            });
        }
    }

    private Optional<String> fault(TestCase test, Claims.Claim claim) {
        try {
            last = last.goal.equals(test.goal()) ? last : towards(spec, test.goal());
            Problem problem = Problem.of(last.puzzle, test);
            int[] moves = last.texts.read(claim.moves());
            int length = moves.length * last.puzzle.lengthOfAMove();
            if (!problem.isSolvedBy(moves)) {
                return Optional.of(
                        problem.allows(moves) ? "it does not reach the goal" : "one of its moves is not legal");
            } else if (!claim.length().isEmpty() && !claim.length().matches(length + "(\\.0*)?")) {
                return Optional.of("its length is " + length + ", not " + quote(claim.length()));
            }
            scores.add(new Result(test.id(), Status.SOLVED, length, test.optimal(), 0, 0, claim.moves(), ""), test);
            return Optional.empty();
        } catch (InvalidInputException | UnsolvableException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /** An accent may be saved as part of its letter, or after it. */
    private static String composed(String id) {
        return Normalizer.normalize(id, Normalizer.Form.NFC);
    }

    private void addUnsolved(TestCase test) {
        scores.add(new Result(test.id(), Status.GAVE_UP, null, test.optimal(), 0, 0, "", ""), test);
    }

    private static Towards towards(PuzzleSpec spec, String goal) {
        Puzzle puzzle = goal.isEmpty() ? spec.puzzle() : spec.towards(goal);
        return new Towards(goal, puzzle, new MoveTexts(puzzle));
    }

    /** Each id with its fault. */
    public List<Map.Entry<String, String>> wrong() {
        return wrong;
    }

    public Optional<String> warning() {
        return scores.warning();
    }

    public ObjectNode toJson() {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        scores.addTo(json);
        json.retain("solved", "mean_length", "mean_excess", "share_optimal", "beaten_optima", "wins", "ties", "losses")
                .put("cases", cases.size())
                .put("unanswered", cases.size() - answered.cardinality());
        wrong.stream().map(Map.Entry::getKey).forEach(json.putArray("wrong")::add);
        return json;
    }

    @Override
    public String toString() {
        long right = scores.count(Status.SOLVED);
        return cases.size() + " states: " + right + " right, " + wrong.size() + " wrong, "
                + (cases.size() - answered.cardinality())
                + " without a solution"
                + (right == 0 ? "" : String.format(Locale.ROOT, "; %.2f moves on average", scores.meanLength()))
                + scores.describeScores();
    }
}
