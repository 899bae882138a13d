package org.relaylab.objectives;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.relaylab.api.Weights;

/** The geometric mean of the R. Σ w·R ≤ E allows at most E / (U · the geometric mean of w), at equal w·R for all. */
final class ProportionalFair extends RateAndPowerObjective {

    @Override
    public double value(double[] rates, double power) {
        return geometricMean(rates.length, user -> rates[user]);
    }

    @Override
    public double bound(Weights weights, double most) {
        return most / (weights.users() * geometricMean(weights.users(), weights::rate));
    }

    @Override
    public Optional<double[]> bestRates(double[] weights) {
        double[] rates = new double[weights.length];
        Arrays.setAll(rates, user -> 1 / (weights.length * weights[user]));
        return Optional.of(rates);
    }

    private static double geometricMean(int count, IntToDoubleFunction value) {
        double logarithms = 0;
        for (int user = 0; user < count; user++) {
            logarithms += StrictMath.log(value.applyAsDouble(user));
        }
        return StrictMath.exp(logarithms / count);
    }
}
