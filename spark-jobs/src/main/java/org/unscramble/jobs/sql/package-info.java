/** Solving the column of a DataFrame, from Java, SQL and PySpark. */
package org.unscramble.jobs.sql;
