package org.unscramble.app.web;

import java.time.Duration;
import org.unscramble.env.parameters.Key;

/** What the server spends on solves. conf/defaults.conf explains each key. */
public record Limits(
        @Key(min = 1, max = 64) int solves,
        @Key(name = "wait") Duration patience,
        Duration timeout) {}
