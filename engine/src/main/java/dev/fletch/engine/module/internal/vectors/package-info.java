/** Members of a free right module over a path algebra or its quotient, and division of them. */
@NullMarked
package dev.fletch.engine.module.internal.vectors;

import org.jspecify.annotations.NullMarked;
