package org.relaylab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.files.arrays.ArrayFile;
import org.relaylab.files.arrays.ArrayWriter;
import org.relaylab.files.arrays.Cells;
import org.relaylab.files.arrays.NumericArray;
import org.relaylab.testing.Shell;

/** Partial answers for {@code score}, {@code stored} and {@code external}, and the networks that they answer. */
class AnswersIT {
    private static final String NETWORK = """
            {"gains": {"sourceRelay": [[3, 3], [9, 1]], "relayDestination": [[6, 6], [1, 9]], "direct": [1, 1]},
             "power": {"source": "2 W", "relays": ["2 W", "2 W"]},
             "limits": [{"relays": [[0, 0], [1, 1]], "most": 1}]}
            """;
    private static final String STUDY = """
            trials: 3
            network: {relays: 2, subcarriers: 4}
            metrics: [rate]
            figures: []
            allocators: [equal-power]
            sweep:
              power.perNode: [0 dBm, 10 dBm]
            """;

    @TempDir
    Path folder;

    private Commands commands;

    @BeforeEach
    void open() {
        commands = new Commands(folder);
        commands.write("network.json", NETWORK);
        commands.write("study.yaml", STUDY);
    }

    private Shell.Result score(String answer, String... more) {
        commands.write("answer.json", answer);
        return commands.run("score @network.json @answer.json --protocol df --to @scored.npz", more);
    }

    private double[] values(String file, String variable) {
        try (ArrayFile arrays = ArrayFile.open(folder.resolve(file))) {
            NumericArray array = arrays.read(variable);
            return IntStream.range(0, array.size()).mapToDouble(array::real).toArray();
        }
    }

    @Test
    void scoreKeepsWhatIsGivenAndFillsInTheRest() {
        commands.write("network.json", NETWORK.replaceFirst(",\\s*\"limits.*", "}"));
        score("{\"relay\": [0, 0], \"pairing\": [1, 0]}", "--complete").expect(0);

        assertThat(values("scored.npz", "relay")).containsExactly(0, 0);
        assertThat(values("scored.npz", "pairing")).containsExactly(1, 0);
        double rate = values("scored.npz", "rate")[0];
        assertThat(rate).as("log2(1 + 3) / 2").isCloseTo(1, within(1e-9));
        assertThat(values("scored.npz", "gap")).containsExactly(1 - rate / values("scored.npz", "bound")[0]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"best-rate", "sorted"})
    void aPathWithNoRelayLeavesTheGoodSecondHopToTheOthers(String pairing) {
        score("{\"relay\": [1, -1]}", "--complete", "{pairing: " + pairing + ", power: equal}")
                .expect(0);

        assertThat(values("scored.npz", "relay")).containsExactly(1, -1);
        assertThat(values("scored.npz", "pairing")).containsExactly(1, 0);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a budget | [1, 1.0000002] | [1, 1]         | sourcePower | overspends
            a limit  | [1, 1]         | [1, 1.0000002] | relayPower  | breaks the limit
            """)
    void onlyRoundingIsScaledBackAndOnlyOnRequest(
            String passed, String source, String relay, String scaled, String fault) {
        String answer = "{\"pairing\": [0, 1], \"relay\": [0, 1], \"sourcePower\": " + source + ", \"relayPower\": "
                + relay + "}";

        assertThat(score(answer).expect(1).err()).contains(fault);
        assertThat(score(answer.replace("1.0000002", "1.001"), "--complete")
                        .expect(1)
                        .err())
                .contains(fault);
        score(answer, "--complete").expect(0);

        double[] powers = values("scored.npz", scaled);
        assertThat(powers[0] + powers[1]).as(passed).isLessThan(2 + 1e-12).isGreaterThan(2 - 1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"relays": [0, 0]}      | the answer is empty
            {"relay": [0, 2]}       | relays run from 0 to 1
            {"relay": [0]}          | relay has 1 entries
            {"pairing": [1, 1]}     | repeats subcarrier 1
            {"sourcePower": [1, 1]} | only some of the powers
            """)
    void aWrongPartialAnswerFailsWithItsCause(String answer, String cause) {
        assertThat(score(answer, "--complete").expect(1).err()).contains("answer.json:1", cause);
    }

    @Test
    void drawGivesEveryPointWithItsMeanGainsAndPositions() {
        commands.run("draw @study.yaml --point all --to @all.npz", "--set", "pathLoss={type: power-law, exponent: 2}")
                .expect(0);

        assertThat(values("all.npz", "point")).containsExactly(0, 0, 0, 1, 1, 1);
        assertThat(values("all.npz", "trial")).containsExactly(0, 1, 2, 0, 1, 2);
        assertThat(values("all.npz", "id")).doesNotHaveDuplicates();
        double[] source = values("all.npz", "sourcePosition");
        double[] relays = values("all.npz", "relayPosition");
        double[] means = values("all.npz", "meanSourceRelay");
        IntToDoubleFunction atOneMetre = link -> means[link]
                * (Math.pow(relays[2 * link] - source[0], 2) + Math.pow(relays[2 * link + 1] - source[1], 2));
        for (int link = 0; link < 12; link++) {
            assertThat(atOneMetre.applyAsDouble(link) / atOneMetre.applyAsDouble(0))
                    .isCloseTo(1, within(1e-9));
        }
    }

