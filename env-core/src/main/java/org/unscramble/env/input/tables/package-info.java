/** Tables and lists, with a case or a solution in each row. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.env.input.tables;
