package org.relaylab.studies;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.documents.io.FileTrees;
import org.relaylab.results.pack.PackedStudy;
import org.relaylab.results.study.Plan;
import org.relaylab.testing.Built;
import org.relaylab.testing.Programs;
import org.relaylab.testing.Shell;

/** A study with a JAR, a Python model and a measured channel, after its author's folder is gone. */
class PackIT {
    private static final String AUTHOR = "author's folder";

    @TempDir
    static Path folder;

    private static Shell reviewer;

    @BeforeAll
    static void runPackAndDelete() throws IOException {
        Programs.require("python3");
        Path project = folder.resolve(AUTHOR);
        Files.createDirectories(project.resolve("model"));
        Studies.pairing("shuffle", "first").writeTo(project.resolve("shuffle.jar"));
        Files.writeString(project.resolve("csi.csv"), "0.8+0.1i,0.7-0.4i\n1.2-0.5i,0.9+0.3i\n0.3+0.2i,1.1-0.6i\n");
        Files.writeString(project.resolve("model/watts.txt"), "0.004");
        Files.writeString(project.resolve("model/model.py"), """
                import json, os, pathlib, sys
                watts = float(pathlib.Path(__file__).with_name("watts.txt").read_text())
                watts *= float(os.environ.get("SCALE", 1))
                for line in sys.stdin:
                    first = json.loads(line)["gains"]["sourceRelay"][0]
                    if sys.argv[1] == "broken":
                        raise ValueError("no weights in " + os.getcwd())
                    powers = [watts * gain / max(first) for gain in first]
                    answer = {"pairing": [0, 1], "relay": [0, 0], "sourcePower": powers, "relayPower": powers}
                    print(json.dumps(answer), flush=True)
                """);
        Files.writeString(project.resolve("study.yaml"), """
                plugins: [shuffle.jar]
                trials: 3
                network: {relays: 1, subcarriers: 2}
                channel: {type: measured, file: csi.csv}
                power: {perNode: 10 dBm}
                allocators:
                  - {type: composed, label: mine, pairing: shuffle}
                  - {type: external, label: model, command: [python3, model/model.py, sound, model/watts.txt]}
                  - {type: external, label: broken, command: [python3, model/model.py, broken]}
                  - equal-power
                metrics: [rate, time]
                """);
        Shell author = Shell.in(project).with("HOME", project.toString());
        author.sh("relaylab run study.yaml --allow-commands --threads 1 --out \"$PWD/results/a\"")
                .expect(1);
        author.sh("relaylab pack results/a --to ../study.zip && mv results/a ../moved")
                .expect(0);
        FileTrees.delete(project);
        reviewer = Shell.in(folder);
    }

    @Test
    void noFileOfTheFolderShowsWhereItWasMade() throws IOException {
        assertThat(folder.resolve("moved/report.html")).content().contains("no weights in", "replay . --point");
        for (Path file : FileTrees.files(folder.resolve("moved"))) {
            try (InputStream raw = Files.newInputStream(file);
                    InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
                assertThat(new String(in.readAllBytes(), ISO_8859_1))
                        .as(file.toString())
                        .doesNotContain(
                                "s folder/",
                                folder.toString(),
                                Built.installation().toString());
            }
        }
    }

    @Test
    void aMovedFolderIsMergedReplayedAndRunAgain() {
        reviewer.sh("relaylab merge moved --out other/merged").expect(1);

        assertThat(reviewer.sh("relaylab replay other/merged --trial 1 --allocator model --allow-commands")
                        .expect(0)
                        .err())
                .isEmpty();
        // Three trials had failed, and the model's three are checked before they are reused.
        assertThat(reviewer.sh("cp -R moved copy && relaylab run copy/experiment.yaml --out copy --allow-commands")
                        .expect(1)
                        .err())
                .contains("Computed 6 allocations; reused 9");
    }

    @Test
    void theStudyIsReproducedOnceItsCodeIsAllowed() {
        assertThat(reviewer.sh("relaylab reproduce study.zip").expect(2).err())
                .contains("the plugin inputs/shuffle.jar", "[python3, inputs/model/model.py,", "--allow-commands");
        assertThat(folder.resolve("results/study-reproduced/again")).doesNotExist();

        assertThat(reviewer.sh("relaylab reproduce study.zip --allow-commands")
                        .expect(0)
                        .out())
                .contains("The study is reproduced.", "identical: 9 values", "not compared: time")
                .doesNotContain("rounding");
    }

    @Test
    void roundingIsToldFromADifference() {
        String command = "relaylab reproduce study.zip --allow-commands --out scaled";

        assertThat(reviewer.with("SCALE", "1.00000000001").sh(command).expect(0).out())
                .contains("identical: 6 values", "equal but for rounding: 3 values");
        assertThat(reviewer.with("SCALE", "1.00001").sh(command).expect(1).out())
                .contains("NOT reproduced", "rate of model, in 3 trials. The first is trial 0");
    }

