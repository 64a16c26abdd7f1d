/** report.html: one page, drawn from the files of the two jobs, that needs no network. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.app.report;
