package org.relaylab.core.trial;

import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.Allocation;
import org.relaylab.api.Budget;
import org.relaylab.api.Metric;
import org.relaylab.api.Network;
import org.relaylab.api.Outcome;
import org.relaylab.api.Problem;

/** Checks every answer of a plugin, and computes the rate, so that no allocator scores itself. */
public final class Referee {
    private static final double TOLERANCE = 1e-9;
    private static final double RATE_FLOOR = 1e-15;

    private Referee() {}

    /**
     * Returns an allocation's rate in bit/s/Hz.
     *
     * @throws ContractViolationException if it is not feasible, or claims a bound under that rate
     */
    public static double score(Problem problem, @Nullable Allocation allocation) {
        if (allocation == null) {
            throw new ContractViolationException(
                    "returned null. Return Allocation.of(pairing, relay, sourcePower, relayPower)");
        }
        requireFit(problem.network(), allocation);
        requireWithinBudget(problem.budget(), allocation);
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
        return rate - bound > TOLERANCE * rate + RATE_FLOOR;
    }

    /**
     * Returns a metric's value, or NaN if it has none.
     *
     * @throws ContractViolationException if the value cannot be averaged
     */
    public static double measure(Metric metric, Outcome outcome) {
        OptionalDouble measured = metric.measure(outcome);
        if (Objects.isNull(measured)) {
            throw new ContractViolationException(
                    "returned null. Return OptionalDouble.empty() where there is no value");
        }
        if (measured.isEmpty()) {
            return Double.NaN;
        }
        double value = measured.getAsDouble();
        if (!Double.isFinite(value)) {
            throw new ContractViolationException(
                    "measured " + value + ". Return OptionalDouble.empty() where there is no value");
        }
        if (metric.isShare() && value != 0 && value != 1) {
            throw new ContractViolationException("measured " + value + ", but a share's values are 0 or 1");
        }
        return value;
    }

    private static void requireFit(Network network, Allocation allocation) {
        if (allocation.subcarriers() != network.subcarriers()) {
            throw new ContractViolationException(
                    "allocates " + allocation.subcarriers() + " subcarriers, but the network has "
                            + network.subcarriers() + ". Give each array one entry a subcarrier");
        }
        for (int i = 0; i < network.subcarriers(); i++) {
            if (allocation.relay(i) >= network.relays()) {
                throw new ContractViolationException("gives subcarrier " + i + " to relay " + allocation.relay(i)
                        + ", but relays run from 0 to " + (network.relays() - 1));
            }
        }
    }

    private static void requireWithinBudget(Budget budget, Allocation allocation) {
        double[] spent = new double[budget.pools()];
        for (int i = 0; i < allocation.subcarriers(); i++) {
            spent[budget.sourcePool()] += allocation.sourcePower(i);
            if (allocation.relay(i) != Allocation.NO_RELAY) {
                spent[budget.relayPool(allocation.relay(i))] += allocation.relayPower(i);
            }
        }
        for (int pool = 0; pool < spent.length; pool++) {
            if (spent[pool] > budget.watts(pool) * (1 + TOLERANCE)) {
                String spender = budget.isTotal()
                        ? "the network"
                        : pool == budget.sourcePool() ? "the source" : "relay " + (pool - 1);
                throw new ContractViolationException("overspends: " + spender + " uses " + spent[pool] + " W of its "
                        + budget.watts(pool) + " W. Scale the powers down to the budget");
            }
        }
    }
}
