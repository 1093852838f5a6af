/** Maps between algebras, and representations by matrices. */
@NullMarked
package dev.fletch.engine.map;

import org.jspecify.annotations.NullMarked;
