package org.relaylab.model.networks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.Mangler;
import org.relaylab.files.arrays.ArrayWriter;
import org.relaylab.files.arrays.Cells;

class AllocationFileTest {
    private static final String CLEAN = """
            {"name": "a", "pairing": [1, 0], "relay": [0, -1], "sourcePower": [0.25, 0.75], "relayPower": [1, 0]}
            {"name": "b", "error": "no GPU"}
            """;
    private static final String FIRST =
            "Allocation[pairing=[1, 0], relay=[0, -1], sourcePower=[0.25, 0.75], relayPower=[1.0, 0.0]]";
    private static final List<NamedNetwork> NETWORKS = Stream.of("a", "b")
            .map(name -> new NamedNetwork(
                    name, Network.of(new double[1][2], new double[1][2], new double[2]), Budget.total(2)))
            .toList();

    @TempDir
    Path folder;

    private static List<Submission> read(Path file, List<NamedNetwork> networks) {
        return AllocationFile.read(file, networks, List.of(), false);
    }

    private List<Submission> read(String text) throws IOException {
        return read(Files.write(folder.resolve("a.jsonl"), text.getBytes(UTF_8)), NETWORKS);
    }

    @Test
    void aLineWithAnErrorFailsAlone() throws IOException {
        List<Submission> submissions = read(CLEAN);

        assertThat(submissions.get(0).allocation().get()).hasToString(FIRST);
        assertThatThrownBy(submissions.get(1).allocation()::get).hasMessageContaining("no GPU");
    }

    @ParameterizedTest
    @CsvSource({"a.mat, 0", "a.mat, 1", "a.npz, 0", "a.npz, 1"})
    void thePairingsSmallestEntryTellsWhereIndicesStart(String name, int first) throws IOException {
        Path file = folder.resolve(name);
        try (ArrayWriter writer = ArrayWriter.create(file)) {

            column(writer, "pairing", first + 1, first);
            column(writer, "relay", first, first - 1);
            column(writer, "sourcePower", 0.25, 0.75);
            column(writer, "relayPower", 1, 0);
            writer.finish();
        }

        assertThat(read(file, NETWORKS.subList(0, 1)).get(0).allocation().get()).hasToString(FIRST);
        assertThatThrownBy(() -> read(file, NETWORKS))
                .hasMessageContaining("'pairing' is a 2 × 1 real array. Expected 2 × 2");
    }

    @ParameterizedTest
    @CsvSource({"a.mat", "a.npz"})
    void aSolversRoundingErrorAroundZeroCountsAsZeroInEveryFormat(String name) throws IOException {
        Path file = folder.resolve(name);
        try (ArrayWriter writer = ArrayWriter.create(file)) {
            column(writer, "pairing", 1, 0);
            column(writer, "relay", 0, -1);
            column(writer, "sourcePower", 0.25, -1.9e-9);
            column(writer, "relayPower", -4e-21, 7e-18);
            writer.finish();
        }
        Submission json = read(CLEAN.replace("0.75", "-1.9e-9").replace("[1, 0]}", "[-4e-21, 7e-18]}"))
                .get(0);

        assertThat(List.of(json, read(file, NETWORKS.subList(0, 1)).get(0)))
                .allSatisfy(each -> assertThat(each.allocation().get().toString())
                        .endsWith("sourcePower=[0.25, 0.0], relayPower=[0.0, 0.0]]"));
    }

    @ParameterizedTest
    @CsvSource({"a.mat, 1", "a.npz, 0"})
    void usersCountAsThePairingDoesAndTinySecondPowersAreZero(String name, int first) throws IOException {
        Path file = folder.resolve(name);
        try (ArrayWriter writer = ArrayWriter.create(file)) {
            column(writer, "pairing", first + 1, first);
            column(writer, "relay", first, first - 1);
            column(writer, "sourcePower", 0.25, 0.75);
            column(writer, "relayPower", 1, 0);
            column(writer, "user", first + 2, first);
            column(writer, "secondPower", -1e-12, 0.5);
            column(writer, "secondUser", first, first + 1);
            writer.finish();
        }
        Submission json = read(CLEAN.replace(
                        "[1, 0]}", "[1, 0], user: [2, 0], secondPower: [1e-12, 0.5], secondUser: [0, 1]}"))
                .get(0);

        assertThat(List.of(json, read(file, NETWORKS.subList(0, 1)).get(0)))
                .allSatisfy(each -> assertThat(each.allocation().get().toString())
                        .endsWith("user=[2, 0], secondPower=[0.0, 0.5], secondUser=[0, 1]]"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        secondPower: [0, 0]                 | user is missing
        user: [1, 0], secondPower: [0, 0.5] | secondUser is missing
        """)
    void withSeveralUsersEveryPowerMustNameItsUser(String lists, String cause) throws IOException {
        Network one = NETWORKS.get(0).network();
        NamedNetwork two = new NamedNetwork("a", Network.ofUsers(List.of(one, one)), Budget.total(2));
        Path file = Files.writeString(folder.resolve("a.jsonl"), CLEAN.replace("[1, 0]}", "[1, 0], " + lists + "}"));

        assertThatThrownBy(read(file, List.of(two, two)).get(0).allocation()::get)
                .hasMessageContaining(cause);
    }

    @Test
    void withOneUserAKeyThatNamesTheAuthorIsIgnored() throws IOException {
        assertThat(read(CLEAN.replace("[1, 0]}", "[1, 0], user: 'ada', secondPower: null}"))
                        .get(0)
                        .allocation()
                        .get())
                .hasToString(FIRST);
    }

    private static void column(ArrayWriter writer, String name, double top, double bottom) throws IOException {
        Cells cells = writer.doubles(name, 2, 1);
        cells.set(0, top);
        cells.set(1, bottom);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        0.75   | null     | sourcePower[1] is NaN
        0.75   | -2.1e-9  | sourcePower[1] is -2.1E-9
        0.75   | Infinity | sourcePower[1] is Infinity
        [0, -1]| [0.5, 0] | relay holds 0.5
        """)
    void badNumbersAreTheFaultOfOneAllocation(String right, String wrong, String cause) throws IOException {
        assertThatThrownBy(read(CLEAN.replace(right, wrong)).get(0).allocation()::get)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
        "a"                              | "b"        | :1: this allocation is for 'b', but the network in its place is 'a'
        "relay"                          | "relays"   | :1: the allocation has no "relay"
        [0, -1]                          | [[0, -1]]  | :1: relay must hold a number for each subcarrier
        {"name": "b", "error": "no GPU"} | ^^         | : it holds 1 allocation for 2 networks
        """)
    void aFileThatDoesNotFitIsRefused(String right, String wrong, String message) {
        assertThatThrownBy(() -> read(CLEAN.replace(right, wrong)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("a.jsonl" + message);
    }

    @Test
    void aMangledFileIsReadOrRefusedWithItsPlace() throws IOException {
        int read = 0;
        for (String text : Mangler.versionsOf(CLEAN, 1000)) {
            try {
                read += read(text).get(0).allocation().get().subcarriers() == 2 ? 1 : 0;
            } catch (BadInputException refusal) {
                assertThat(refusal).as(text).hasMessageContaining("a.jsonl:");
            } catch (IllegalArgumentException fault) {
                assertThat(fault).as(text).isExactlyInstanceOf(IllegalArgumentException.class);
            }
        }
        assertThat(read).isGreaterThan(50);
    }
}
