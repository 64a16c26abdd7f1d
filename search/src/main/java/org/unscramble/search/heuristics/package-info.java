/** Estimates of the cost-to-go: learned ones, and the hand-made bounds of the baselines. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.search.heuristics;
