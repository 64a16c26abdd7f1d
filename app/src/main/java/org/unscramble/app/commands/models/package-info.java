/** The subcommands of model. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.app.commands.models;