    @Test
    void aChangedFileIsNamedAndNothingRuns() throws IOException {
        Path changed = Files.copy(folder.resolve("study.zip"), folder.resolve("changed.zip"));
        try (FileSystem zip = FileSystems.newFileSystem(changed)) {
            Files.writeString(zip.getPath("inputs/model/watts.txt"), "0.005");
        }

        assertThat(reviewer.sh("relaylab reproduce changed.zip --allow-commands")
                        .expect(2)
                        .err())
                .contains("inputs/model/watts.txt has changed");
        assertThat(folder.resolve("results/changed-reproduced/again")).doesNotExist();
    }

    @Test
    void sweptFilesOfOneNameKeepApartWithoutTheirWholePaths() {
        reviewer.sh("""
                mkdir day night
                echo 1,2 > day/csi.csv
                echo 3,1 > night/csi.csv
                echo '{trials: 2, network: {relays: 1, subcarriers: 2}, power: {perNode: 1 W}, allocators: [equal-power],
                  channel: {type: measured, file: day/csi.csv}, sweep: {channel.file: [day/csi.csv, night/csi.csv]}}' > swept.yaml
                relaylab run swept.yaml
                relaylab pack results/swept --to swept.zip
                rm -r day night
                relaylab reproduce swept.zip
                """).expect(0);

        assertThat(folder.resolve("results/swept/summary.csv"))
                .content()
                .contains("\nday/csi.csv,", "\nnight/csi.csv,");
    }

    @Test
    void aPackHoldsOnlyWhatTheLatestExperimentNeedsAndNothingPrivate() throws IOException {
        Files.writeString(folder.resolve("noisy.py"), "import sys; sys.exit('my secret')");
        reviewer.sh("""
                echo '{trials: 2, network: {relays: 1, subcarriers: 2}, power: {perNode: 1 W}}' > mine.yaml
                relaylab run mine.yaml --set 'allocators=[joint, symbol-based]' --set 'metrics=[rate, power]'
                echo 'my secret' > results/mine/figures/notes.txt
                relaylab run mine.yaml --allow-commands \\
                  --set 'allocators=[joint, {type: external, command: [python3, noisy.py, --cache=/data/my-secret/cache]}]'
                """).expect(1);
        assertThat(folder.resolve("results/mine/report.html")).content().contains("my secret", "my-secret");

        assertThat(reviewer.sh("relaylab pack results/mine --to mine.zip")
                        .expect(0)
                        .err())
                .contains("--cache=.../cache");

        Path unpacked = folder.resolve("unpacked");
        PackedStudy study = PackedStudy.unpack(folder.resolve("mine.zip"), unpacked);
        Plan.Point point = study.description().plan().points().get(0);
        assertThat(unpacked.resolve("trials").toFile().list((parent, name) -> name.endsWith(".trials")))
                .hasSize(2);
        assertThat(study.store().read(point, 0, 1).get(1).rate().failure(0))
                .contains("status 1")
                .doesNotContain("secret");
        assertThat(study.description().toString()).doesNotContain("secret");
        assertThat(study.store().read(point, 0, 2).get(0).settled()).isEqualTo(2);
        assertThat(unpacked.resolve("figures/rate.pdf")).exists();
        for (Path file : FileTrees.files(unpacked)) {
            assertThat(Files.readString(file, ISO_8859_1).contains("secret") && !file.endsWith("noisy.py"))
                    .as(file.toString())
                    .isFalse();
        }
    }

    @Test
    void aFolderWithNoCopiesOfItsInputsIsPackedOnceTheyAreFound() {
        reviewer.sh("cp -R \"$RELAYLAB_CHECKOUT/distribution/src/test/released/format-1/folder\" old")
                .expect(0);

        // Its JAR is no longer where it was, until its author supplies it.
        assertThat(reviewer.sh("relaylab pack old --to old.zip").expect(2).err())
                .contains("old/inputs/reverse.jar: this input is missing");
        reviewer.sh("""
                mkdir old/inputs
                cp "$RELAYLAB_CHECKOUT/distribution/src/test/released/format-1/reverse.jar" old/inputs
                relaylab pack old --to old.zip
                """).expect(0);

        // joint's price search has another stopping rule than in that release. All other values are as they were.
        Shell.Result again =
                reviewer.sh("relaylab reproduce old.zip --allow-commands").expect(1);
        assertThat(again.err()).contains("It was computed by");
        assertThat(again.out().lines().filter(line -> line.contains("The first is trial")))
                .isNotEmpty()
                .allMatch(line -> line.contains(" of joint, in "));
    }
}
