/** Checks declared maps and matrix representations, and writes their classes. */
@NullMarked
package dev.fletch.processor.map;

import org.jspecify.annotations.NullMarked;
