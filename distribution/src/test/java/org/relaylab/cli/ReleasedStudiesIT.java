package org.relaylab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.testing.Built;
import org.relaylab.testing.Shell;

/** The folders and the pack of release 1.0 open whole: each trial, each kept allocation and each mean. */
class ReleasedStudiesIT {
    @TempDir
    Path folder;

    private Commands commands;

    @BeforeEach
    void copyTheStudies() {
        Shell.in(folder)
                .sh("cp -R \"$RELAYLAB_CHECKOUT/distribution/src/test/released/release-1.0/.\" .")
                .expect(0);
        commands = new Commands(folder);
    }

    /** A later release may add columns. Java's runtimes print some doubles with different digits. */
    private static void assertHasColumnsOf(String stored, String text) {
        List<String> names = List.of(stored.lines().findFirst().orElseThrow().split(",", -1));
        assertThat(columns(text, names)).isEqualTo(columns(stored, names));
    }

    private static List<List<Object>> columns(String table, List<String> names) {
        List<String[]> rows = table.lines().map(row -> row.split(",", -1)).toList();
        List<String> header = Arrays.asList(rows.get(0));
        assertThat(header).containsAll(names);
        return IntStream.range(1, rows.size())
                .mapToObj(row -> names.stream()
                        .map(name -> value(rows.get(row)[header.indexOf(name)]))
                        .toList())
                .toList();
    }

    private static Object value(String cell) {
        return cell.matches("-?\\d.*") ? Double.valueOf(cell) : cell;
    }

    @ParameterizedTest
    @ValueSource(strings = {"wider", "splitting"})
    void everyTrialIsExportedAlsoAfterAMerge(String study) {
        commands.run("merge @" + study + " --out @merged").expect(0);

        for (String results : List.of(study, "merged")) {
            commands.run("export @" + results + " --to @again.csv").expect(0);
            assertHasColumnsOf(commands.read(study + ".csv"), commands.read("again.csv"));
        }
        assertHasColumnsOf(commands.read(study + "/summary.csv"), commands.read("merged/summary.csv"));
    }

    @Test
    void keptAllocationsAreExportedAlsoAfterAMerge() {
        commands.run("merge @wider --out @merged").expect(0);

        for (String results : List.of("wider", "merged")) {
            commands.run("export @" + results + " --allocations @again.csv").expect(0);
            assertHasColumnsOf(commands.read("wider-allocations.csv"), commands.read("again.csv"));
        }
    }

    @Test
    void aRunIntoAFolderOfTheReleaseReusesNoneOfItsTrials() {
        assertThat(commands.run("run @wider/experiment.yaml --out @wider")
                        .expect(0)
                        .err())
                .contains("Computed 24 allocations; reused 0");
    }

    @Test
    void aBuildThatDiffersOnlyInItsRefereeReusesNoTrial() throws IOException {
        Shell shell = Shell.in(folder).with("BUILT", Built.installation().toString());
        String run = "other/bin/relaylab run wider/experiment.yaml --set trials=1 --out again";
        shell.sh("mkdir other && cp -RL \"$BUILT/bin\" \"$BUILT/lib\" other && " + run)
                .expect(0);
        assertThat(shell.sh(run).expect(0).err()).contains("reused 4");

        try (FileSystem jar = FileSystems.newFileSystem(
                folder.resolve("other/lib").resolve(Built.jar("framework-model").getFileName()))) {
            Files.writeString(jar.getPath("changed"), "");
        }

        assertThat(shell.sh(run).expect(0).err()).contains("reused 0");
    }

    @Test
    void theReportStillSaysHowSplittingSampled() {
        commands.run("report @splitting").expect(0);

        assertThat(commands.read("splitting/report.html")).contains("multilevel splitting, with 500 samples a level");
    }

    @Test
    void thePackIsReproducedWithItsPluginItsDataFileAndItsFailure() {
        String verdict = commands.run("reproduce @packed.zip --out @both --allow-commands")
                .expect(0)
                .out();
        commands.run("export @both/packed --to @again.csv").expect(0);

        assertThat(verdict).contains("The study is reproduced.", "failed in both runs");
        assertHasColumnsOf(commands.read("packed.csv"), commands.read("again.csv"));
    }
}
