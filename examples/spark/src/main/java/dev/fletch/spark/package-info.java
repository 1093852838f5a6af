/** A sweep over many algebras on Apache Spark, giving one row of invariants for each. */
@NullMarked
package dev.fletch.spark;

import org.jspecify.annotations.NullMarked;
