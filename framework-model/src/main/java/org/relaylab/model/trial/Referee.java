package org.relaylab.model.trial;

import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.Allocation;
import org.relaylab.api.Episode;
import org.relaylab.api.Metric;
import org.relaylab.api.Objective;
import org.relaylab.api.Outcome;
import org.relaylab.api.Problem;

/** Checks every answer of a plugin, and computes the rate, so that no allocator scores itself. */
public final class Referee {
    /** The share by which rounding may carry a sum past a budget, a limit or a bound. */
    static final double TOLERANCE = 1e-9;

    private static final double RATE_FLOOR = 1e-15;

    private Referee() {}

    /**
     * Returns an allocation's rate in bit/s/Hz.
     *
     * @throws ContractViolationException if it is not feasible, or claims a bound under that rate
     */
    public static double score(Problem problem, @Nullable Allocation allocation) {
        return judge(problem, requireAnswer(allocation)).rate();
    }

    static Allocation requireAnswer(@Nullable Allocation allocation) {
        if (allocation == null) {
            throw new ContractViolationException(
                    "returned null. Return Allocation.of(pairing, relay, sourcePower, relayPower)");
        }
        return allocation;
    }

    /** Returns an allocation with its unset variables filled in. That may turn powers down, so they are checked first. */
    static Allocation filled(Problem problem, Allocation allocation) {
        if (problem.protocol().variables().isEmpty()) {
            return allocation;
        }
        Feasibility.require(problem, allocation);
        return allocation.filled(problem);
    }

    /**
     * Returns an allocation's rate and value. One that misses a least rate is legal, and has no value.
     *
     * @throws ContractViolationException if it is not feasible, or claims a bound that it passes itself
     */
    public static Score judge(Problem problem, Allocation allocation) {
        Feasibility.require(problem, allocation);
        double rate = rate(problem, allocation);
        if (!problem.isMet(allocation)) {
            return new Score(rate, Double.NaN);
        }
        if (allocation.provesInfeasible(problem)) {
            throw new ContractViolationException(
                    "claims that no allocation meets the least rates, but its own does. Claim that only with a proof");
        }
        Objective objective = problem.objective();
        double value = objective.equals(Objective.sumRate()) ? rate : objective.value(problem, allocation);
        if (!Double.isFinite(value)) {
            throw new ContractViolationException("the objective gives this allocation a value of " + value
                    + ". It must be finite, also where nothing is sent");
        }
        OptionalDouble bound = allocation.valueBound(problem);
        if (bound.isPresent() && passes(value, bound.getAsDouble(), objective.better())) {
            throw new ContractViolationException(
                    "claims a bound of " + bound.getAsDouble() + " on the objective, but its own value of " + value
                            + " is better. Report only a proven bound, or none");
        }
        return new Score(rate, value);
    }

    private static double rate(Problem problem, Allocation allocation) {
        double rate = problem.rate(allocation);
        if (!(rate >= 0 && Double.isFinite(rate))) {
            throw new ContractViolationException("the protocol gives this allocation a rate of " + rate
                    + ". Its SNR must be finite and 0 or more on every path");
        }
        OptionalDouble bound = allocation.bound(problem);
        if (bound.isPresent() && exceeds(rate, bound.getAsDouble())) {
            throw new ContractViolationException("claims a bound of " + bound.getAsDouble()
                    + " bit/s/Hz, under its own rate of " + rate + ". Report only a proven upper bound, or none");
        }
        return rate;
    }

    /** Returns whether a rate is above a bound by more than rounding explains. */
    public static boolean exceeds(double rate, double bound) {
        return rate - bound > TOLERANCE * Math.abs(rate) + RATE_FLOOR;
    }

    /** Returns whether an objective's value is better than a bound by more than rounding explains. */
    public static boolean passes(double value, double bound, Metric.Better better) {
        return better == Metric.Better.HIGHER ? exceeds(value, bound) : exceeds(-value, -bound);
    }

    /**
     * Returns a metric's value, or NaN if it has none. An unmet trial has none, unless the metric measures those too.
     *
     * @throws ContractViolationException if the value cannot be averaged
     */
    public static double measure(Metric metric, Outcome outcome) {
        return outcome.isMet() || metric.measuresUnmet() ? measureFrame(metric, outcome) : Double.NaN;
    }

    /** The same for a frame of an episode, which counts even if it misses a least rate. */
    public static double measureFrame(Metric metric, Outcome outcome) {
        double value = number(metric.measure(outcome), false);
        if (metric.isShare() && value != 0 && value != 1 && !Double.isNaN(value)) {
            throw new ContractViolationException("measured " + value + ", but a share's values are 0 or 1");
        }
        return value;
    }

    /**
     * The same for a whole episode. The value of an unstable one is positive infinity.
     *
     * @param meanOfFrames the value, unless the metric is one of the long run
     */
    public static double measure(Metric metric, Episode episode, double meanOfFrames) {
        if (episode.value().isEmpty() && !metric.measuresUnmet()) {
            return Double.NaN;
        }
        if (!metric.isLongRun()) {
            return Double.isNaN(meanOfFrames) ? meanOfFrames : number(OptionalDouble.of(meanOfFrames), false);
        }
        double value = number(metric.measureEpisode(episode), true);
        if (metric.isShare() && (value < 0 || value > 1)) {
            throw new ContractViolationException("measured " + value + ", but an episode's share is from 0 to 1");
        }
        return value;
    }

    private static double number(OptionalDouble measured, boolean mayBeUnstable) {
        if (Objects.isNull(measured)) {
            throw new ContractViolationException(
                    "returned null. Return OptionalDouble.empty() where there is no value");
        }
        if (measured.isEmpty()) {
            return Double.NaN;
        }
        double value = measured.getAsDouble();
        if (!Double.isFinite(value) && !(mayBeUnstable && value == Double.POSITIVE_INFINITY)) {
            throw new ContractViolationException(
                    "measured " + value + ". Return OptionalDouble.empty() where there is no value");
        }
        return value;
    }
}
