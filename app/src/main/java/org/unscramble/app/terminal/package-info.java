/** What a command prints: results, notes and progress. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.app.terminal;
