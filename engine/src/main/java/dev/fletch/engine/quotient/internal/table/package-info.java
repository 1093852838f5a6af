/** Products by a table of the arrows' action, in a finite dimension. */
@NullMarked
package dev.fletch.engine.quotient.internal.table;

import org.jspecify.annotations.NullMarked;
