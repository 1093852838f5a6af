/** Generated formulas beside the same ones written by hand. */
@NullMarked
package dev.fletch.benchmarks.formulas;

import org.jspecify.annotations.NullMarked;
