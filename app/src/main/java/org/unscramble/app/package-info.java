/** The command line: one class for each command, which reads its options and calls the modules below. */
package org.unscramble.app;
