package org.relaylab.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.example.faulty.FaultyEpisodePlugins;
import org.example.faulty.FaultyPlugins;
import org.example.faulty.FaultyWiderPlugins;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.testing.Built;
import org.relaylab.testing.Shell;
import org.relaylab.testing.TestJar;

/** {@code relaylab verify}, on the bundled JARs and on one that breaks every rule. */
class VerifyIT {
    @TempDir
    static Path folder;

    private static Shell shell;
    private static String report;

    @BeforeAll
    static void verifyTheFaultyJar() throws IOException {
        TestJar.of(FaultyPlugins.class).writeTo(folder.resolve("Ann's faulty.jar"));
        shell = Shell.in(folder);
        report = shell.relaylab("verify", "Ann's faulty.jar").expect(1).out();
        TestJar.of(FaultyWiderPlugins.class).writeTo(folder.resolve("wider.jar"));
        report += shell.relaylab("verify", "wider.jar").expect(1).out();
        TestJar.of(FaultyEpisodePlugins.class).writeTo(folder.resolve("episodes.jar"));
        report += shell.relaylab("verify", "episodes.jar").expect(1).out();
    }

    /** Returns what a report says of one plugin: its line, and the indented ones under it. */
    private static String entry(String report, String plugin) {
        Matcher entry =
                Pattern.compile("(?m)^\\w+ +" + plugin + "\\b(?!-).*(\n .*)*").matcher(report);
        assertThat(entry.find()).as("%s in%n%s", plugin, report).isTrue();
        return entry.group();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            allocator throws       | IndexOutOfBoundsException   | FaultyPlugins.java:
            allocator nan          | NaN                         | no power at the source
            allocator total-blind  | overspends                  | a total budget
            allocator false-bound  | claims a bound of 0         | joint reaches
            allocator static-state | is not repeatable           | static fields
            allocator remembers    | keeps state between trials  | trial 2
            allocator unmade       | cannot be started           | no licence
            pairing repeats        | subcarrier 0                | a network with one relay
            selection fickle       | asked again                 | select()
            power scribbles        | writes to                   | clone()
            bound low              | claims a bound of 1         | joint reaches
            assignment lazy        | is possible                 | 2 by 2
            metric per-rate        | measured Infinity           | OptionalDouble.empty()
            protocol zero-by-zero  | an SNR of NaN               | at 0.0 W and 0.0 W
            protocol modest-profit | A search of the protocol    | at the prices
            protocol wrong-powers  | Those powers would earn more | at the prices
            protocol wrong-pairs   | pairs() gives               | respond() gives
            channel amplitude      | but it must be 1            | 1 subcarrier
            path-loss decibels     | more than was sent          | plain ratio
            geometry lonely        | a layout of 2 relays        | Given 2 relays
            allocator claims-limits | slot 1                     | lists [LIMITS]
            allocator claims-users | user 4                      | lists [USERS]
            allocator claims-objective | a bound of 1.0 on the objective | lists [OBJECTIVE]
            allocator claims-slot-2 | joint reaches              | lists [SECOND_SLOT]
            bound rate-as-value    | a bound of 1000.0 on the objective | energy-efficiency
            metric rate-ratio      | OptionalDouble.empty()      | 3 users
            user-selection third-user | chose user 3             | 3 users
            user-selection fickle-user | asked again             | select()
            objective per-watt     | a value of NaN              | at 0.0 W
            objective two-values   | but its priced form gives   | Compute one from the other
            objective low-bound    | gives a bound of            | are within that
            objective uneven-rates | gives bestRates() of        | the same weighted sum
            limit other-size       | 'tiny'                      | another size
            protocol short-level   | its level of 1.0 nats       | do not reach it
            protocol dear-level    | its level of 1.0 nats       | Return the cheapest powers
            protocol flat-prices   | prices for each subcarrier  | respond() gives
            protocol not-exact     | its exact priced form       | earn only
            geometry one-seat      | 1 relay and 2 users         | withUsers
            state endless          | Keep it finite              | an episode of 6 frames
            state generous         | may only lower budgets      | an episode of 6 frames
            state stingy           | long-run bound false        | allows pool 0 only 0.0 W
            allocator field-memory | serves another in turns     | frame.memory()
            """)
    void aBrokenRuleIsNamedWithItsInput(String plugin, String cause, String detail) {
        assertThat(entry(report, plugin)).startsWith("FAILED").contains(cause, detail);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "allocator sound",
                "protocol priced-well",
                "allocator claims-nothing",
                "objective unpriced",
                "objective least-rate",
                "protocol one-step",
                "state clock",
                "allocator reads-clock"
            })
    void soundPluginsPassAmongFaultyOnes(String plugin) {
        assertThat(entry(report, plugin)).startsWith("passed");
    }

    @Test
    void underAFormulaTheNetworksHaveItsListenersAndJointIsTheRival() {
        String secrecy = "{type: formula, nats: 'max(0, ln(1 + w) - ln(1 + eve.a3*p1/100))'}";

        assertThat(shell.relaylab("verify", "Ann's faulty.jar", "low", "--protocol", secrecy)
                        .expect(1)
                        .out())
                .contains("joint reaches");
    }

    @Test
    void aPluginIsTriedUnderTheProtocolThatIsGiven() {
        // This protocol carries nothing, so a bound of 1 is true under it.
        assertThat(shell.relaylab(
                                "verify",
                                "Ann's faulty.jar",
                                "low",
                                "--plugins",
                                "wider.jar",
                                "--protocol",
                                "not-exact")
                        .expect(0)
                        .out())
                .contains("1 passed");
        assertThat(shell.relaylab("verify", "Ann's faulty.jar", "low", "--protocol", "{type: modulated, table: qam}")
                        .expect(1)
                        .out())
                .contains("joint reaches", "under {type: modulated");
        assertThat(shell.relaylab("verify", "Ann's faulty.jar", "low", "--protocol", "{type: modulated}")
                        .expect(2)
                        .err())
                .contains("--protocol", "`levels` or `table`");
    }

    @ParameterizedTest
    @CsvSource({"allocator claims-limits, slot 1", "allocator total-blind, overspends", "pairing repeats, subcarrier 0"
    })
    void thePrintedCommandShowsTheFailureAgain(String plugin, String cause) {
        List<String> lines = entry(report, plugin).lines().toList();

        Shell.Result again = shell.sh(lines.get(lines.size() - 1)).expect(1);

        assertThat(again.out() + again.err()).contains(cause);
    }

    @Test
    void aPluginWithARequiredOptionIsSkippedUntilItIsGiven() {
        assertThat(entry(report, "allocator needy")).startsWith("skipped").contains("{type: needy, watts: ...}");

        String both = shell.relaylab("verify", "Ann's faulty.jar", "{type: needy, watts: 0}", "{type: needy, watts: 1}")
                .expect(1)
                .out();

        assertThat(both)
                .containsPattern("passed +allocator .type: needy, watts: 0")
                .containsPattern("FAILED +allocator .type: needy, watts: 1");
        assertThat(both).doesNotContain("sound");
    }

    @Test
    void aWrongNameOrJarIsBadInput() {
        assertThat(shell.relaylab("verify", "Ann's faulty.jar", "joint")
                        .expect(2)
                        .err())
                .contains("has no plugin 'joint'");
        assertThat(shell.relaylab("verify", "missing.jar").expect(2).err()).contains("missing.jar");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            allocators | {type: imperfect-csi, correlation: 0.9}
            protocols  | {type: af, pricing: exact}
            protocols  | {type: modulated, protocol: af, table: cqi}
            protocols  | {type: improved, protocol: {type: modulated, protocol: df, table: qam}}
            objectives | {type: sum-rate, weights: [1, 0, 2]}
            objectives | {type: energy-efficiency, circuitPower: 100 mW, amplifierEfficiency: 0.4}
            objectives | {type: interference, listener: primary, most: -100 dBm}
            metrics    | {type: interference, listener: primary}
            states     | {type: queues, load: 1 bit/s/Hz, buffer: 2}
            states     | {type: batteries, nodes: all, capacity: 10 uJ, harvest: 2 mW, probability: 0.5}
            states     | {type: mean-state, name: energy}
            channels   | {type: erceg, terrain: B, shadowing: 8 dB}
            """)
    void aBundledPluginKeepsItsContractWithOptionsToo(String name, String spec) {
        Shell.Result result =
                shell.relaylab("verify", Built.jar("plugins/plugins-" + name).toString(), spec);

        assertThat(result.expect(0).out()).contains("1 passed, 0 failed, 0 skipped");
    }

    @ParameterizedTest
    @ValueSource(strings = {"allocators", "channels", "metrics", "objectives", "protocols", "states"})
    void aBundledJarKeepsEveryContract(String name) {
        String bundled = shell.relaylab(
                        "verify", Built.jar("plugins/plugins-" + name).toString(), "--time-limit", "2 min")
                .expect(0)
                .out();

        assertThat(bundled).contains("passed ").doesNotContain("FAILED", "refuses every");
    }
}
