/** Lifts the answers of computations modulo primes to Q. Not public API. */
@NullMarked
package dev.fletch.engine.internal.lifting;

import org.jspecify.annotations.NullMarked;
