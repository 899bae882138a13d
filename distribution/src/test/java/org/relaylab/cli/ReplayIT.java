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
                    static Allocation spend(Problem p, double share) {
                        double[] watts = {share * p.budget().source()};
                        return Allocation.of(new int[1], new int[1], watts, watts);
                    }
                    public List<Extension<?>> extensions() {
                        return List.of(
                            Extension.of(Allocator.class, "counting", "", () -> p -> spend(p, 1.0 / CALLS.incrementAndGet())),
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
    void theRunWarnsOfTheAllocatorWithStateAndOfNoOther() {
        assertThat(run.err().lines().filter(line -> line.contains("not reproducible")))
                .singleElement()
                .asString()
                .contains("'counting'", "static field");
    }

    @Test
    void aReplayThatDiffersFromTheStoredTrialSaysSo() throws IOException {
        assertThat(shell.sh("relaylab replay out --trial 70 --allocator counting")
                        .expect(0)
                        .err())
                .contains("differs from the stored trial", rowsOf("counting").get(70) + " is stored");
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
                .filter(line -> line.contains("See it again: "))
                .findFirst()
                .orElseThrow();

        assertThat(shell.sh(printed.substring(printed.indexOf("relaylab")))
                        .expect(0)
                        .out())
                .contains("--help under af");
    }
}
