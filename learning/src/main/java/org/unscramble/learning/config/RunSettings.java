package org.unscramble.learning.config;

import java.util.Optional;
import org.unscramble.env.parameters.Key;
import org.unscramble.learning.tuning.TuneSettings;

/** The keys of the commands that make their own test states. conf/defaults.conf explains each. */
public record RunSettings(
        @Key(min = Long.MIN_VALUE) long seed,
        @Key(name = "run.test-seed", min = Long.MIN_VALUE) long testSeed,
        @Key(name = "run.states", min = 1) long states,
        @Key(name = "run.depth", max = 100_000) Optional<Integer> depth,
        @Key(name = "run.tune") boolean tunes,
        @Key(name = "run.tune-states") TuneSettings.States tuneStates,

        @Key(name = "davi.max-scramble", min = 1, max = 100_000)
        int longestScramble) {}
