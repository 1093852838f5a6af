/** What is known of an algebra's size, gathered in one object for any kind of algebra and any stage of its basis. */
@NullMarked
package dev.fletch.engine.summary;

import org.jspecify.annotations.NullMarked;
