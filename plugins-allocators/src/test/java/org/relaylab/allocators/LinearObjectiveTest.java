package org.relaylab.allocators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.relaylab.allocators.pricing.LinearObjective;
import org.relaylab.api.Objective;
import org.relaylab.api.Weights;
import org.relaylab.model.networks.ProgramLines;

class LinearObjectiveTest {
    private static String lineUnder(Objective objective) {
        return ProgramLines.question("0", SeededProblem.rayleigh(0, 1, 2).with(objective), Optional.empty());
    }

    @Test
    void aProgramInsideASchedulerGetsTheWeightsAndThePrice() {
        assertThat(lineUnder(new LinearObjective(Weights.of(new double[] {1, 0.25}, 3))))
                .contains("{\"type\": \"sum-rate\", \"weights\": [1.0, 0.25], \"powerPrice\": 3.0}");
    }

    @Test
    void anUnnamedObjectiveThatIsNotLinearIsNotPassedOffAsWeights() {
        assertThat(lineUnder(Objectives.MAX_MIN)).contains("\"objective\":null");
        assertThat(lineUnder(Objectives.EFFICIENCY)).contains("\"objective\":null");
    }
}
