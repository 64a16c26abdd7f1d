/** The web page's server, and its JSON routes. The page itself is in the resources of this package. */
package org.unscramble.app.web;
