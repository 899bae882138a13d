package org.relaylab.clusters;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.api.Plugin;
import org.relaylab.clusters.plugin.Pairings;
import org.relaylab.testing.Built;
import org.relaylab.testing.Shell;

/** {@code --engine spark}, on a standalone cluster and in Spark's local mode. */
class SparkIT {
    private static final String ON_SPARK = "relaylab run study.yaml --out spark --engine spark --master ";
    private static final String LOCALLY = "relaylab run study.yaml --out local --threads 1";
    private static final String STUDY = """
            trials: 300
            network: {relays: 3, subcarriers: 8}
            channel: {type: taps, file: "Zoë's taps.csv"}
            allocators: [{type: composed, pairing: shuffled}, joint]
            metrics: [rate, bound]
            sweep: {power.perNode: [0 dBm, 10 dBm]}
            """;

    private static Spark spark;

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeAll
    static void installSpark(@TempDir Path home) throws IOException {
        spark = Spark.installIn(home);
    }

    @BeforeEach
    void openShell() {
        shell = Shell.in(folder)
                .with("SPARK_HOME", spark.home().toString())
                .with("SPARK_CONF_DIR", spark.home().resolve("conf").toString())
                .with("SPARK_LOCAL_IP", Spark.LOOPBACK)
                .with("RELAYLAB_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    }

    @Test
    void aClusterThatLosesAWorkerMidwayGivesTheBytesOfOneThread() throws Exception {
        prepare(STUDY, "pairings.jar");
        try (Background master = Background.start(spark.master(), folder.resolve("master.log"))) {
            shell.sh(LOCALLY).expect(0);
            String url = master.awaitOutput("spark://[\\d.]+:\\d+(?=\\s)");
            try (Background run = start(shell, ON_SPARK + url)) {
                run.awaitOutput("Running ");
                // The workers are on this machine, but must do without its files.
                shell.sh("rm -r *taps.csv \"$HOME/.relaylab\"").expect(0);
                try (Background doomed = worker(url, "doomed");
                        Background survivor = worker(url, "survivor")) {
                    run.await("both workers are in a task", () -> isHeld(doomed) && isHeld(survivor));
                    run.await("trials are stored", this::hasStoredTrials);

                    doomed.kill();
                    Files.createFile(folder.resolve("open"));

                    assertThat(run.awaitStatus()).as(run.output()).isZero();
                    assertThat(run.output())
                            .contains("Computed 1,200 allocations")
                            .doesNotContain("INFO", "WARN");
                }
            }
        }
        assertThat(export("spark")).hasLineCount(1 + 1200).isEqualTo(export("local"));
    }

    @Test
    void anInterruptedRunKeepsItsTrials() throws Exception {
        prepare(STUDY, "pairings.jar");
        try (Background run = start(shell.with(Pairings.GATE, folder.toString()), ON_SPARK + "'local[2]'")) {
            run.await("a task is held, and trials are stored", () -> isHeld(run) && hasStoredTrials());
            List<ProcessHandle> driver = run.process().descendants().toList();
            try {
                // As with Ctrl-C, the driver gets the signal too.
                driver.forEach(ProcessHandle::destroy);
                run.process().destroy();

                run.awaitStatus();
                assertThat(run.output()).contains("Interrupted", "PARTIAL").doesNotContain("Spark stopped");
            } finally {
                driver.forEach(ProcessHandle::destroyForcibly);
            }
        }
        assertThat(shell.sh("relaylab run study.yaml --out spark").expect(0).err())
                .containsPattern("Computed [1-9][\\d,]* allocations; reused [1-9]");
    }

    @Test
    void allocationsAreKeptAndMeasuredAsInALocalRun() throws IOException {
        Files.writeString(folder.resolve("study.yaml"), """
                trials: 40
                network: {relays: 2, subcarriers: 4}
                power: {perNode: 10 dBm}
                allocators: [joint]
                keep: allocations
                """);
        String power = " --set metrics=power";
        shell.sh(LOCALLY + power).expect(0);
        shell.sh(ON_SPARK + "local").expect(0);

        assertThat(shell.sh(ON_SPARK + "local" + power).expect(0).err()).contains("Computed 0 allocations");
        assertThat(export("spark")).hasLineCount(1 + 40).isEqualTo(export("local"));
    }

    @Test
    void aWiderProblemAndItsUnmetTrialsAreAsInALocalRun() throws IOException {
        Files.writeString(folder.resolve("study.yaml"), """
                trials: 20
                network: {relays: 2, subcarriers: 4, users: 2}
                power: {perNode: 10 dBm}
                protocol: {type: improved, protocol: df}
                objective: {type: energy-efficiency, circuitPower: 0.1 W}
                minRate: 0.8 bit/s/Hz
                listeners: {primary: [900 m, 1.2 km]}
                limits: [{type: interference, listener: primary, most: 10 dB}]
                allocators: [joint, equal-power]
                metrics: [rate, worst-user-rate, unmet]
                """);
        Shell.Result local = shell.sh(LOCALLY).expect(0);
        Shell.Result remote = shell.sh(ON_SPARK + "local").expect(0);

        assertThat(remote.out())
                .containsPattern("[1-9]\\d* unmet")
                .isEqualTo(local.out().replace("in local", "in spark"));
        assertThat(export("spark")).hasLineCount(1 + 40).isEqualTo(export("local"));
    }

    @Test
    void estimatesBySplittingAreThoseOfALocalRun() throws IOException {
        Files.writeString(folder.resolve("study.yaml"), """
                sampling: {type: splitting, samples: 200}
                trials: 4
                network: {relays: 2, subcarriers: 2}
                power: {perNode: 20 dBm}
                allocators: [equal-power]
                metrics: [{type: outage, target: 2 bit/s/Hz}]
                """);
        shell.sh(LOCALLY).expect(0);
        shell.sh(ON_SPARK + "local").expect(0);

        assertThat(export("spark")).hasLineCount(1 + 4).isEqualTo(export("local"));
    }

    @Test
    void episodesAreThoseOfALocalRun() throws IOException {
        Files.writeString(folder.resolve("study.yaml"), """
                trials: 4
                frames: {count: 50, doppler: 20 Hz}
                network: {relays: 2, subcarriers: 2}
                power: {perNode: 20 dBm}
                state: [{type: queues, load: 30 bit/s/Hz}, {type: batteries, capacity: 50 uJ, harvest: 2 mW}]
                allocators: [equal-power]
                metrics: [throughput, delay]
                """);
        shell.sh(LOCALLY).expect(0);
        shell.sh(ON_SPARK + "local").expect(0);

        assertThat(export("spark")).hasLineCount(1 + 4).contains("Infinity").isEqualTo(export("local"));
    }

    @Test
    void precisionFailuresAndProgramsAreAsInALocalRun() throws Exception {
        prepare("""
                trials: {min: 20, max: 5000, precision: 4%}
                network: {relays: 2, subcarriers: 4}
                power: {perNode: 10 dBm}
                allocators:
                  - {type: composed, pairing: moody}
                  - {type: external, command: ./program}
                """, "a folder/pairings.jar");
        Files.writeString(folder.resolve("program"), """
                #!/bin/sh
                while read -r network; do
                  echo '{"pairing": [0,1,2,3], "relay": [0,0,0,0],' \\
                    '"sourcePower": [0.002,0.002,0.002,0.002], "relayPower": [0.002,0.002,0.002,0.002]}'
                done
                """);
        shell.sh("chmod +x program").expect(0);

        Shell.Result local = shell.sh(LOCALLY + " --allow-commands").expect(1);
        Shell.Result remote = shell.sh(ON_SPARK + "'local[2]' --allow-commands").expect(1);

        assertThat(remote.out()).isEqualTo(local.out().replace("in local", "in spark"));
        assertThat(remote.err()).contains("'moody' in a folder", "not today", "Pairings.java:");
        assertThat(export("spark")).isEqualTo(export("local"));
        assertThat(export("spark").lines().count()).isBetween(2 * 40L, 2 * 4000L);
    }

    @Test
    void aPluginThatHangsFailsOnlyItsOwnTrials() throws Exception {
        prepare("""
                trials: 30
                timeLimit: 2 s
                network: {relays: 2, subcarriers: 4}
                power: {perNode: 10 dBm}
                allocators: [{type: composed, pairing: stuck}, symbol-based]
                """, "pairings.jar");

        Shell.Result run = shell.sh(ON_SPARK + "local --debug").expect(1);

        assertThat(run.err()).contains("'stuck' in pairings.jar", "not tried", "INFO SparkContext");
        assertThat(run.out()).doesNotContain("INFO");
        assertThat(folder.resolve("spark/summary.csv"))
                .content()
                .containsPattern("(?m)^composed,rate,.*,0,30$")
                .containsPattern("(?m)^symbol-based,rate,.*,30,0$");
    }

    @Test
    void aDriverThatDiesEndsTheRunWithAMessage() throws Exception {
        prepare(STUDY.replace("shuffled", "fatal"), "pairings.jar");

        assertThat(shell.sh(ON_SPARK + "local").expect(1).err())
                .contains("Spark stopped the run: its driver ended with status 7", "the same command goes on")
                .doesNotContain("\tat ");
    }

    @Test
    void sparksOwnScriptIsUsedWhereThereIsOneAndItsComplaintIsShown() throws IOException {
        installOwnSpark("echo \"Error: no queue for $1 $2\" >&2; exit 3");

        assertRefused("SPARK_HOME=own", "--engine spark --master local", "status 3 (no queue for --master local)");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            UnsupportedOperationException: getSubject is not supported | does not run on Java 23 or later
            UnsupportedOperationException: getSubject is supported only if a security manager is allowed | does not run on Java 23 or later
            UnsupportedClassVersionError: org/relaylab/spark/driver/Driver | a Java that is too old
            """)
    void aSparkOnTheWrongJavaIsToldWhichToUse(String exception, String cause) throws IOException {
        installOwnSpark("echo 'Exception in thread \"main\" java.lang." + exception + "' >&2; exit 1");

        assertRefused("SPARK_HOME=own", "--engine spark --master local", cause + ". Point JAVA_HOME at Java 17");
    }

    private void installOwnSpark(String submit) throws IOException {
        shell.sh("mkdir -p own/bin own/jars; touch own/jars/spark-core_2.13-4.0.0.jar")
                .expect(0);
        Files.writeString(folder.resolve("own/bin/spark-submit"), "#!/bin/sh\n" + submit + "\n");
        shell.sh("chmod +x own/bin/spark-submit").expect(0);
    }

    @Test
    void aMasterThatDoesNotAnswerIsRefused() throws IOException {
        // A port that is ours, with nothing that listens on it.
        try (Socket reserved = new Socket()) {
            reserved.bind(new InetSocketAddress(InetAddress.getAllByName(Spark.LOOPBACK)[0], 0));
            String url = "spark://" + Spark.LOOPBACK + ":" + reserved.getLocalPort();

            assertRefused("", "--engine spark --master " + url, "no Spark master answers at " + url);
        }
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            env -u SPARK_HOME | --engine spark --master local             | SPARK_HOME, which is not set
            SPARK_HOME=.      | --engine spark --master local             | holds no Spark
            ''                | --engine spark                            | Spark needs a master
            ''                | --master local                            | Add --engine spark
            ''                | --engine sprak                            | Did you mean 'spark'?
            ''                | --engine spark --master 127.0.0.1:7077    | is no Spark master
            ''                | --engine spark --master local --threads 2 | spark.cores.max
            """)
    void aMistakeIsRefusedBeforeAnyFolderIsMade(String environment, String options, String message) {
        assertRefused(environment, options, message);
    }

    private void assertRefused(String environment, String options, String message) {
        Shell.Result run =
                shell.sh(environment + " relaylab run fig4 " + options).expect(2);

        assertThat(run.err()).contains(message).hasLineCount(1);
        assertThat(run.out()).isEmpty();
        assertThat(folder.resolve("results")).doesNotExist();
    }

    /** Writes an experiment and a tap table, and drops the plugin in under a name. */
    private void prepare(String study, String jar) throws IOException {
        Files.writeString(folder.resolve("study.yaml"), study);
        Files.writeString(
                Files.createDirectories(folder.resolve("META-INF/services")).resolve(Plugin.class.getName()),
                Pairings.class.getName());
        Path dropped = shell.home().resolve(".relaylab/plugins").resolve(jar);
        Files.createDirectories(dropped.getParent());
        shell.with("JAR", dropped.toString())
                .with(
                        "CLASSES",
                        Built.checkout()
                                .resolve("distribution/target/test-classes")
                                .toString())
                .sh("""
                        jar cf "$JAR" META-INF/services -C "$CLASSES" org/relaylab/clusters/plugin
                        printf 'delay [ns],power [dB]\\n0,0\\n400,-5\\n' >"$(printf 'Zo\\303\\253')'s taps.csv"
                        """)
                .expect(0);
    }

    private Background start(Shell in, String command) throws IOException {
        return Background.start(
                in.relaylabProcess().command("/bin/sh", "-c", "exec " + command), folder.resolve("run.log"));
    }

    private Background worker(String url, String name) throws IOException {
        ProcessBuilder worker = spark.worker(url, folder.resolve(name));
        worker.environment().put(Pairings.GATE, folder.toString());
        return Background.start(worker, folder.resolve(name + ".log"));
    }

    private boolean isHeld(Background parent) {
        return parent.process().descendants().anyMatch(child -> Files.exists(folder.resolve("held-" + child.pid())));
    }

    private boolean hasStoredTrials() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("spark/trials"))) {
            return files.anyMatch(file -> file.getFileName().toString().matches("\\p{XDigit}{32}.*"));
        }
    }

    private String export(String results) throws IOException {
        Path file = folder.resolve(results + ".csv");
        if (!Files.exists(file)) {
            shell.relaylab("export", results, "--to", file.toString()).expect(0);
        }
        return Files.readString(file);
    }
}
