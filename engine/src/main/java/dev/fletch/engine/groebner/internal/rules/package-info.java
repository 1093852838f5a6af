/** The rules of a completion, and finding their tips and overlaps. Not public API. */
@NullMarked
package dev.fletch.engine.groebner.internal.rules;

import org.jspecify.annotations.NullMarked;
