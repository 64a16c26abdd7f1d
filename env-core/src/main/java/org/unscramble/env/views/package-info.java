/** What a puzzle may show of itself beside its states: to a search from both ends, to a replay, and to the page. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.env.views;
