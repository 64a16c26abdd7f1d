/** For programs that solve puzzles with a trained model. Needs no Spark. Later releases keep what is here. */
package org.unscramble.search.embed;
