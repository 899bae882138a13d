package org.relaylab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.example.Declaring;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.api.ArrayAxis;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Network;
import org.relaylab.files.arrays.ArrayFile;
import org.relaylab.files.arrays.ArrayWriter;
import org.relaylab.files.arrays.Cells;
import org.relaylab.files.arrays.NumericArray;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.networks.NetworkFile;
import org.relaylab.testing.TestJar;

/** A list of an allocation and an array of a network, which only {@link Declaring} knows, pass through every format. */
class DeclaredArraysIT {
    /** Sets the variable from the network's array, which holds 10 k + n for relay k and subcarrier n. */
    private static final String PROGRAM = """
            import json, sys
            for line in sys.stdin:
                heat = json.loads(line)["state"]["heat"]
                print(json.dumps({"pairing": [0, 1], "relay": [0, 1], "sourcePower": [0, 0], "relayPower": [0, 0],
                                  "variables": {"split": [each / 100 for each in heat[1]]}}), flush=True)
            """;

    private static final double[] SPLIT = {0.1, 0.11};

    @TempDir
    static Path folder;

    private static Commands commands;
    private static String external;

    @BeforeAll
    static void declare() throws IOException {
        TestJar.of(Declaring.class).writeTo(folder.resolve("declaring.jar"));
        commands = new Commands(folder);
        commands.write("program.py", PROGRAM);
        external =
                "{type: heated, allocator: {type: external, command: [python3, " + folder.resolve("program.py") + "]}}";
        commands.write("study.yaml", """
                plugins: [declaring.jar]
                trials: 1
                network: {relays: 2, subcarriers: 2}
                power: {perNode: 10 dBm}
                protocol: with-split
                allocators: [equal-power]
                metrics: [rate]
                figures: []
                keep: allocations
                """);
        commands.run("draw @study.yaml --to @drawn.npz").expect(0);
    }

    private static double[] values(String file, String variable) {
        try (ArrayFile arrays = ArrayFile.open(folder.resolve(file))) {
            NumericArray array = arrays.read(variable);
            return IntStream.range(0, array.size()).mapToDouble(array::real).toArray();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"jsonl", "mat", "npz"})
    void aNetworksArrayIsWrittenAndRead(String ending) throws IOException {
        NamedNetwork drawn =
                NetworkFile.read(folder.resolve("drawn.npz"), Optional.empty()).get(0);
        Path file = folder.resolve("heated." + ending);

        NetworkFile.write(file, 2, index -> new NamedNetwork("n", Declaring.heated(drawn.network()), drawn.budget()));

        assertThat(NetworkFile.read(file, Optional.empty(), List.of(Declaring.HEAT)))
                .hasSize(2)
                .allSatisfy(read ->
                        assertThat(read.network().arrays().get(Declaring.HEAT)).containsExactly(0, 1, 10, 11));
        NetworkFile.write(file, 1, index -> drawn);
        assertThatThrownBy(() -> NetworkFile.read(file, Optional.empty(), List.of(Declaring.HEAT)))
                .hasMessageContaining("heat");
    }

    @ParameterizedTest
    @ValueSource(strings = {"jsonl", "mat", "npz"})
    void aProgramsVariableIsWrittenAndRead(String ending) {
        String problem = " --plugins @declaring.jar --protocol with-split";

        commands.run("solve @drawn.npz --allow-commands --to @solved." + ending + problem, "--allocator", external)
                .expect(0);
        commands.run("score @drawn.npz @solved." + ending + " --to @scored.jsonl" + problem)
                .expect(0);

        assertThat(commands.read("scored.jsonl")).contains("\"variables\": {\"split\": [0.1, 0.11]}");
    }

    @Test
    void anEstimateOfTheNetworkKeepsItsArray() {
        String estimating = external.replace(
                        "{type: external", "{type: imperfect-csi, correlation: 0.9, allocator: {type: external")
                + "}";

        assertThat(commands.run(
                                "solve @drawn.npz --allow-commands --json --plugins @declaring.jar --protocol with-split",
                                "--allocator",
                                estimating)
                        .expect(0)
                        .out())
                .contains("\"split\": [0.1, 0.11]");
    }

    @Test
    void aUserSeesTheirOwnPartOfAnArray() {
        ArrayColumn backlog = ArrayColumn.of("backlog", ArrayColumn.Kind.AMOUNT, "bit", ArrayAxis.USER);
        Network one = Network.of(new double[1][1], new double[1][1], new double[1]);

        Network both = Network.ofUsers(List.of(one, one)).with(backlog, new double[] {3, 5});

        assertThat(both.user(1).arrays().get(backlog)).containsExactly(5);
    }

    @Test
    void aVariableIsKeptAndExportedAndCanComeFromAFile() throws IOException {
        try (ArrayWriter file = ArrayWriter.create(folder.resolve("answers.npz"))) {
            file.doubles("id", 1).set(0, values("drawn.npz", "id")[0]);
            Cells split = file.doubles("split", 1, 2);
            IntStream.range(0, 2).forEach(i -> split.set(i, SPLIT[1 - i]));
            file.finish();
        }
        String stored = "{type: stored, file: " + folder.resolve("answers.npz") + ", complete: {power: equal}}";
        commands.run(
                        "run @study.yaml --out @results --allow-commands",
                        "--set",
                        "allocators=[" + external + ", " + stored + ", equal-power]")
                .expect(0);

        for (String file : List.of("kept.npz", "kept.mat")) {
            commands.run("export @results --allocations @" + file).expect(0);
            assertThat(Arrays.toString(values(file, "split"))).isEqualTo("[0.1, 0.11, 0.11, 0.1, 0.0, 0.0]");
        }
        commands.run("export @results --allocations @kept.csv").expect(0);
        assertThat(commands.read("kept.csv").lines().map(line -> line.substring(line.lastIndexOf(',') + 1)))
                .containsExactly("split", "0.1", "0.11", "0.11", "0.1", "0", "0");
    }
}
