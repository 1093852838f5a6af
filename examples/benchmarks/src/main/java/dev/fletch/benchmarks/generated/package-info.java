/** The JMH benchmarks of generated code, and the algebras that they run on. */
@NullMarked
package dev.fletch.benchmarks.generated;

import org.jspecify.annotations.NullMarked;
