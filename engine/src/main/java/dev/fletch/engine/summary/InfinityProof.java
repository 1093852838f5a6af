package dev.fletch.engine.summary;

/**
 * Why a dimension is infinite.
 *
 * @param reason what shows it, as a noun phrase
 * @param exponential whether it also shows that the growth is exponential
 */
record InfinityProof(String reason, boolean exponential) {}
