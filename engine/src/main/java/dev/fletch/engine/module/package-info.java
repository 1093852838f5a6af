/**
 * Ideals and modules over kQ, G-algebras and their quotients: one-sided bases, syzygies, intersections, linear systems, elimination
 * and certificates. Start from {@link dev.fletch.engine.module.Submodule} for one side, and from
 * {@link dev.fletch.engine.module.Ideal} for both.
 */
@NullMarked
package dev.fletch.engine.module;

import org.jspecify.annotations.NullMarked;
