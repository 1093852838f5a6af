/** Counting and listing the paths that avoid a set of tips. */
@NullMarked
package dev.fletch.engine.automaton;

import org.jspecify.annotations.NullMarked;
