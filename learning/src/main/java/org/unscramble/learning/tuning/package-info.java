/** The tuning job: picks each effort's search on generated states. */
package org.unscramble.learning.tuning;
