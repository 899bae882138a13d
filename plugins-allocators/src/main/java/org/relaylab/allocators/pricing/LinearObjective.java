package org.relaylab.allocators.pricing;

import java.util.Optional;
import org.relaylab.api.Allocation;
import org.relaylab.api.Objective;
import org.relaylab.api.PricedObjective;
import org.relaylab.api.Problem;
import org.relaylab.api.Weights;
import org.relaylab.api.units.Hertz;

/** Σ w·R − μ·W with fixed weights: what a scheduler asks of one frame, and what a frame's dual bounds. */
public record LinearObjective(Weights fixed) implements Objective, PricedObjective {
    @Override
    public double value(Problem problem, Allocation allocation) {
        return value(problem.userRates(allocation), allocation.totalPower());
    }

    @Override
    public Optional<PricedObjective> priced(int users, Hertz bandwidth) {
        return Optional.of(this);
    }

    @Override
    public double value(double[] rates, double power) {
        double sum = -fixed.power() * power;
        for (int user = 0; user < rates.length; user++) {
            sum += fixed.rate(user) * rates[user];
        }
        return sum;
    }

    @Override
    public Weights weights(double[] rates, double power) {
        return fixed;
    }

    @Override
    public double bound(Weights weights, double most) {
        return most;
    }

    @Override
    public boolean isWeightedSum() {
        return fixed.power() == 0;
    }
}
