/** Sources of training examples. None of them knows Spark or an engine. */
package org.unscramble.learning.methods;
