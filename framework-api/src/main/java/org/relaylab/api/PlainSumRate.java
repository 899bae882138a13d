package org.relaylab.api;

import java.util.Arrays;
import java.util.Optional;
import org.relaylab.api.units.Hertz;

/** Σ R_u. */
final class PlainSumRate implements Objective, PricedObjective {
    static final PlainSumRate INSTANCE = new PlainSumRate();

    private PlainSumRate() {}

    @Override
    public double value(Problem problem, Allocation allocation) {
        return problem.rate(allocation);
    }

    @Override
    public String unit() {
        return "bit/s/Hz";
    }

    @Override
    public Optional<PricedObjective> priced(int users, Hertz bandwidth) {
        return Optional.of(this);
    }

    @Override
    public double value(double[] rates, double power) {
        double sum = 0;
        for (double rate : rates) {
            sum += rate;
        }
        return sum;
    }

    @Override
    public Weights weights(double[] rates, double power) {
        double[] ones = new double[rates.length];
        Arrays.fill(ones, 1);
        return Weights.of(ones, 0);
    }

    @Override
    public double bound(Weights weights, double most) {
        return most;
    }

    @Override
    public boolean isWeightedSum() {
        return true;
    }
}
