package org.relaylab.core.trial;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.host.options.Spec;
import org.relaylab.host.plugins.Faults;
import org.relaylab.model.networks.NamedNetwork;

/** Why a step gave no value. Only its message comes back from a child process. */
public final class StepFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Throwable fault;
    private final transient @Nullable NamedNetwork network;

    /** Makes a failure for which no plugin is to blame. */
    public StepFailure(String message) {
        this(message, null, null);
    }

    private StepFailure(String message, @Nullable Throwable fault, @Nullable NamedNetwork network) {
        super(message, null, false, false);
        this.fault = fault;
        this.network = network;
    }

    /** Blames a fault on the plugins of a step. The network is the one that they were working on, if any. */
    public static StepFailure of(Throwable fault, Place place, Scenario scenario, @Nullable NamedNetwork network) {
        List<Spec> suspects = place.suspects(scenario);
        return new StepFailure(
                suspects.isEmpty() ? Faults.cause(fault) : Spec.describe(fault, suspects), fault, network);
    }

    /** Returns it with the frame of the episode in which it happened. */
    StepFailure inFrame(int frame) {
        return new StepFailure("in frame " + frame + ", " + message(), fault, network);
    }

    /** Returns the cause, and how to fix it. */
    public String message() {
        return String.valueOf(getMessage());
    }

    /** Returns what the plugin threw, or an exception that shows where it hung. */
    public Optional<Throwable> fault() {
        return Optional.ofNullable(fault);
    }

    /** Returns the network that the step failed on. */
    public Optional<NamedNetwork> network() {
        return Optional.ofNullable(network);
    }
}
