package org.example.relaycap;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.Relaylab;
import org.relaylab.Results;
import org.relaylab.api.Allocation;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.testkit.PluginContract;

class RelayCapTest extends PluginContract {
    @Override
    protected List<String> configurations() {
        return List.of("relay-cap", "{type: relay-cap, subcarriers: 1, power: equal}");
    }

    @Test
    void theBestRelayTakesOnlyTheSubcarriersWhereItGainsMost() {
        double[][] gains = {{900, 200, 800, 300}, {100, 100, 100, 100}};
        Network network = Network.of(gains, gains, new double[4]);

        Allocation allocation = Relaylab.onClassPath()
                .solve(network, Budget.perNode(1, new double[] {1, 1}), "{type: relay-cap, subcarriers: 2}", "af")
                .allocation();

        assertThat(IntStream.range(0, 4).map(allocation::relay)).containsExactly(0, 1, 0, 1);
    }

    @Test
    void aTighterCapIsFairerAndSlower(@TempDir Path folder) {
        Results results = Relaylab.onClassPath()
                .with("plugins", "[]")
                .with("trials", "20")
                .run(Path.of("experiment.yaml"), folder);

        assertThat(results.failures()).isEmpty();
        assertThat(mean(results, 0, "relay-fairness")).isGreaterThan(mean(results, 3, "relay-fairness"));
        assertThat(mean(results, 0, "rate")).isLessThan(mean(results, 3, "rate"));
    }

    private static double mean(Results results, int point, String metric) {
        return results.mean(point, "relay-cap", metric).orElseThrow();
    }
}
