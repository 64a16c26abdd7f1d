/**
 * What a puzzle is: rules, notation, features and symmetries. Knows no network and no Spark.
 *
 * <p>A state is {@link org.unscramble.env.Puzzle#stateBytes()} bytes at an offset of a shared array, so that a batch
 * of states is one flat array. Equal states have equal bytes.
 */
package org.unscramble.env;
