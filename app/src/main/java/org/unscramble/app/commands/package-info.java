/** One class for each command. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.app.commands;
