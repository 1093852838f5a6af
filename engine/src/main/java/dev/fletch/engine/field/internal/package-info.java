/** The fields that Rings supplies. Not public API. */
@NullMarked
package dev.fletch.engine.field.internal;

import org.jspecify.annotations.NullMarked;
