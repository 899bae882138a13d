package org.relaylab.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.example.faulty.FaultyPlugins;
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
            """)
    void aBrokenRuleIsNamedWithItsInput(String plugin, String cause, String detail) {
        assertThat(entry(report, plugin)).startsWith("FAILED").contains(cause, detail);
    }

    @Test
    void soundPluginsPassAmongFaultyOnes() {
        assertThat(entry(report, "allocator sound")).startsWith("passed");
        assertThat(entry(report, "protocol priced-well")).startsWith("passed");
    }

    @ParameterizedTest
    @CsvSource({"allocator total-blind, overspends", "pairing repeats, subcarrier 0"})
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
            channels   | {type: af, pricing: exact}
            channels   | {type: erceg, terrain: B, shadowing: 8 dB}
            """)
    void aBundledPluginKeepsItsContractWithOptionsToo(String name, String spec) {
        Shell.Result result =
                shell.relaylab("verify", Built.jar("plugins/plugins-" + name).toString(), spec);

        assertThat(result.expect(0).out()).contains("1 passed, 0 failed, 0 skipped");
    }

    @ParameterizedTest
    @ValueSource(strings = {"allocators", "channels", "metrics"})
    void aBundledJarKeepsEveryContract(String name) {
        String bundled = shell.relaylab(
                        "verify", Built.jar("plugins/plugins-" + name).toString())
                .expect(0)
                .out();

        assertThat(bundled).contains("passed ").doesNotContain("FAILED", "refuses every");
    }
}
