/** The jobs that solve states on Spark: the evaluation of a test set, and the trials of tuning. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.jobs.evaluate;
