/** Puzzles from files: lists of generators, KPuzzle JSON, and twsearch's definitions. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.env.definitions;
