/** Ideals and submodules of G-algebras. */
@NullMarked
package dev.fletch.engine.module.internal.pbw;

import org.jspecify.annotations.NullMarked;
