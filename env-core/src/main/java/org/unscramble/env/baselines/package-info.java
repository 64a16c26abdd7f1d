/** What a puzzle offers for classical searches to be compared with. Nothing that learns may use it. */
package org.unscramble.env.baselines;
