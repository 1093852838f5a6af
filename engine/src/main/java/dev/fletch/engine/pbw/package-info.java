/** G-algebras, which have a basis of sorted monomials, with their ideals and quotients. */
@NullMarked
package dev.fletch.engine.pbw;

import org.jspecify.annotations.NullMarked;
