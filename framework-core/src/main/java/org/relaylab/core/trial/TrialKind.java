package org.relaylab.core.trial;

import java.util.Map;
import java.util.OptionalInt;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.trial.KeptOutcome;
import org.relaylab.model.trial.RefereedOutcome;

/** What a trial is made of. It takes the steps of a {@link Trial}, and the engine sees only those and the result. */
public interface TrialKind {
    /** One network, one answer, and its metrics. */
    TrialKind PLAIN = (trial, allocator) -> {
        NamedNetwork network = trial.draw(trial.streams());
        RefereedOutcome outcome = trial.solve(allocator, network, trial.streams());
        return new TrialResult.Finished(
                StoredScores.of(outcome),
                trial.measure(allocator, Map.of(), outcome::afresh),
                trial.scenario().keepsAllocations() ? KeptOutcome.of(outcome, trial.isWarm()) : null,
                outcome.records().toStore(trial.streams().trial()).orElse(null),
                new TrialResult.Shown(network, outcome, ""));
    };

    /** Returns the kind that a sweep point asks for. */
    static TrialKind of(Scenario scenario) {
        if (scenario.frames().isPresent()) {
            return new EpisodeTrial(OptionalInt.empty());
        }
        return scenario.sampling().splits() ? new SplittingTrial() : PLAIN;
    }

    /**
     * Returns what one allocator makes of a trial. It may be asked for the same trial again, and by several threads.
     *
     * @throws StepFailure if the trial fails as a whole
     */
    TrialResult.Finished compute(Trial trial, int allocator);

    /** Lets an allocator do a little of a trial's work, so that Java has compiled it before it is timed. */
    default void rehearse(Trial trial, int allocator) {
        var unused = trial.solve(allocator, trial.draw(trial.streams()), trial.streams());
    }
}
