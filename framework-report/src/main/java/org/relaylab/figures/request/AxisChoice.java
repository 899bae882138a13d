package org.relaylab.figures.request;

import java.util.Map;
import java.util.Optional;

/**
 * What the user chose for one axis of a figure. A label or limits stand under a metric's label, or under {@link #ALL}.
 *
 * @param isLog whether the axis is logarithmic, if the user said so or denied it
 */
public record AxisChoice(Map<String, String> labels, Optional<Boolean> isLog, Map<String, AxisLimits> limits) {
    /** Stands for every metric that is like the figure's first. */
    public static final String ALL = "";

    /** Leaves all to the defaults. */
    public static final AxisChoice NONE = new AxisChoice(Map.of(), Optional.empty(), Map.of());

    /** Returns the label in a metric's panels. */
    public Optional<String> label(String metric, boolean isLikeFirst) {
        return chosen(labels, metric, isLikeFirst);
    }

    /** Returns the limits in a metric's panels. */
    public AxisLimits limits(String metric, boolean isLikeFirst) {
        return chosen(limits, metric, isLikeFirst).orElse(AxisLimits.NONE);
    }

    private static <T> Optional<T> chosen(Map<String, T> choices, String metric, boolean isLikeFirst) {
        return Optional.ofNullable(choices.getOrDefault(metric, isLikeFirst ? choices.get(ALL) : null));
    }
}
