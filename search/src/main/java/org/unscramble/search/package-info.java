/**
 * Finding solutions. A {@code Search} is guided by a {@code Heuristic}, within a {@code Budget}; {@code Solver} turns a
 * user's text into a checked result. Needs no Spark.
 */
package org.unscramble.search;
