package org.relaylab.figures.chart;

import java.util.function.Function;
import org.relaylab.core.statistics.Estimate;
import org.relaylab.core.summary.AllocatorResult;

/** A series before it is spread over panels: which allocator's results it reads, and what it takes from them. */
record Source(Series series, int allocator, Function<AllocatorResult, Estimate> estimate) {}
