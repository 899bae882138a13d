package org.example.age;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.Relaylab;
import org.relaylab.Results;
import org.relaylab.testkit.PluginContract;

class AgeTest extends PluginContract {
    @Override
    protected List<String> configurations() {
        return List.of("{type: age, update: 1 bit/s/Hz}");
    }

    /** An update needs an SNR of 3 on both hops, which happens with the probability exp(−2·3/10). */
    @Test
    void theMeanAgeIsOneOverTheProbabilityOfAnUpdate(@TempDir Path folder) throws IOException {
        Path experiment = Files.writeString(folder.resolve("one-link.yaml"), """
                trials: 10
                frames: {count: 2000}
                network: {relays: 1, subcarriers: 1, directLink: false}
                pathLoss: {type: fixed, sourceRelay: 0 dB, relayDestination: 0 dB}
                power: {snr: 10 dB}
                channel: flat
                protocol: df
                state: [{type: age, update: 1 bit/s/Hz}]
                allocators: [equal-power]
                metrics: [{type: mean-state, name: age, label: age}]
                """);

        Results results = Relaylab.onClassPath().run(experiment, folder.resolve("results"));

        assertThat(results.mean(0, "equal-power", "age").orElseThrow()).isCloseTo(Math.exp(0.6), withinPercentage(3));
    }

    @Test
    void theExperimentRuns(@TempDir Path folder) {
        Results results = Relaylab.onClassPath()
                .with("plugins", "[]")
                .with("trials", "2")
                .run(Path.of("experiment.yaml"), folder);

        assertThat(results.failures()).isEmpty();
    }
}
