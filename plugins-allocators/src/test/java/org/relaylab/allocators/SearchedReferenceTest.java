package org.relaylab.allocators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.api.Outcome;
import org.relaylab.api.Problem;
import org.relaylab.api.Protocol;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.networks.NetworkFile;

/** Protocols with no priced form, against independent values and the closed forms. {@code -Dnetworks=10} takes all of k8. */
class SearchedReferenceTest {
    private static final Path FOLDER = Path.of("..", "reference");
    private static final int K8_NETWORKS = 3 * Integer.getInteger("networks", 1);

    /** The reference values have seven decimals. */
    private static final double PRINTED = 5e-8;

    private static List<Case> read(String set) {
        List<NamedNetwork> networks = NetworkFile.read(FOLDER.resolve(set + ".jsonl"), Optional.empty());
        return networks.stream()
                .map(named -> new Case(named.name(), named.network(), named.budget()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"impaired", "compress", "short-packet", "secrecy", "splitting", "two-way"})
    void jointReachesTheBestKnownRateUnderATightBound(String kind) throws IOException {
        for (String size : List.of("small", "n16")) {
            String set = "formula/" + kind + "-" + size;
            List<Case> cases = read(set);
            List<String> lines = Files.readAllLines(FOLDER.resolve(set + ".expected.jsonl"));
            assertThat(cases).hasSameSizeAs(lines);
            for (int at = 0; at < lines.size(); at++) {
                JsonNode known = new ObjectMapper().readTree(lines.get(at));
                double best = known.get("bestKnown").asDouble();
                Outcome outcome =
                        cases.get(at).solve("joint", known.get("protocol").toString());

                assertThat(outcome.rate())
                        .as("%s", cases.get(at))
                        .isGreaterThan(best * (size.equals("small") ? 0.98 : 0.997));
                assertThat(outcome.bound().orElseThrow())
                        .as("%s", cases.get(at))
                        .isBetween(
                                best - PRINTED, 1.005 * known.get("dualBound").asDouble());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"af-high-snr | w + u*v/(u + v)", "df | max(w, min(u, w + v))"})
    void aBundledProtocolLosesLittleAsAFormulaOrAsAnSnrAlone(String bundled, String snr) {
        Protocol formula = Plugins.protocol("{type: formula, snr: '" + snr + "'}");
        for (Case network : read("k8").stream().limit(K8_NETWORKS).toList()) {
            double known = network.rate("joint", bundled);

            for (Protocol searched : List.of(formula, SearchedTest.snrAlone(Plugins.protocol(bundled)))) {
                Problem problem = new SeededProblem(network.network(), network.budget(), searched, 0);
                assertThat(problem.rate(Plugins.solve("joint", problem)))
                        .as("%s", network)
                        .isCloseTo(known, withinPercentage(0.1));
            }
        }
    }
}
