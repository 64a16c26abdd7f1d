/** The web page's server, and its JSON routes. The page itself is in the resources of this package. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.app.web;
