package org.relaylab.core.trial;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Frame;
import org.relaylab.documents.text.Digits;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.trial.RefereedOutcome;

/**
 * A trial that is a series of frames, each of which is refereed as a plain trial is.
 *
 * @param shownFrame the frame that is shown; by default, the first that is measured
 */
public record EpisodeTrial(OptionalInt shownFrame) implements TrialKind {
    /** Queues and batteries start empty, and leave an allocator little to do in the first frames. */
    private static final int REHEARSED_FRAMES = 20;

    @Override
    public TrialResult.Finished compute(Trial trial, int allocator) {
        EpisodeRun run = new EpisodeRun(trial, allocator);
        int wanted = shownFrame.orElse(run.frame().frames().warmUp());
        TrialResult.Shown shown = null;
        while (!run.isOver()) {
            Frame frame = run.frame();
            NamedNetwork network = trial.isShown() && frame.number() == wanted ? run.network() : null;
            RefereedOutcome outcome = run.step();
            if (network != null) {
                shown = new TrialResult.Shown(network, outcome, describe(frame));
            }
        }
        TrialResult.Finished result = run.finish();
        return new TrialResult.Finished(result.scores(), result.metrics(), null, result.records(), shown);
    }

    @Override
    public void rehearse(Trial trial, int allocator) {
        EpisodeRun run = new EpisodeRun(trial, allocator);
        while (!run.isOver() && run.frame().number() < REHEARSED_FRAMES) {
            var unused = run.step();
        }
    }

    private static String describe(Frame frame) {
        return "frame " + frame.number() + (frame.number() < frame.frames().warmUp() ? ", of the warm-up" : "") + ":"
                + frame.frames().state().stream()
                        .map(array -> "\n  " + array.name() + " = " + describe(array, frame.state(array.name())))
                        .collect(Collectors.joining());
    }

    private static String describe(ArrayColumn array, double[] values) {
        String numbers = Arrays.stream(values)
                .mapToObj(value -> Digits.rounded(value, 6))
                .collect(Collectors.joining(", ", "[", "]"));
        return (numbers + " " + array.unit()).strip();
    }
}
