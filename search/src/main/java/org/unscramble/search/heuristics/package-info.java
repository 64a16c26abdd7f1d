/** Estimates of the cost-to-go: learned ones, and the hand-made bounds of the baselines. */
package org.unscramble.search.heuristics;
