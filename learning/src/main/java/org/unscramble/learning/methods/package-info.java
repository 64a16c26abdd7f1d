/** Sources of training examples. None of them knows Spark or an engine. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.learning.methods;
