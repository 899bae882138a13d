package org.relaylab.model.networks;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.documents.Mangler;

class NetworkJsonTest {
    private static final String CLEAN = """
            {"name": "n", "gains": {"sourceRelay": [[900, 400.5]],
             "relayDestination": [[300, 1200]], "direct": [20, 35]},
             "power": {"source": "0.01 W", "relays": ["0.02 W"]}}""";
    private static final String LINE = CLEAN.replace("\n", "");

    @TempDir
    Path folder;

    private Path save(String text) throws IOException {
        return Files.write(folder.resolve("n.json"), text.getBytes(UTF_8));
    }

    static String line(NamedNetwork network) {
        return NetworkFile.line(network.name(), NetworkColumns.row(network), Optional.empty());
    }

    private static List<String> lines(Path file) {
        return NetworkFile.read(file, Optional.empty()).stream()
                .map(NetworkJsonTest::line)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        [[900, 400.5]]   | [900, 400.5]
        [20, 35]         | [[20], [35]]
        [20, 35]         | [20,35]
        400.5            | "400,5"
        400.5            | 4005e−1
        sourceRelay      | SOURCE_RELAY
        "n"              | " n "
        "0.01 W"         | "10\u00A0dbm"
        ["0.02 W"]       | "20 mW"
        {"name"          | Networks of 3 May¶{"name"
        """)
    void aNetworkMeansTheSameHoweverItWasWritten(String clean, String other) throws IOException {
        assertThat(lines(save(CLEAN.replace(clean, other.replace('¶', '\n'))))).containsExactly(LINE);
    }

    @Test
    void aFileHoldsAnArrayOrOneALineInAnyEncodingAndAtAnySize() throws IOException {
        String two = LINE + "\r\n\r\n" + LINE;

        assertThat(lines(save("[" + CLEAN + "," + CLEAN + "]"))).containsExactly(LINE, LINE);
        assertThat(lines(Files.write(folder.resolve("wide.jsonl"), two.getBytes(UTF_16))))
                .containsExactly(LINE, LINE);
        assertThat(lines(save(LINE + " ".repeat((8 << 20) - LINE.length() - 50) + LINE)))
                .containsExactly(LINE, LINE);
    }

    @Test
    void aFlatListWithOneSubcarrierHasAGainForEachRelay() throws IOException {
        Path file = save("{gains: {sourceRelay: [1, 2], relayDestination: [3, 4], direct: 5}}");
        Power power = Power.read(Documents.value("{total: 1 W}", Location.of("--power")));

        assertThat(line(NetworkFile.read(file, Optional.of(power)).get(0))).isEqualTo("""
                    {"name": "network-0", "gains": {"sourceRelay": [[1], [2]], "relayDestination": [[3], [4]], \
                    "direct": [5]}, "power": {"total": "1 W"}}""");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
        [[900, 400.5]]   | [[900, 4], [1]]    | :1: sourceRelay[1] has 1 subcarrier, but direct has 2
        [[900, 400.5]]   | [[9, 4], [1, 2]]   | :2: relayDestination has 1 relay, but sourceRelay has 2
        1200             | -3                 | :2: relayDestination holds -3
        1200             | NaN                | :2: relayDestination holds NaN
        1200             | null               | :2: relayDestination holds null
        1200             | [1, 2]             | :2: relayDestination holds a list or an object
        [20, 35]         | [20,5, 35,5]       | :2: a comma between two digits
        "direct"         | "driect"           | :2: unknown key 'driect' in `gains`. Did you mean 'direct'?
        "power"          | "name"             | :3: duplicate key 'name'
        "power"          | "budget"           | :1: the network has no budget
        "0.01 W"         | 0.01               | :3: a power needs its unit
        "0.01 W"         | "-1 W"             | :3: a power must be 0 or more
        ["0.02 W"]       | ["1 W", "2 W"]     | :3: `relays` lists 2 budgets, but the network has 1 relay
        "source"         | "total"            | :3: `power` has relays and total, which is none of its forms
        "gains"          | "pairing"          | : this holds allocations, not networks
        ]}}              | ]}                 | :3: this is not valid JSON
        """)
    void aMistakeIsShownAtItsLine(String right, String wrong, String message) throws IOException {
        Path file = save(CLEAN.replace(right, wrong));

        assertThatThrownBy(() -> lines(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(file + message);
    }

    @Test
    void theMistakesOfAllNetworksAreReportedAtOnce() throws IOException {
        Path file = save(String.join("\n", LINE.replace("900", "-1"), LINE, LINE.replace(" W", "")));

        assertThatThrownBy(() -> lines(file))
                .satisfies(all -> assertThat(all.getMessage().lines().map(line -> line.split(":", -1)[1]))
                        .containsExactly("1", "3", "3"));
    }

    @ParameterizedTest
    @CsvSource({"256, 2, true", "257, 2, false", "257, 1, false", "1, 4096, true", "1, 4097, false", "1, 0, false"})
    void theLimitsOfSizeAreExact(int relays, int subcarriers, boolean allowed) throws IOException {
        String row = Collections.nCopies(subcarriers, 1).toString();
        String hop = Collections.nCopies(relays, row).toString();
        Path file = save("{gains: {sourceRelay: " + hop + ", relayDestination: " + hop + ", direct: " + row
                + "}, power: {total: '1 W'}}");

        if (allowed) {
            assertThat(lines(file)).singleElement().asString().contains(hop);
        } else {
            assertThatThrownBy(() -> lines(file))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("limit");
        }
    }

    @Test
    void aMangledFileIsRefusedWithItsPlaceOrWrittenSoThatItReadsBack() throws IOException {
        int read = 0;
        for (String text : Mangler.versionsOf(CLEAN, 2000)) {
            Path file = save(text);
            List<String> lines;
            try {
                lines = lines(file);
            } catch (BadInputException refusal) {
                assertThat(refusal).as(text).hasMessageStartingWith(file + ":");
                continue;
            }
            assertThat(lines(save(String.join("\n", lines)))).as(text).isEqualTo(lines);
            read++;
        }
        assertThat(read).isGreaterThan(50);
    }
}
