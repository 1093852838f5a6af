/** Short programs that use Fletch from Java. {@code examples/run NAME} runs one. */
@NullMarked
package dev.fletch.examples.tour;

import org.jspecify.annotations.NullMarked;
