/** The paper's analyses of a trained model, on this machine and without Spark. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.learning.analysis;
