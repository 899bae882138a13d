package org.relaylab.allocators;

import java.util.Set;
import org.relaylab.api.Budget;
import org.relaylab.api.Feature;
import org.relaylab.api.Objective;
import org.relaylab.api.Problem;
import org.relaylab.api.Protocol;
import org.relaylab.api.Setup;
import org.relaylab.api.units.Hertz;

/** The set-up of a problem. */
record SetupOf(Problem problem) implements Setup {
    @Override
    public int relays() {
        return problem.network().relays();
    }

    @Override
    public int subcarriers() {
        return problem.network().subcarriers();
    }

    @Override
    public int users() {
        return problem.network().users();
    }

    @Override
    public Hertz bandwidth() {
        return problem.bandwidth();
    }

    @Override
    public Budget budget() {
        return problem.budget();
    }

    @Override
    public Protocol protocol() {
        return problem.protocol();
    }

    @Override
    public Objective objective() {
        return problem.objective();
    }

    @Override
    public double minRate(int user) {
        return problem.minRate(user);
    }

    @Override
    public Set<Feature> features() {
        return problem.features();
    }

    @Override
    public void warn(String message) {
        throw new AssertionError(message);
    }
}
