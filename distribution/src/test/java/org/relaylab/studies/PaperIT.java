package org.relaylab.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.relaylab.Relaylab;
import org.relaylab.Results;
import org.relaylab.testing.Built;
import org.relaylab.testing.Shell;

/** The paper's experiments. {@code -Dtrials=1000} checks the curves with as many trials as the reference has. */
class PaperIT {
    private static final int TRIALS = Integer.getInteger("trials", 150);
    private static final List<String> ALLOCATORS = List.of("joint", "fixed-pairing", "equal-power", "symbol-based");

    @TempDir
    Path folder;

    /** Returns the rows of curves.csv, grouped by their set-up: channel, relays, power and geometry. */
    static Stream<List<List<String>>> curves() throws IOException {
        return Files.readAllLines(Built.checkout().resolve("reference/curves.csv")).stream()
                .skip(1)
                .map(line -> List.of(line.split(",", -1)))
                .collect(Collectors.groupingBy(row -> row.subList(0, 4), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream();
    }

    @ParameterizedTest(name = "set-up {index}")
    @MethodSource("curves")
    void eachMeanIsWithinFourCombinedStandardErrorsOfAnIndependentSimulation(List<List<String>> rows)
            throws IOException {
        List<String> setUp = rows.get(0);
        Path experiment = Files.writeString(folder.resolve("curve.yaml"), """
                channel: %s
                network: {relays: %s}
                power: {perNode: %s dBm}
                geometry: {type: %s}
                trials: %s
                allocators: %s
                """.formatted(
                        setUp.get(0),
                        setUp.get(1),
                        setUp.get(2),
                        setUp.get(3).replace(" ", ", position: "),
                        TRIALS,
                        ALLOCATORS));

        Results results = Relaylab.at(Built.installation()).run(experiment, folder.resolve("results"));

        assertThat(results.failures()).isEmpty();
        assertThat(rows).allSatisfy(row -> {
            double mean = results.mean(0, row.get(4), "rate").orElseThrow();
            double error = (results.high(0, row.get(4), "rate").orElseThrow() - mean) / 1.98;
            assertThat(mean)
                    .isCloseTo(
                            Double.parseDouble(row.get(5)),
                            within(4 * Math.hypot(error, Double.parseDouble(row.get(6)))));
        });
    }

    @ParameterizedTest
    @CsvSource({
        "fig4, rate",
        "fig5, rate",
        "fig6, outage",
        "fig7, rate",
        "low-snr, gap",
        "af-vs-df, rate",
        "efficiency, objective",
        "cognitive, interference",
        "multi-user, user-fairness",
        "improved-df, rate",
        "two-way, gap",
        "harvesting, gap",
        "secrecy, gap",
        "bit-loading, rate"
    })
    void aBundledExperimentPrintsATableAndFillsItsFolder(String name, String metric) {
        Shell.Result run =
                Shell.in(folder).relaylab("run", name, "--set", "trials=3").expect(0);

        assertThat(run.out()).contains(metric, "with 95% intervals", "on the same networks", "are in results/" + name);
        assertThat(run.err()).startsWith("Running").doesNotContain("warning", "\r");
        assertThat(List.of(
                        "experiment.yaml",
                        "manifest.json",
                        "summary.csv",
                        "comparison.csv",
                        "report.html",
                        "figures/" + metric + ".png"))
                .allSatisfy(file -> assertThat(
                                folder.resolve("results").resolve(name).resolve(file))
                        .isNotEmptyFile());
    }
}
