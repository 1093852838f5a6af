/** Products and completion on exponent vectors. Not public API. */
@NullMarked
package dev.fletch.engine.pbw.internal;

import org.jspecify.annotations.NullMarked;
