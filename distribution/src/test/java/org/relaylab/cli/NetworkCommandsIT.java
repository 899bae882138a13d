package org.relaylab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.testing.Shell;

/** {@code draw}, {@code solve} and {@code score}. */
class NetworkCommandsIT {
    private static final String NETWORK = """
            {"gains": {"sourceRelay": [[3, 3]],
                       "relayDestination": [[6, 6]], "direct": [1, 1]},
             "power": {"source": "2 W", "relays": ["2 W"]}}
            """;

    @TempDir
    Path folder;

    private Commands commands;

    @BeforeEach
    void open() {
        commands = new Commands(folder);
    }

    private static List<Double> numbers(String key, Shell.Result result) {
        return Pattern.compile("\"" + key + "\": ([^,}]+)")
                .matcher(result.out())
                .results()
                .map(match -> Double.valueOf(match.group(1)))
                .toList();
    }

    private String rates(String experiment) {
        commands.write("study.yaml", experiment + "allocators: [joint, {type: composed, pairing: random}]\n");
        commands.run("run @study.yaml --out @results --set figures=[]").expect(0);
        commands.run("export @results --to @trials.csv").expect(0);
        return commands.read("trials.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"jsonl", "mat", "npz"})
    void drawnNetworksGiveTheOriginalsRatesAndScoreAgreesWithSolve(String ending) {
        String original = rates("trials: 6\nnetwork: {relays: 3, subcarriers: 5}\npower: {perNode: 7.3 dBm}\n");
        commands.run("draw @study.yaml --to @networks." + ending).expect(0);

        assertThat(rates("networks: networks." + ending + "\n"))
                .isEqualTo(original)
                .hasLineCount(1 + 6 * 2);

        Shell.Result solved = commands.run(
                        "solve @networks." + ending + " --allocator joint --json --to @answers." + ending)
                .expect(0);
        Shell.Result scored = commands.run("score @networks." + ending + " @answers." + ending + " --json")
                .expect(0);

        assertThat(numbers("rate", scored)).hasSize(6).isEqualTo(numbers("rate", solved));
        assertThat(numbers("gap", scored)).hasSize(6).allMatch(gap -> gap >= 0 && gap < 0.2);
    }

    @Test
    void scoreRefereesEachAllocationOnItsOwn() {
        commands.write("networks.jsonl", NETWORK + NETWORK);
        commands.write("answers.jsonl", """
                {"pairing": [1, 0], "relay": [0, 0], "sourcePower": [1, 1.5], "relayPower": [1, 1]}
                {"pairing": [1, 0], "relay": [0, 0], "sourcePower": [1, 1], "relayPower": [1, 1]}
                """);

        Shell.Result scored = commands.run("score @networks.jsonl @answers.jsonl --protocol df --json")
                .expect(1);

        assertThat(scored.err()).contains("answers.jsonl:1", "overspends");
        assertThat(numbers("rate", scored)).as("log2(1 + 3) / 2").containsExactly(1.0);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            [[6, 6]] | [[6]]     | network.json:2:
            [[6, 6]] | [[6, -6]] | network.json:2:
            "2 W",   | 2,        | network.json:3:
            """)
    void aBadNetworkIsRefusedWithItsLine(String clean, String typed, String place) {
        commands.write("network.json", NETWORK.replace(clean, typed));

        Shell.Result solved =
                commands.run("solve @network.json --allocator joint").expect(2);

        assertThat(solved.err()).startsWith(place).hasLineCount(1);
        assertThat(solved.out()).isEmpty();
    }
}
