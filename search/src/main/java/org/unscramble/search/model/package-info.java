/** A trained network as a file, with how it was trained and the search for each effort. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.search.model;
