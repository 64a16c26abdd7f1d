/** Files on this machine or behind a URI. Only the driver touches them, and every write is atomic. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.learning.storage;
