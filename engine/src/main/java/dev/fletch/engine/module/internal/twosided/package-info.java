/** Two-sided ideals of a path algebra or its quotient. */
@NullMarked
package dev.fletch.engine.module.internal.twosided;

import org.jspecify.annotations.NullMarked;
