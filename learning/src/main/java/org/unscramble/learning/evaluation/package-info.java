/** The files of an evaluation: its test set, its partitions, its results and their summary. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.learning.evaluation;