    @Test
    void pointsOfSeveralSizesGetAFileEach() {
        String sizes = "--set=sweep={network.relays: [1, 3], power.perNode: [1 W]}";

        assertThat(commands.run("draw @study.yaml --point all --to @all.npz", sizes)
                        .expect(2)
                        .err())
                .contains("{point}");
        commands.run("draw @study.yaml --point all --to @n{point}.npz", sizes).expect(0);

        assertThat(values("n0.npz", "meanSourceRelay")).hasSize(3);
        assertThat(values("n1.npz", "meanSourceRelay")).hasSize(9);
    }

    /** Stores the relays and users of equal-power, with the rows backwards. */
    private void storeAnswers(String ending, List<String> lists) throws IOException {
        commands.run("draw @study.yaml --point all --to @all.npz").expect(0);
        commands.run("solve @all.npz --allocator equal-power --to @labels." + ending)
                .expect(0);
        try (ArrayWriter file = ArrayWriter.create(folder.resolve("answers." + ending))) {
            Cells id = file.doubles("id", 6);
            double[] ids = values("all.npz", "id");
            IntStream.range(0, 6).forEach(row -> id.set(5 - row, ids[row]));
            for (String list : lists) {
                Cells cells = file.doubles(list, 6, 4);
                double[] labels = values("labels." + ending, list.replace("_p", "P"));
                IntStream.range(0, 24).forEach(cell -> cells.set((5L - cell / 4) * 4 + cell % 4, labels[cell]));
            }
            file.finish();
        }
    }

    private Shell.Result run(String allocator, String... more) {
        commands.write("run.yaml", commands.read("study.yaml").replace("equal-power", allocator));
        return commands.run("run @run.yaml --out @results --allow-commands", more);
    }

    private double[] rates() {
        commands.run("export @results --to @trials.npz").expect(0);
        return values("trials.npz", "rate");
    }

    @ParameterizedTest
    @CsvSource({"npz, 1, false", "mat, 2, true"})
    void storedAnswersGiveTheRatesOfTheAllocatorThatMadeThem(String ending, int users, boolean isPartial)
            throws IOException {
        commands.write("study.yaml", STUDY.replace("relays: 2", "relays: 2, users: " + users));
        storeAnswers(
                ending,
                isPartial ? List.of("pairing", "relay") : List.of("pairing", "relay", "sourcePower", "relayPower"));

        run("{type: stored, file: answers." + ending + ", complete: " + (isPartial ? "{power: equal}" : "false") + "}")
                .expect(0);

        assertThat(rates()).containsExactly(values("labels." + ending, "rate"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"seed=2", "protocol=df", "sweep={power.perNode: [0 dBm, 11 dBm]}"})
    void storedRefusesAFileThatWasMadeForOtherNetworks(String change) throws IOException {
        storeAnswers("npz", List.of("relay"));

        assertThat(run("{type: stored, file: answers.npz, complete: true}", "--set", change)
                        .expect(2)
                        .err())
                .contains("run.yaml:5", "made for other networks");
    }

    @Test
    void networksThatDifferOnlyInAListenerHaveIdsOfTheirOwn() {
        commands.run(
                        "draw @study.yaml --point all --to @all.npz",
                        "--set=listeners={eve: [10 m, 20 m]}",
                        "--set=power={perNode: 1 W}",
                        "--set=sweep={listeners.eve: [[10 m, 20 m], [10 m, 40 m]]}")
                .expect(0);

        assertThat(values("all.npz", "id")).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(strings = {"jsonl", "mat", "npz"})
    void scoreNeverTakesTheDefaultProtocolForAllocationsOfAnother(String ending) {
        commands.run("solve @network.json --allocator joint --protocol df --to @df." + ending)
                .expect(0);

        assertThat(commands.run("score @network.json @df." + ending).expect(2).err())
                .contains("made for the protocol df", "--protocol");
        commands.run("score @network.json @df." + ending + " --protocol af").expect(0);
    }

    @Test
    void storedReadsAListInAnySpelling() throws IOException {
        storeAnswers("npz", List.of("pairing", "relay", "source_power", "relay_power"));

        run("{type: stored, file: answers.npz, complete: true}").expect(0);

        assertThat(rates()).containsExactly(values("labels.npz", "rate"));
    }

    @Test
    void aProgramsPartialAnswerIsCompletedAndItsInputsAreWatched() throws IOException {
        Files.createDirectory(folder.resolve("weights"));
        commands.write("weights/answer.txt", "{\"pairing\": [0, 1, 2, 3]}\n");
        commands.write("program.sh", "while read -r line; do cat \"$(dirname \"$0\")/weights/answer.txt\"; done\n");
        String external = "{type: external, command: [sh, program.sh], complete: true, inputs: ['**/*.txt']}";
        run("{type: composed, pairing: identity}").expect(0);
        double[] composed = rates();

        run(external).expect(0);
        assertThat(rates()).containsExactly(composed);

        commands.write("weights/answer.txt", "{\"pairing\": [3, 2, 1, 0]}\n");
        run(external).expect(0);
        assertThat(rates()).hasSize(6).isNotEqualTo(composed);

        assertThat(run(external.replace("txt", "npz").replace("**", "weights"))
                        .expect(2)
                        .err())
                .contains("no file matches weights/*.npz");
    }
}
