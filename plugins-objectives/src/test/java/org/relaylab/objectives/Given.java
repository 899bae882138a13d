package org.relaylab.objectives;

import java.util.Optional;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.api.Problem;
import org.relaylab.api.units.Seconds;
import org.relaylab.api.units.Watts;
import org.relaylab.model.trial.PosedProblem;
import org.relaylab.model.trial.Spectrum;
import org.relaylab.model.trial.Streams;

/** A problem in which only the direct links carry data, so that every number can be worked out by hand. */
final class Given {
    private Given() {}

    static Problem problem(Network network, Optional<Watts> noisePower) {
        return new PosedProblem(
                network,
                Budget.total(10),
                path -> path.directGain() * path.sourcePower(),
                new Spectrum(Spectrum.DEFAULT.bandwidth(), noisePower),
                new Streams(1, 0),
                new Seconds(3600));
    }
}
