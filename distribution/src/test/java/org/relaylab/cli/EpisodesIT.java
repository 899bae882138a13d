package org.relaylab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.testing.Shell;
import org.relaylab.testing.TestJar;

/** Episodes, through every command that meets them. */
class EpisodesIT {
    private static final String PLAIN = """
            trials: 6
            network: {relays: 2, subcarriers: 4}
            channel: itu-pedestrian-b
            power: {perNode: 10 dBm}
            allocators: [joint, equal-power]
            """;

    private static final String EXPERIMENT = PLAIN + """
            frames: {count: 40, doppler: {speed: 30 km/h, carrier: 2 GHz}}
            state:
              - {type: queues, load: 0.5 bit/s/Hz, buffer: 10}
              - {type: batteries, capacity: 50 µJ, harvest: 2 mW, probability: 0.5}
            metrics: [rate, throughput, delay, dropped]
            """;

    private static final String PLUGIN = """
            package stranger;
            import java.util.List;
            import org.relaylab.api.*;
            public final class Moody implements Plugin, Pairing {
                public List<Extension<?>> extensions() {
                    return List.of(Extension.of(Pairing.class, "moody", "Has a fault.", Moody::new));
                }
                public int[] pair(Problem problem, Choice choice) {
                    int frame = problem.frame().orElseThrow().number();
                    FAULT
                    return problem.draws("moody").permutation(4);
                }
            }
            """;

    private Commands commands;

    @BeforeEach
    void writeTheExperiment(@TempDir Path folder) {
        commands = new Commands(folder);
        commands.write("time.yaml", EXPERIMENT);
        commands.write("plain.yaml", PLAIN);
    }

    private Shell.Result run(String line, String... settings) {
        return commands.run(
                line, Arrays.stream(settings).map(setting -> "--set=" + setting).toArray(String[]::new));
    }

    private String export(String folder) {
        commands.run("export @" + folder + " --to @trials.csv").expect(0);
        return commands.read("trials.csv");
    }

    private void addFault(String fault) throws IOException {
        TestJar.compile(PLUGIN.replace("FAULT", fault))
                .writeTo(commands.folder().resolve("moody.jar"));
        commands.write(
                "time.yaml",
                EXPERIMENT.replace("joint,", "{type: composed, pairing: moody},") + "plugins: [moody.jar]\n");
    }

    private static List<JsonNode> json(String lines) throws IOException {
        return new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(lines)
                .readAll();
    }

    @Test
    void checkGivesTheSizeInFramesAndPrintsTheSameExperiment() {
        String printed = run("check @time.yaml", "sweep.frames.count=[40, 1000]")
                .expect(0)
                .out();
        commands.write("again.yaml", printed);

        assertThat(printed).contains("2 allocators on 12 episodes at 2 sweep points: 6,864 frames for each allocator");
        assertThat(run("check @again.yaml").expect(0).out()).isEqualTo(printed);
    }

