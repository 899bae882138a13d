package org.relaylab.states;

import java.util.Set;
import org.relaylab.api.Feature;
import org.relaylab.api.Metric;

/** A metric that reads only the states, and so is right for every problem and needs no bound. */
interface StateMetric extends Metric {
    @Override
    default boolean isLongRun() {
        return true;
    }

    @Override
    default boolean readsBound() {
        return false;
    }

    @Override
    default Set<Feature> understands() {
        return Set.of(Feature.USERS, Feature.LIMITS, Feature.OBJECTIVE, Feature.SECOND_SLOT);
    }
}
