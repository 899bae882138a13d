package org.relaylab.core.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.relaylab.api.ArrayAxis;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Frames;
import org.relaylab.api.State;
import org.relaylab.api.units.Seconds;
import org.relaylab.core.fading.Fading;
import org.relaylab.documents.text.Digits;
import org.relaylab.host.options.PluginInstances;
import org.relaylab.host.options.Spec;
import org.relaylab.model.trial.ContractViolationException;
import org.relaylab.model.trial.EpisodeFrames;
import org.relaylab.model.trial.Streams;

/**
 * What makes a trial an episode: its frames, and the states that go from one to the next.
 *
 * @param periodsPerFrame fD·T; empty for fading that is drawn anew in each frame
 */
public record FrameSpec(int warmUp, int count, Seconds length, OptionalDouble periodsPerFrame, List<Spec> states) {
    /** A plain trial, as an episode of one frame. */
    public static final FrameSpec ONE = new FrameSpec(0, 1, new Seconds(1e-3), OptionalDouble.empty(), List.of());

    private static final Set<ArrayAxis> AXES = Set.of(ArrayAxis.USER, ArrayAxis.RELAY, ArrayAxis.SUBCARRIER);

    /** Returns the number of frames, the warm-up too. */
    public int total() {
        return warmUp + count;
    }

    /** Starts the networks of a trial's episode. */
    public Fading fading(Streams trial) {
        return Fading.of(trial, periodsPerFrame);
    }

    FrameSpec with(List<Spec> otherStates) {
        return new FrameSpec(warmUp, count, length, periodsPerFrame, otherStates);
    }

    /** Returns it as plugins see it, and refuses a state whose arrays cannot be kept. */
    public Frames frames(PluginInstances instances) {
        List<ArrayColumn> arrays = new ArrayList<>();
        for (Spec state : states) {
            for (ArrayColumn array : PluginInstances.asking(state, () -> arraysOf(instances.get(state, State.class)))) {
                if (arrays.contains(array)) {
                    throw state.at()
                            .mistake("state '" + state.name() + "' has the array `" + array.name()
                                    + "`, and so has an earlier one. Keep one of them");
                }
                arrays.add(array);
            }
        }
        return new EpisodeFrames(warmUp, count, length, List.copyOf(arrays));
    }

    /** Returns a state's arrays, if the host can keep them. */
    public static List<ArrayColumn> arraysOf(State state) {
        List<ArrayColumn> arrays = state.arrays();
        if (Objects.isNull(arrays)
                || arrays.isEmpty()
                || !arrays.stream().allMatch(array -> AXES.containsAll(array.axes()))) {
            throw new ContractViolationException(
                    "arrays() must give at least one array, with no other axes than USER, RELAY and SUBCARRIER");
        }
        return arrays;
    }

    /** Returns text that changes when any part does. */
    String fingerprint() {
        return " frames " + warmUp + " " + count + " " + Digits.full(length.value())
                + (periodsPerFrame.isPresent() ? " doppler " + Digits.full(periodsPerFrame.getAsDouble()) : "")
                + states.stream().map(state -> " " + state.fingerprint()).collect(Collectors.joining());
    }
}