    @Test
    void aNumberAloneIsTheCountAndThirtyEpisodesAreTheDefault() {
        commands.write("short.yaml", PLAIN.replace("trials: 6", "frames: 100"));

        assertThat(run("check @short.yaml", "frames.doppler=0 Hz").expect(0).out())
                .contains("on 30 episodes: 3,300 frames");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time  | sampling=splitting                  | cannot move an episode. Remove `sampling`, or remove `frames`
            time  | networks=networks.jsonl             | no fading that could go on in time
            time  | keep=allocations                    | no one allocation to keep
            time  | power={total: 10 dBm}               | time.yaml:9: state 'batteries': a battery belongs to one node
            time  | frames.doppler=501 Hz               | frames of 1 ms can follow at most half their rate, 500.0 Hz
            time  | frames.length=10 ms                 | time.yaml:6: `doppler` is 55.59 Hz
            time  | frames.doppler=3 km/h               | {speed: 3 km/h, carrier: 2 GHz}
            time  | frames.doppler={speed: 3 km/h}      | `doppler` has no `carrier`
            time  | frames.doppler=-1 Hz                | 0 or more
            time  | frames.count=10000001               | Use 1 to 10,000,000
            time  | frames={length: 1 ms}               | `frames` has no `count`
            time  | doppler=10 Hz                       | it belongs inside `frames`
            time  | channel={type: measured, file: h.csv} | draws no normal number, so under `doppler` it would stand still
            time  | state.0.load=[1 bit/s/Hz, 0, 0]     | load lists 3 values, but `users` is 1
            time  | state.0.load=1e7 bit/s/Hz           | over a million packets
            time  | state.0.packet=100 B                | Use one of: bit, kbit, Mbit, byte
            time  | state.0.buffer=0                    | Give at least 1 packet
            time  | state.1.probability=0               | above 0 and at most 1
            time  | state.1={type: queues, load: 0}     | has the array `backlog`, and so has an earlier one
            time  | state=[]                            | it measures queues, and the experiment has none
            plain | metrics=delay                       | Add `frames: {count: 2000}` and `state:
            plain | state={type: queues, load: 0}       | the experiment has no `frames`
            """)
    void whatDoesNotFitIsRefusedBeforeTheRun(String file, String setting, String message) {
        commands.write("h.csv", "1,0.5,2,1\n0.3,1,1,2\n1,1,0.2,1\n2,1,1,1\n1,3,1,1\n");
        String[] parts = setting.split("=", 2);
        boolean namesFile = parts[1].contains(".csv") || parts[1].contains(".jsonl");
        run("draw @plain.yaml --to @networks.jsonl").expect(0);
        if (namesFile) {
            commands.write("time.yaml", EXPERIMENT.replaceFirst("channel: .*", parts[0] + ": " + parts[1]));
        }

        Shell.Result result = namesFile ? run("check @time.yaml") : run("check @" + file + ".yaml", setting);

        assertThat(result.expect(2).err()).contains(message);
    }

    @Test
    void anEpisodeOfOneFrameIsThePlainTrial() {
        String allocators = "allocators=[joint, {type: composed, pairing: random}]";
        String metrics = "metrics=[rate, bound, power]";
        run("run @plain.yaml --out @plain", allocators, metrics).expect(0);
        run("run @plain.yaml --out @one", allocators, metrics, "frames={count: 1, doppler: 9 Hz}")
                .expect(0);

        assertThat(export("one")).hasLineCount(1 + 12).isEqualTo(export("plain"));
    }

    @Test
    void drawWritesEveryFrameInOrderAndReplayShowsAnyOfThem() throws IOException {
        run("draw @time.yaml --to @frames.jsonl").expect(0);
        run("draw @time.yaml --to @frames.npz").expect(0);
        run("draw @plain.yaml --to @plain.jsonl").expect(0);
        run("run @time.yaml --out @out").expect(0);
        Shell.Result replay = run("replay @out --trial 2 --frame 17 --allocator joint --networks @met.jsonl")
                .expect(0);

        List<JsonNode> frames = json(commands.read("frames.jsonl"));
        assertThat(frames).hasSize(6 * 44);
        assertThat(frames.get(2 * 44 + 17).get("drawn").toString()).contains("\"trial\":2", "\"frame\":17");
        assertThat(frames.get(2 * 44).get("gains"))
                .isEqualTo(json(commands.read("plain.jsonl")).get(2).get("gains"));
        assertThat(frames.get(2 * 44 + 17).get("gains"))
                .isEqualTo(json(commands.read("met.jsonl")).get(0).get("gains"));
        assertThat(replay.out()).contains("joint over the episode (rate ", "frame 17:", "backlog = [", "energy = [");
        assertThat(replay.err()).doesNotContain("differs");
        assertThat(run("solve @frames.npz --allocator equal-power --json")
                        .expect(0)
                        .out())
                .hasLineCount(6 * 44);
        assertThat(run("replay @out --trial 0").expect(0).out()).contains("frame 4:");
        assertThat(run("replay @out --trial 0 --frame 44").expect(2).err()).contains("0 to 43");
    }

    @Test
    void theDigitsAreTheSameOnAnyThreadsInShardsAndFromAPack() {
        run("run @time.yaml --out @one --threads 1").expect(0);
        run("run @time.yaml --out @three --threads 3").expect(0);
        run("run @time.yaml --out @a --shard 0/2").expect(0);
        run("run @time.yaml --out @b --shard 1/2").expect(0);
        run("merge @a @b --out @merged").expect(0);
        run("pack @one --to @study.zip").expect(0);

        assertThat(export("one"))
                .hasLineCount(1 + 12)
                .isEqualTo(export("three"))
                .isEqualTo(export("merged"));
        assertThat(commands.read("merged/summary.csv")).isEqualTo(commands.read("one/summary.csv"));
        run("reproduce @study.zip --out @again").expect(0);
    }

    @Test
    void anAddedMetricIsMeasuredOnTheFramesAndAChangedStateIsComputedAgain() {
        String more = "metrics=[rate, {type: outage, target: 3 bit/s/Hz}]";
        run("run @time.yaml --out @out", "metrics=rate").expect(0);
        run("run @time.yaml --out @out", more).expect(0);
        run("run @time.yaml --out @fresh", more).expect(0);

        assertThat(export("out")).isEqualTo(export("fresh"));
        assertThat(run("run @time.yaml --out @out", more).err()).contains("Computed 0 episodes; reused 12");
        for (String change : List.of("state.1.harvest=1 mW", "frames.warmUp=5", "frames.doppler.speed=3 km/h")) {
            assertThat(run("run @time.yaml --out @out", more, change).err()).contains("Computed 12 episodes");
        }
    }

    @Test
    void anUnstableQueueIsCountedInEveryTable() {
        Shell.Result result = run(
                        "run @time.yaml --out @out",
                        "state={type: queues}",
                        "metrics=[delay, throughput]",
                        "sweep.state.load=[0.1 bit/s/Hz, 20 bit/s/Hz]")
                .expect(0);

        assertThat(result.out()).contains("- (6 unstable)", "a queue keeps growing");
        assertThat(commands.read("out/summary.csv")).contains("failed,unstable\n", "20,joint,delay,,,,0,0,6\n");
        assertThat(commands.read("out/comparison.csv")).containsPattern("20,joint,equal-power,delay,,.*,6\n");
        assertThat(commands.read("out/report.html")).contains("6 unstable", "unstable at 1 point", "on 6 episodes");
        assertThat(export("out")).contains("Infinity");
    }

    @Test
    void aProgramThatUnderstandsTimeGetsTheFrameAndTheStates() throws IOException {
        commands.write("log.sh", """
                while read -r line; do
                  printf '%s\\n' "$line" >> "$1"
                  echo '{"relay": [0, 1, 0, 1]}'
                done
                """);
        for (String skill : List.of("time", "users")) {
            String command = "[sh, %s, %s]"
                    .formatted(
                            commands.folder().resolve("log.sh"),
                            commands.folder().resolve(skill));
            run(
                            "run @time.yaml --allow-commands --threads 1 --out @out",
                            "trials=1",
                            "allocators={type: external, command: %s, complete: true, understands: [%s]}"
                                    .formatted(command, skill))
                    .expect(0);
        }

        JsonNode line = json(commands.read("time")).get(9);
        assertThat(line.get("frame").asInt()).isEqualTo(9);
        assertThat(line.get("state").fieldNames()).toIterable().contains("backlog", "energy");
        assertThat(line.at("/state/energy")).hasSize(2);
        assertThat(commands.read("users")).contains("gains").doesNotContain("frame", "state");
    }

    @Test
    void theTimeLimitIsThatOfAFrameAndAFrameThatHangsCostsOnlyItsAllocator() throws IOException {
        addFault("java.util.concurrent.locks.LockSupport.parkNanos(20_000_000);");
        run("run @time.yaml --out @slow", "timeLimit=500 ms", "trials=1").expect(0);
        addFault("while (frame == 30) { problem.checkpoint(); }");
        Shell.Result hung = run("run @time.yaml --out @hung", "timeLimit=500 ms", "trials=1");

        assertThat(hung.expect(1).err() + hung.out())
                .contains("composed failed in 1 trial: in frame 30, ", "time limit");
        assertThat(commands.read("hung/summary.csv")).containsPattern("equal-power,rate,\\d");
    }

    @Test
    void afterAFrameThatNeverReturnsTheOtherEpisodesHaveTheSameDigitsInAChildProcess() throws IOException {
        addFault(
                "if (frame == 30 && problem.draws(\"hang\").index(2) == 0) while (System.getenv(\"HANG\") != null) {}");
        run("run @time.yaml --out @whole").expect(0);

        Shell.in(commands.folder())
                .with("HANG", "yes")
                .relaylab("run", "time.yaml", "--out=hung", "--set=timeLimit=1 s")
                .expect(1);

        List<String> finished =
                export("hung").lines().filter(line -> !line.endsWith(",,,,")).toList();
        assertThat(finished)
                .hasSizeBetween(1 + 7, 1 + 11)
                .isSubsetOf(export("whole").lines().toList());
    }

    @Test
    void aLongEpisodeShowsProgressAndEndsAtCtrlC() throws Exception {
        Path log = commands.folder().resolve("log");
        Process process = Shell.in(commands.folder())
                .relaylabProcess("run", "time.yaml", "--set=trials=1", "--set=frames.count=3000000")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            while (process.isAlive() && !Files.readString(log).contains("% done")) {
                Thread.sleep(50);
            }
            process.destroy();

            assertThat(process.waitFor(30, TimeUnit.SECONDS)).isTrue();
            assertThat(Files.readString(log)).contains("% done", "Computed 0 episodes", "Interrupted");
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void aRunThatWasKilledInAnEpisodeGoesOnToTheSameDigits() throws Exception {
        addFault("if (System.getenv(\"SLOW\") != null) java.util.concurrent.locks.LockSupport.parkNanos(30_000_000);");
        Path trials = commands.folder().resolve("killed/trials");
        Process process = Shell.in(commands.folder())
                .with("SLOW", "yes")
                .relaylabProcess("run", "time.yaml", "--threads=1", "--out=killed")
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        while (process.isAlive() && !hasTrials(trials)) {
            Thread.sleep(20);
        }
        process.destroyForcibly().waitFor();

        assertThat(run("run @time.yaml --out @killed").expect(0).err()).containsPattern("Computed [1-9].*reused [1-9]");
        run("run @time.yaml --out @whole").expect(0);
        assertThat(export("killed")).isEqualTo(export("whole"));
    }

    private static boolean hasTrials(Path folder) {
        File[] logs = folder.toFile().listFiles(file -> file.getName().endsWith(".trials") && file.length() > 0);
        return logs != null && logs.length > 0;
    }

    /** A leak of 100 bytes a frame would not fit. */
    @Test
    void aLongEpisodeFitsIntoASmallHeap() {
        Shell.in(commands.folder())
                .forLongCommands()
                .with("RELAYLAB_JAVA_OPTS", "-Xmx32m")
                .relaylab(
                        "run",
                        "time.yaml",
                        "--set=trials=1",
                        "--set=allocators=equal-power",
                        "--set=frames.count=300000",
                        "--set=figures=[]")
                .expect(0);
    }
}
