package org.relaylab.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.Relaylab;
import org.relaylab.Results;
import org.relaylab.api.Budget;
import org.relaylab.api.Extension;
import org.relaylab.api.Network;
import org.relaylab.api.Outcome;
import org.relaylab.api.Pairing;
import org.relaylab.testing.Built;
import org.relaylab.testing.Shell;

class FromJavaIT {
    private static final Network ONE_PATH =
            Network.of(new double[][] {{900}}, new double[][] {{300}}, new double[] {20});
    private static final Budget TEN_MILLIWATTS_EACH = Budget.perNode(0.01, new double[] {0.01});

    private final Relaylab lab = Relaylab.at(Built.installation());

    @Test
    void onePathGetsBothBudgetsAndTheRateOfEquationOne() {
        Outcome outcome = lab.solve(ONE_PATH, TEN_MILLIWATTS_EACH, "joint", "af");

        double snr = 0.2 + 9.0 * 3 / (1 + 9 + 3);
        assertThat(outcome.rate()).isCloseTo(Math.log1p(snr) / Math.log(2) / 2, within(1e-9));
        assertThat(outcome.bound().orElseThrow()).isBetween(outcome.rate(), outcome.rate() + 1e-9);
    }

    @Test
    void badInputHasTheMessageOfTheCommandLine() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> lab.solve(ONE_PATH, TEN_MILLIWATTS_EACH, "jiont", "af"))
                .withMessageContaining("Did you mean 'joint'?");
    }

    @Test
    void aPluginWithNoJarRunsBesideTheBundledOnesAndReportOpensItsFolder(@TempDir Path folder) throws IOException {
        Pairing inOrder = (problem, choice) ->
                IntStream.range(0, problem.network().subcarriers()).toArray();
        Path experiment = Files.writeString(folder.resolve("study.yaml"), """
                power: {perNode: 10 dBm}
                allocators: [{type: composed, pairing: in-order, label: mine}, {type: composed, pairing: identity}]
                """);

        Results results = lab.withPlugin(
                        () -> List.of(Extension.of(Pairing.class, "in-order", "Pairs in order.", () -> inOrder)))
                .with("trials", "5")
                .run(experiment, folder.resolve("results"));

        assertThat(results.mean(0, "mine", "rate")).isPresent().isEqualTo(results.mean(0, "composed", "rate"));
        Shell.in(folder)
                .sh("relaylab report results && test -s results/figures/rate.pdf")
                .expect(0);
    }
}
