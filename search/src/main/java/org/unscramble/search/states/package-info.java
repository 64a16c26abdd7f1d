/** What any search may use to recognise states and runs of moves that it need not try again. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.search.states;
