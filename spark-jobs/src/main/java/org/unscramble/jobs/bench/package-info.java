/** Measures both engines and the search on this machine, without Spark. */
package org.unscramble.jobs.bench;
