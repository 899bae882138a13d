package org.relaylab.channels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.relaylab.model.trial.Streams;

/** Checks a mean of independent draws against theory. */
public final class Average {
    private Average() {}

    /** Asserts that the mean is within four standard errors, and that those are small enough to tell something. */
    public static void assertMean(double expected, int trials, ToDoubleFunction<Streams> draw) {
        double[] values = IntStream.range(0, trials)
                .mapToDouble(trial -> draw.applyAsDouble(new Streams(1, trial)))
                .toArray();
        double mean = Arrays.stream(values).sum() / trials;
        double error = Math.sqrt(Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum())
                / trials;
        assertThat(mean).isCloseTo(expected, within(4 * error));
        assertThat(error).isLessThan(0.02 * Math.abs(expected));
    }
}
