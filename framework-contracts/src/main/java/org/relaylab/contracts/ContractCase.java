package org.relaylab.contracts;

import java.util.Optional;
import org.relaylab.api.Component;
import org.relaylab.api.Frames;
import org.relaylab.host.options.Spec;

/**
 * One thing that a plugin is asked to do, in each of a few trials.
 *
 * @param spec the plugin, or the allocator that holds it
 * @param frames those of its episodes, if a trial is one
 * @param input what it is given, in words; empty if that is the problem set's networks
 */
record ContractCase(Spec spec, ProblemSet problemSet, Optional<Frames> frames, Optional<String> input, Task task) {
    /** Calls an instance, throws {@code ContractViolationException} if it breaks a rule, and returns all of its answer as text. */
    interface Task {
        String answer(Component instance, int trial);
    }

    static ContractCase onNetworks(Spec spec, ProblemSet problemSet, Task task) {
        return new ContractCase(spec, problemSet, Optional.empty(), Optional.empty(), task);
    }

    static ContractCase on(String input, Spec spec, ProblemSet problemSet, Task task) {
        return new ContractCase(spec, problemSet, Optional.empty(), Optional.of(input), task);
    }

    String describe(int trial) {
        return input.orElseGet(problemSet::describe) + " (trial " + trial + ")";
    }
}
