/** Sparse elimination modulo primes, and lifting to Q. Not public API. */
@NullMarked
package dev.fletch.engine.groebner.internal.linear;

import org.jspecify.annotations.NullMarked;
