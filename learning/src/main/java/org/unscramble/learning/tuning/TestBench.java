package org.unscramble.learning.tuning;

import java.util.List;
import java.util.function.BiFunction;
import org.unscramble.env.input.TestCase;
import org.unscramble.search.Result;
import org.unscramble.search.SearchSettings;

/** Solves cases with one model and any search, wherever that runs. */
public record TestBench(BiFunction<SearchSettings, List<TestCase>, List<Result>> solver, int endgameDepth) {}
