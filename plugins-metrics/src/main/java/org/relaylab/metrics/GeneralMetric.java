package org.relaylab.metrics;

import java.util.Set;
import org.relaylab.api.Feature;
import org.relaylab.api.Metric;

/** A metric that is right with several users, limits, any objective and a source that sends in slot 2. */
interface GeneralMetric extends Metric {
    @Override
    default Set<Feature> understands() {
        return Set.of(Feature.USERS, Feature.LIMITS, Feature.OBJECTIVE, Feature.SECOND_SLOT);
    }

    @Override
    default boolean readsBound() {
        return false;
    }
}
