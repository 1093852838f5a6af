package dev.fletch.engine.homology.internal;

/** An element of a module that ends at one vertex and has one degree, by its coordinates in that degree. */
record Generator(int vertex, int degree, Vec value) {}
