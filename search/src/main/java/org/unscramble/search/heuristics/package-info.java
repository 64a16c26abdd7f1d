/** Estimates of the cost-to-go. */
package org.unscramble.search.heuristics;
