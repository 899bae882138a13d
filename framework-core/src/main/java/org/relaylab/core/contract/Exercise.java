package org.relaylab.core.contract;

import java.util.Optional;
import org.relaylab.api.Component;
import org.relaylab.core.options.Spec;

/**
 * One thing that a plugin is asked to do, in each of a few trials.
 *
 * @param spec the plugin, or the allocator that holds it
 * @param input what it is given, in words; empty if that is the scene's networks
 */
record Exercise(Spec spec, Scene scene, Optional<String> input, Task task) {
    /** Calls an instance, throws {@link FoulException} if it breaks a rule, and returns all of its answer as text. */
    interface Task {
        String answer(Component instance, int trial);
    }

    static Exercise onNetworks(Spec spec, Scene scene, Task task) {
        return new Exercise(spec, scene, Optional.empty(), task);
    }

    static Exercise on(String input, Spec spec, Scene scene, Task task) {
        return new Exercise(spec, scene, Optional.of(input), task);
    }

    String describe(int trial) {
        return input.orElse("a network with " + scene.networks().name() + ", under " + scene.protocolName())
                + " (trial " + trial + ")";
    }
}
