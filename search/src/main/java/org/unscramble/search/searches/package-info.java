/** Search algorithms, on packed states and primitive arrays. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.search.searches;
