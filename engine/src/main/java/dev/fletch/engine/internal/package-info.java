/** Run control. Not public API. */
@NullMarked
package dev.fletch.engine.internal;

import org.jspecify.annotations.NullMarked;
