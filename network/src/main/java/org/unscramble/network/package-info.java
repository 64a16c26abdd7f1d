/**
 * The residual network as plain data: its shape and its weights. Knows no puzzle: an input is the list of its active
 * indices. {@code cpu} computes with it, and {@code file} stores it.
 */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.network;
