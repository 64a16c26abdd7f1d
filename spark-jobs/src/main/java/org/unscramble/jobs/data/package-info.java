/** Spark's own kinds of data: Parquet, and test sets in parts that the executors read. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.jobs.data;
