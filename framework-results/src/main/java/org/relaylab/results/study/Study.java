package org.relaylab.results.study;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The outline of an experiment's results. Every label in it is the user's text.
 *
 * @param axes the sweep keys; the first is the x axis
 * @param points their product, the last key changing fastest; one point with no cells if nothing is swept
 * @param allocators the labels, in the experiment's order
 * @param baseline the index of the allocator that the others are compared with
 */
public record Study(
        String name,
        List<Axis> axes,
        List<List<String>> points,
        List<String> allocators,
        int baseline,
        List<Measure> metrics) {
    /** Returns what a trial is. That is the same for all metrics. */
    public Sampling sampling() {
        return metrics.get(0).sampling();
    }

    /** Describes a point in words, such as {@code power.perNode = 10 dBm}. Empty if nothing is swept. */
    public String describe(int point) {
        return IntStream.range(0, axes.size())
                .mapToObj(a -> axes.get(a).key() + " = "
                        + axes.get(a).withUnit(points.get(point).get(a)))
                .collect(Collectors.joining(", "));
    }

    /** Returns words such as {@code at power.perNode = 10 dBm} with a space before them. Empty if nothing is swept. */
    public String at(int point) {
        return axes.isEmpty() ? "" : " at " + describe(point);
    }
}
