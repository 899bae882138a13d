package org.relaylab.core.run;

import java.util.List;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.host.options.Spec;
import org.relaylab.host.plugins.Faults;

/**
 * A part of a trial that runs plugins' code, and so may fail or hang: drawing, one allocator or one metric.
 *
 * @param suspects the plugins that it runs; the first leads
 */
record Step(List<Spec> suspects) {
    String describe(Throwable fault) {
        return suspects.isEmpty() ? Faults.cause(fault) : Spec.describe(fault, suspects);
    }

    /** Returns whether all added plugins of a point run in this step, so that no other can have harmed the process. */
    boolean runsAllAddedPlugins(Scenario scenario) {
        List<Spec> added = scenario.specs().stream()
                .filter(spec ->
                        spec.withParts().anyMatch(part -> !part.offer().jar().isBundled()))
                .toList();
        return !added.isEmpty() && suspects.containsAll(added);
    }
}
