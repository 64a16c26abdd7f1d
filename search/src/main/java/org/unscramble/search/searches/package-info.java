/** Search algorithms, on packed states and primitive arrays. */
package org.unscramble.search.searches;
