package org.relaylab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.documents.text.Digits;
import org.relaylab.files.arrays.ArrayWriter;
import org.relaylab.host.plugins.Installation;
import org.relaylab.testing.Shell;
import org.relaylab.testing.TestJar;

/** Rare outage by splitting, through every command that meets it. */
class SplittingIT {
    private static final String EXPERIMENT = """
            sampling: {type: splitting, samples: 200}
            trials: 4
            network: {relays: 2, subcarriers: 1, directLink: false}
            geometry: line
            pathLoss: fixed
            channel: flat
            protocol: df
            power: {snr: 20 dB}
            allocators: [{type: composed, selection: max-min, pairing: identity, power: equal, label: best}]
            metrics: [{type: outage, target: 1 bit/s/Hz}]
            """;

    private static final String PLUGIN = """
            package stranger;

            import java.util.List;
            import org.relaylab.api.*;

            public final class Moody implements Plugin, Pairing {
                static int calls;

                public List<Extension<?>> extensions() {
                    return List.of(Extension.of(Pairing.class, "moody", "Has a fault.", Moody::new));
                }

                public int[] pair(Problem problem, Choice choice) {
                    FAULT
                    return new int[] {0};
                }
            }
            """;

    private Commands commands;

    /** A row of {@code summary.csv}. */
    private record Row(double mean, double low, double high) {
        double halfWidth() {
            return (high - low) / 2;
        }
    }

    @BeforeEach
    void writeTheExperiment(@TempDir Path folder) {
        commands = new Commands(folder);
        commands.write("rare.yaml", EXPERIMENT);
    }

    private Shell.Result run(String folder, String... settings) {
        return commands.run(
                "run @rare.yaml --out @" + folder,
                Arrays.stream(settings).map(setting -> "--set=" + setting).toArray(String[]::new));
    }

    private Row row(String folder, int index) {
        String line = commands.read(folder + "/summary.csv").split("\n", -1)[1 + index];
        List<Double> numbers = Arrays.stream(line.replaceFirst(".*,outage,", "").split(",", -1))
                .map(Double::valueOf)
                .toList();
        return new Row(numbers.get(0), numbers.get(1), numbers.get(2));
    }

    private String export(String folder) {
        commands.run("export @" + folder + " --to @trials.csv").expect(0);
        return commands.read("trials.csv");
    }

    private void addFault(String fault) throws IOException {
        TestJar.compile(PLUGIN.replace("FAULT", fault))
                .writeTo(commands.folder().resolve("moody.jar"));
        commands.write("rare.yaml", EXPERIMENT.replace("identity", "moody") + "plugins: [moody.jar]\n");
    }

    /** The outage of decode-and-forward at 1 bit/s/Hz, over one relay whose hops have this mean SNR. */
    private static double outageOfOneRelay(double decibels) {
        return -Math.expm1(-2 * 3 / Math.pow(10, decibels / 10));
    }

    @Test
    void diversityAgreesWithTheClosedFormNearOneInABillion() {
        commands.run("run diversity --out @out --set sweep.network.relays=[4] --set sweep.power.snr=[30dB]")
                .expect(0);

        Row row = row("out", 0);
        double expected = Math.pow(outageOfOneRelay(30), 4);
        assertThat(row.halfWidth()).isLessThan(0.25 * expected);
        assertThat(row.mean()).isCloseTo(expected, within(2 * row.halfWidth()));
    }

    @Test
    void theOverlayOfDiversityIsTheClosedForm() throws IOException {
        String check = commands.run("check diversity").expect(0).out();
        Path overlay = Installation.current().home().resolve("experiments/diversity-theory.csv");
        List<String> rows = Files.readAllLines(overlay);
        assertThat(check).contains("diversity-theory.csv", "target: 1 bit/s/Hz");

        assertThat(rows).hasSize(30).first().isEqualTo("snr [dB],1 relay,2 relays,4 relays");
        for (int decibels = 4; decibels <= 32; decibels++) {
            String[] cells = rows.get(decibels - 3).split(",", -1);
            assertThat(Integer.parseInt(cells[0])).isEqualTo(decibels);
            for (int column = 1; column <= 3; column++) {
                assertThat(Double.parseDouble(cells[column]))
                        .isCloseTo(Math.pow(outageOfOneRelay(decibels), 1 << (column - 1)), withinPercentage(1e-3));
            }
        }
    }

