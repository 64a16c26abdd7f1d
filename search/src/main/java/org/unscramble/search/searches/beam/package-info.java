/** The beam search, in its steps: evaluate, select, expand, and drop repeats. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.search.searches.beam;
