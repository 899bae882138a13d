package org.relaylab.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.testing.Shell;
import org.relaylab.testing.TestJar;

/** A protocol that gives only its SNR. It is that of {@code af}, so the results can be checked. */
class OwnProtocolIT {
    @TempDir
    static Path folder;

    private static Shell shell;

    @BeforeAll
    static void writeTheProtocol() throws IOException {
        TestJar.compile("""
                package ann;
                import java.util.*;
                import org.relaylab.api.*;
                public class Plain implements Plugin, Protocol {
                    public double snr(RelayPath path) {
                        double x = path.sourceRelayGain() * path.sourcePower();
                        double y = path.relayDestinationGain() * path.relayPower();
                        return path.directGain() * path.sourcePower() + x * y / (x + y + 1);
                    }
                    public List<Extension<?>> extensions() {
                        Metric own = outcome -> OptionalDouble.of(outcome.problem().protocol() instanceof Plain ? 1 : 0);
                        return List.of(
                                Extension.of(Protocol.class, "plain", "", Plain::new),
                                Extension.of(Metric.class, "own", "", () -> own));
                    }
                }
                """).writeTo(folder.resolve("plain.jar"));
        Files.writeString(folder.resolve("plain.yaml"), """
                plugins: [plain.jar]
                trials: 5
                network: {relays: 2, subcarriers: 4}
                power: {perNode: 10 dBm}
                protocol: plain
                allocators:
                  - equal-power
                  - {type: symbol-based, power: equal}
                  - {type: composed, selection: max-min, pairing: sorted, power: equal}
                  - {type: imperfect-csi, allocator: equal-power, correlation: 0.9}
                metrics: [rate, gap, own]
                """);
        shell = Shell.in(folder);
        shell.relaylab("run", "plain.yaml", "--set", "sweep.protocol=[plain, af]")
                .expect(0);
    }

    private static List<Double> means(String protocol, String metric) throws IOException {
        return Files.readAllLines(folder.resolve("results/plain/summary.csv")).stream()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[0].equals(protocol) && cells[2].equals(metric) && !cells[3].isEmpty())
                .map(cells -> Double.parseDouble(cells[3]))
                .toList();
    }

    @Test
    void itServesEveryAllocatorThatNeedsNoPrices() throws IOException {
        assertThat(means("plain", "rate"))
                .hasSize(4)
                .usingElementComparator((a, b) -> Math.abs(a - b) < 1e-12 ? 0 : a.compareTo(b))
                .isEqualTo(means("af", "rate"));
    }

    @Test
    void itHasNoBoundAndSoNoGap() throws IOException {
        assertThat(means("plain", "gap")).isEmpty();
        assertThat(means("af", "gap")).hasSize(4);
    }

    @Test
    void theAuthorsOtherPluginsCanTellItFromOtherProtocols() throws IOException {
        assertThat(means("plain", "own")).containsOnly(1.0);
        assertThat(means("af", "own")).containsOnly(0.0);
    }

    @Test
    void checkRefusesTheOthersAndSaysWhatIsMissing() {
        Shell.Result refused = shell.relaylab(
                "check", "plain.yaml", "--set", "allocators=[joint, fixed-pairing, exhaustive, composed]");

        assertThat(List.of("'joint'", "'fixed-pairing'", "'exhaustive'", "'optimal'"))
                .allSatisfy(name -> assertThat(refused.expect(2).err().lines())
                        .anyMatch(line -> line.contains(name) && line.contains("Protocol.pricedForm()")));
    }
}
