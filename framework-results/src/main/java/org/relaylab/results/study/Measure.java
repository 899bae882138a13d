package org.relaylab.results.study;

import static java.util.Objects.requireNonNull;

import org.relaylab.api.Metric;
import org.relaylab.api.Objective;
import org.relaylab.results.statistics.Domain;

/**
 * One metric of a study.
 *
 * @param label its name in the results
 * @param type the plugin's bare name, such as {@code outage}
 * @param unit empty if it has none
 * @param share whether its mean is a probability: a share of the trials, or a mean of their estimates
 * @param sampling what each of its values comes from
 */
public record Measure(
        String label,
        String type,
        String unit,
        Metric.Better better,
        boolean share,
        boolean reproducible,
        Sampling sampling) {
    /** The paper's objective. Its label tells it from a sum with weights. */
    public static final Measure SUM_RATE =
            new Measure("rate", "sum-rate", Objective.sumRate().unit(), Metric.Better.HIGHER, false, true);

    /** Makes a metric of plain trials. */
    public Measure(String label, String type, String unit, Metric.Better better, boolean share, boolean reproducible) {
        this(label, type, unit, better, share, reproducible, Sampling.PLAIN);
    }

    /** Returns what an objective of this name says of its values. */
    public static Measure ofObjective(String name, Objective objective) {
        if (objective.equals(Objective.sumRate())) {
            return SUM_RATE;
        }
        return new Measure(
                "objective",
                name,
                requireNonNull(objective.unit(), "unit() gives null"),
                requireNonNull(objective.better(), "better() gives null"),
                false,
                true);
    }

    /** The metrics whose meaning the host knows. */
    public enum Kind {
        /** The rate itself. */
        RATE,
        /** The bound that an allocator proved. */
        BOUND,
        /** The objective's distance from the network's bound. */
        GAP,
        /** The objective's value. */
        OBJECTIVE,
        OTHER
    }

    /** Returns what it means to the host. */
    public Kind kind() {
        return switch (type) {
            case "rate" -> Kind.RATE;
            case "bound" -> Kind.BOUND;
            case "gap" -> Kind.GAP;
            case "objective" -> Kind.OBJECTIVE;
            default -> Kind.OTHER;
        };
    }

    /** Returns the values that it can take. */
    public Domain domain() {
        if (share && sampling.episodes()) {
            return Domain.SHARES;
        }
        if (share) {
            return sampling.hasRates() ? Domain.EVENTS : Domain.PROBABILITIES;
        }
        return kind() == Kind.GAP || type.equals("relay-fairness") || type.equals("user-fairness")
                ? Domain.UNIT_INTERVAL
                : Domain.NUMBERS;
    }
}
