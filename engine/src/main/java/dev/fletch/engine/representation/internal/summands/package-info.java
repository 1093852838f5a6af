/** Splits modules into indecomposables, and tells those apart. It needs no relations, only the matrices. */
@NullMarked
package dev.fletch.engine.representation.internal.summands;

import org.jspecify.annotations.NullMarked;
