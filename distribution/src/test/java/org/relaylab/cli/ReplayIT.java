package org.relaylab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.testing.Shell;
import org.relaylab.testing.TestJar;

/** One run with plugins and programs whose results cannot all be trusted, and replays of its trials. */
class ReplayIT {
    @TempDir
    static Path folder;

    private static Shell shell;
    private static Shell.Result run;

    @BeforeAll
    static void runTheExperiment() throws IOException {
        TestJar.compile("""
                package ann;
                import java.util.List;
                import java.util.concurrent.atomic.AtomicInteger;
                import java.util.random.RandomGenerator;
                import java.util.random.RandomGeneratorFactory;
                import org.relaylab.api.*;
                public class Shares implements Plugin {
                    static final AtomicInteger CALLS = new AtomicInteger();
                    static final double JDK_WATTS = RandomGeneratorFactory.of("Xoroshiro128PlusPlus").create(3).nextDouble() * 0.01;
                    static Allocation spend(Problem p, double share) {
                        double[] watts = {share * p.budget().source()};
                        return Allocation.of(new int[1], new int[1], watts, watts);
                    }
                    public List<Extension<?>> extensions() {
                        return List.of(
                            Extension.of(Allocator.class, "counting", "", () -> p -> spend(p, 1.0 / CALLS.incrementAndGet())),
                            Extension.of(Allocator.class, "told", "", () -> p -> spend(p, Double.parseDouble(System.getenv("SHARE")))),
                            Extension.of(Metric.class, "calls", "", () -> outcome -> java.util.OptionalDouble.of(CALLS.incrementAndGet())),
                            Extension.of(Protocol.class, "sleepy", "", () -> path -> {
                                while ("hang".equals(System.getenv("SHARE")) && path.sourcePower() == JDK_WATTS) {
                                    java.util.concurrent.locks.LockSupport.parkNanos(1_000_000);
                                }
                                return path.directGain() * path.sourcePower();
                            }),
                            Extension.of(Allocator.class, "jdk", "", () -> p -> {
                                RandomGenerator.getDefault().nextInt();
                                java.util.spi.ToolProvider.findFirst("javac").orElseThrow();
                                if (Shares.class.getResource("/picocli/CommandLine.class") != null) {
                                    throw new IllegalStateException("sees the host's libraries");
                                }
                                return spend(p, RandomGeneratorFactory.of("Xoroshiro128PlusPlus").create(3).nextDouble());
                            }));
                    }
                }
                """).writeTo(folder.resolve("shares.jar"));
        Files.writeString(folder.resolve("stutter.sh"), """
                count=0
                while read -r network; do
                  count=$((count + 1))
                  [ $count = 30 ] && echo "$answer"
                  answer='{"pairing": 0, "relay": 0, "relayPower": 0.01, "sourcePower": '$count'e-5}'
                  echo "$answer"
                done
                """);
        Files.writeString(folder.resolve("study.yaml"), """
                plugins: [shares.jar]
                trials: 100
                network: {relays: 1, subcarriers: 1}
                channel: iid-rayleigh
                power: {perNode: 10 dBm}
                allocators:
                  - counting
                  - jdk
                  - {type: external, label: --help, command: [sh, stutter.sh]}
                  - equal-power
                """);
        shell = Shell.in(folder);
        run = shell.sh("relaylab run study.yaml --out out --allow-commands --threads 1")
                .expect(1);
    }

    private static List<String> rowsOf(String allocator) throws IOException {
        shell.sh("[ -e all.csv ] || relaylab export out --to all.csv").expect(0);
        return Files.readAllLines(folder.resolve("all.csv")).stream()
                .filter(row -> row.split(",", -1)[1].endsWith(allocator))
                .map(row -> row.split(",", -1)[2])
                .toList();
    }

    @Test
    void theAllocatorWithStateLosesAllItsTrialsAndNoOtherDoes() throws IOException {
        assertThat(run.err().lines().filter(line -> line.contains("not reproducible")))
                .singleElement()
                .asString()
                .contains("static field");
        assertThat(rowsOf("counting")).hasSize(100).containsOnly("");
    }

    @Test
    void aRunOfOneTrialIsCheckedAndAMetricWithStateCostsOnlyItself() throws IOException {
        assertThat(shell.sh(
                                "relaylab run study.yaml --out short --set trials=1 --set 'allocators=[jdk]' --set 'metrics=[rate, calls]'")
                        .expect(1)
                        .err())
                .contains("not reproducible", "its calls is now");
        assertThat(Files.readString(folder.resolve("short/summary.csv")))
                .contains("jdk,calls,,,,0,1")
                .containsPattern("jdk,rate,\\d");
    }

    @Test
    void aReplayThatDiffersFromTheStoredTrialSaysSo() {
        shell.with("SHARE", "0.5")
                .sh("relaylab run study.yaml --out moved --set trials=1 --set 'allocators=[told]'")
                .expect(0);

        assertThat(shell.with("SHARE", "0.25")
                        .sh("relaylab replay moved --trial 0")
                        .expect(0)
                        .err())
                .contains("differs from the stored trial", "is stored");
    }

    @Test
    void scoreAndReplayEndThoughAProtocolHangs() {
        shell.sh(
                        "relaylab run study.yaml --out hangs --set trials=1 --set timeLimit=1s --set 'allocators=[jdk]' --set protocol=sleepy --set 'metrics=[rate]'")
                .expect(0);
        shell.sh("relaylab replay hangs --trial 0 --json --networks one.jsonl > answer.jsonl")
                .expect(0);
        Shell hanging = shell.with("SHARE", "hang");

        assertThat(hanging.sh("relaylab replay hangs --trial 0").expect(1).out())
                .contains("time limit of 1 s", "Shares.java");
        assertThat(hanging.sh(
                                "sed s/trial-0/trial-0-jdk/ answer.jsonl > named.jsonl; relaylab score one.jsonl named.jsonl --plugins shares.jar --protocol sleepy --time-limit 1s")
                        .expect(1)
                        .err())
                .contains("'sleepy' in shares.jar: ran past the time limit of 1 s");
    }

    @Test
    void theServicesOfTheJdkWorkInAPlugin() throws IOException {
        assertThat(rowsOf("jdk")).hasSize(100).doesNotContain("");
    }

    @Test
    void anAnswerThatNobodyAskedForFailsAllTrialsOfThatProgramAndNoOthers() throws IOException {
        assertThat(run.err()).contains("its stored trials are in doubt");
        assertThat(rowsOf("--help")).hasSize(100).containsOnly("");
        assertThat(rowsOf("equal-power")).hasSize(100).doesNotContain("");
    }

    @Test
    void onlyAReplayThatRunsAProgramMustAllowIt() {
        assertThat(shell.sh("relaylab replay out --trial 3 --allocator equal-power")
                        .expect(0)
                        .err())
                .isEmpty();
        assertThat(shell.sh("relaylab replay out --trial 3").expect(2).err()).contains("--allow-commands");
        assertThat(shell.sh("relaylab replay out --trial 3 --allocator=--help")
                        .expect(2)
                        .err())
                .contains("--allow-commands");
    }

    @Test
    void thePrintedCommandReplaysAProgramWhoseLabelLooksLikeAnOption() {
        String printed = run.err()
                .lines()
                .filter(line -> line.contains("See it again: ") && line.contains("--help"))
                .findFirst()
                .orElseThrow();

        assertThat(shell.sh(printed.substring(printed.indexOf("relaylab")))
                        .expect(0)
                        .out())
                .contains("--help under af");
    }
}
