/** Finding tips in a path. Not public API. */
@NullMarked
package dev.fletch.engine.automaton.internal;

import org.jspecify.annotations.NullMarked;
