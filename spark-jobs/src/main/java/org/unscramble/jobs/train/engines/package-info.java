/** The two ways to fit examples across Spark workers. */
package org.unscramble.jobs.train.engines;
