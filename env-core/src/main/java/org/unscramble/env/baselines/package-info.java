/** What a puzzle offers for classical searches to be compared with. Nothing that learns may use it. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.env.baselines;
