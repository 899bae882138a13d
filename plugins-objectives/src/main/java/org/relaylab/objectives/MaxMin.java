package org.relaylab.objectives;

import java.util.Arrays;
import java.util.Optional;
import org.relaylab.api.Weights;

/** The least R. Σ w·R ≤ E allows at most E / Σ w, which equal rates reach. */
final class MaxMin extends RateAndPowerObjective {

    @Override
    public double value(double[] rates, double power) {
        double least = rates[0];
        for (double rate : rates) {
            least = Math.min(least, rate);
        }
        return least;
    }

    @Override
    public double bound(Weights weights, double most) {
        double sum = 0;
        for (int user = 0; user < weights.users(); user++) {
            sum += weights.rate(user);
        }
        return most / sum;
    }

    @Override
    public Optional<double[]> bestRates(double[] weights) {
        double[] rates = new double[weights.length];
        Arrays.fill(rates, bound(Weights.of(weights, 0), 1));
        return Optional.of(rates);
    }
}