    @Test
    void theReportAndTheFiguresNameTheMethodAndShowNoRates() {
        run("out", "allocators=[equal-power, symbol-based]").expect(0);

        assertThat(commands.read("out/report.html").replaceAll("(?s)<script>.*?</script>", ""))
                .contains("mean of 4 trials", "200 samples a level")
                .doesNotContain("Distribution (CDF)", "Worst trials", "is resolved", "Rate against", "same networks");
        assertThat(commands.read("out/figures/outage.tex")).contains("Estimated by multilevel splitting");
        assertThat(commands.folder().resolve("out/figures/rate.png")).doesNotExist();
    }

    @Test
    void theDrawsOfAWrapperMoveWithTheNetwork() {
        // A relay that is chosen from a worthless estimate is as good as the only one.
        run(
                        "out",
                        "trials=30",
                        "power.snr=35 dB",
                        "allocators=[{type: imperfect-csi, correlation: 0, allocator: {type: composed, power: equal}}]")
                .expect(0);

        Row row = row("out", 0);
        assertThat(row.halfWidth()).isLessThan(0.25 * outageOfOneRelay(35));
        assertThat(row.mean()).isCloseTo(outageOfOneRelay(35), within(2 * row.halfWidth()));
    }

    @Test
    void aChannelThatPicksFromAListIsRefusedBeforeTheRun() {
        commands.write("csi.csv", "1\n2\n1e-4\n");
        commands.write("rare.yaml", EXPERIMENT.replace("flat", "{type: measured, file: csi.csv}"));

        assertThat(run("out").expect(2).err()).contains("rare.yaml:6", "'measured'", "picks from a list");
    }

    @Test
    void anAddedPluginThatPicksFromAListWhileItSolvesGetsNoMean() throws IOException {
        addFault("problem.draws(\"mood\").index(100_000);");

        assertThat(run("out").expect(1).err()).contains("'moody' in moody.jar: it picks from a list", "Moody.java");
        assertThat(commands.read("out/summary.csv")).contains("best,outage,,,,0,4");
    }

    @Test
    void threadsShardsResumingAndOtherMetricsLeaveTheDigits() {
        commands.run("run @rare.yaml --out @whole --threads 1").expect(0);
        commands.run("run @rare.yaml --out @a --shard 0/2").expect(0);
        commands.run("run @rare.yaml --out @b --shard 1/2").expect(0);
        commands.run("merge @a @b --out @merged").expect(0);
        run(
                        "grown",
                        "trials=2",
                        "metrics=[{type: outage, target: 2 bit/s/Hz, label: high}, {type: outage, target: 1 bit/s/Hz}]")
                .expect(0);

        assertThat(run("grown").expect(0).err()).contains("Computed 2 estimates; reused 2");
        assertThat(export("merged")).isEqualTo(export("whole")).isEqualTo(export("grown"));
    }

    @Test
    void noStoredTrialServesAnotherSamplingOrAnotherTarget() {
        run("fresh").expect(0);
        run("out", "sampling=plain").expect(0);
        assertThat(run("out", "sampling.moves=4").expect(0).err()).contains("reused 0");
        assertThat(run("out", "metrics.outage.target=2 bit/s/Hz").expect(0).err())
                .contains("reused 0");

        assertThat(run("out").expect(0).err()).contains("reused 0");
        assertThat(export("out")).isEqualTo(export("fresh"));
    }

    @Test
    void itStopsAtAPrecisionAndAPackOfItIsReproduced() {
        run("out", "power.snr=15 dB", "trials={max: 1000, precision: 6%}").expect(0);

        assertThat(row("out", 0).halfWidth())
                .isLessThanOrEqualTo(0.06 * row("out", 0).mean());
        assertThat(export("out").lines().count() - 1).isBetween(31L, 200L);
        commands.run("pack @out --to @study.zip").expect(0);
        assertThat(commands.run("reproduce @study.zip --out @anew").expect(0).out())
                .contains("The study is reproduced");
    }

    @Test
    void replayShowsANetworkInOutageThatSolveCanRead() throws IOException {
        run("out").expect(0);
        double stored = Double.parseDouble(export("out").split("\n", -1)[4].split(",", -1)[2]);

        Shell.Result replay =
                commands.run("replay @out --trial 3 --networks @bad.jsonl").expect(0);
        assertThat(replay.err()).doesNotContain("differs");
        assertThat(replay.out()).contains("by splitting: outage " + Digits.rounded(stored, 6), "in outage");
        String solved = commands.run("solve @bad.jsonl --allocator joint --protocol df --json")
                .expect(0)
                .out();
        assertThat(new ObjectMapper().readTree(solved).get("rate").asDouble()).isLessThan(1);
    }

