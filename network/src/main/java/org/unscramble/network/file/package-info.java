/** Safetensors files with a format version and a checksum. docs/formats.md describes them. */
package org.unscramble.network.file;
