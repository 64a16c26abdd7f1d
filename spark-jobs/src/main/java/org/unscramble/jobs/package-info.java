/** The Spark jobs, and what they share: starting Spark and reporting progress. */
package org.unscramble.jobs;
