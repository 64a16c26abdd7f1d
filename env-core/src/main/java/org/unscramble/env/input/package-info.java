/** Test sets, as editors and spreadsheets save them. Files are streamed, and a bad row never stops the rest. */
package org.unscramble.env.input;
