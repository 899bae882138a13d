package org.relaylab.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the programs that relaylab is checked with. */
public final class Programs {
    private Programs() {}

    /** Returns a program on the PATH. A missing one skips the test, or fails it where the variable CI is set. */
    public static Path require(String name) {
        Optional<Path> program = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        return program.orElseThrow(() -> missing(name));
    }

    /** Skips the test, saying why. Where the variable CI is set, it returns the failure to throw. */
    public static AssertionError missing(String name) {
        System.err.println("This test cannot run: " + name + " is not installed.");
        assumeTrue(System.getenv("CI") != null, name + " is not installed");
        return new AssertionError(name + " is not installed");
    }
}
