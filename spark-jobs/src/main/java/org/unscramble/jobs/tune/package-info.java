/** The tuning job: picks each effort's search on generated states. */
package org.unscramble.jobs.tune;
