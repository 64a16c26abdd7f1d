/** Fills records from named values, and checks each value: the parameters of puzzles, searches, methods and jobs. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.env.parameters;
