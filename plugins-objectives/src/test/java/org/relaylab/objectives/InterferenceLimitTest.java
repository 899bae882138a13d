package org.relaylab.objectives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.relaylab.api.Allocation;
import org.relaylab.api.Constraint;
import org.relaylab.api.Network;
import org.relaylab.api.units.Decibels;
import org.relaylab.api.units.PowerLevel;
import org.relaylab.api.units.Watts;

class InterferenceLimitTest {
    private static final double[][] ONES = {{1, 1}};
    private static final Network NETWORK = Network.of(ONES, ONES, ONES[0])
            .withListener("primary", Network.of(ONES, new double[][] {{1000, 40}}, new double[] {2, 6}));

    private static List<Constraint> constraints(PowerLevel most, Optional<Watts> noise) {
        return new InterferenceLimit("primary", most).constraints(Given.problem(NETWORK, noise));
    }

    @Test
    void eachSlotCountsWhatIsSentInItWithTheGainOfItsOwnSubcarrier() {
        // In slot 2, the relay sends 0.5 W on subcarrier 1, and the source 4 W on subcarrier 0.
        Allocation allocation = Allocation.of(
                        new int[] {1, 0}, new int[] {0, -1}, new double[] {1, 2}, new double[] {0.5, 0})
                .withSecondSlot(new double[] {0, 4}, new int[2]);
        List<Constraint> slots = constraints(PowerLevel.of(new Decibels(20)), Optional.empty());

        assertThat(slots)
                .extracting(slot -> slot.sum(allocation))
                .containsExactly((2 * 1 + 6 * 2) / 2.0, (40 * 0.5 + 2 * 4) / 2.0);
        assertThat(slots).allSatisfy(slot -> assertThat(slot.most()).isCloseTo(100, within(1e-12)));
    }

    @Test
    void aPowerCountsOverTheNoiseAndIsRefusedWhereThatIsNotKnown() {
        PowerLevel most = PowerLevel.of(new Watts(6e-12));

        assertThat(constraints(most, Optional.of(new Watts(2e-12))).get(0).most())
                .isCloseTo(3, within(1e-12));
        assertThatThrownBy(() -> constraints(most, Optional.empty())).hasMessageContaining("in dB over the noise");
    }
}
