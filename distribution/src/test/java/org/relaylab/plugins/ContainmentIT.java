package org.relaylab.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.example.faulty.Quitters;
import org.example.faulty.Runaways;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.Relaylab;
import org.relaylab.Results;
import org.relaylab.testing.Built;
import org.relaylab.testing.Shell;
import org.relaylab.testing.TestJar;

/** A plugin that hangs, exits or fills the heap loses just the trials that it would lose by throwing. */
class ContainmentIT {
    private static final int TRIALS = 40;
    private static final String PLUGINS = " --plugins runaways.jar --plugins quitters.jar";

    @TempDir
    static Path folder;

    private static Shell shell;
    private static List<String> whole;
    private static List<String> whenThrowing;
    private static List<String> solvedWhenThrowing;

    @BeforeAll
    static void runWithAPluginThatThrows() throws IOException {
        TestJar.of(Runaways.class).writeTo(folder.resolve("runaways.jar"));
        TestJar.of(Quitters.class).writeTo(folder.resolve("quitters.jar"));
        Files.writeString(folder.resolve("study.yaml"), """
                plugins: [runaways.jar, quitters.jar]
                trials: %d
                network: {relays: 1, subcarriers: 2}
                channel: iid-rayleigh
                power: {perNode: 10 dBm}
                allocators: [refuses, steady, equal-power]
                """.formatted(TRIALS));
        shell = Shell.in(folder).with("RELAYLAB_JAVA_OPTS", "-Xmx128m");
        run("throwing", "").expect(1);
        whole = row("throwing", "equal-power,rate");
        whenThrowing = row("throwing", "refuses,rate");
        assertThat(whole).endsWith("" + TRIALS, "0");
        assertThat(Integer.parseInt(whenThrowing.get(4))).isBetween(1, 5);

        shell.sh("relaylab draw study.yaml --to networks.jsonl").expect(0);
        solvedWhenThrowing = answers(solve("refuses").expect(1));
    }

    private static Shell.Result run(String out, String options) {
        return shell.sh("relaylab run study.yaml --threads 2 --out " + out + " " + options);
    }

    private static Shell.Result solve(String options) {
        return shell.sh("relaylab solve networks.jsonl --json" + PLUGINS + " --allocator " + options);
    }

    /** Returns a mean, its interval, and the counts of trials and failures. */
    private static List<String> row(String out, String start) throws IOException {
        return Files.readAllLines(folder.resolve(out).resolve("summary.csv")).stream()
                .filter(line -> line.startsWith(start + ","))
                .map(line -> List.of(line.substring(start.length() + 1).split(",", -1)))
                .findFirst()
                .orElseThrow();
    }

