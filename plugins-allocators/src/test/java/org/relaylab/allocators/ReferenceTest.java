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
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.networks.NetworkFile;

/**
 * The allocators against the values of independent solvers. Its limits are the promises under "Quality" in
 * docs/algorithms.md, and it prints the tables there.
 */
class ReferenceTest {
    private static final Path FOLDER = Path.of("..", "reference");
    private static final ObjectMapper JSON = new ObjectMapper();

    // All limits are in percent.
    private static final double MEAN_LOSS = 0.01;
    private static final double WORST_LOSS = 0.05;

    /** The default tolerance is 0.02% of the bound, which is a little more of the dual's minimum. */
    private static final double WORST_EXCESS = 0.02 / (1 - 2e-4);

    /** One part in a million: what the proven optima are good to, and what counts as no difference. */
    private static final double SAME = 1e-4;

    private record Known(Case problem, JsonNode values) {
        double value(String key) {
            return values.required(key).doubleValue();
        }
    }

    private static List<Known> read(String set) throws IOException {
        return read(set, "expected");
    }

    private static List<Known> read(String set, String kind) throws IOException {
        List<NamedNetwork> networks = NetworkFile.read(FOLDER.resolve(set + ".jsonl"), Optional.empty());
        List<String> lines = Files.readAllLines(FOLDER.resolve(set + "." + kind + ".jsonl"));
        assertThat(lines).hasSameSizeAs(networks);
        List<Known> known = new ArrayList<>();
        for (NamedNetwork named : networks) {
            JsonNode values = JSON.readTree(lines.get(known.size()));
            assertThat(values.required("name").textValue()).isEqualTo(named.name());
            known.add(new Known(new Case(named.name(), named.network(), named.budget()), values));
        }
        return known;
    }

    /** Returns by how many percent a value is above another. Two zeros are equal. */
    private static double percentAbove(double value, double reference) {
        return value == reference ? 0 : 100 * (value / reference - 1);
    }

    @ParameterizedTest(name = "{0} under {1}")
    @CsvSource(textBlock = """
            k8,    high-snr
            k8,    df
            k16,   high-snr
            k16,   df
            hard,  high-snr
            hard,  df
            low,   high-snr
            low,   df
            low,   exact
            total, high-snr
            total, df
            small, high-snr
            small, df
            """)
    void jointIsNextToTheBestKnownRateAndTheLeastBound(String set, String form) throws IOException {
        boolean highSnr = form.equals("high-snr");
        boolean exact = form.equals("exact");
        DoubleSummaryStatistics loss = new DoubleSummaryStatistics();
        DoubleSummaryStatistics excess = new DoubleSummaryStatistics();
        for (Known known : read(set)) {
            Outcome outcome = known.problem().solve("joint", highSnr ? HIGH_SNR : exact ? EXACT : form);
            // A better rate than the best known does not make up for a worse one elsewhere.
            loss.accept(Math.max(
                    0, -percentAbove(outcome.rate(), known.value(highSnr ? "bestKnown" : form + "BestKnown"))));
            double bound = outcome.bound().orElseThrow();
            double least = known.value(highSnr ? "bound" : form + "Bound");
            excess.accept(percentAbove(bound, least));
            // Exact pricing caps the powers, so its dual can be under the reference's, which does not.
            assertThat(percentAbove(bound, exact ? known.value("exactBestKnown") : least))
                    .as("%s: no bound is too low", known.problem())
                    .isGreaterThanOrEqualTo(-1e-5);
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

        boolean total = set.equals("total");
        assertThat(loss.getAverage()).isLessThanOrEqualTo(MEAN_LOSS);
        assertThat(loss.getMax()).isLessThanOrEqualTo(total || set.equals("small") ? SAME : WORST_LOSS);
        assertThat(excess.getMax()).isLessThanOrEqualTo(total ? SAME : WORST_EXCESS);
    }

    @ParameterizedTest(name = "{0} under {1}")
    @CsvSource({"k8, af-high-snr", "k8, df", "k16, af-high-snr"})
    void jointIsNextToTheProvenOptimumAndItsBoundIsAboveIt(String set, String protocol) throws IOException {
        DoubleSummaryStatistics loss = new DoubleSummaryStatistics();
        for (Known known : read(set, "optimum")) {
            // The optimum lies between these two. The loss is taken from the upper one, so it is never understated.
            Known optimum = new Known(known.problem(), known.values().required(protocol));
            double reached = optimum.value("bestKnown");
            double proven = optimum.value("provenBound");
            Outcome outcome = known.problem().solve("joint", protocol);

            assertThat(percentAbove(outcome.rate(), proven))
                    .as("%s", known.problem())
                    .isLessThanOrEqualTo(SAME);
            assertThat(percentAbove(outcome.bound().orElseThrow(), reached))
                    .as("%s", known.problem())
                    .isGreaterThanOrEqualTo(-SAME);
            loss.accept(Math.max(0, -percentAbove(outcome.rate(), proven)));
        }
        System.out.printf(
                Locale.ROOT, "| `%s` | `%s` | %.4f | %.4f |%n", set, protocol, loss.getAverage(), loss.getMax());

        assertThat(loss.getAverage()).isLessThanOrEqualTo(MEAN_LOSS);
        assertThat(loss.getMax()).isLessThanOrEqualTo(WORST_LOSS);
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
