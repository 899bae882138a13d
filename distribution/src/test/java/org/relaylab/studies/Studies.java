package org.relaylab.studies;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.relaylab.testing.Shell;
import org.relaylab.testing.TestJar;

/** A small study with a randomised pairing from a JAR of its own, and the means to catch it midway. */
final class Studies {
    static final String EXPERIMENT = """
            trials: 300
            channel: itu-pedestrian-b
            network: {relays: 3, subcarriers: 8}
            allocators: [{type: composed, label: mine, pairing: shuffle}, joint, equal-power]
            metrics: [rate, gap, {type: outage, target: 3 bit/s/Hz}]
            sweep:
              power.perNode: [5 dBm, 10 dBm]
            """;

    /** With SLOW set, the study takes a minute; with BROKEN, it fails. */
    private static final String PLUGIN = """
            package stranger;

            import java.util.List;
            import org.relaylab.api.*;

            public final class Shuffle implements Plugin, Pairing {
                public List<Extension<?>> extensions() {
                    return List.of(Extension.of(Pairing.class, "NAME", "Pairs at random.", Shuffle::new));
                }

                public int[] pair(Problem problem, Choice choice) {
                    if ("NAME".equals(System.getenv("BROKEN"))) {
                        throw new IllegalStateException("out of order");
                    }
                    if (System.getenv("SLOW") != null) {
                        java.util.concurrent.locks.LockSupport.parkNanos(100_000_000);
                    }
                    return problem.draws("PURPOSE").permutation(problem.network().subcarriers());
                }
            }
            """;

    private Studies() {}

    /** Returns a pairing plugin whose random numbers depend on the purpose. */
    static TestJar pairing(String name, String purpose) throws IOException {
        return TestJar.compile(PLUGIN.replace("NAME", name).replace("PURPOSE", purpose));
    }

    /** Saves the study in a folder, and returns a shell there in whose home the plugin was dropped. */
    static Shell setUp(Path folder) throws IOException {
        Shell shell = Shell.in(folder);
        Files.writeString(folder.resolve("study.yaml"), EXPERIMENT);
        pairing("shuffle", "first").writeTo(shell.home().resolve(".relaylab/plugins/shuffle.jar"));
        return shell;
    }

    static String export(Shell shell, String folder) {
        return shell.sh("relaylab export " + folder + " --to " + folder + ".csv && cat " + folder + ".csv")
                .expect(0)
                .out();
    }

    /** Starts the study slowed down, and returns when it has stored some more trials. */
    static Process startSlowly(Shell shell, Path folder) throws IOException, InterruptedException {
        long before = storedBytes(folder);
        Process run = shell.with("SLOW", "yes")
                .relaylabProcess("run", "study.yaml", "--threads", "1", "--out", folder.toString())
                .redirectErrorStream(true)
                .redirectOutput(log(folder).toFile())
                .start();
        while (storedBytes(folder) <= before) {
            assertThat(run.isAlive())
                    .as("it runs, after%n%s", Files.readString(log(folder)))
                    .isTrue();
            Thread.sleep(20);
        }
        return run;
    }

    /** Returns what a slowed run into a folder printed. */
    static Path log(Path folder) {
        return Path.of(folder + ".log");
    }

    private static long storedBytes(Path folder) {
        return Stream.ofNullable(folder.resolve("trials").toFile().listFiles())
                .flatMap(Arrays::stream)
                .filter(file -> file.getName().endsWith(".trials"))
                .mapToLong(File::length)
                .sum();
    }
}
