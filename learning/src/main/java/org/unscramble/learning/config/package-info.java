/** Reads HOCON once, at the edge, into typed records. conf/defaults.conf lists and explains every key. */
package org.unscramble.learning.config;
