package org.relaylab.metrics;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.Allocation;
import org.relaylab.api.Feature;
import org.relaylab.api.Option;
import org.relaylab.api.Outcome;
import org.relaylab.api.Protocol;
import org.relaylab.api.RelayPath;
import org.relaylab.api.Setup;
import org.relaylab.formulas.MeasuredFormula;

/** A formula of each path, gathered over the N paths. */
final class FormulaMetric implements GeneralMetric {
    enum Over {
        MEAN,
        SUM,
        MIN,
        MAX
    }

    record Options(
            @Option(doc = "Names for numbers, quantities or formulas. Each may use those before it.", orElse = "{}")
            Map<String, String> where,

            @Option(
                    doc =
                            "A path's value, such as Q(sqrt(2*snr)). It may use snr, bits, nats and the protocol's names.")
            String value,

            @Option(doc = "What is taken over the paths.", orElse = "mean")
            Over over,

            @Option(doc = "The unit for tables and axes.") Optional<String> unit,

            @Option(doc = "Which way is better.", orElse = "higher")
            Better better) {}

    private final Options options;
    private @Nullable MeasuredFormula last;

    FormulaMetric(Options options) {
        this.options = options;
    }

    /** Its names depend on the protocol, and each allocator may have its own. */
    private MeasuredFormula under(Protocol protocol) {
        if (last == null || !last.protocol().equals(protocol)) {
            last = new MeasuredFormula(options.value(), options.where(), protocol);
        }
        return last;
    }

    @Override
    public void check(Setup setup) {
        under(setup.protocol()).check(setup);
    }

    @Override
    public OptionalDouble measure(Outcome outcome) {
        MeasuredFormula formula = under(outcome.problem().protocol());
        Allocation allocation = outcome.allocation();
        DoubleSummaryStatistics values = IntStream.range(0, allocation.subcarriers())
                .mapToDouble(i -> formula.at(RelayPath.of(outcome.problem().network(), allocation, i)))
                .summaryStatistics();
        double value = switch (options.over()) {
            case MEAN -> values.getAverage();
            case SUM -> values.getSum();
            case MIN -> values.getMin();
            case MAX -> values.getMax();
        };
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(
                    "`value` is infinite on a path, perhaps on one that is off. Limit it with min or max");
        }
        return OptionalDouble.of(value);
    }

    @Override
    public String unit() {
        return options.unit().orElse("");
    }

    @Override
    public Better better() {
        return options.better();
    }

    /** What the source sends in slot 2 is no part of a path's names. */
    @Override
    public Set<Feature> understands() {
        return Set.of(Feature.USERS, Feature.LIMITS, Feature.OBJECTIVE);
    }
}
