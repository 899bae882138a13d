package org.relaylab.studies;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.testing.Shell;

/** However a study is split, interrupted or ordered, its trials come out the same to the byte. */
class SameNumbersIT {
    @TempDir
    static Path folder;

    private static Shell shell;
    private static String oneThread;

    @BeforeAll
    static void runOnOneThread() throws IOException {
        shell = Studies.setUp(folder);
        shell.sh("relaylab run study.yaml --threads 1 --out one").expect(0);
        oneThread = Studies.export(shell, "one");
        assertThat(oneThread).hasLineCount(1 + 2 * 300 * 3);
    }

    private static void assertSameAsOneThread(String results) {
        assertThat(Studies.export(shell, results)).isEqualTo(oneThread);
        for (String table : List.of("summary.csv", "comparison.csv")) {
            assertThat(folder.resolve(results).resolve(table))
                    .hasSameBinaryContentAs(folder.resolve("one").resolve(table));
        }
    }

    @Test
    void onSevenThreads() {
        shell.sh("relaylab run study.yaml --threads 7 --out seven").expect(0);

        assertSameAsOneThread("seven");
    }

    @Test
    void onTwoThreadsFromTheEffectiveExperiment() {
        shell.sh("relaylab run one/experiment.yaml --threads 2 --out two").expect(0);

        assertSameAsOneThread("two");
    }

    @Test
    void inThreeShardsMerged() {
        shell.sh("relaylab run study.yaml --shard 0/3; relaylab run study.yaml --shard 2/3")
                .expect(0);
        String merge = "relaylab merge results/study-shard-* --out merged";
        assertThat(shell.sh(merge).expect(1).err()).contains("missing or unfinished: 1/3.");

        shell.sh("relaylab run study.yaml --shard 1/3; " + merge).expect(0);

        assertSameAsOneThread("merged");
    }

    @Test
    void withTheAllocatorsReversed() {
        shell.relaylab(
                        "run",
                        "study.yaml",
                        "--out",
                        "reversed",
                        "--set",
                        "allocators=[equal-power, joint, {type: composed, label: mine, pairing: shuffle}]")
                .expect(0);

        assertThat(Studies.export(shell, "reversed").lines().sorted().toList())
                .isEqualTo(oneThread.lines().sorted().toList());
    }

    @Test
    void afterSeveralKills() throws IOException, InterruptedException {
        Random moments = new Random(9);
        for (int kill = 0; kill < 3; kill++) {
            Process run = Studies.startSlowly(shell, folder.resolve("killed"));
            Thread.sleep(moments.nextInt(700));
            assertThat(run.destroyForcibly().waitFor()).isEqualTo(128 + 9);
        }

        assertThat(shell.sh("relaylab run study.yaml --out killed").expect(0).err())
                .containsPattern("reused [1-9]");
        assertSameAsOneThread("killed");
    }

    @Test
    void afterAnInterruptionDuringWhichTheFolderIsRefusedToOthers() throws IOException, InterruptedException {
        Path results = folder.resolve("interrupted");
        Process run = Studies.startSlowly(shell, results);
        try {
            assertThat(shell.sh("relaylab run study.yaml --out interrupted")
                            .expect(2)
                            .err())
                    .contains("in use by another run");
        } finally {
            // Java treats this as it does Ctrl-C, which a process in the background may have been told to ignore.
            run.destroy();
        }

        assertThat(run.waitFor()).isEqualTo(128 + 15);
        assertThat(Studies.log(results)).content().contains("Interrupted", "PARTIAL");
        assertThat(results.resolve("summary.csv")).content().containsPattern("\n5,joint,rate,\\d");
        assertThat(results.resolve("manifest.json")).content().contains("\"partial\" : true");
        shell.sh("relaylab run study.yaml --out interrupted").expect(0);
        assertSameAsOneThread("interrupted");
    }

    @Test
    void afterTheDiskTookNoMore() {
        Shell.Result full =
                shell.sh("ulimit -f 8; relaylab run study.yaml --out full").expect(1);
        assertThat(full.err())
                .contains(".trials: ", "Trials that were stored are kept")
                .doesNotContain("Exception");

        assertThat(shell.sh("relaylab run study.yaml --out full").expect(0).err())
                .containsPattern("reused [1-9]")
                .doesNotContain("damaged");
        assertSameAsOneThread("full");
    }
}
