/** The benchmark suites, and what they share. */
@NullMarked
package dev.fletch.benchmarks;

import org.jspecify.annotations.NullMarked;
