/** Elements and their arithmetic, presentations, and canonical text. */
@NullMarked
package dev.fletch.engine.algebra;

import org.jspecify.annotations.NullMarked;
