/** The evaluator of Macaulay2, for AssociativeAlgebras. Not public API. */
@NullMarked
package dev.fletch.engine.format.internal.read.macaulay2;

import org.jspecify.annotations.NullMarked;
