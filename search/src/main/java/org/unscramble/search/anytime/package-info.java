/** Searching in passes: until there is a solution, and then for shorter ones. */
package org.unscramble.search.anytime;
