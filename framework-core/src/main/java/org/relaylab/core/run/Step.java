package org.relaylab.core.run;

import java.util.List;
import java.util.stream.Collectors;
import org.relaylab.core.options.Spec;
import org.relaylab.core.plugins.Faults;

/**
 * A part of a trial that runs plugins' code, and so may fail or hang: drawing, one allocator or one metric.
 *
 * @param name tells it from the others at every sweep point
 * @param suspects the plugins that it runs; the first leads
 */
record Step(String name, List<Spec> suspects) {
    static Step of(List<Spec> suspects) {
        return new Step(
                suspects.stream()
                        .flatMap(Spec::withParts)
                        .map(spec -> spec.path() + "=" + spec.name())
                        .collect(Collectors.joining(" ")),
                suspects);
    }

    String describe(Throwable fault) {
        return suspects.isEmpty() ? Faults.cause(fault) : Spec.describe(fault, suspects);
    }
}
