package org.relaylab.allocators.power;

import org.relaylab.allocators.pricing.Paths;
import org.relaylab.api.Allocation;

/** Paths with feasible powers. Its arrays are never changed. */
public final class PowerSolution {
    private final Paths paths;
    private final double[] sourcePower;
    private final double[] relayPower;
    private final double[] prices;
    private final double rate;
    private final double pricedRate;
    private final double upperBound;

    PowerSolution(
            Paths paths,
            double[] sourcePower,
            double[] relayPower,
            double[] prices,
            double rate,
            double pricedRate,
            double upperBound) {
        this.paths = paths;
        this.sourcePower = sourcePower;
        this.relayPower = relayPower;
        this.prices = prices;
        this.rate = rate;
        this.pricedRate = pricedRate;
        this.upperBound = upperBound;
    }

    public Paths paths() {
        return paths;
    }

    double sourcePower(int i) {
        return sourcePower[i];
    }

    double relayPower(int i) {
        return relayPower[i];
    }

    /** Returns the pools' prices at which these paths spend their budgets; 0 for a pool that they do not use. */
    public double[] prices() {
        return prices;
    }

    /** Returns the nats that the host would score. */
    public double rate() {
        return rate;
    }

    /** Returns nats that these paths reach under the priced form, which may price a simpler and higher rate. */
    public double pricedRate() {
        return pricedRate;
    }

    /** Returns these powers without the gain from time sharing that the dual of a non-concave rate assumes. */
    PowerSolution underOwnRate() {
        return new PowerSolution(paths, sourcePower, relayPower, prices, rate, rate, upperBound);
    }

    /** Returns the share by which the priced form overstates the rate. */
    public double approximationError() {
        return pricedRate > rate ? 1 - rate / pricedRate : 0;
    }

    /** Returns nats that no powers on these paths pass. */
    public double upperBound() {
        return upperBound;
    }

    public Allocation allocation() {
        return paths.with(sourcePower, relayPower);
    }
}
