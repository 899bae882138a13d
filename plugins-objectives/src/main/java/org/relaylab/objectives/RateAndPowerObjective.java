package org.relaylab.objectives;

import java.util.Arrays;
import java.util.Optional;
import org.relaylab.api.Allocation;
import org.relaylab.api.Objective;
import org.relaylab.api.PricedObjective;
import org.relaylab.api.Problem;
import org.relaylab.api.Weights;
import org.relaylab.api.units.Hertz;

/** An objective that depends on the users' rates and the total power alone, so that its priced form gives its value. */
abstract class RateAndPowerObjective implements Objective {
    static final String RATE_UNIT = "bit/s/Hz";

    abstract PricedObjective form(Hertz bandwidth);

    @Override
    public final double value(Problem problem, Allocation allocation) {
        return form(problem.bandwidth()).value(problem.userRates(allocation), allocation.totalPower());
    }

    @Override
    public final Optional<PricedObjective> priced(int users, Hertz bandwidth) {
        return Optional.of(form(bandwidth));
    }

    /** Returns the weights that count all users alike. */
    static Weights equalWeights(int users, double powerPrice) {
        double[] ones = new double[users];
        Arrays.fill(ones, 1);
        return Weights.of(ones, powerPrice);
    }
}
