package org.relaylab.objectives;

import java.util.List;
import org.relaylab.api.Extension;
import org.relaylab.api.Limit;
import org.relaylab.api.Objective;
import org.relaylab.api.Plugin;

/** Offers the objectives and the limits. */
public final class ObjectivesPlugin implements Plugin {
    @Override
    public List<Extension<?>> extensions() {
        return List.of(
                Extension.of(
                        Objective.class,
                        "sum-rate",
                        "The sum of the users' rates, each with a weight.",
                        WeightedSumRate.Options.class,
                        WeightedSumRate::of),
                Extension.of(Objective.class, "max-min", "The rate of the user who gets the least.", MaxMin::new),
                Extension.of(
                        Objective.class,
                        "proportional-fair",
                        "The geometric mean of the users' rates.",
                        ProportionalFair::new),
                Extension.of(
                        Objective.class,
                        "energy-efficiency",
                        "The bits delivered for each joule spent.",
                        BitsPerJoule.Options.class,
                        BitsPerJoule::new),
                Extension.of(
                        Objective.class,
                        "min-power",
                        "The total power, where lower is better. It needs a least rate.",
                        MinPower::new),
                Extension.of(
                        Limit.class,
                        "interference",
                        "Limits the power that a listener receives in each slot.",
                        InterferenceLimit.class,
                        limit -> limit));
    }
}
