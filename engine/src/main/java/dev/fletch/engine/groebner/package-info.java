/** Two-sided division, overlaps, and completion to a Gröbner basis. */
@NullMarked
package dev.fletch.engine.groebner;

import org.jspecify.annotations.NullMarked;
