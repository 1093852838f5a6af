/** Products by rewriting, in any dimension. */
@NullMarked
package dev.fletch.engine.quotient.internal.rules;

import org.jspecify.annotations.NullMarked;
