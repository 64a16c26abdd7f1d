/** Safetensors files with a format version and a checksum. docs/formats.md describes them. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.network.file;