    /** Returns each network's line, without what differs from one allocator to the next. */
    private static List<String> answers(Shell.Result solved) {
        return solved.out()
                .lines()
                .map(line -> line.replaceAll("\"allocator\": \"[^\"]*\"|\"(seconds|error)\".*", ""))
                .toList();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            hangs  | 1 s    | runaways.jar: ran past the time limit          | Runaways.hang(
            hoards | 10 min | runaways.jar: ran out of memory. Look for data | static field
            exits  | 10 min | quitters.jar: called System.exit(0)            | Quitters.java:
            halts  | 10 min | quitters.jar: called Runtime.halt(7)           | Quitters.java:
            """)
    void aRunLosesOnlyTheTrialsThatGoWrong(String allocator, String limit, String cause, String help)
            throws IOException {
        Shell.Result run = run(
                        allocator,
                        "--set 'allocators=[" + allocator + ", equal-power]' --set 'timeLimit=" + limit + "'")
                .expect(1);

        assertThat(run.err()).contains(cause, help);
        assertThat(row(allocator, allocator + ",rate")).isEqualTo(whenThrowing);
        assertThat(row(allocator, "equal-power,rate")).isEqualTo(whole);
        assertThat(folder.resolve(allocator).resolve("report.html")).isNotEmptyFile();
    }

    @ParameterizedTest
    @ValueSource(strings = {"hangs --time-limit 1s", "hoards", "halts"})
    void solveLosesOnlyTheNetworksThatGoWrong(String options) {
        assertThat(answers(solve(options).expect(1))).hasSize(TRIALS).isEqualTo(solvedWhenThrowing);
    }

    @Test
    void aLeakIsNamedAndCostsNoOtherAllocator() throws IOException {
        Shell.Result run =
                run("leak", "--set 'allocators=[leaks, equal-power]'").expect(1);

        assertThat(run.err()).contains("'leaks' in runaways.jar: ran out of memory");
        assertThat(row("leak", "equal-power,rate")).isEqualTo(whole);
    }

    @Test
    void aLeakCostsNoOtherAddedPlugin() throws IOException {
        Shell.Result run = run("leak-beside", "--set 'allocators=[leaks, steady]'");

        assertThat(run.err()).contains("runaways.jar keeps from one network to the next");
        assertThat(row("leak-beside", "steady,rate")).isEqualTo(row("throwing", "steady,rate"));
    }

    @Test
    void aMetricThatHangsCostsNoOtherMetric() throws IOException {
        run("metric", "--set 'allocators=[equal-power]' --set 'metrics=[hanging-metric, rate]' --set timeLimit=1s")
                .expect(1);

        assertThat(row("metric", "equal-power,hanging-metric")).endsWith(whenThrowing.get(3), whenThrowing.get(4));
        assertThat(row("metric", "equal-power,rate")).isEqualTo(whole);
    }

    @Test
    void childProcessesKeepAllocationsAndMeasureThem() throws IOException {
        String kept = "--set keep=allocations --set timeLimit=1s --set ";
        run("kept", kept + "'allocators=[halts, equal-power]'").expect(1);

        Shell.Result again = run("kept", kept + "'allocators=[equal-power]' --set 'metrics=[hanging-metric]'")
                .expect(1);

        assertThat(again.err()).contains("Computed 0 allocations; reused " + TRIALS);
        assertThat(row("kept", "equal-power,hanging-metric")).endsWith(whenThrowing.get(3), whenThrowing.get(4));
    }

    @Test
    void aChannelThatExitsCostsOnlyTheTrialsThatItDoesNotDraw() throws IOException {
        Shell.Result run = run("channel", "--set 'allocators=[equal-power]' --set channel=exiting-channel")
                .expect(1);

        assertThat(run.err()).contains("'exiting-channel' in quitters.jar: called System.exit(0)");
        assertThat(Integer.parseInt(row("channel", "equal-power,rate").get(3))).isBetween(TRIALS - 7, TRIALS - 1);
    }

    @Test
    void theCallingProgramOutlivesAPluginThatHalts() {
        Results results = Relaylab.at(Built.installation())
                .with("allocators", "[halts, equal-power]")
                .run(folder.resolve("study.yaml"), folder.resolve("java"));

        assertThat(results.mean(0, "halts", "rate")).hasValue(Double.parseDouble(whenThrowing.get(0)));
        assertThat(results.mean(0, "equal-power", "rate")).hasValue(Double.parseDouble(whole.get(0)));
    }

    @Test
    void anExitBeforeAnyTrialIsNamedAndIsNoSuccess() {
        assertThat(run("made", "--set 'allocators=[exits-when-made]'").expect(2).err())
                .contains("quitters.jar cannot be started: called System.exit(0)", "Quitters.java:");
    }

    @Test
    void anExitFailsItsTrialAlsoThroughAMethodReferenceOrWhenItIsCaught() throws IOException {
        List<String> allocators = List.of("refers", "refers-bound", "refers-unbound", "swallows");

        assertThat(run("indirect", "--set 'allocators=" + allocators + "'")
                        .expect(1)
                        .err())
                .contains("System.exit(3)", "Runtime.exit(3)", "Runtime.halt(3)", "System.exit(4)", "Quitters.java:");
        for (String allocator : allocators) {
            assertThat(row("indirect", allocator + ",rate")).isEqualTo(whenThrowing);
        }
    }

    @Test
    void anExitByReflectionInRelaylabsOwnProcessIsNamedAndIsNoSuccess() {
        assertThat(run("reflects", "--set 'allocators=[reflects]'").expect(1).err())
                .contains("quitters.jar ended relaylab with System.exit", "Quitters.java:");
    }

    @Test
    void anExitByReflectionInAChildProcessCostsOnlyItsTrial() throws IOException {
        Shell.Result run = shell.with("MOVED", folder.resolve("moved").toString())
                .sh("relaylab run study.yaml --threads 1 --out child --set 'allocators=[reflects-in-child]'")
                .expect(1);

        assertThat(run.err()).contains("quitters.jar: ended its process with status 0");
        assertThat(row("child", "reflects-in-child,rate")).isEqualTo(whenThrowing);
    }

    @Test
    void solveEndsThoughAPluginHangsAtItsCheck() {
        assertThat(solve("hangs-at-check --time-limit 1s").expect(2).err())
                .contains("a plugin does not start", "'hangs-at-check' in runaways.jar");
    }

    @Test
    void verifyEndsWhereverAPluginHangs() {
        assertThat(shell.sh("relaylab verify runaways.jar hangs-at-options hangs-at-check --time-limit 0.1s")
                        .expect(1)
                        .out())
                .contains("0 passed, 2 failed");
    }

    @Test
    void childProcessesStartWhateverTheFirstHeapSizeAndTheTemporaryFolder() throws IOException {
        Path deep = Files.createDirectories(folder.resolve("deep".repeat(30)));

        shell.with("JAVA_TOOL_OPTIONS", "-Xms512m -Djava.io.tmpdir=" + deep)
                .with("RELAYLAB_JAVA_OPTS", "-Xmx512m")
                .sh("relaylab run study.yaml --threads 2 --out deep --set 'allocators=[hangs]' --set timeLimit=1s")
                .expect(1);

        assertThat(row("deep", "hangs,rate")).isEqualTo(whenThrowing);
    }

    @Test
    void solveEndsThoughAPluginHangsAtItsClose() {
        assertThat(solve("hangs-at-close").expect(0).out()).hasLineCount(TRIALS);
    }

    @ParameterizedTest(name = "forcibly: {0}")
    @ValueSource(booleans = {false, true})
    void noChildOutlivesARunThatIsKilled(boolean forcibly) throws Exception {
        Process run = shell.with("MOVED", folder.resolve("moved-" + forcibly).toString())
                .relaylabProcess(
                        "run",
                        "study.yaml",
                        "--threads",
                        "1",
                        "--out",
                        "killed-" + forcibly,
                        "--set",
                        "allocators=[tells-its-process]")
                .redirectErrorStream(true)
                .start();
        try (BufferedReader output = run.inputReader()) {
            String line = output.lines()
                    .filter(each -> each.contains("process "))
                    .findFirst()
                    .orElseThrow();
            long pid = Long.parseLong(line.replaceFirst(".*process (\\d+)\\..*", "$1"));
            assertThat(pid).isNotEqualTo(run.pid());

            assertThat(
                            forcibly
                                    ? run.toHandle().destroyForcibly()
                                    : run.toHandle().destroy())
                    .isTrue();

            assertThat(run.waitFor(5, TimeUnit.MINUTES)).isTrue();
            for (int tenths = 0; tenths < 3000 && isRunning(pid); tenths++) {
                Thread.sleep(100);
            }
            assertThat(isRunning(pid)).isFalse();
        } finally {
            run.destroyForcibly();
        }
    }

    /** A process that has ended is listed, with no command, until its new parent has noticed. */
    private static boolean isRunning(long pid) {
        Optional<ProcessHandle> process = ProcessHandle.of(pid);
        return process.flatMap(handle -> handle.info().command()).isPresent();
    }

    @Test
    void anOptionsValueMayLookLikeAnOption() {
        assertThat(shell.sh("relaylab solve networks.jsonl --allocator=--help")
                        .expect(2)
                        .err())
                .contains("allocator '--help'");
    }
}
