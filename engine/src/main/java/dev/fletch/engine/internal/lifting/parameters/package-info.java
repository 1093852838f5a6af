/**
 * Lifts to Q with parameters or with a root. A computation runs once on residues that record their operations; the
 * record is replayed at many points, and the results are interpolated. Not public API.
 */
@NullMarked
package dev.fletch.engine.internal.lifting.parameters;

import org.jspecify.annotations.NullMarked;
