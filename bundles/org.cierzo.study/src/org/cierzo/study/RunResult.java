package org.cierzo.study;

import java.util.Optional;
import org.cierzo.design.Evaluation;

/**
 * How a layout run ended.
 *
 * @param before absent if the start could not be scored, as with two turbines at one point
 */
public record RunResult(RunFolder folder, RunRecord record, Optional<Evaluation> before, Evaluation after) {}
