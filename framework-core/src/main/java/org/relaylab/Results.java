package org.relaylab;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.relaylab.results.statistics.Estimate;
import org.relaylab.results.study.Measure;
import org.relaylab.results.summary.ExperimentText;
import org.relaylab.results.summary.Summary;
import org.relaylab.results.summary.SummaryText;

/** What a run found. Points count from 0, in the order of {@code summary.csv}; with no sweep there is one. */
public final class Results {
    private final Summary summary;

    Results(Summary summary) {
        this.summary = summary;
    }

    /** Returns the number of sweep points. */
    public int points() {
        return summary.study().points().size();
    }

    /** Returns the allocators' labels. */
    public List<String> allocators() {
        return summary.study().allocators();
    }

    /** Returns the metrics' labels. */
    public List<String> metrics() {
        return summary.study().metrics().stream().map(Measure::label).toList();
    }

    /** Returns a metric's mean for an allocator, or nothing if no trial gave a value. */
    public OptionalDouble mean(int point, String allocator, String metric) {
        return optional(estimate(point, allocator, metric).mean());
    }

    /** Returns the lower end of that mean's 95% interval, or nothing if there are too few trials. */
    public OptionalDouble low(int point, String allocator, String metric) {
        return optional(estimate(point, allocator, metric).low());
    }

    /** Returns the upper end of that mean's 95% interval, or nothing if there are too few trials. */
    public OptionalDouble high(int point, String allocator, String metric) {
        return optional(estimate(point, allocator, metric).high());
    }

    /** Returns in how many trials an allocator misses a least rate. Most metrics' means leave those trials out. */
    public long unmet(int point, String allocator) {
        return summary.at(point, indexOf(allocator, allocators())).unmet();
    }

    /** Returns in how many episodes a metric found that a queue keeps growing. If there is one, it has no mean. */
    public long unstable(int point, String allocator, String metric) {
        return estimate(point, allocator, metric).unstable();
    }

    /** Returns each cause of failed trials once, with its count, and each false bound. It is empty if all went well. */
    public List<String> failures() {
        return Stream.concat(
                        summary.failures().stream().map(failure -> failure.describe(summary.study())),
                        summary.falseBounds().stream()
                                .map(bound -> bound.describe(summary.study(), ExperimentText.UNKNOWN)))
                .toList();
    }

    /** Returns the tables that {@code relaylab run} prints. */
    @Override
    public String toString() {
        return SummaryText.of(summary);
    }

    private Estimate estimate(int point, String allocator, String metric) {
        return summary.at(point, indexOf(allocator, allocators())).metrics().get(indexOf(metric, metrics()));
    }

    private static int indexOf(String label, List<String> labels) {
        if (!labels.contains(label)) {
            throw new IllegalArgumentException(
                    "there is no '" + label + "' in the results. Use one of: " + String.join(", ", labels));
        }
        return labels.indexOf(label);
    }

    private static OptionalDouble optional(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
