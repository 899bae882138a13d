package org.relaylab.objectives;

import java.util.Arrays;
import java.util.Optional;
import org.relaylab.api.Allocation;
import org.relaylab.api.Objective;
import org.relaylab.api.PricedObjective;
import org.relaylab.api.Problem;
import org.relaylab.api.Weights;
import org.relaylab.api.units.Hertz;

/** An objective that is its own priced form, since it depends on the users' rates and the total power alone. */
abstract class RateAndPowerObjective implements Objective, PricedObjective {
    @Override
    public String unit() {
        return "bit/s/Hz";
    }

    @Override
    public Weights weights(double[] rates, double power) {
        return equalWeights(rates.length, 0);
    }

    @Override
    public final double value(Problem problem, Allocation allocation) {
        return value(problem.userRates(allocation), allocation.totalPower());
    }

    @Override
    public final Optional<PricedObjective> priced(int users, Hertz bandwidth) {
        return Optional.of(this);
    }

    /** Returns the weights that count all users alike. */
    static Weights equalWeights(int users, double powerPrice) {
        double[] ones = new double[users];
        Arrays.fill(ones, 1);
        return Weights.of(ones, powerPrice);
    }
}
