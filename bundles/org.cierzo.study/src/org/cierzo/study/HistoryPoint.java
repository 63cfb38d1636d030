package org.cierzo.study;

/**
 * The state of a search after a batch of full scores.
 *
 * @param best the best score so far
 * @param mean of the valid candidates of this batch
 */
public record HistoryPoint(long evaluations, double seconds, double best, double mean) {}
