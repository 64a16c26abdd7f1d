/** Measures both engines and the search on this machine, without Spark. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.jobs.bench;
