package org.unscramble.app.commands;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.unscramble.app.options.Subcommand;
import org.unscramble.app.terminal.Console;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.Rules;
import org.unscramble.env.RulesCheck;
import org.unscramble.env.Symmetries;
import org.unscramble.learning.config.Shortcut;
import org.unscramble.search.Budget;
import org.unscramble.search.Status;
import org.unscramble.search.endgame.Distances;
import org.unscramble.search.states.StateTable;

public final class CheckCommand extends Subcommand {
    /** Without --depth, counting ends at the last distance within so many states. */
    private static final int USUAL_STATES = 4_000_000;

    private final Supplier<String> puzzle = puzzle(true);
    private final Supplier<Optional<String>> depth =
            option("--depth", "N", "Count up to this distance. Default: within four million states.");
    private final BooleanSupplier json = flag("--json", "Print one JSON object.");

    public CheckCommand() {
        super(
                "check",
                "Tests a puzzle's rules, and counts the states at each distance from its goal.",
                Shortcut.INPUT,
                Shortcut.RULES);
    }

    @Override
    public int run(Console console) {
        Puzzle rules = configuration(puzzle.get()).build().puzzle().puzzle();
        Optional<Integer> deepest = depth.get().map(text -> (int) count("--depth", text, 0, Short.MAX_VALUE));
        RulesCheck.of(rules);
        long fitting = Math.min(
                StateTable.CAPACITY / 2,
                Budget.heapForSearches() / (rules.stateBytes() + StateTable.MAX_INDEX_BYTES_PER_STATE));
        long usual = Math.min(USUAL_STATES, USUAL_STATES * 32L / rules.stateBytes());
        Distances levels = Distances.of(
                rules,
                deepest.orElse((int) Short.MAX_VALUE),
                (int) Math.min(fitting, deepest.isPresent() ? fitting : usual),
                done -> console.update("Counting", Math.min(0.99, done), ""));
        ObjectNode facts = facts(rules);
        boolean hasGoals = levels.counts()[0] > 0;
        IntStream.of(levels.counts()).filter(count -> hasGoals).forEach(facts.putArray("states_by_depth")::add);
        facts.put("all_states_counted", hasGoals && levels.holdEveryState());
        if (json.getAsBoolean()) {
            console.result(facts.toString());
        } else {
            facts.properties()
                    .forEach(fact -> console.result(String.format(
                            Locale.ROOT,
                            "%-19s %s",
                            fact.getKey().replace('_', ' '),
                            Console.oneLine(inWords(fact.getValue())))));
        }
        if (!hasGoals) {
            console.note("Nothing is counted, since the goals are too many to list");
        } else if (deepest.filter(wanted -> levels.depth() < wanted && !levels.holdEveryState())
                .isPresent()) {
            console.error(
                    "out of memory beyond distance " + levels.depth() + "; lower --depth, or raise UNSCRAMBLE_HEAP");
            return Status.GAVE_UP.exitCode();
        }
        return 0;
    }

    private static ObjectNode facts(Puzzle rules) {
        ObjectNode facts = JsonNodeFactory.instance
                .objectNode()
                .put("puzzle", PuzzleSpec.ofRules(rules).toString())
                .put("rules", "passed");
        IntStream.range(0, rules.moveCount())
                .forEach(move -> facts.withArray("moves").add(rules.notation().formatMoves(new int[] {move})));
        facts.put(
                "reversible",
                IntStream.range(0, rules.moveCount()).noneMatch(move -> rules.inverse(move) == Rules.NO_MOVE));
        facts.put("symmetries", rules.symmetries().map(Symmetries::count).orElse(1))
                .put("state_bytes", rules.stateBytes());
        rules.encodings()
                .forEach(encoding -> facts.withArray("encodings")
                        .add(encoding.name() + " (" + encoding.active() + " of " + encoding.inputs() + " inputs)"));
        return facts;
    }

    private static String inWords(JsonNode value) {
        List<String> items = new ArrayList<>();
        value.forEach(item -> items.add(item.asText()));
        return value.isArray() ? String.join(" ", items) : value.asText();
    }
}