    @Test
    void aFailureInSomeTrialsLeavesNoMeanAndReplayGivesItsNetwork() throws IOException {
        String fault = "if (problem.network().sourceRelay(0, 0) * problem.budget().source() < 0.001)"
                + " throw new IllegalStateException(\"too weak\");";
        addFault(fault);
        Shell.Result run = run("out", "trials=30").expect(1);

        assertThat(run.err()).contains("too weak", "moody.jar");
        assertThat(run.out()).contains("no mean");
        assertThat(commands.read("out/summary.csv")).containsPattern("best,outage,,,,0,1?\\d\n");
        String trial = run.err().replaceFirst("(?s).*--trial (\\d+).*", "$1");
        assertThat(commands.run("replay @out --networks @bad.jsonl --trial " + trial)
                        .expect(1)
                        .out())
                .contains("too weak");
        assertThat(commands.run("solve @bad.jsonl --plugins @moody.jar --allocator", "{type: composed, pairing: moody}")
                        .status())
                .isEqualTo(1);
    }

    @Test
    void theTimeLimitIsForOneNetworkAndAChildProcessGivesTheSameDigits() throws IOException {
        run("quick", "trials=2").expect(0);
        // The first call in this process hangs. In a child process, a whole trial takes longer than the limit.
        String here =
                "ProcessHandle.current().pid() == " + ProcessHandle.current().pid() + "L";
        addFault("try { Thread.sleep(" + here + " ? 60_000 : ++calls % 150 == 0 ? 300 : 0); }"
                + " catch (InterruptedException e) { throw new IllegalStateException(e); }");

        assertThat(commands.run("run @rare.yaml --out @slow --threads 1 --set trials=2 --set timeLimit=1s")
                        .expect(1)
                        .err())
                .contains("failed in 1 trial", "time limit");
        assertThat(export("slow").split("\n", -1)[2]).isEqualTo(export("quick").split("\n", -1)[2]);
    }

    @Test
    void anOutageThatCannotHappenFailsAndIsNoZero() {
        commands.write("csi.csv", "2\n");
        commands.write("rare.yaml", EXPERIMENT.replace("flat", "{type: measured, file: csi.csv}"));

        assertThat(run("out").expect(1).err()).contains("failed in 4 trials", "no way down to the target");
        assertThat(commands.read("out/summary.csv")).contains("best,outage,,,,0,4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            metrics=[outage, rate]               | the metric 'rate' would be biased
            metrics=[unmet]                      | the metric 'unmet' would be biased
            metrics.outage.target=0 bit/s/Hz     | no rate is under 0
            keep=allocations                     | no one allocation to keep
            figures=[{kind: cdf}]                | which splitting does not keep
            sampling=spliting                    | Did you mean 'splitting'?
            sampling.samples=20                  | `samples`
            sampling={type: plain, moves: 3}     | moves
            sweep.sampling=[plain, splitting]    | cannot be swept
            """)
    void checkRefusesWhatSplittingCannotDo(String setting, String cause) {
        assertThat(commands.run("check @rare.yaml --set", setting).expect(2).err())
                .contains(cause);
    }

    @Test
    void networksAndAnswersFromFilesAreRefused() throws IOException {
        assertThat(commands.run("draw @rare.yaml --to @drawn.npz").expect(2).err())
                .contains("cannot be drawn before the run");
        commands.run("draw @rare.yaml --to @drawn.npz --set sampling=plain").expect(0);
        try (ArrayWriter answers = ArrayWriter.create(commands.folder().resolve("answers.npz"))) {
            answers.doubles("id", 1).set(0, 1);
            answers.doubles("relay", 1, 1).set(0, 0);
            answers.finish();
        }

        commands.write("stored.yaml", EXPERIMENT.replace("power: {snr: 20 dB}", "networks: drawn.npz"));
        assertThat(commands.run("check @stored.yaml").expect(2).err())
                .contains("stored.yaml:8", "cannot move those of a file");
        commands.write(
                "stored.yaml",
                EXPERIMENT.replaceFirst(
                        "allocators: .*",
                        "allocators: [{type: scaled, allocator: {type: stored, file: answers.npz, complete: true}}]"));
        assertThat(commands.run("check @stored.yaml").expect(2).err())
                .contains("stored.yaml:9", "only for networks that were drawn before the run");
    }
}
