/** The command line: one class for each command, which reads its options and calls the modules below. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.app;
