package org.relaylab.studies;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.testing.Shell;

class ResultFolderIT {
    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void setUp() throws IOException {
        shell = Studies.setUp(folder);
    }

    private static List<String> rows(String export, String allocator) {
        return export.lines().filter(row -> row.contains("," + allocator + ",")).toList();
    }

    @Test
    void aRebuiltPluginCostsOnlyItsOwnTrialsAndItsOldNumbersAreGone() throws IOException {
        Studies.pairing("other", "other").writeTo(folder.resolve("other.jar"));
        String run = "relaylab run study.yaml --plugins other.jar --set trials=20 --set allocators='["
                + "{type: composed, label: mine, pairing: shuffle}, {type: composed, label: theirs, pairing: other}, joint]' --out ";
        shell.sh(run + "a").expect(0);
        String before = Studies.export(shell, "a");

        Studies.pairing("shuffle", "second").writeTo(shell.home().resolve(".relaylab/plugins/shuffle.jar"));

        assertThat(shell.sh("relaylab replay a --trial 0").expect(0).err())
                .contains("inputs/shuffle.jar is used in place of")
                .doesNotContain("other.jar", "differs");
        assertThat(shell.with("BROKEN", "other").sh(run + "a").expect(0).err())
                .contains("Computed 40 allocations; reused 80");
        String after = Studies.export(shell, "a");
        assertThat(rows(after, "mine")).hasSize(40).doesNotContainAnyElementsOf(rows(before, "mine"));
        assertThat(rows(after, "theirs")).isEqualTo(rows(before, "theirs"));
    }

    @Test
    void replayGivesTheStoredRatesAndReportRedoesTheTables() throws IOException {
        shell.sh("relaylab run study.yaml --set trials=20 --out a").expect(0);
        String export = Studies.export(shell, "a");

        Shell.Result replay =
                shell.sh("relaylab replay a --point 1 --trial 17 --json").expect(0);

        assertThat(replay.err()).isEmpty();
        assertThat(replay.out().lines().toList()).hasSize(3).allSatisfy(line -> {
            JsonNode shown = new ObjectMapper().readTree(line);
            String stored = rows(export, shown.get("allocator").asText()).get(20 + 17);
            assertThat(shown.get("rate").asDouble()).isEqualTo(Double.parseDouble(stored.split(",", -1)[3]));
            assertThat(shown.get("pairing")).hasSize(8);
        });
        shell.sh("""
                mv a/summary.csv a/report.html .
                rm -r .home/.relaylab a/figures
                relaylab report a
                cmp summary.csv a/summary.csv
                cmp report.html a/report.html
                test -s a/figures/rate.png
                """).expect(0);
    }

    @Test
    void aFailureComesWithTheCommandThatShowsItsStackTrace() {
        Shell broken = shell.with("BROKEN", "shuffle");
        String messages = broken.sh("relaylab run study.yaml --set trials=5 --out \"Ann's results\"")
                .expect(1)
                .err();
        assertThat(messages).containsOnlyOnce("out of order").contains("mine failed in 10 trials", "shuffle.jar");

        String command = messages.replaceFirst("(?s).*See it again: ([^\n]*).*", "$1");

        assertThat(broken.sh(command).expect(1).out())
                .contains("IllegalStateException", "at stranger.Shuffle.pair(Shuffle.java:13)");
    }
}
