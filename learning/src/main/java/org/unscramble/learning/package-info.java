/** What all of training and evaluation share: random streams, generated states, and a place to report progress. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.learning;
