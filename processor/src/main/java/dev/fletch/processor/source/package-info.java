/** What the checks and the writers know of a user's source. A front end for each compiler supplies it. */
@NullMarked
package dev.fletch.processor.source;

import org.jspecify.annotations.NullMarked;
