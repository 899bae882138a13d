package org.relaylab.allocators.pricing;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.relaylab.api.Allocation;
import org.relaylab.api.Objective;
import org.relaylab.api.PricedObjective;
import org.relaylab.api.Problem;
import org.relaylab.api.Weights;
import org.relaylab.api.units.Hertz;

/**
 * The least share of their least rate that any user gets: min R/t. All least rates can be met exactly if this can reach 1.
 * Where they cannot, its optimum is the allocation that comes closest.
 */
public final class LeastRateShare implements Objective, PricedObjective {
    private final double[] minRates;

    private LeastRateShare(double[] minRates) {
        this.minRates = minRates;
    }

    /** Returns the problem of coming closest to a problem's least rates. It has none itself. */
    public static Problem of(Problem problem) {
        double[] minRates = new double[problem.network().users()];
        Arrays.setAll(minRates, problem::minRate);
        return problem.withMinRates(new double[minRates.length])
                .with(minRates.length == 1 ? Objective.sumRate() : new LeastRateShare(minRates));
    }

    @Override
    public double value(Problem problem, Allocation allocation) {
        return value(problem.userRates(allocation), 0);
    }

    @Override
    public Optional<PricedObjective> priced(int users, Hertz bandwidth) {
        return Optional.of(this);
    }

    @Override
    public double value(double[] rates, double power) {
        double least = Double.POSITIVE_INFINITY;
        for (int user = 0; user < rates.length; user++) {
            least = minRates[user] > 0 ? Math.min(least, rates[user] / minRates[user]) : least;
        }
        return least;
    }

    @Override
    public Weights weights(double[] rates, double power) {
        return Weights.of(Arrays.stream(minRates).map(rate -> 1).toArray(), 0);
    }

    @Override
    public double bound(Weights weights, double most) {
        return most / cost(weights::rate);
    }

    @Override
    public Optional<double[]> bestRates(double[] weights) {
        double cost = cost(user -> weights[user]);
        return Optional.of(Arrays.stream(minRates).map(rate -> rate / cost).toArray());
    }

    /** Returns Σ w·t. */
    private double cost(IntToDoubleFunction weight) {
        double sum = 0;
        for (int user = 0; user < minRates.length; user++) {
            sum += weight.applyAsDouble(user) * minRates[user];
        }
        return sum;
    }
}
