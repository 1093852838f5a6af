/** The method of action tables. Not public API. */
@NullMarked
package dev.fletch.engine.groebner.internal.tables;

import org.jspecify.annotations.NullMarked;
