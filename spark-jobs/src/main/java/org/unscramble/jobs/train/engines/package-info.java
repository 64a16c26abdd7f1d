/** The two ways to fit examples across Spark workers. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.jobs.train.engines;
