/** Ways to declare an algebra: annotations that the compiler checks, and a builder for run time. */
@NullMarked
package dev.fletch.dsl;

import org.jspecify.annotations.NullMarked;
