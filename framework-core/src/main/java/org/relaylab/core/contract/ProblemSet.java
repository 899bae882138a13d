package org.relaylab.core.contract;

import org.relaylab.api.Allocator;
import org.relaylab.api.Protocol;
import org.relaylab.api.Setup;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Seconds;
import org.relaylab.core.options.PointSetup;
import org.relaylab.core.trial.PosedProblem;
import org.relaylab.core.trial.RefereedOutcome;

/** Networks under a protocol: all that makes a sweep point. */
record ProblemSet(Networks networks, String protocolName, Protocol protocol, Seconds timeLimit) {
    static final Hertz BANDWIDTH = new Hertz(1e6);

    PosedProblem pose(int trial) {
        return new PosedProblem(networks.draw(trial), networks.budget(), protocol, Networks.streams(trial), timeLimit);
    }

    RefereedOutcome solve(Allocator allocator, int trial) {
        return RefereedOutcome.of(allocator, pose(trial), BANDWIDTH);
    }

    Setup setup() {
        return new PointSetup(
                networks.relays(), networks.subcarriers(), BANDWIDTH, networks.budget(), protocol, warning -> {});
    }
}
