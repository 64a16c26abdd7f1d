/** Files on any Hadoop file system. Only the driver touches them, and every write is atomic. */
package org.unscramble.learning.storage;
