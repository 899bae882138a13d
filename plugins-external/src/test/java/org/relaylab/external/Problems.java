package org.relaylab.external;

import java.util.List;
import java.util.Optional;
import org.relaylab.api.Budget;
import org.relaylab.api.Command;
import org.relaylab.api.Network;
import org.relaylab.api.units.Seconds;
import org.relaylab.model.trial.PosedProblem;
import org.relaylab.model.trial.Streams;

/** Small problems for programs to solve. */
final class Problems {
    static final Network TWO_BY_THREE = Network.of(
            new double[][] {{1, 1, 1}, {900, 400, 1e30}},
            new double[][] {{5, 5, 1e-30}, {300, 1200, 700}},
            new double[] {20, 35, 0.1 + 0.2});
    static final Budget PER_NODE = Budget.perNode(0.03, new double[] {1e-4, 0.06});

    private Problems() {}

    static PosedProblem pose(Network network, Budget budget, double timeLimit) {
        return pose(network, budget, timeLimit, 0);
    }

    private static PosedProblem pose(Network network, Budget budget, double timeLimit, int trial) {
        return new PosedProblem(
                network,
                budget,
                path -> path.directGain() * path.sourcePower(),
                new Streams(1, trial),
                new Seconds(timeLimit));
    }

    static PosedProblem pose() {
        return pose(TWO_BY_THREE, PER_NODE, 60);
    }

    static PosedProblem trial(int trial) {
        return pose(TWO_BY_THREE, PER_NODE, 60, trial);
    }

    static ExternalAllocator external(String... words) {
        return new ExternalAllocator(new ExternalAllocator.Options(
                Command.of(List.of(words)), Optional.empty(), Optional.empty(), Optional.empty()));
    }
}
