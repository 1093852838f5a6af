/** The one home of a normal path times an arrow, for elements, modules, homology and generated code. */
@NullMarked
package dev.fletch.engine.quotient.internal;

import org.jspecify.annotations.NullMarked;
