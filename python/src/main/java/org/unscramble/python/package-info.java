/** What the Python package calls. It changes with that package, and nobody else should use it. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.python;
