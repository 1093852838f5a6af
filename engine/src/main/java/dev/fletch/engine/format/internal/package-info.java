/** The readers and writers of each format. Not public API. */
@NullMarked
package dev.fletch.engine.format.internal;

import org.jspecify.annotations.NullMarked;
