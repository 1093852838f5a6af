/** Declarations of algebras, and reading and writing files and drawings. */
@NullMarked
package dev.fletch.engine.format;

import org.jspecify.annotations.NullMarked;
