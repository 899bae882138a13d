package org.relaylab.files.arrays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs scripts in the real programs. A missing one skips the test, or fails it where the variable CI is set. */
final class Scripts {
    private Scripts() {}

    static void python(Path folder, String script) throws Exception {
        String imports = "import numpy as np, scipy.io as sio, h5py\n";
        Files.writeString(folder.resolve("script.py"), imports + script);
        for (String python : List.of("/usr/bin/python3", "python3")) {
            if (succeeds(folder, python, "-c", imports)) {
                run(folder, python, "script.py");
                return;
            }
        }
        missing("python3 with NumPy, SciPy and h5py");
    }

    static void octave(Path folder, String script) throws Exception {
        if (!succeeds(folder, "octave-cli", "--version")) {
            missing("octave-cli");
        }
        Files.writeString(folder.resolve("script.m"), script);
        run(folder, "octave-cli", "--norc", "--no-history", "script.m");
    }

    static void java(Path folder, String heap, Class<?> main) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        run(folder, java, "-Xmx" + heap, "-cp", System.getProperty("java.class.path"), main.getName());
    }

    /** Returns what the last program printed. */
    static String output(Path folder) throws IOException {
        return Files.readString(folder.resolve("output.txt"));
    }

    private static void missing(String program) {
        System.err.println("This test cannot run: " + program + " is not installed.");
        assumeTrue(System.getenv("CI") != null, program + " is not installed");
        throw new AssertionError(program + " is not installed");
    }

    private static void run(Path folder, String... command) throws Exception {
        boolean succeeded = succeeds(folder, command);
        assertThat(succeeded).as("%s", output(folder)).isTrue();
    }

    private static boolean succeeds(Path folder, String... command) throws InterruptedException {
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve("output.txt").toFile())
                    .start();
        } catch (IOException notInstalled) {
            return false;
        }
        try {
            return process.waitFor(2, TimeUnit.MINUTES) && process.exitValue() == 0;
        } finally {
            process.destroyForcibly();
        }
    }
}
