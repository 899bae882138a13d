package org.example.secrecy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.Relaylab;
import org.relaylab.Results;
import org.relaylab.api.Network;
import org.relaylab.api.Protocol;
import org.relaylab.api.RelayPath;
import org.relaylab.testkit.PluginContract;

class SecrecyTest extends PluginContract {
    @Override
    protected List<String> configurations() {
        return List.of("{type: secrecy, listener: eve, protocol: af}");
    }

    @Test
    void aPathCarriesWhatTheEavesdropperCannotHearAndNeverLessThanNothing() {
        double[][] firstHop = {{9, 9}};
        Network network = Network.of(firstHop, new double[][] {{7, 1}}, new double[2])
                .withListener("eve", Network.of(firstHop, new double[][] {{1, 7}}, new double[2]));
        Protocol secondHop = path -> path.relayDestinationGain() * path.relayPower();
        Protocol secrecy = new SecrecyPlugin.Secrecy("eve", secondHop);

        assertThat(secrecy.rate(RelayPath.of(network, 1, 0, 0, 1, 1))).isCloseTo(Math.log(8.0 / 2), within(1e-12));
        assertThat(secrecy.rate(RelayPath.of(network, 0, 1, 0, 1, 1))).isZero();
    }

    @Test
    void knowingOfTheEavesdropperRaisesTheSecrecyRate(@TempDir Path folder) {
        Results results = Relaylab.onClassPath()
                .with("plugins", "[]")
                .with("trials", "10")
                .run(Path.of("experiment.yaml"), folder);

        assertThat(results.failures()).isEmpty();
        assertThat(results.mean(1, "aware", "rate").orElseThrow())
                .isGreaterThan(results.mean(1, "unaware", "rate").orElseThrow());
    }
}
