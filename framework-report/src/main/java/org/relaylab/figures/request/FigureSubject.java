package org.relaylab.figures.request;

import java.util.List;
import java.util.Optional;

/**
 * Which results a figure shows.
 *
 * @param kind empty if the study's shape decides
 * @param metrics labels of the study's metrics or, in a trace, names that allocators record under; at least one
 * @param allocators labels of the study's allocators; at least one
 * @param against the metric on a scatter's x axis
 * @param relativeTo the allocator whose means the others are given in percent of
 * @param trial the one trial that a trace shows, in place of the mean
 * @param overTime whether a trace shows states and metrics of an episode, and not what was recorded
 * @param states those of the metrics that are names of states' arrays
 */
public record FigureSubject(
        Optional<Kind> kind,
        List<String> metrics,
        List<String> allocators,
        SweepChoice sweep,
        Optional<String> against,
        Optional<String> relativeTo,
        Optional<Integer> trial,
        boolean overTime,
        List<String> states) {
    /** What stands on the axes. */
    public enum Kind {
        /** Means against a sweep key. */
        LINE,
        /** The share of trials up to each value. */
        CDF,
        /** Means as colours, over two sweep keys. */
        HEATMAP,
        /** Means against those of another metric. */
        SCATTER,
        /** What allocators recorded, step by step, or an episode against time. */
        TRACE
    }
}
