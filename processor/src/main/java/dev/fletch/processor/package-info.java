/** The annotation processor: it reads a declaration, checks it, computes its model, and writes its class. */
@NullMarked
package dev.fletch.processor;

import org.jspecify.annotations.NullMarked;
