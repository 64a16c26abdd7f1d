/** The one place that puts a model, an endgame table and a search together, for every front end. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.search.solver;
