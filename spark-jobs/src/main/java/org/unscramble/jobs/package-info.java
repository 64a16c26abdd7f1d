/** What the Spark jobs share: starting Spark, holding their folder, and Hadoop's files. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.jobs;
