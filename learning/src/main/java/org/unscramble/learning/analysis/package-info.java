/** The paper's analyses of a trained model, on this machine and without Spark. */
package org.unscramble.learning.analysis;
