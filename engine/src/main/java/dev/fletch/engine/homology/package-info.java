/** Right modules, their projective resolutions and invariants, and the standard constructions of algebras. */
@NullMarked
package dev.fletch.engine.homology;

import org.jspecify.annotations.NullMarked;
