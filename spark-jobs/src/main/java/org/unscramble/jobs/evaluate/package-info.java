/** The evaluation job: solves a test set partition by partition, and writes the results. */
package org.unscramble.jobs.evaluate;
