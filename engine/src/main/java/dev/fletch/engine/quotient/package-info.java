/** Computing in a path algebra modulo an ideal. */
@NullMarked
package dev.fletch.engine.quotient;

import org.jspecify.annotations.NullMarked;
