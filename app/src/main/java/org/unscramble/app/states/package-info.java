/** The states and scrambles that commands generate. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.app.states;
