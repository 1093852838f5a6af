/** The evaluator of Singular, for Letterplace, Plural and commutative rings. Not public API. */
@NullMarked
package dev.fletch.engine.format.internal.read.singular;

import org.jspecify.annotations.NullMarked;
