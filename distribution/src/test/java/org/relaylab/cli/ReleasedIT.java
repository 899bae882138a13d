package org.relaylab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.testing.Built;
import org.relaylab.testing.Maven;
import org.relaylab.testing.Shell;

/** What a release has stored still opens, far from where it was made, and a plugin built for it still runs. */
class ReleasedIT {
    private static final Pattern RATE = Pattern.compile("\"rate\": ([^,}]+)");

    @TempDir
    Path folder;

    private Commands commands;

    @BeforeEach
    void copyFormat1() {
        Shell.in(folder)
                .sh("cp -R \"$RELAYLAB_CHECKOUT/distribution/src/test/released/format-1/.\" .")
                .expect(0);
        commands = new Commands(folder);
    }

    private static double[] rates(String json) {
        return RATE.matcher(json)
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group(1)))
                .toArray();
    }

    /** Returns the first column after the labels, in the rows of the stored plugin. A failed trial gives −1. */
    private double[] ratesOfMine(String export) {
        return commands.read(export)
                .lines()
                .map(row -> row.split(",", -1))
                .filter(cells -> cells[3].equals("mine"))
                .mapToDouble(cells -> cells[4].isEmpty() ? -1 : Double.parseDouble(cells[4]))
                .toArray();
    }

    /** Java's runtimes print some doubles with different digits, so cells are compared as numbers. */
    private void assertSameTable(String text, String stored) {
        String[] cells = text.split("[,\n]", -1);
        String[] expected = stored.split("[,\n]", -1);
        assertThat(cells).hasSameSizeAs(expected);
        for (int at = 0; at < cells.length; at++) {
            if (!cells[at].equals(expected[at])) {
                assertThat(Double.parseDouble(cells[at])).isCloseTo(Double.parseDouble(expected[at]), within(1e-12));
            }
        }
    }

    /** The stored intervals of shares are Wilson's unmodified ones, which are too narrow for 1 to 3 events. */
    private static String withoutIntervalsOfShares(String summary) {
        return summary.replaceAll("(,outage,[^,]*),[^,]*,[^,]*", "$1,,");
    }

    /** The stored intervals of differences are Student's. Skewness moves one end outwards, and the other must stay. */
    private static String withNearerEndOfRates(String comparison) {
        return Pattern.compile(",rate,([^,]+),([^,]+),([^,]+)")
                .matcher(comparison)
                .replaceAll(row -> {
                    double mean = Double.parseDouble(row.group(1));
                    return ",rate," + mean + ","
                            + Math.min(
                                    mean - Double.parseDouble(row.group(2)), Double.parseDouble(row.group(3)) - mean);
                });
    }

    @Test
    void everyTrialIsExportedAlsoAfterAMerge() {
        commands.run("merge @folder --out @merged").expect(1);

        for (String results : List.of("folder", "merged")) {
            commands.run("export @" + results + " --to @again.csv").expect(0);
            assertSameTable(commands.read("again.csv"), commands.read("trials.csv"));
        }
    }

    @Test
    void theReportIsMadeAgainWithItsFailuresAndItsOwnFigure() {
        String summary = commands.read("folder/summary.csv");
        String comparison = commands.read("folder/comparison.csv");
        commands.write("folder/summary.csv", "");
        commands.write("folder/comparison.csv", "");

        assertThat(commands.run("report @folder").err()).contains("mine failed in 8 trials", "out of luck");

        assertSameTable(
                withoutIntervalsOfShares(commands.read("folder/summary.csv")), withoutIntervalsOfShares(summary));
        // Format 1 was stored without the last seven columns, from relativeLow on.
        assertSameTable(
                withNearerEndOfRates(commands.read("folder/comparison.csv").replaceAll("(?m)(,[^,\n]*){7}$", "")),
                withNearerEndOfRates(comparison));
        assertThat(folder.resolve("folder/figures/gain.pdf")).isNotEmptyFile();
        assertThat(commands.read("folder/report.html")).contains("out of luck");
    }

    @Test
    void thePluginGivesItsOldNumbersInAReplayAndInANewRun() {
        double[] stored = ratesOfMine("trials.csv");

        String replayed = commands.run("replay @folder --trial 1 --allocator mine --json --plugins @reverse.jar")
                .expect(0)
                .out();
        commands.run("run @folder/experiment.yaml --out @folder --fresh --plugins @reverse.jar")
                .expect(1);
        commands.run("export @folder --to @again.csv").expect(0);

        assertThat(rates(replayed)).containsExactly(new double[] {stored[1]}, within(1e-12));
        assertThat(ratesOfMine("again.csv")).hasSize(48).containsExactly(stored, within(1e-12));
    }

    @Test
    void aProjectThatTheReleaseWroteStillBuildsAndRuns() throws IOException {
        Shell shell = Maven.withScratchCache(Shell.in(folder));
        shell.sh("cp -R \"$RELAYLAB_CHECKOUT/distribution/src/test/released/project-1.0\" project")
                .expect(0);
        Shell project = shell.cd("project");

        String log = project.run("mvn", "-B", "-DforkCount=0", "-Drelaylab.home=" + Built.installation(), "package")
                .expect(0)
                .out();
        String table = project.relaylab("run", "experiment.yaml", "--set", "trials=5")
                .expect(0)
                .out();

        assertThat(log).contains("Tests run: 2, Failures: 0, Errors: 0, Skipped: 0");
        assertThat(table).contains("first-rule", "joint");
    }

    @ParameterizedTest
    @ValueSource(strings = {"jsonl", "mat", "npz"})
    void networksAndAllocationsScoreAsTheyDid(String ending) {
        String scored = commands.run("score @networks." + ending + " @answers." + ending + " --json")
                .expect(0)
                .out();

        assertThat(rates(scored)).hasSize(12).containsExactly(rates(commands.read("answers.jsonl")), within(1e-12));
    }
}
