package org.unscramble.app.terminal;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.unscramble.env.Notation;
import org.unscramble.env.input.TestCase;
import org.unscramble.learning.evaluation.ResultsFormat;
import org.unscramble.learning.storage.TestSet;
import org.unscramble.search.Result;
import org.unscramble.search.Status;

/** Solves cases for the solve command, and prints each result as soon as it is known. */
public final class Answers {
    private final Function<TestCase, List<Result>> solver;
    private final int wanted;
    private final Notation notation;
    private final boolean json;
    private final Console console;
    private final Set<Status> seen = EnumSet.noneOf(Status.class);
    private long shortest;

    /** {@code wanted} is the number of solutions that the solver looks for. */
    public Answers(
            Function<TestCase, List<Result>> solver, int wanted, Notation notation, boolean json, Console console) {
        this.wanted = wanted;
        this.solver = solver;
        this.notation = notation;
        this.json = json;
        this.console = console;
    }

    /** Prints the moves alone. */
    public void alone(TestCase test) {
        solve(test, true).forEach(this::alone);
    }

    private void alone(Result result) {
        if (json) {
            console.result(ResultsFormat.json(result));
        }
        if (result.length() == null) {
            console.error(result.status().label() + ": " + result.message());
        } else if (!json) {
            console.result(result.moves());
            console.note(
                    result.length() == 0
                            ? "Already solved"
                            : String.format(
                                    Locale.ROOT,
                                    "Length %d%s; %,d nodes in %.2f s%s",
                                    result.length(),
                                    result.isShortest() ? ", the shortest" : "",
                                    result.nodes(),
                                    result.seconds(),
                                    result.message().isEmpty() ? "" : "; " + result.message()));
        }
    }

    /** Prints a row for each case. A state that was drawn by hand, on several lines, is drawn back. */
    public void all(TestSet tests) {
        long cases = tests.forEach(test -> {
            solve(test, test.text().contains("\n") && (seen.isEmpty() || console.isTerminal()))
                    .forEach(result -> console.result(json ? ResultsFormat.json(result) : asRow(result)));
        });
        if (shortest > 0 && !json) {
            console.note("Proved shortest: " + shortest + " of " + cases);
        }
    }

    /** The lowest that is not 0, if there is one. */
    public int exitCode() {
        return seen.stream()
                .mapToInt(Status::exitCode)
                .filter(code -> code != 0)
                .min()
                .orElse(0);
    }

    /** People see the picture while they wait. In a log, a refusal stays one line. */
    private List<Result> solve(TestCase test, boolean drawn) {
        if (drawn && !json && console.isTerminal()) {
            console.draw(test.draw(notation));
        }
        List<Result> results = solver.apply(test);
        Result result = results.get(0);
        if (drawn && !json && !console.isTerminal() && result.status() == Status.SOLVED) {
            console.draw(test.draw(notation));
        }
        if (result.status() == Status.SOLVED && results.size() < wanted) {
            console.note(test.about(
                    "found only " + results.size() + " of the " + wanted + " solutions that were asked for"));
        }
        seen.add(result.status());
        shortest += result.isShortest() ? 1 : 0;
        return results;
    }

    private static String asRow(Result result) {
        String rest = result.length() == null
                ? "\t" + result.message()
                : result.length() + "\t" + result.moves() + (result.message().isEmpty() ? "" : "\t" + result.message());
        return Console.oneLine(result.id()) + "\t" + result.status().label() + "\t" + rest;
    }
}
