package org.relaylab.allocators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.relaylab.allocators.Case.EXACT;
import static org.relaylab.allocators.Case.HIGH_SNR;
import static org.relaylab.allocators.Case.PAPER;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.api.Outcome;
import org.relaylab.core.networks.NamedNetwork;
import org.relaylab.core.networks.NetworkFile;

/** The allocators against the values of an independent solver. It prints the table of docs/algorithms.md. */
class ReferenceTest {
    private static final Path FOLDER = Path.of("..", "reference");

    private record Known(Case problem, JsonNode values) {
        double value(String key) {
            return values.required(key).doubleValue();
        }
    }

    private static List<Known> read(String set) throws IOException {
        List<NamedNetwork> networks = NetworkFile.read(FOLDER.resolve(set + ".jsonl"), Optional.empty());
        List<String> lines = Files.readAllLines(FOLDER.resolve(set + ".expected.jsonl"));
        assertThat(lines).hasSameSizeAs(networks);
        List<Known> known = new ArrayList<>();
        for (NamedNetwork named : networks) {
            known.add(new Known(
                    new Case(named.name(), named.network(), named.budget()),
                    new ObjectMapper().readTree(lines.get(known.size()))));
        }
        return known;
    }

    /** Returns by how many percent a value is above another. Two zeros are equal. */
    private static double percentAbove(double value, double reference) {
        return value == reference ? 0 : 100 * (value / reference - 1);
    }

    /** The limits are in percent. */
    @ParameterizedTest(name = "{0} under {1}")
    @CsvSource(textBlock = """
            # set, form, mean loss, worst loss, mean excess, worst excess
            k8,    high-snr, 0.01, 0.1, 0.03, 0.3
            k8,    df,       0.01, 0.1, 0.03, 0.3
            k16,   high-snr, 0.01, 0.1, 0.03, 0.3
            k16,   df,       0.01, 0.1, 0.03, 0.3
            hard,  high-snr, 0.3,  0.3, 0.3,  0.3
            hard,  df,       0.3,  0.3, 0.3,  0.3
            low,   high-snr, 0.3,  0.3, 0.3,  0.3
            low,   df,       0.3,  0.3, 0.3,  0.3
            low,   exact,    0.5,  0.5, 0.3,  0.3
            total, high-snr, 0.05, 0.3, 0.3,  0.3
            total, df,       0.3,  0.3, 0.3,  0.3
            small, high-snr, 0.1,  2,   0.5,  0.5
            small, df,       0.1,  2,   0.5,  0.5
            """)
    void jointIsNextToTheBestKnownRateAndTheLeastBound(
            String set, String form, double meanLoss, double worstLoss, double meanExcess, double worstExcess)
            throws IOException {
        boolean highSnr = form.equals("high-snr");
        boolean exact = form.equals("exact");
        DoubleSummaryStatistics loss = new DoubleSummaryStatistics();
        DoubleSummaryStatistics excess = new DoubleSummaryStatistics();
        for (Known known : read(set)) {
            Outcome outcome = known.problem().solve("joint", highSnr ? HIGH_SNR : exact ? EXACT : form);
            // A better rate than the best known does not make up for a worse one elsewhere.
            loss.accept(Math.max(
                    0, -percentAbove(outcome.rate(), known.value(highSnr ? "bestKnown" : form + "BestKnown"))));
            excess.accept(percentAbove(outcome.bound().orElseThrow(), known.value(highSnr ? "bound" : form + "Bound")));
        }
        System.out.printf(
                Locale.ROOT,
                "| `%s` | %s | %.4f | %.4f | %.4f | %.4f |%n",
                set,
                form,
                loss.getAverage(),
                loss.getMax(),
                excess.getAverage(),
                excess.getMax());

        assertThat(loss.getAverage()).isLessThanOrEqualTo(meanLoss);
        assertThat(loss.getMax()).isLessThanOrEqualTo(worstLoss);
        assertThat(excess.getAverage()).isLessThanOrEqualTo(meanExcess);
        assertThat(excess.getMax()).isLessThanOrEqualTo(worstExcess);
        assertThat(excess.getMin())
                .as("no bound is under the dual's minimum, as far as that is known")
                .isGreaterThanOrEqualTo(-100 * (exact ? 1e-5 : 1e-7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"k8", "k16"})
    void fixedPairingIsNextToItsOwnBestAndClaimsNoBound(String set) throws IOException {
        assertThat(read(set)).allSatisfy(known -> {
            Outcome outcome = known.problem().solve("fixed-pairing", HIGH_SNR);

            assertThat(outcome.rate())
                    .isBetween(0.999 * known.value("fixedPairingBestKnown"), known.value("fixedPairingBound"));
            assertThat(outcome.bound()).isEmpty();
            for (int i = 0; i < outcome.allocation().subcarriers(); i++) {
                assertThat(outcome.allocation().pairing(i)).isEqualTo(i);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"small", "k8", "k16", "hard", "low", "total"})
    void underTrueAmplifyAndForwardEachAllocatorIsFeasibleAndTheSimpleOnesMatch(String set) throws IOException {
        assertThat(read(set)).allSatisfy(known -> {
            Case problem = known.problem();
            double equalPower = problem.rate("equal-power", "af");
            double symbolBased = problem.rate("symbol-based", PAPER);

            assertThat(problem.solve("joint", PAPER).bound().orElseThrow())
                    .isGreaterThanOrEqualTo((1 - 1e-7) * known.value("bound"))
                    .isGreaterThanOrEqualTo(problem.rate("fixed-pairing", PAPER));
            if (known.values().has("equalPower")) {
                assertMatches(equalPower, known, "equalPower");
            }
            if (known.values().has("symbolBased")) {
                assertMatches(symbolBased, known, "symbolBased");
            }
        });
    }

    @ParameterizedTest
    @CsvSource({"af-high-snr, bestKnown", "df, dfBestKnown"})
    void exhaustiveFindsTheOptimumAndProvesIt(String protocol, String key) throws IOException {
        assertThat(read("small")).allSatisfy(known -> {
            Outcome outcome = known.problem().solve("exhaustive", protocol);

            assertMatches(outcome.rate(), known, key);
            assertMatches(outcome.bound().orElseThrow(), known, key);
        });
    }

    private static void assertMatches(double rate, Known known, String key) {
        assertThat(rate).as(key).isCloseTo(known.value(key), within(1e-6 * known.value(key)));
    }
}
