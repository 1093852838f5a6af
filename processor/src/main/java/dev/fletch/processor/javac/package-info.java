/** The front end for javac, which kapt uses too. */
@NullMarked
package dev.fletch.processor.javac;

import org.jspecify.annotations.NullMarked;
