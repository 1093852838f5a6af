/** The evaluator of GAP, for QPA, finitely presented groups and KBMAG. Not public API. */
@NullMarked
package dev.fletch.engine.format.internal.read.gap;

import org.jspecify.annotations.NullMarked;
