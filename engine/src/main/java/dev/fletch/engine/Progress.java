package dev.fletch.engine;

import java.time.Duration;

/**
 * How far a long computation has come.
 *
 * @param degree the degree, or the step, being worked on
 * @param size how many elements the result has so far
 * @param pending how many pieces of work are known to be waiting
 * @param elapsed the time since the start
 */
public record Progress(int degree, int size, long pending, Duration elapsed) {}
