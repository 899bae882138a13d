package org.relaylab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.testing.Shell;

/** {@code draw}, {@code solve}, {@code score} and {@code external} with users, limits, objectives and slot 2. */
class WiderFilesIT {
    private static final String IMPROVED = "--protocol={type: improved, protocol: df}";

    /** With 1 W on each direct link, the users get log2(1 + 3) / 4 and log2(1 + 15) / 4 bit/s/Hz. */
    private static final String NETWORK = """
            {"gains": {"sourceRelay": [[0, 0]], "relayDestination": [[[0, 0]], [[0, 0]]], "direct": [[3, 0], [0, 15]]},
             "power": {"total": "4 W"}, "limits": [{"name": "primary", "source": [1, 1], "most": 3}]}
            """;

    private static final String ANSWER = """
            {"pairing": [0, 1], "relay": [-1, -1], "sourcePower": [1, 1], "relayPower": [0, 0], "user": [0, 1]}""";

    @TempDir
    Path folder;

    private Commands commands;

    @BeforeEach
    void open() {
        commands = new Commands(folder);
        commands.write("network.json", NETWORK);
        commands.write("answer.json", ANSWER);
    }

    private static List<Double> numbers(String key, Shell.Result result) {
        return Pattern.compile("\"" + key + "\": ([^,}]+)")
                .matcher(result.out())
                .results()
                .map(match -> Double.valueOf(match.group(1)))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"jsonl", "mat", "npz"})
    void aDrawnFilePosesTheProblemOfTheRunAndScoreAgreesWithSolve(String ending) {
        commands.write("study.yaml", """
                trials: 3
                network: {relays: 2, subcarriers: 4, users: 3}
                power: {perNode: 10 dBm}
                listeners: {primary: [900 m, 200 m]}
                limits: [{type: interference, listener: primary, most: -10 dB}]
                objective: max-min
                protocol: {type: improved, protocol: df}
                allocators: [joint]
                metrics: [objective]
                """);
        commands.run("run @study.yaml --out @results --set figures=[]").expect(0);
        commands.run("export @results --to @trials.csv").expect(0);
        commands.run("draw @study.yaml --to @n." + ending).expect(0);

        Shell.Result solved = commands.run("solve @n." + ending + " --allocator joint --json --to @a." + ending)
                .expect(0);
        Shell.Result scored =
                commands.run("score @n." + ending + " @a." + ending + " --json").expect(0);

        List<Double> run = commands.read("trials.csv")
                .lines()
                .skip(1)
                .map(row -> Double.valueOf(row.split(",", -1)[2]))
                .toList();

        assertThat(solved.out()).contains("\"user\"", "\"secondPower\"", "\"secondUser\"", "\"userRates\"");
        assertThat(numbers("value", solved)).hasSize(3).isEqualTo(run).isEqualTo(numbers("value", scored));
        assertThat(numbers("gap", scored)).hasSize(3).allMatch(gap -> gap >= 0 && gap < 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"jsonl", "npz"})
    void aDrawnFileKeepsItsBandwidthItsMeanGainsAndItsNoise(String ending) {
        commands.write("study.yaml", """
                trials: 2
                network: {relays: 2, subcarriers: 4, users: 2, bandwidth: 5 MHz}
                channel: iid-rayleigh
                power: {perNode: 10 dBm}
                protocol: {type: formula, snr: "min(u, v)/(1 + 1e12*noise + mean.a2*p2)"}
                objective: {type: energy-efficiency, circuitPower: 1 W}
                allocators: [equal-power]
                metrics: [objective]
                """);
        commands.write("again.yaml", "{networks: n." + ending + ", allocators: [equal-power], metrics: [objective]}");
        commands.run("run @study.yaml --out @first --set figures=[]").expect(0);
        commands.run("export @first --to @trials.csv").expect(0);
        commands.run("draw @study.yaml --to @n." + ending).expect(0);

        commands.run("run @again.yaml --out @again --set figures=[]").expect(0);
        String solve = "solve @n." + ending + " --allocator equal-power --json";
        List<Double> solved = numbers("value", commands.run(solve).expect(0));
        List<Double> narrow =
                numbers("value", commands.run(solve + " --bandwidth 1MHz").expect(0));

        assertThat(commands.read("again/summary.csv")).isEqualTo(commands.read("first/summary.csv"));
        assertThat(commands.read("trials.csv").lines().skip(1).map(row -> Double.valueOf(row.split(",", -1)[2])))
                .isEqualTo(solved);
        assertThat(solved.get(0) / narrow.get(0)).isCloseTo(5, within(1e-12));
    }

    @Test
    void aFileOfTwoProblemsIsSolvedOnlyUnderOneThatIsNamed() {
        commands.write(
                "study.yaml", "{trials: 1, power: {perNode: 1 mW}, allocators: [joint], sweep: {protocol: [af, df]}}");
        commands.run("draw @study.yaml --point all --to @n.mat").expect(0);

        assertThat(commands.run("solve @n.mat --allocator equal-power")
                        .expect(2)
                        .err())
                .contains("different values of `protocol`");
        commands.run("solve @n.mat --allocator equal-power --protocol df").expect(0);
    }

    @Test
    void scoreGivesTheValueWithItsBoundOnTheSideThatIsBetter() {
        Shell.Result scored = commands.run(
                        "score @network.json @answer.json --protocol df --json --objective min-power",
                        "--min-rate=0.5 bit/s/Hz")
                .expect(0);

        assertThat(scored.out()).contains("\"userRates\": [0.5, 1]", "\"met\": true", "\"value\": 2,");
        // The least power is 3/3 W for one user, and 3/15 W for the other.
        assertThat(numbers("valueBound", scored).get(0)).isBetween(1.19, 1.2 + 1e-9);
        assertThat(numbers("gap", scored).get(0)).isCloseTo(0.4, within(0.005));
    }

    @Test
    void anUnmetAllocationIsLegalAndHasNoValue() {
        String score = "score @network.json @answer.json --protocol df";

        assertThat(commands.run(score + " --json", "--min-rate=0.6 bit/s/Hz")
                        .expect(0)
                        .out())
                .contains("\"met\": false")
                .doesNotContain("\"value\"", "\"gap\"");
        assertThat(commands.run(score, "--min-rate=0.6 bit/s/Hz").expect(0).out())
                .contains("unmet");
    }

    @Test
    void anAllocationThatBreaksALimitFails() {
        commands.write("answer.json", ANSWER.replace("[1, 1]", "[2, 1.5]"));

        assertThat(commands.run("score @network.json @answer.json").expect(1).err())
                .contains("answer.json:1", "primary");
    }

    @Test
    void anAllocationThatNamesNoUsersFails() {
        commands.write("answer.json", ANSWER.replace(", \"user\": [0, 1]", ""));

        assertThat(commands.run("score @network.json @answer.json").expect(1).err())
                .contains("answer.json:1: user is missing, but the network has 2 users");
    }

    @Test
    void theSumRateHasAValueOnlyIfItIsNamedAsTheObjective() {
        String solve = "solve @network.json --allocator joint --protocol df --json";

        Shell.Result named = commands.run(solve + " --objective sum-rate").expect(0);

        assertThat(numbers("value", named)).hasSize(1).isEqualTo(numbers("rate", named));
        assertThat(numbers("valueBound", named)).hasSize(1).isEqualTo(numbers("bound", named));
        assertThat(commands.run(solve).expect(0).out()).doesNotContain("value", "met");
    }

    @Test
    void aProgramIsRefusedUntilItDeclaresTheFeaturesAndIsThenToldTheWholeProblem() {
        commands.write("program.sh", "while read -r line; do echo \"$line\" > \"$1\"; echo '" + ANSWER + "'; done\n");
        String program = "--allocator={type: external, command: [sh, '" + folder.resolve("program.sh") + "', '"
                + folder.resolve("request.json") + "']";
        String solve = "solve @network.json --allow-commands --json";
        String objective = "--objective={type: sum-rate, weights: [1, 2.5]}";

        Shell.Result refused = commands.run(solve, program + "}").expect(2);
        Shell.Result solved = commands.run(solve, program + ", understands: [users, limits]}", IMPROVED, objective)
                .expect(0);

        assertThat(refused.err()).contains("several users", "one-user", "understands: [");
        assertThat(numbers("value", solved)).containsExactly(3.0);
        assertThat(commands.read("request.json"))
                .contains(
                        "\"protocol\":{\"type\": \"improved\", \"protocol\": \"df\"}",
                        "\"secondSlot\":true",
                        "\"objective\":{\"type\": \"sum-rate\", \"weights\": [1, 2.5]}");
    }
}
