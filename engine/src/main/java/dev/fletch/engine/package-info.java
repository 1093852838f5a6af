/** What every part of the engine shares: limits, progress and errors. */
@NullMarked
package dev.fletch.engine;

import org.jspecify.annotations.NullMarked;
