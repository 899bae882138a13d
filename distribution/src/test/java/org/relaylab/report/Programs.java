package org.relaylab.report;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the programs that figures and the report are checked with. */
final class Programs {
    private Programs() {}

    /** Returns a program on the PATH. A missing one skips the test, or fails it where the variable CI is set. */
    static Path require(String name) {
        Optional<Path> program = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(program.isPresent() || System.getenv("CI") != null, name + " is not installed");
        return program.orElseThrow(() -> new AssertionError(name + " is not installed"));
    }
}
