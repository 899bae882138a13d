package org.relaylab.results.summary;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.relaylab.results.store.Block;
import org.relaylab.results.store.Column;

/** The values of all trials or, to bound the memory, of evenly spaced ones. */
final class QuantileSample {
    private static final int LARGEST = 100_000;

    private final DoubleStream.Builder values = DoubleStream.builder();
    private final long stride;

    QuantileSample(long trials) {
        stride = (trials - 1) / LARGEST + 1;
    }

    /** Returns how many quantiles each of so many points gets. Thousands would fill the heap with what nobody draws. */
    static int countFor(int points) {
        return Math.max(10, Math.min(200, 40_000 / points));
    }

    void add(Block block, Column column) {
        for (int offset = 0; offset < block.trials(); offset++) {
            if (column.state(offset) == Column.State.VALUE && (block.first() + offset) % stride == 0) {
                values.add(column.value(offset));
            }
        }
    }

    /** Returns up to so many ascending values, of which number q of n is the (q + ½)/n quantile. It ends the sample. */
    List<Double> quantiles(int most) {
        double[] sorted = values.build().sorted().toArray();
        int count = Math.min(most, sorted.length);
        return IntStream.range(0, count)
                .mapToObj(q -> sorted[(int) ((q + 0.5) * sorted.length / count)])
                .toList();
    }
}
