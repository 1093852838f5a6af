package dev.fletch.engine.module.internal.coordinates;

import dev.fletch.engine.internal.linear.SparseVector;

/**
 * A member of a free module whose paths all end at one vertex.
 *
 * @param block the index of that vertex
 * @param entries its {@link ModuleCoordinates}
 */
record UniformRow(int block, SparseVector entries) {}
