/** Checks spans, evaluates formulas on generic elements, and writes their classes. */
@NullMarked
package dev.fletch.processor.formula;

import org.jspecify.annotations.NullMarked;
