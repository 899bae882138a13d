package org.relaylab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.Relaylab;
import org.relaylab.testing.Built;
import org.relaylab.testing.Shell;

/**
 * Without its intrinsics, Java computes {@code Math.log} and its kind as another processor may. To compare with another
 * Java as well, name its home in {@code -Dother.java}.
 */
class SameDigitsIT {
    @TempDir
    Path folder;

    @Test
    void everyBundledExperimentExportsTheSameBytesOnAnotherProcessor() throws IOException {
        String java = System.getProperty("java.home");
        Path here = runAll("here", java, "-XX:+UseLibmIntrinsic");
        Path there = runAll("there", System.getProperty("other.java", java), "-XX:-UseLibmIntrinsic");

        assertThat(experiments(Built.installation())).hasSizeGreaterThan(10).allSatisfy(name -> {
            assertThat(there.resolve(name + ".csv"))
                    .isNotEmptyFile()
                    .hasSameBinaryContentAs(here.resolve(name + ".csv"));
            assertThat(there.resolve(name + "/summary.csv"))
                    .hasSameBinaryContentAs(here.resolve(name + "/summary.csv"));
        });
    }

    /** One process runs them all, since starting and warming Java would cost more than the trials. */
    private Path runAll(String name, String javaHome, String intrinsics) throws IOException {
        Path results = Files.createDirectory(folder.resolve(name));
        Shell.in(results)
                .run(
                        Path.of(javaHome, "bin", "java").toString(),
                        "-XX:+IgnoreUnrecognizedVMOptions", // Only x86 has the flag.
                        "-XX:+UnlockDiagnosticVMOptions",
                        intrinsics,
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        AllExperiments.class.getName(),
                        Built.installation().toString())
                .expect(0);
        return results;
    }

    private static List<String> experiments(Path installation) throws IOException {
        try (Stream<Path> files = Files.list(installation.resolve("experiments"))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(file -> file.endsWith(".yaml"))
                    .map(file -> file.replace(".yaml", ""))
                    .sorted()
                    .toList();
        }
    }

    static final class AllExperiments {
        private AllExperiments() {}

        public static void main(String[] arguments) throws IOException {
            Path installation = Path.of(arguments[0]);
            Relaylab twoTrials = Relaylab.at(installation).with("trials", "2");
            for (String name : experiments(installation)) {
                // A network of nr takes a second at its full size.
                Relaylab small = name.equals("nr") ? twoTrials.with("network.subcarriers", "600") : twoTrials;
                Path file = installation.resolve("experiments").resolve(name + ".yaml");
                assertThat(small.run(file, Path.of(name)).failures()).isEmpty();
                assertThat(Main.run(Console.system(), "export", name, "--to", name + ".csv"))
                        .isZero();
            }
        }
    }
}
