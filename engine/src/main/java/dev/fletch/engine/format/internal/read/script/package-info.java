/** What the evaluators of other systems' scripts share: syntax, values, control flow and limits. Not public API. */
@NullMarked
package dev.fletch.engine.format.internal.read.script;

import org.jspecify.annotations.NullMarked;
