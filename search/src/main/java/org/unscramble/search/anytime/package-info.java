/** Searching in passes: until there is a solution, and then for shorter ones. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.search.anytime;
