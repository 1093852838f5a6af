/** What the processor and the run time share: the stored form of an algebra, and its tables. Not public API. */
@NullMarked
package dev.fletch.dsl.runtime.internal;

import org.jspecify.annotations.NullMarked;
