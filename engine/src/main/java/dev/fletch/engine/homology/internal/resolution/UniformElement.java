package dev.fletch.engine.homology.internal.resolution;

import dev.fletch.engine.internal.linear.SparseVector;

/** An element of a module that ends at one vertex and has one degree, by its coordinates in that degree. */
public record UniformElement(int vertex, int degree, SparseVector value) {}
