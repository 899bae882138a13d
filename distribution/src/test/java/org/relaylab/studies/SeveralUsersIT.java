package org.relaylab.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.Relaylab;
import org.relaylab.Results;
import org.relaylab.api.Extension;
import org.relaylab.api.Network;
import org.relaylab.api.PathLoss;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.experiment.ExperimentReader;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.run.Host;
import org.relaylab.core.run.TrialDriver;
import org.relaylab.core.trial.PointPlugins;
import org.relaylab.core.trial.TrialKind;
import org.relaylab.core.trial.TrialResult;
import org.relaylab.host.plugins.Catalog;
import org.relaylab.host.plugins.Installation;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.networks.NetworkFile;
import org.relaylab.model.trial.Streams;
import org.relaylab.testing.Built;

/** Networks of several users, against a closed form and against the first release's networks of one. */
class SeveralUsersIT {
    private static final double EULER_GAMMA = 0.5772156649015329;
    private static final Path RELEASED = Built.checkout().resolve("distribution/src/test/released/format-1");

    @TempDir
    Path folder;

    /** Returns E1(x) by its power series, which is accurate for small x. */
    private static double exponentialIntegral(double x) {
        double sum = -EULER_GAMMA - Math.log(x);
        double term = 1;
        for (int k = 1; k < 40; k++) {
            term *= -x / k;
            sum -= term / k;
        }
        return sum;
    }

    /** Returns the mean of log2(1 + min(first hop, the best of M second hops)) / 2, where each SNR has the mean g. */
    private static double meanRateOfBestUser(int users, double g) {
        double sum = 0;
        double signedBinomial = -1;
        for (int m = 1; m <= users; m++) {
            signedBinomial *= -(users - m + 1.0) / m;
            sum += signedBinomial * Math.exp((m + 1) / g) * exponentialIntegral((m + 1) / g);
        }
        return sum / (2 * Math.log(2));
    }

    @Test
    void theMeanRateOfTheBestOfSeveralUsersMatchesItsClosedForm() throws IOException {
        // With no path loss and 1 W of noise, 10 W give a mean SNR of 10.
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                trials: 20000
                network: {relays: 1, subcarriers: 1, directLink: false, bandwidth: 1 Hz, noiseDensity: 1 W/Hz}
                pathLoss: lossless
                channel: iid-rayleigh
                protocol: df
                power: {perNode: 10 W}
                allocators: [joint, equal-power]
                sweep:
                  network.users: [1, 2, 4]
                """);
        Results results = Relaylab.at(Built.installation())
                .withPlugin(
                        () -> List.of(Extension.of(PathLoss.class, "lossless", "No loss.", () -> (link, draws) -> 1)))
                .run(study, folder.resolve("results"));

        assertThat(meanRateOfBestUser(4, 10)).isCloseTo(1.37531, within(5e-6));
        assertThat(results.failures()).isEmpty();
        for (int point = 0; point < 3; point++) {
            for (String allocator : results.allocators()) {
                // One trial's standard deviation is under 0.6, so this is more than 3.5 standard errors.
                assertThat(results.mean(point, allocator, "rate").orElseThrow())
                        .isCloseTo(meanRateOfBestUser(1 << point, 10), within(0.015));
            }
        }
    }

    private Experiment releasedStudy(Host host, String... settings) {
        return host.get(ExperimentReader.class).read(RELEASED.resolve("study.yaml"), List.of(settings));
    }

    private static Host host() {
        return Host.of(Catalog.of(Installation.at(Built.installation()), warning -> {}), false, warning -> {});
    }

    private static List<Double> gains(Network network) {
        List<Double> gains = new ArrayList<>();
        for (int n = 0; n < network.subcarriers(); n++) {
            gains.add(network.direct(n));
            for (int k = 0; k < network.relays(); k++) {
                gains.add(network.sourceRelay(k, n));
                gains.add(network.relayDestination(k, n));
            }
        }
        return gains;
    }

    @ParameterizedTest
    @ValueSource(strings = {"seed=1", "network.users=1", "network.users=5", "listeners.primary=[900 m, 1.2 km]"})
    void theFirstUsersGainsAreTheReleasesToTheLastDigit(String setting) {
        Host host = host();
        List<NamedNetwork> stored = NetworkFile.read(RELEASED.resolve("networks.jsonl"), Optional.empty());
        Scenario scenario =
                releasedStudy(host, "allocators=[equal-power]", setting).scenario(0);

        assertThat(stored).hasSize(12);
        try (PointPlugins plugins = PointPlugins.of(scenario)) {
            for (int trial = 0; trial < stored.size(); trial++) {
                assertThat(gains(scenario.source()
                                .network(new Streams(scenario.seed(), trial), plugins.instances())
                                .network()))
                        .isEqualTo(gains(stored.get(trial).network()));
            }
        }
    }

    @Test
    void equalPowerGivesOneUserTheReleasesRates() throws IOException {
        List<Double> stored = Files.readAllLines(RELEASED.resolve("trials.csv")).stream()
                .map(row -> row.split(",", -1))
                .filter(cells -> cells[3].equals("equal-power"))
                .map(cells -> Double.parseDouble(cells[4]))
                .toList();
        Host host = host();
        Experiment experiment = releasedStudy(host, "allocators=[equal-power]", "network.users=1");

        List<Double> rates = new ArrayList<>();
        for (int point = 0; point < experiment.plan().points().size(); point++) {
            Scenario scenario = experiment.scenario(point);
            try (TrialDriver driver = TrialDriver.of(experiment, TrialKind::of, host)) {
                for (int trial = 0; trial < scenario.trials().max(); trial++) {
                    rates.add(((TrialResult.Finished) driver.run(point, 0, trial))
                            .scores()
                            .score()
                            .rate());
                }
            }
        }

        // The release's last bits are those of the processor that it ran on.
        assertThat(rates)
                .hasSize(48)
                .zipSatisfy(stored, (rate, old) -> assertThat(rate).isCloseTo(old, within(4 * Math.ulp(old))));
    }
}
