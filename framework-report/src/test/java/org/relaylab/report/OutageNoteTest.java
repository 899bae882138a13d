package org.relaylab.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.relaylab.results.summary.ExperimentText;

class OutageNoteTest {
    private static final String METRICS = "metrics: [rate, {type: outage, target: 4 bit/s/Hz}]\n";

    @Test
    void itStatesTheTargetAndWhatTheTrialsResolve() {
        assertThat(notes((point, allocator, trial) -> trial % 8, METRICS))
                .containsExactly("Outage is the probability of a rate under 4 bit/s/Hz."
                        + " With 300 trials, nothing under 1/300 is resolved.");
    }

    @Test
    void noOutageInAnyTrialIsNotTakenForAProbabilityOfZero() {
        // The sample's interval for 0 of n ends at 4 / (n + 4).
        assertThat(notes((point, allocator, trial) -> 5, METRICS).get(0)).endsWith("still reaches up to 0.013.");
    }

    @Test
    void failedTrialsResolveNothing() {
        assertThat(notes((point, allocator, trial) -> point == 0 && trial >= 100 ? Double.NaN : 1, METRICS)
                        .get(0))
                .endsWith("here n is 100 to 300.");
    }

    @Test
    void aSweptTargetIsNotGivenAsOneNumber() {
        for (String setter :
                List.of("sweep: {metrics.outage.target: [1 bit/s/Hz]}", "sweep: {metrics.outage: [outage]}")) {
            assertThat(notes((point, allocator, trial) -> 1, METRICS + setter).get(0))
                    .contains("under the target of each sweep point.");
        }
    }

    @Test
    void aTargetThatFollowsAKeyIsNamedByIt() {
        assertThat(notes((point, allocator, trial) -> 1, METRICS + "follow: {metrics.outage.target: minRate}")
                        .get(0))
                .contains("under the value of minRate.");
    }

    private static List<String> notes(Sample.Rates rates, String experiment) {
        Sample sample = Sample.of(List.of("mine"))
                .powers(2)
                .metrics("rate", "outage")
                .trials(300)
                .rates(rates);
        return new OutageNote(sample.summary(), ExperimentText.of(experiment)).of(List.of("rate", "outage"));
    }
}
