package org.relaylab.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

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
    void itGivesTheRatesOfAfAtEqualPowers() throws IOException {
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
    void gapSaysWhyItHasNoValues() {
        assertThat(shell.relaylab("check", "plain.yaml").expect(0).err()).contains("proves no bound", "neverFalls()");
    }

    @Test
    void theSolversFindItsPowersBySearch() throws IOException {
        shell.relaylab(
                        "run",
                        "plain.yaml",
                        "--set=name=searched",
                        "--set=allocators=[joint, fixed-pairing, exhaustive, composed]",
                        "--set=sweep.protocol=[plain, {type: af, pricing: exact}]")
                .expect(0);
        List<Double> rates = Files.readAllLines(folder.resolve("results/searched/summary.csv")).stream()
                .filter(line -> line.contains(",rate,"))
                .map(line -> Double.valueOf(line.replaceAll(".*,rate,([^,]*),.*", "$1")))
                .toList();

        assertThat(rates).hasSize(8);
        for (int allocator = 0; allocator < 4; allocator++) {
            assertThat(rates.get(allocator)).isCloseTo(rates.get(4 + allocator), withinPercentage(0.1));
        }
    }

    @Test
    void aRunProvesABoundOnlyOnceAMetricReadsIt() throws IOException {
        Files.writeString(folder.resolve("typed.yaml"), """
                trials: 3
                network: {relays: 2, subcarriers: 4}
                power: {perNode: 10 dBm}
                protocol: {type: formula, snr: w + u*v/(1 + u + v)}
                allocators: [joint]
                metrics: [rate]
                """);
        shell.relaylab("run", "typed.yaml").expect(0);
        assertThat(shell.relaylab("replay", "results/typed", "--trial=0")
                        .expect(0)
                        .out())
                .doesNotContain("bound");

        shell.relaylab("run", "typed.yaml", "--set=metrics=[rate, bound]").expect(0);
        assertThat(Files.readString(folder.resolve("results/typed/summary.csv")))
                .containsPattern("joint,bound,[0-9]");
    }
}
