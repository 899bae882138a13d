package org.relaylab.model.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.api.Constraint;
import org.relaylab.api.Network;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.Mangler;

class WiderNetworkJsonTest {
    static final String CLEAN = """
            {"name": "n", "gains": {"sourceRelay": [[1, 2]],
             "relayDestination": [[[3, 4]], [[5, 6]], [[7, 8]]],
             "direct": [[9, 10], [11, 12], [13, 14]]}, "power": {"total": "1 W"},
             "limits": [{"name": "first", "source": [15, 16], "most": 3.5},
             {"name": "limit-1", "relays": [[17, 18]], "secondSource": [19, 20], "most": 0}],
             "listeners": {"primary": {"source": [21, 22], "relays": [[23, 24]]}}}""";
    static final String LINE = CLEAN.replace("\n", "")
            .replace("[15, 16],", "[15, 16], \"relays\": [[0, 0]], \"secondSource\": [0, 0],")
            .replace("\"limit-1\",", "\"limit-1\", \"source\": [0, 0],");

    @TempDir
    Path folder;

    private NamedNetwork read(String text) throws IOException {
        return NetworkFile.read(Files.writeString(folder.resolve("n.json"), text), Optional.empty())
                .get(0);
    }

    @Test
    void usersLimitsAndListenersAreReadByTheirAxes() throws IOException {
        NamedNetwork named = read(CLEAN);
        Network network = named.network();
        Constraint second = named.limits().get(1);

        assertThat(network.users()).isEqualTo(3);
        assertThat(network.user(1).relayDestination(0, 1)).isEqualTo(6);
        assertThat(network.user(2).direct(0)).isEqualTo(13);
        assertThat(network.listener("primary").direct(1)).isEqualTo(22);
        assertThat(network.listener("primary").relayDestination(0, 0)).isEqualTo(23);
        assertThat(named.limits().get(0).most()).isEqualTo(3.5);
        assertThat(new double[] {second.source(1), second.relay(0, 1), second.secondSource(1)})
                .containsExactly(0, 18, 20);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        "name": "limit-1", | "source": [],
        [[17, 18]]         | [17, 18]
        [15, 16]           | [[15], [16]], "relays": [[0, 0]]
        3.5                | "3,5"
        secondSource       | second_source
        "limits"           | "Limits"
        "primary"          | " primary "
        """)
    void theyMeanTheSameHoweverTheyWereWritten(String clean, String other) throws IOException {
        assertThat(NetworkJsonTest.line(read(CLEAN.replace(clean, other)))).isEqualTo(LINE);
    }

    @Test
    void aUserAxisOfLengthOneGivesThePlainNetworkAndOneLimitNeedsNoBrackets() throws IOException {
        NamedNetwork named = read("""
                {gains: {sourceRelay: [[1, 2]], relayDestination: [[[3, 4]]], direct: [[5, 6]]},
                 power: {total: '1 W'}, limits: {source: [0, 0], most: 1}}""");

        assertThat(NetworkJsonTest.line(named)).isEqualTo("""
                {"name": "network-0", "gains": {"sourceRelay": [[1, 2]], "relayDestination": [[3, 4]], \
                "direct": [5, 6]}, "power": {"total": "1 W"}, \
                "limits": [{"name": "limit-0", "source": [0, 0], "relays": [[0, 0]], "secondSource": [0, 0], "most": 1}]}""");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
        [[1, 2]]             | [[[1, 2]]]         | :1: sourceRelay has too many levels of lists
        [[5, 6]]             | [[5, 6], [5, 6]]   | :2: relayDestination[1] has 2 relays, but sourceRelay has 1
        [[5, 6]]             | [5, 6]             | :2: relayDestination[1] mixes lists and numbers
        [[7, 8]]             | [[7]]              | :2: relayDestination[2][0] has 1 subcarrier, but direct has 2
        , [13, 14]           | ^^                 | :3: direct has 2 users, but relayDestination has 3
        [[[3, 4]], [[5, 6]], [[7, 8]]] | [[3, 4]] | :3: direct has 3 users, but relayDestination has 1
        [15, 16]             | [15]               | :4: limits[0].source has 1 subcarrier
        "source": [15, 16],  | ^^                 | :4: the limit 'first' has no coefficients
        , "most": 3.5        | ^^                 | :4: the limit 'first' has no "most"
        3.5                  | -3                 | :4: limits[0].most holds -3
        19                   | -19                | :5: limits[1].secondSource holds -19
        "secondSource"       | "secondSorce"      | :5: unknown key 'secondSorce' in a limit
        "source": [21, 22],  | ^^                 | :6: the listener 'primary' has no "source"
        [[23, 24]]           | [[2, 3], [2, 4]]   | :6: listeners.primary.relays has 2 relays
        "primary":           | "a": {}, "a":      | :6: the listener's name 'a' is used twice
        """)
    void aMistakeIsShownAtItsLine(String right, String wrong, String message) {
        assertThatThrownBy(() -> read(CLEAN.replace(right, wrong)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("n.json" + message);
    }

    @Test
    void onlyALineThatWasSentToAProgramMayNameItsProtocol() throws IOException {
        String withProtocol = CLEAN.replace("\"power\"", "\"protocol\": {\"type\": \"df\"}, \"power\"");

        assertThat(read(withProtocol.replace("\"n\"", "\"1754\"")).name()).isEqualTo("1754");
        assertThatThrownBy(() -> read(withProtocol)).hasMessageContaining("unknown key 'protocol'");
    }

    @Test
    void theLimitOfUsersIsExact() throws IOException {
        assertThat(read(withUsers(256)).network().users()).isEqualTo(256);
        assertThatThrownBy(() -> read(withUsers(257))).hasMessageContaining("more than 256 users");
    }

    private static String withUsers(int users) {
        return "{gains: {sourceRelay: [[1]], relayDestination: " + Collections.nCopies(users, "[[1]]") + ", direct: "
                + Collections.nCopies(users, "[1]") + "}, power: {total: '1 W'}}";
    }

    @Test
    void aMangledFileIsRefusedWithItsPlaceOrWrittenSoThatItReadsBack() throws IOException {
        int read = 0;
        for (String text : Mangler.versionsOf(CLEAN, 1000)) {
            String line;
            try {
                line = NetworkJsonTest.line(read(text));
            } catch (BadInputException refusal) {
                assertThat(refusal).as(text).hasMessageContaining("n.json:");
                continue;
            }
            assertThat(NetworkJsonTest.line(read(line))).as(text).isEqualTo(line);
            read++;
        }
        assertThat(read).isGreaterThan(20);
    }
}
