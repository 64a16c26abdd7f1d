package org.unscramble.jobs.evaluate;

import java.io.Serializable;
import org.unscramble.env.input.TestCase;

/** Consecutive cases of a test set: the work of one task. An array, since Kryo cannot read an immutable list. */
record Partition(int index, TestCase[] cases) implements Serializable {}
