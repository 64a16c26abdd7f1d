/** report.html: one page, drawn from the files of the two jobs, that needs no network. */
package org.unscramble.app.report;
