/** What the algorithms for ideals and submodules share. */
@NullMarked
package dev.fletch.engine.module.internal;

import org.jspecify.annotations.NullMarked;
