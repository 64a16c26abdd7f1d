/** Test sets, as editors and spreadsheets save them. Files are streamed, and a bad row never stops the rest. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.env.input;
