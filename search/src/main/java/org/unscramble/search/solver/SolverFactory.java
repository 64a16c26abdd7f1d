package org.unscramble.search.solver;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.LevelPuzzle;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.baselines.Baseline;
import org.unscramble.network.Heads;
import org.unscramble.search.Advice;
import org.unscramble.search.Algorithm;
import org.unscramble.search.BothSides;
import org.unscramble.search.Heuristic;
import org.unscramble.search.devices.Device;
import org.unscramble.search.devices.DeviceChoice;
import org.unscramble.search.endgame.Endgame;
import org.unscramble.search.heuristics.BackEnd;
import org.unscramble.search.heuristics.BoundHeuristic;
import org.unscramble.search.heuristics.CpuNetwork;
import org.unscramble.search.heuristics.Features;
import org.unscramble.search.heuristics.TableCache;
import org.unscramble.search.model.Model;
import org.unscramble.search.model.SearchKeys;
import org.unscramble.search.searches.StrideSearch;

/**
 * Makes the solvers that a request asks for, with a model, with the caller's own heuristic, or with what the puzzle has by itself.
 *
 * @param keys the effort's stored search, with the request's changes
 */
public record SolverFactory(
        Puzzle puzzle,
        Optional<Model> model,
        Optional<Heuristic> own,
        SearchKeys keys,
        Assembly assembly,
        BackEnd inference,
        DeviceChoice device,
        TableCache tables,
        Fallbacks fallbacks) {
    public SolverFactory {
        if (assembly.search().algorithm().isTwoSided()
                && BothSides.groupOf(puzzle).isEmpty()) {
            throw new InvalidInputException(
                    "search.two-sided needs a puzzle whose states have inverses, such as cube3, and " + puzzle.name()
                            + " is none");
        }
    }

    public static SolverFactory ofModel(Model model, SearchRequest request, Advice advice, TableCache tables) {
        SearchKeys keys = request.appliedTo(model.efforts());
        if (keys.settings().algorithm() instanceof StrideSearch.Settings) {
            throw new InvalidInputException("the search over pushes is classical, and takes no model");
        }
        checkHeads(keys, model.heads(), "this " + model.provenance().method() + " model", advice);
        return new SolverFactory(
                model.puzzle(),
                Optional.of(model),
                Optional.empty(),
                keys,
                new Assembly(keys.settings(), request.endgame(), request.timeout(), advice),
                request.inference(),
                request.device().forWork(model.features(), keys.settings().usualNodes()),
                tables,
                request.namesASearch() ? Fallbacks.SCRAMBLE : Fallbacks.ALL);
    }

    /** The heuristic runs on one thread. */
    public static SolverFactory ofHeuristic(
            Puzzle puzzle,
            Heuristic own,
            Map<String, SearchKeys> efforts,
            SearchRequest request,
            Advice advice,
            TableCache tables) {
        SearchKeys keys = request.appliedTo(efforts);
        checkHeads(keys, Heads.COST_ALONE, "the caller's heuristic", advice);
        return new SolverFactory(
                puzzle,
                Optional.empty(),
                Optional.of(own),
                keys,
                new Assembly(keys.settings(), request.endgame(), request.timeout(), advice),
                request.inference(),
                DeviceChoice.CPU,
                tables,
                Fallbacks.NONE);
    }

    /** The puzzle is a {@link Baseline}, unless the search needs no heuristic. A baseline stays the published one, so it gets a table only if a depth is named. */
    public static SolverFactory ofBaseline(
            Puzzle puzzle, Map<String, SearchKeys> efforts, SearchRequest request, Advice advice, TableCache tables) {
        SearchKeys keys = request.appliedTo(efforts);
        if (keys.settings().algorithm() instanceof StrideSearch.Settings && !(puzzle instanceof LevelPuzzle)) {
            throw new InvalidInputException("the search over pushes is for sokoban, not for " + puzzle.name());
        }
        checkHeads(keys, Heads.COST_ALONE, "a classical baseline", advice);
        int endgame = request.endgame() == Endgame.AUTO ? 0 : request.endgame();
        return new SolverFactory(
                puzzle,
                Optional.empty(),
                Optional.empty(),
                keys,
                new Assembly(keys.settings(), endgame, request.timeout(), advice),
                request.inference(),
                DeviceChoice.CPU,
                tables,
                Fallbacks.SCRAMBLE);
    }

    /** Refuses a search that needs a policy, if {@code owner} has these heads and so no policy. */
    public static void checkHeads(SearchKeys keys, Heads heads, String owner, Advice advice) {
        Algorithm algorithm = keys.settings().algorithm();
        if (algorithm.needsPolicy() && !heads.hasPolicy()) {
            throw new InvalidInputException(advice.after(
                    "the search (" + algorithm.describe() + ") needs a policy head, and " + owner + " has none",
                    Stream.of(Advice.Remedy.SEARCH_WITHOUT_POLICY)));
        }
    }

    /** For a driver that only plans the searches of its tasks. */
    public SolverFactory onCpu() {
        return new SolverFactory(puzzle, model, own, keys, assembly, inference, DeviceChoice.CPU, tables, fallbacks);
    }

    /** Prepares the network for this processor or its device once, and then gives each thread that asks a heuristic of its own. */
    public Supplier<Heuristic> heuristics() {
        return heuristics(puzzle);
    }

    /** For the puzzle, or the same with another goal. */
    private Supplier<Heuristic> heuristics(Puzzle towards) {
        if (model.isEmpty()) {
            return () -> own.orElseGet(() -> BoundHeuristic.ofBaseline(towards, tables));
        }
        Optional<Device> found = device.find(tables.warnings());
        CpuNetwork network = inference.onCpu(
                new Features(towards, towards.encoding(model.get().encoding().name())),
                model.get().network(),
                assembly.search().maxNodes());
        return Device.heuristics(found, network);
    }

    /** On all of this machine's cores. */
    public Searches searches() {
        return new Searches(
                puzzle,
                assembly,
                tables,
                this::heuristics,
                own.isPresent() ? 1 : Runtime.getRuntime().availableProcessors());
    }

    /** A solver that has this machine's cores and the heap to itself. {@code spec} names its puzzle. */
    public RowSolver solver(PuzzleSpec spec) {
        Searches searches = searches();
        return new RowSolver(
                spec, new Solver(puzzle, searches::create, assembly.budget(1), assembly.advice(), fallbacks), searches);
    }

    /** 0 without a table. */
    public int endgameDepth() {
        return searches().endgameDepth();
    }

    public String describeSearch() {
        return keys + (endgameDepth() > 0 ? ", endgame table of depth " + endgameDepth() : "");
    }
}
