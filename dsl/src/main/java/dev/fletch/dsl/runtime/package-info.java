/**
 * The supertypes of generated elements, and what generated code calls. Classes that an earlier processor generated
 * keep working with this package in later releases.
 */
@NullMarked
package dev.fletch.dsl.runtime;

import org.jspecify.annotations.NullMarked;
