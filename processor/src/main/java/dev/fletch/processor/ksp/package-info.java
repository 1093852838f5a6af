/** The front end for KSP. Only KSP loads these classes, so a Java build needs neither it nor Kotlin. */
@NullMarked
package dev.fletch.processor.ksp;

import org.jspecify.annotations.NullMarked;
