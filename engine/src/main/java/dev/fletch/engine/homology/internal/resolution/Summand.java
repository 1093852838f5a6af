package dev.fletch.engine.homology.internal.resolution;

/** An indecomposable projective: its vertex, and the degree of its generator. */
public record Summand(int vertex, int degree) {}
