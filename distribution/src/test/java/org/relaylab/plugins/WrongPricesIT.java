package org.relaylab.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.testing.Shell;
import org.relaylab.testing.TestJar;

/** Protocols that use only the direct link, and whose priced forms see less of it than their rates do. */
class WrongPricesIT {
    @TempDir
    static Path folder;

    private static Shell shell;

    @BeforeAll
    static void writeTheProtocols() throws IOException {
        TestJar.compile("""
                package ann;
                import java.util.*;
                import java.util.function.*;
                import org.relaylab.api.*;

                public class Direct implements Plugin {
                    record Seeing(ToDoubleFunction<Network> share) implements Protocol, PricedForm {
                        public double snr(RelayPath path) { return path.directGain() * path.sourcePower(); }
                        public Optional<PricedForm> pricedForm() { return Optional.of(this); }
                        public Response respond(Network network, int i, int j, int k, double price, double unused) {
                            double gain = share.applyAsDouble(network) * network.direct(i);
                            double power = Math.max(0, 1 / price - 1 / gain);
                            return Response.of(Math.max(0, Math.log1p(gain * power) - price * power), power, 0);
                        }
                    }

                    public List<Extension<?>> extensions() {
                        return List.of(
                            Extension.of(Protocol.class, "right", "", () -> new Seeing(network -> 1)),
                            Extension.of(Protocol.class, "low", "", () -> new Seeing(network -> 0.98)),
                            Extension.of(Protocol.class, "sly", "",
                                () -> new Seeing(network -> network.direct(0) > 3 * network.direct(1) ? 0.1 : 1)));
                    }
                }
                """).writeTo(folder.resolve("direct.jar"));
        Files.writeString(folder.resolve("study.yaml"), """
                plugins: [direct.jar]
                trials: 20
                network: {relays: 1, subcarriers: 2}
                channel: iid-rayleigh
                power: {perNode: 20 dBm}
                allocators: [joint, equal-power]
                metrics: [rate, bound, gap]
                """);
        shell = Shell.in(folder);
        shell.sh("relaylab draw study.yaml --to networks.jsonl"
                        + " && relaylab solve networks.jsonl --json --allocator equal-power > answers.jsonl")
                .expect(0);
    }

    /** Returns the metrics that have a mean under a protocol. */
    private static List<String> measured(String out, String protocol) throws IOException {
        return Files.readAllLines(folder.resolve(out).resolve("summary.csv")).stream()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[0].equals(protocol) && !cells[3].isEmpty())
                .map(cells -> cells[2])
                .distinct()
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run study.yaml --set protocol=low",
                "solve networks.jsonl --allocator joint --plugins direct.jar --protocol low",
                "score networks.jsonl answers.jsonl --plugins direct.jar --protocol low",
                "run study.yaml --set 'protocol={type: improved, protocol: low}'"
            })
    void aFormWhoseProfitIsTooLowIsRefusedByName(String command) {
        assertThat(shell.sh("relaylab " + command).expect(2).err())
                .contains("protocol 'low' in direct.jar", "A search of the protocol's own rate finds");
    }

    @ParameterizedTest
    @ValueSource(strings = {"low", "sly"})
    void inASweepOnlyItsOwnPointsLoseTheirBounds(String wrong) throws IOException {
        Shell.Result run = shell.relaylab(
                "run", "study.yaml", "--out", wrong, "--set", "sweep.protocol=[af, right, " + wrong + "]");

        assertThat(run.expect(1).err())
                .contains("protocol '" + wrong + "' in direct.jar", "above a bound that rests on it")
                .doesNotContain("claims a false bound", "dual", "'right'");
        assertThat(measured(wrong, "af")).containsExactly("rate", "bound", "gap");
        assertThat(measured(wrong, "right")).containsExactly("rate", "bound", "gap");
        assertThat(measured(wrong, wrong)).containsExactly("rate");
        assertThat(shell.relaylab("report", wrong).expect(1).err()).contains("protocol '" + wrong + "' in direct.jar");
    }

    @Test
    void aFormThatFailsItsSpotCheckIsAFindingThoughNoRatePassesABound() {
        assertThat(shell.sh(
                                "relaylab run study.yaml --out unseen --set 'allocators=[equal-power]' --set 'metrics=[rate]'"
                                        + " --set 'sweep.protocol=[af, low]'")
                        .expect(1)
                        .err())
                .contains("'low' in direct.jar gives a profit under what its rate earns. No bound");
    }

    @Test
    void aRightFormPasses() {
        shell.sh("relaylab score networks.jsonl answers.jsonl --plugins direct.jar --protocol right")
                .expect(0);
    }
}
