package org.relaylab.objectives;

import java.util.List;
import java.util.Optional;
import org.relaylab.api.Objective;
import org.relaylab.api.Option;
import org.relaylab.api.Setup;
import org.relaylab.api.Weights;

/** Σ weight·R. The weights are not normalised. */
final class WeightedSumRate extends RateAndPowerObjective {
    record Options(
            @Option(doc = "One weight for each user. Without them, each is 1.")
            Optional<List<Double>> weights) {}

    private final Weights weights;

    private WeightedSumRate(List<Double> given) {
        if (given.stream().anyMatch(weight -> weight < 0) || given.stream().noneMatch(weight -> weight > 0)) {
            throw new IllegalArgumentException(
                    "weights are " + given + ". None may be negative, and at least one must be above 0");
        }
        weights = Weights.of(given.stream().mapToDouble(Double::doubleValue).toArray(), 0);
    }

    static Objective of(Options options) {
        return options.weights().<Objective>map(WeightedSumRate::new).orElse(Objective.sumRate());
    }

    @Override
    public void check(Setup setup) {
        requireUsers(setup.users());
    }

    private void requireUsers(int users) {
        if (weights.users() != users) {
            throw new IllegalArgumentException("weights lists " + weights.users() + ", but the network has " + users
                    + (users == 1 ? " user" : " users") + ". Give one for each");
        }
    }

    @Override
    public double value(double[] rates, double power) {
        requireUsers(rates.length);
        double sum = 0;
        for (int user = 0; user < rates.length; user++) {
            sum += weights.rate(user) * rates[user];
        }
        return sum;
    }

    @Override
    public Weights weights(double[] rates, double power) {
        return weights;
    }

    @Override
    public double bound(Weights given, double most) {
        return most;
    }

    @Override
    public boolean isWeightedSum() {
        return true;
    }
}
